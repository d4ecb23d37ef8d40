import { MODELS } from '../../models/index.js';
import type { Model } from '../../printer/model.js';
import { signsIn } from '../clues.js';
import { asSent, takesSwitches } from '../given.js';
import type { Sample } from '../sample.js';
import { encodings } from './encodings.js';
import { onModel } from './models.js';
import { pairs } from './pairs.js';
import { type Proposer, withSwitch } from './proposer.js';

export const hasSign = (model: Model, sample: Sample): boolean => signsIn(sample, model.signs).length > 0;

/** The models that are tried only where their signs are, each in the first of its variants that has a sign too. */
export const signedModels: Proposer = (proof, given) => {
  if (given.model) return [];
  const { reading, sample } = proof;
  const models = MODELS.filter(
    (model) => model.needsSign && takesSwitches(model, given.switches) && hasSign(model, sample),
  );
  return models.flatMap((model) => {
    const variant = model.variants?.find(
      ({ name, signs }) => !(name in given.switches) && signsIn(sample, signs).length > 0,
    );
    // Codes from 80 to 9F are controls or letters. The wrong choice scores too badly to be repaired, so both are offered.
    const repaired = [reading, ...encodings(proof, given), ...pairs(proof, given)].flatMap((other) =>
      onModel(other, model, given),
    );
    const offers = [asSent(given, model), ...repaired];
    return variant ? offers.map((offer) => withSwitch(offer, variant.name, variant.value)) : offers;
  });
};
