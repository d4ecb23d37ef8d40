import { ESC, nameOfCode } from '../../decoder/codes.js';
import { CATALOGUE, type Listing } from '../../models/catalogue.js';
import type { Model } from '../../printer/model.js';
import type { Reading } from '../../reading/reading.js';
import { signsIn, swappedCapitals } from '../clues.js';
import { asSent, type Given, hasSwitch, leavesUpperHalfOpen, openModels } from '../given.js';
import type { Proof } from '../proof.js';
import { countOf, type Sample } from '../sample.js';
import { type ModelProposer, type Proposer, withSwitch } from './proposer.js';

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

export const hasSign = ({ signs }: Listing, sample: Sample): boolean => signsIn(sample, signs).length > 0;

/** Whether a model is tried only where its signs are. */
export const needsSign = ({ triedOn }: Listing): boolean => triedOn === 'signs' || triedOn === 'records';

/** Whether the commonest model, or a line printer, read it all, and needed no repair to its commands. */
function isFaultless(proof: Proof): boolean {
  const { reading, lowComplaints, ignoredBytes, swallowedBytes, misreadCommands, borrowedCommands, deletions } = proof;
  return (
    (reading.model.rarity === 0 || (reading.model.isLinePrinter === true && proof.commands === 0)) &&
    lowComplaints + ignoredBytes + swallowedBytes + misreadCommands + borrowedCommands + deletions === 0 &&
    !proof.warned['bad-parameter'] &&
    !proof.warned['unsupported-command'] &&
    (reading.highBit === 'keep' || proof.commands === 0) &&
    reading.strays === 'obey'
  );
}

/** Whether all that it read would have meant the same to any printer that knows the commands. */
const isSettled = (proof: Proof): boolean =>
  isFaultless(proof) &&
  proof.ink.bands === 0 &&
  !proof.steersPaper &&
  // An ESC that it took for a parameter may begin a command on another.
  countOf(proof.sample.bytes, ESC) === proof.commands;

/** No other family would read counts that each end at a control code. */
const readsGraphicsWhole = (proof: Proof): boolean =>
  isFaultless(proof) && proof.landedBands >= Math.max(3, proof.ink.bands - 1);

/** The models that a job gives a reason to try although the FX-80 reads it: by their code, or by its digits. */
async function mayGain(proof: Proof, given: Given, listings: Listing[]): Promise<Model[]> {
  const { upper, pairs } = proof;
  const mayBeOwnCode = upper.total > 0 && pairs === 0 && given.highBit !== 'strip' && leavesUpperHalfOpen(given);
  const text = (proof.ink.bands > 0 ? proof.textOnly() : proof.sample.bytes).toString('latin1');
  const beforeDigits = new Set(
    Array.from(text.matchAll(BEFORE_DIGIT), ([name]) => `ESC ${nameOfCode(name.charCodeAt(1))}`),
  );
  if (!mayBeOwnCode && beforeDigits.size === 0) return [];
  return (await openModels(given, listings)).filter(
    ({ commands, ownCode }) =>
      (ownCode && mayBeOwnCode) || commands.some(({ name, shape }) => shape.evidence > 0 && beforeDigits.has(name)),
  );
}

/** With so many unknown commands, the models that know them are worth trying before any repair. */
const MANY_UNKNOWN = 100;

export const knowingModels: ModelProposer = async ({ reading, unknownOffsets, sample: { bytes } }, given) => {
  const names = unknownOffsets
    .filter((at) => bytes[at] === ESC)
    .slice(0, MANY_UNKNOWN)
    .map((at) => `ESC ${nameOfCode(bytes[at + 1]! & 0x7f)}`);
  if (unknownOffsets.length < MANY_UNKNOWN || names.length === 0) return [];
  const knowsMost = ({ commands }: Model): boolean => {
    const known = new Set(commands.map(({ name }) => name));
    return names.filter((name) => known.has(name)).length > 0.9 * names.length;
  };
  const models = await openModels(
    given,
    CATALOGUE.filter((listing) => !needsSign(listing)),
  );
  return models.filter(knowsMost).flatMap((model) => onModel(reading, model, given));
};

/** Every model that may read the job otherwise. */
export const otherModels: ModelProposer = async (proof, given) => {
  if (given.model) return [];
  const { reading, sample, upper } = proof;
  const reasons = isSettled(proof) ? [] : readsGraphicsWhole(proof) ? ['dialect'] : ['dialect', 'faults'];
  const listings = CATALOGUE.filter((listing) => !needsSign(listing));
  const isDue = (listing: Listing): boolean => reasons.includes(listing.triedOn) || hasSign(listing, sample);
  const gainers = await mayGain(
    proof,
    given,
    listings.filter((listing) => !isDue(listing)),
  );
  const tried = listings.filter((listing) => isDue(listing) || gainers.some(({ id }) => id === listing.id));
  // A likely winner comes first, since a good lead lets the others stop early.
  tried.sort((a, b) => Number(hasSign(b, sample)) - Number(hasSign(a, sample)));
  // A model that lacks a command of such a job could only read it worse.
  const needed = reasons.length === 1 ? [...proof.names.keys()] : [];
  return (await openModels(given, tried))
    .filter(({ commands }) => needed.every((name) => commands.some((row) => row.name === name)))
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
