import type { Model } from '../../printer/model.js';
import { type ModelProposer, withSwitch } from './proposer.js';
import { signedModels } from './signed-models.js';

const feedsAfterReturn = ({ switches }: Model): boolean =>
  switches.some(({ name, factory }) => name === 'auto-lf' && factory === 'on');

/** CR LF, on a printer that leaves the factory feeding after CR. */
export const withoutAutoFeed: ModelProposer = async (proof, given) =>
  proof.pairs === 0 || 'auto-lf' in given.switches
    ? []
    : [proof.reading, ...(await signedModels(proof, given))]
        .filter(({ model }) => feedsAfterReturn(model))
        .map((reading) => withSwitch(reading, 'auto-lf', 'off'));
