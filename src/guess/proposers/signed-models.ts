import { MODELS } from '../../models/index.js';
import type { Model } from '../../printer/model.js';
import { signsIn } from '../clues.js';
import { asSent, takesSwitches } from '../given.js';
import type { Sample } from '../sample.js';
import { onModel } from './models.js';
import { type Proposer, withSwitch } from './proposer.js';

export const hasSign = (model: Model, sample: Sample): boolean => signsIn(sample, model.signs).length > 0;

/** The models that are tried only where their signs are, each in the first of its variants that has a sign too. */
export const signedModels: Proposer = ({ reading, sample }, given) => {
  if (given.model) return [];
  const models = MODELS.filter(
    (model) => model.needsSign && takesSwitches(model, given.switches) && hasSign(model, sample),
  );
  return models.flatMap((model) => {
    const variant = model.variants?.find(
      ({ name, signs }) => !(name in given.switches) && signsIn(sample, signs).length > 0,
    );
    // A code page that was guessed for another printer would take the eight-bit controls for letters.
    const offers = [...onModel(reading, model, given), asSent(given, model)];
    return variant ? offers.map((offer) => withSwitch(offer, variant.name, variant.value)) : offers;
  });
};
