import { memo } from '../common/memo.js';
import { ESC } from '../decoder/codes.js';
import { listingOf } from '../models/catalogue.js';
import type { Model } from '../printer/model.js';
import { signsIn } from './clues.js';
import type { Proof } from './proof.js';

/** Each costs a model more than the margin of doubt, and two cost more than any model's rarity as well. */
const LACKED_COMMANDS = 2;

/** A command that it lacks costs a model more than it gains by understanding one that the best reading does not. */
const LACKED_FOR_A_FAULT = 2;

/** `ESC (` for `ESC ( U`, since models name the rest of a sequence in their own ways. */
const leadOf = (name: string): string => (name.startsWith('CSI') ? 'ESC [' : name.split(' ', 2).join(' '));

/** Whether it read the bytes as sent, and at worst passed over commands that it does not know. */
const isSound = (proof: Proof): boolean =>
  proof.badParameters + proof.cutOff + proof.ignoredBytes + proof.swallowedBytes + proof.misreadCommands === 0 &&
  proof.reading.highBit === 'keep' &&
  proof.reading.strays === 'obey' &&
  !proof.warned['bad-parameter'] &&
  !proof.warned['unsupported-command'];

const leadsByModel = new WeakMap<Model, Set<string>>();

function lacksCommands(model: Model, { uses, complaints }: Proof): boolean {
  const known = memo(leadsByModel, model, () => new Set(model.commands.map(({ name }) => leadOf(name))));
  let lacked = 0;
  for (const [name, count] of uses) if (leadOf(name).startsWith('ESC ') && !known.has(leadOf(name))) lacked += count;
  return lacked >= LACKED_COMMANDS + LACKED_FOR_A_FAULT * complaints;
}

/** Whether the best proof so far, with its score, shows that a model is not worth a proof of its own. */
export function isOutclassed(model: Model, best: Proof, score: number): boolean {
  const { sample, reading } = best;
  const hasSign = ({ id }: Model): boolean => signsIn(sample, listingOf(id).signs).length > 0;
  if (!isSound(best) || hasSign(model)) return false;
  // Another code may still explain text that reads badly, whatever becomes of the commands.
  if (model.ownCode) return score > 0 && lacksCommands(model, best);
  // With no escape sequence to tell them apart, the printers of ASCII have lost with the first of them.
  if (best.complaints === 0 && reading.model.ownCode && hasSign(reading.model) && !sample.bytes.includes(ESC))
    return true;
  return lacksCommands(model, best);
}
