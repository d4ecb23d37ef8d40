import { keyOf, type Reading } from '../reading/reading.js';
import type { Clue } from './clues.js';
import type { Given } from './given.js';
import { scoreOf } from './judge.js';
import { FAR_BEHIND, isOutclassed, losesWithAscii } from './outclassed.js';
import { Proof } from './proof.js';
import type { ModelProposer, Proposer } from './proposers/proposer.js';

export interface Entry {
  proof: Proof;
  score: number;
}

/** What a search tries, and what it judges by. */
export interface Contest {
  proposers: readonly (Proposer | ModelProposer)[];
  clues: readonly Clue[];
  isDryRun: boolean;
}

const MOST_ROUNDS = 6;
/** A reading with this many more faults than the best so far cannot recover. */
const HOPELESS = 24;

/** Lets each proposer in turn improve on the best reading, until none can. Gives all that it tried, the best first.
 * `hopeless` gathers the models that are not worth another try. */
export async function search(
  start: Proof,
  { proposers, clues, isDryRun }: Contest,
  given: Given,
  hopeless = new Set<string>(),
): Promise<Entry[]> {
  const entryOf = (proof: Proof): Entry => ({ proof, score: scoreOf(proof, clues, given) });
  let best = entryOf(start);
  const tried = new Map([[keyOf(start.reading), best]]);
  // Line ends and code pages do not make a printer understand more commands.
  const dialectOf = ({ model, highBit, strays }: Reading): string => `${model.id} ${highBit} ${strays}`;
  function isBeatenAscii({ model }: Reading): boolean {
    if (!losesWithAscii(model, best.proof)) return false;
    const ascii = [...tried.values()].filter(({ proof }) => !proof.reading.model.ownCode);
    // One that has lost with the repairs that suit ASCII would do no better without them.
    if (ascii.some(({ proof }) => proof.reading.model === model)) return true;
    return ascii.length > 0 && ascii.every(({ score }) => score < best.score - FAR_BEHIND);
  }
  function attempt(reading: Reading): void {
    const isOtherModel = reading.model !== best.proof.reading.model;
    if (tried.has(keyOf(reading)) || (isOtherModel && hopeless.has(dialectOf(reading)))) return;
    if (isOtherModel && (isOutclassed(reading.model, best.proof, best.score) || isBeatenAscii(reading))) return;
    const mostFaults = isOtherModel ? best.proof.lowComplaints + HOPELESS : Infinity;
    const proof = new Proof(reading, start.sample, given, isDryRun).run(mostFaults);
    if (proof.lowComplaints > mostFaults) return void hopeless.add(dialectOf(reading));
    const entry = entryOf(proof);
    tried.set(keyOf(reading), entry);
    if (entry.score > best.score) best = entry;
    else if (isOtherModel && entry.score < best.score - FAR_BEHIND && proof.lowComplaints > best.proof.lowComplaints)
      hopeless.add(dialectOf(reading));
  }
  for (let round = 0, before; round < MOST_ROUNDS && before !== best; round++) {
    before = best;
    for (const propose of proposers) (await propose(best.proof, given)).forEach(attempt);
  }
  return [...tried.values()].sort((a, b) => b.score - a.score);
}
