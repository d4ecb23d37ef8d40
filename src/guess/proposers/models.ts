import { ESC, nameOfCode } from '../../decoder/codes.js';
import { MODELS } from '../../models/index.js';
import type { Model } from '../../printer/model.js';
import type { Reading } from '../../reading/reading.js';
import { signsIn, swappedCapitals } from '../clues.js';
import { asSent, type Given, hasSwitch, leavesUpperHalfOpen, takesSwitches } from '../given.js';
import type { Proof } from '../proof.js';
import { countOf } from '../sample.js';
import { type Proposer, withSwitch } from './proposer.js';

// eslint-disable-next-line no-control-regex -- it looks for escape sequences
const BEFORE_DIGIT = /\x1b[^](?= *\d)/g;

/** The reading on another model. One with a code of its own needs none of the repairs, but may start in lower case. */
export function onModel(reading: Reading, model: Model, given: Given): Reading[] {
  const plain = asSent(given, model);
  if (model.ownCode && reading.model.ownCode && reading.switches['lower-case'])
    return [withSwitch(plain, 'lower-case', reading.switches['lower-case'])];
  if (model.ownCode || reading.model.ownCode) return [plain];
  const repaired = { ...reading, model, switches: plain.switches };
  // The repairs may only have patched up what the other model could not read.
  const arePatches = reading.strays !== plain.strays || reading.highBit !== plain.highBit;
  return arePatches ? [repaired, plain] : [repaired];
}

/** Whether all that it read would have meant the same to any printer that knows the commands. */
function isSettled(proof: Proof): boolean {
  const { reading, ink, sample } = proof;
  return (
    reading.model.rarity === 0 &&
    proof.lowComplaints +
      proof.ignoredBytes +
      proof.swallowedBytes +
      proof.misreadCommands +
      proof.borrowedCommands +
      proof.deletions +
      ink.bands ===
      0 &&
    !proof.steersPaper &&
    !proof.warned['bad-parameter'] &&
    !proof.warned['unsupported-command'] &&
    (reading.highBit === 'keep' || proof.commands === 0) &&
    reading.strays === 'obey' &&
    // An ESC that it took for a parameter may begin a command on another.
    countOf(sample.bytes, ESC) === proof.commands
  );
}

/** Every model, if the job is more than text and styles. If not, those that have signs in it or read its digits. */
export const otherModels: Proposer = (proof, given) => {
  if (given.model) return [];
  const { reading, sample, upper, pairs } = proof;
  const beforeDigits = new Set(
    Array.from(
      sample.bytes.toString('latin1').matchAll(BEFORE_DIGIT),
      ([name]) => `ESC ${nameOfCode(name.charCodeAt(1))}`,
    ),
  );
  const mayGain = ({ commands, signs, ownCode }: Model): boolean =>
    (ownCode === true && upper.total > 0 && pairs === 0 && given.highBit !== 'strip' && leavesUpperHalfOpen(given)) ||
    signsIn(sample, signs).length > 0 ||
    (beforeDigits.size > 0 && commands.some(({ name, shape }) => shape.evidence > 0 && beforeDigits.has(name)));
  const triesAll = !isSettled(proof);
  return MODELS.filter(
    (model) => !model.needsSign && takesSwitches(model, given.switches) && (triesAll || mayGain(model)),
  )
    .flatMap((model) => onModel(reading, model, given))
    .flatMap((offer) =>
      upper.total > 0 && hasSwitch(offer.model, 'lower-case') ? [offer, ...lowerCaseOf(offer, given)] : offer,
    );
};

const lowerCaseOf = (reading: Reading, given: Given): Reading[] =>
  'lower-case' in given.switches ? [] : [withSwitch(reading, 'lower-case', 'on')];

/** A Commodore is told of mixed case by the channel that is opened, which a capture does not have. */
export const lowerCase: Proposer = ({ reading, upper, sample }, given) =>
  hasSwitch(reading.model, 'lower-case') && upper.total + swappedCapitals(sample) > 0
    ? lowerCaseOf(reading, given)
    : [];
