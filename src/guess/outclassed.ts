import { memo } from '../common/memo.js';
import { ESC } from '../decoder/codes.js';
import type { Model } from '../printer/model.js';
import { DOUBLE_FEED, SMALL_LETTER, smallLettersIn } from './clues.js';
import type { Proof } from './proof.js';
import { isSigned } from './proposers/models.js';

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

/** With no escape sequence to tell them apart, the printers of ASCII lose to another code together. */
export const losesWithAscii = (model: Model, { reading, sample }: Proof): boolean =>
  !model.ownCode && reading.model.ownCode === true && !sample.bytes.includes(ESC);

/** A reading that scores this much less than the best is no rival. */
export const FAR_BEHIND = 40;

/** Whether CR LF and small letters alone put a printer with a code of its own far behind a score. */
function isPlainlyAscii({ sample, pairs, upper }: Proof, score: number): boolean {
  if (upper.text.isChart || sample.bytes.includes(ESC)) return false;
  return DOUBLE_FEED * pairs + SMALL_LETTER * smallLettersIn(sample) < score - FAR_BEHIND;
}

/** Whether the best proof so far, with its score, shows that a model is not worth a proof of its own. */
export function isOutclassed(model: Model, best: Proof, score: number): boolean {
  const { sample, reading } = best;
  if (isSigned(model, sample)) return false;
  if (model.ownCode && isPlainlyAscii(best, score)) return true;
  if (!isSound(best)) return false;
  // Another code may still explain text that reads badly, whatever becomes of the commands.
  if (model.ownCode) return score > 0 && lacksCommands(model, best);
  if (best.complaints === 0 && losesWithAscii(model, best) && isSigned(reading.model, sample)) return true;
  return lacksCommands(model, best);
}
