import { ESC } from '../decoder/codes.js';
import { listingOf } from '../models/catalogue.js';
import type { Model } from '../printer/model.js';
import { signsIn } from './clues.js';
import type { Proof } from './proof.js';

/** Each costs a model more than the margin of doubt, and two cost more than any model's rarity as well. */
const LACKED_COMMANDS = 2;

/** `ESC (` for `ESC ( U`, since models name the rest of a sequence in their own ways. */
const leadOf = (name: string): string => name.split(' ', 2).join(' ');

const isClean = ({ complaints, ignoredBytes, swallowedBytes, misreadCommands, warned, reading }: Proof): boolean =>
  complaints + ignoredBytes + swallowedBytes + misreadCommands === 0 &&
  reading.highBit === 'keep' &&
  reading.strays === 'obey' &&
  !warned['bad-parameter'] &&
  !warned['unsupported-command'];

function lacksCommands(model: Model, { names }: Proof): boolean {
  const known = new Set(model.commands.map(({ name }) => leadOf(name)));
  const used = new Set([...names.keys()].filter((name) => name.startsWith('ESC ')).map(leadOf));
  return [...used].filter((lead) => !known.has(lead)).length >= LACKED_COMMANDS;
}

/** Whether the best proof so far, with its score, shows that a model is not worth a proof of its own. */
export function isOutclassed(model: Model, best: Proof, score: number): boolean {
  const { sample, reading } = best;
  const hasSign = ({ id }: Model): boolean => signsIn(sample, listingOf(id).signs).length > 0;
  if (!isClean(best) || hasSign(model)) return false;
  // Another code may still explain text that reads badly, whatever becomes of the commands.
  if (model.ownCode) return score > 0 && lacksCommands(model, best);
  // With no escape sequence to tell them apart, the printers of ASCII have lost with the first of them.
  if (reading.model.ownCode && hasSign(reading.model) && !sample.bytes.includes(ESC)) return true;
  return lacksCommands(model, best);
}
