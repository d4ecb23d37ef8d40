import { ESC, FF, LF } from '../../decoder/codes.js';
import type { Given } from '../given.js';
import type { Proof } from '../proof.js';
import { isSigned, onModel } from '../proposers/models.js';
import { signedIn } from '../proposers/signed-models.js';
import { printsAlike } from '../rivals.js';
import { choiceFor } from './opening.js';
import { jobEnds } from './split.js';

const MOST_COMPARED = 4;
const MANY_STRAYS = 6;
const NEAR = 256;
const MANY_PAGES = 4;
/** A change of language with no reset is looked for only this far and this often: the note must not slow a damaged job. */
const [SEARCHED, MOST_LOOKS] = [65_536, 3];

/** Whether every stray has a sign of the model close before it and close after it, which leaves no room for a job. */
function areAmongSigns({ unknownOffsets, badParameters, reading, sample: { bytes } }: Proof): boolean {
  const hasSignIn = (from: number, to: number): boolean =>
    isSigned(reading.model, { bytes: bytes.subarray(Math.max(0, from), to), isWhole: false });
  return badParameters === 0 && unknownOffsets.every((at) => hasSignIn(at - NEAR, at) && hasSignIn(at, at + NEAR));
}

/** Whether the strays are control codes in lines of plain text, as a word processor leaves them. No job is like that. */
function areInPlainLines({ unknownOffsets, unknownEscapes, badParameters, reading, sample }: Proof): boolean {
  const { bytes } = sample;
  const isPlain = (near: Buffer): boolean => near.length < NEAR || (near.includes(LF) && !near.includes(ESC));
  const isInPlainLine = (at: number): boolean =>
    at > SEARCHED || (isPlain(bytes.subarray(Math.max(0, at - NEAR), at)) && isPlain(bytes.subarray(at, at + NEAR)));
  if (reading.model.ownCode || unknownEscapes + badParameters > 0) return false;
  return unknownOffsets.every(isInPlainLine) && signedIn(sample).length === 0;
}

/** Whether the job opens with a command that is not known, and sends it again for every page: one program's habit. */
function isOnEveryPage({ unknownOffsets: [first = Infinity], sample }: Proof): boolean {
  if (first > NEAR || sample.bytes[first] !== ESC) return false;
  const text = sample.bytes.toString('latin1', 0, SEARCHED);
  const pages = text.split(String.fromCharCode(FF));
  const rest = pages.at(-1)!;
  // What follows the last form feed is no page if it is blank, or if the search ends at its top.
  if (rest.trim() === '' || (text.length === SEARCHED && rest.length < NEAR)) pages.pop();
  return pages.length >= MANY_PAGES && pages.every((page) => page.includes(text.slice(first, first + 2)));
}

/** A few strays are damage, and not another language, unless they are commands and a form feed parts the job. */
function hasForeignCommands(proof: Proof): boolean {
  const { unknownEscapes, badParameters, unknownControls, formFeeds, ink, reading, sample } = proof;
  // A Commodore is sent its screen's codes all the time. Another's job would show by its escapes or line feeds.
  if (reading.model.ownCode && !sample.bytes.includes(ESC) && !sample.bytes.includes(LF)) return false;
  const commands = unknownEscapes + badParameters;
  const isParted = formFeeds.some(({ to }) => to <= (ink.travel ?? 0));
  return commands + unknownControls >= MANY_STRAYS || (commands > 0 && isParted);
}

async function stretchesOf(proof: Proof, given: Given): Promise<[start: number, end: number][]> {
  const { sample, restarts, lowComplaints, reading } = proof;
  const byCommands = new Map<string, [number, number]>();
  for (const [i, { start, commands }] of restarts.entries()) {
    const key = [...commands].sort().join();
    if (commands.size > 1 && !byCommands.has(key))
      byCommands.set(key, [start, restarts[i + 1]?.start ?? sample.bytes.length]);
  }
  if (byCommands.size > 1 && (lowComplaints > 0 || reading.model.rarity > 0)) return [...byCommands.values()];
  if (lowComplaints === 0 || !hasForeignCommands(proof)) return [];
  if (isOnEveryPage(proof) || areInPlainLines(proof) || areAmongSigns(proof)) return [];
  const { value: end } = await jobEnds(sample.bytes.subarray(0, SEARCHED), given, MOST_LOOKS).next();
  return end < Math.min(SEARCHED, sample.bytes.length)
    ? [
        [0, end],
        [end, sample.bytes.length],
      ]
    : [];
}

/** A note, if a part of what a proof printed would be printed otherwise, on another model, if it stood alone. */
export async function noteOnMixture(proof: Proof, given: Given): Promise<string | undefined> {
  const { model } = proof.reading;
  for (const [start, end] of (await stretchesOf(proof, given)).slice(0, MOST_COMPARED)) {
    const alone = await choiceFor(proof.sample.bytes.subarray(start, end), given);
    if (!alone?.rehearsal || alone.reading.model === model) continue;
    const { reading, rehearsal } = alone;
    if (printsAlike(reading, onModel(reading, model, given)[0]!, rehearsal.sample, given)) continue;
    return `this file seems to hold jobs for different printers: all is printed as ${model.id}, but the job at byte ${start} suits ${reading.model.id}; --split reads each on its own`;
  }
  return undefined;
}
