import { ESC } from '../../decoder/codes.js';
import type { Given } from '../given.js';
import type { Proof } from '../proof.js';
import { onModel } from '../proposers/models.js';
import { printsAlike } from '../rivals.js';
import { countOf } from '../sample.js';
import { choiceFor } from './opening.js';
import { jobEnds } from './split.js';

const MOST_COMPARED = 4;
const MANY_STRAYS = 6;
/** A change of language with no reset is looked for only this far and this often: the note must not slow a damaged job. */
const [SEARCHED, MOST_LOOKS] = [65_536, 3];

/** Another language has at least one stray in so many commands. */
const COMMANDS_PER_STRAY = 4;

/** Whether the unknown commands come together somewhere, and are not just strewn among known ones. */
function areGathered({ unknownOffsets, sample }: Proof): boolean {
  const ends = unknownOffsets.slice(MANY_STRAYS - 1);
  const commandsUpTo = (end: number, i: number): number => countOf(sample.bytes.subarray(unknownOffsets[i], end), ESC);
  return ends.length === 0 || ends.some((end, i) => commandsUpTo(end, i) <= COMMANDS_PER_STRAY * MANY_STRAYS);
}

/** A few strays are damage, and not another language, unless they are commands and a form feed parts the job. */
function hasForeignCommands(proof: Proof): boolean {
  const { unknownEscapes, badParameters, unknownControls, lowComplaints, formFeeds, ink, reading } = proof;
  const commands = unknownEscapes + badParameters;
  const isParted = formFeeds.some(({ to }) => to <= (ink.travel ?? 0));
  // On a printer with a code of its own, those above 127 are the colours and keys of its computer.
  const strays = reading.model.ownCode ? lowComplaints : commands + unknownControls;
  return (strays >= MANY_STRAYS && areGathered(proof)) || (commands > 0 && isParted);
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
