import { ESC } from '../../decoder/codes.js';
import { MODELS } from '../../models/index.js';
import { asSent, type Given, takesSwitches } from '../given.js';
import { Proof } from '../proof.js';
import { HEAD } from '../sample.js';

/** The models that are likelier than a rare one which happens to read a few bytes whole. */
const COMMON = 0.25;

/**
 * Whether a job with few commands so far may have stopped inside one. Its guess is no guide, since that prefers a
 * printer on which nothing is cut off. Data that has begun counts on any printer, and parameters on a common one.
 */
export function mayBeUnfinished(job: Buffer, given: Given): boolean {
  const first = job.indexOf(ESC);
  if (given.model || first < 0 || job.length - first > HEAD) return false;
  const sample = { bytes: job.subarray(first), isWhole: true };
  return MODELS.filter((model) => takesSwitches(model, given.switches)).some((model) => {
    const { cutOff, lowComplaints, isCutInData } = new Proof(asSent(given, model), sample, given, true).run(1);
    return cutOff > 0 && lowComplaints === cutOff && (isCutInData || model.rarity <= COMMON);
  });
}
