import { CATALOGUE, type Listing } from '../../models/catalogue.js';
import { signsIn } from '../clues.js';
import { asSent, openModels } from '../given.js';
import type { Sample } from '../sample.js';
import { encodings } from './encodings.js';
import { hasSign, needsSign, onModel } from './models.js';
import { pairs } from './pairs.js';
import { type ModelProposer, withSwitch } from './proposer.js';

export const signedIn = (sample: Sample): Listing[] =>
  CATALOGUE.filter((listing) => needsSign(listing) && hasSign(listing, sample));

/** The models that are tried only where their signs are, each in the first of its variants that has a sign too. */
export const signedModels: ModelProposer = async (proof, given) => {
  if (given.model) return [];
  const { reading, sample } = proof;
  const models = await openModels(given, signedIn(sample));
  if (models.length === 0) return [];
  // Codes from 80 to 9F are controls or letters. The wrong choice scores too badly to be repaired, so both are offered.
  const readings = [reading, ...encodings(proof, given), ...(await pairs(proof, given))];
  return models.flatMap((model) => {
    const variant = model.variants?.find(
      ({ name, signs }) => !(name in given.switches) && signsIn(sample, signs).length > 0,
    );
    const offers = [asSent(given, model), ...readings.flatMap((other) => onModel(other, model, given))];
    return variant ? offers.map((offer) => withSwitch(offer, variant.name, variant.value)) : offers;
  });
};
