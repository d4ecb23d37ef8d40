import { ESC } from '../../decoder/codes.js';
import type { Model } from '../../printer/model.js';
import { asSent, type Given, openModels } from '../given.js';
import { Proof } from '../proof.js';
import { NEEDING_NO_SIGN } from '../proposers/models.js';
import { signedIn } from '../proposers/signed-models.js';
import { HEAD } from '../sample.js';

/** The models that are likelier than a rare one which happens to read a few bytes whole. */
const COMMON = 0.25;

/**
 * Whether a job with few commands so far may have stopped inside one. Its guess is no guide, since that prefers a
 * printer on which nothing is cut off. Data that has begun counts on any printer, and parameters on a common one.
 */
export async function mayBeUnfinished(job: Buffer, given: Given): Promise<boolean> {
  const first = job.indexOf(ESC);
  if (given.model || first < 0 || job.length - first > HEAD) return false;
  const sample = { bytes: job.subarray(first), isWhole: true };
  const proofOn = (model: Model): Proof => new Proof(asSent(given, model), sample, given, true).run(1);
  const signed = await openModels(given, signedIn(sample));
  // A sign says whose job it is: the end of a sixel picture is the start of a command to an Epson.
  if (signed.some((model) => proofOn(model).complaints === 0)) return false;
  return [...signed, ...(await openModels(given, NEEDING_NO_SIGN))].some((model) => {
    const { cutOff, lowComplaints, isCutInData } = proofOn(model);
    return cutOff > 0 && lowComplaints === cutOff && (isCutInData || model.rarity <= COMMON);
  });
}
