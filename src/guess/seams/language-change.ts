import { ESC } from '../../decoder/codes.js';
import type { Reading } from '../../reading/reading.js';
import { MEANING } from '../clues.js';
import type { Given } from '../given.js';
import { scoreOf } from '../judge.js';
import { Proof } from '../proof.js';
import { onModel } from '../proposers/models.js';
import { HEAD } from '../sample.js';
import { announcedFormat } from '../signatures.js';
import { choiceFor, openingLength } from './opening.js';
import type { Seam } from './scanner.js';

/** How much worse each side must read as the other's printer, in nats. A page is not cut in two lightly. */
const [BETWEEN_PAGES, IN_A_PAGE] = [3, 10];
const LONGEST_TRAILER = 64;
const REACHES = [96, 2048];
/** Plain text favours the commoner printer, but only because it is commoner. */
const NOT_PLAIN = /[^\s -~]/;

const proofOf = (reading: Reading, bytes: Buffer, given: Given): Proof =>
  new Proof(reading, { bytes: bytes.subarray(0, HEAD), isWhole: false }, given, true).run();

/** How much better bytes read as `own` has them than on the model of `other`. */
function lead(bytes: Buffer, own: Reading, other: Reading, given: Given): number {
  const score = (reading: Reading): number => scoreOf(proofOf(reading, bytes, given), MEANING, given);
  return score(own) - Math.max(...onModel(own, other.model, given).map(score));
}

/** Whether a job resets its printer before it prints. */
function beginsWithReset(bytes: Buffer, reading: Reading, given: Given): boolean {
  const proof = new Proof(reading, { bytes, isWhole: false }, given, true);
  const { printer } = proof;
  const { resets } = printer;
  for (let at = 0; at < Math.min(bytes.length, 64) && printer.line.isEmpty && !printer.paper.hasInk; at++)
    proof.write(bytes.subarray(at, at + 1));
  return printer.resets > resets;
}

type Trouble = Extract<Seam, { kind: 'trouble' }>;

/** The commands that end a job may run on into the next page. The next job begins where its printer can follow. */
function afterTrailer(bytes: Buffer, from: number, { at }: Trouble, next: Reading, given: Given): number {
  const starts = [from];
  for (let start = from + 1; start <= at && at - from < LONGEST_TRAILER; start++)
    if (bytes[start] === ESC || start === at) starts.push(start);
  const faults = starts.map((start) => {
    const { complaints, orphanedDigits, printer } = proofOf(next, bytes.subarray(start, at + LONGEST_TRAILER), given);
    return complaints + orphanedDigits - printer.resets;
  });
  const reset = starts.find((start) => start === at && beginsWithReset(bytes.subarray(start), next, given));
  return reset ?? starts[faults.indexOf(Math.min(...faults))]!;
}

/** Where another language begins, if that is what the trouble means. */
export async function changeOfLanguage(bytes: Buffer, trouble: Trouble, given: Given): Promise<number | undefined> {
  const { at, page, line } = trouble;
  const end = at + openingLength(bytes.subarray(at));
  for (const start of new Set([page ?? line, Math.max(line, page ?? 0)])) {
    if (start === 0) continue;
    if (at - start < LONGEST_TRAILER && announcedFormat(bytes.subarray(start))) return start;
    const first = (await choiceFor(bytes.subarray(0, start), given))?.rehearsal;
    const second = (await choiceFor(bytes.subarray(trouble.isBetweenPages ? at : start, end), given))?.rehearsal;
    if (!first || !second || first.reading.model === second.reading.model) continue;
    // Text alone suits many printers, and a few lines of it may favour any.
    if (start !== page && first.commands + second.commands === 0) continue;
    const [before, after] = [first.reading, second.reading];
    const cut = trouble.isBetweenPages ? afterTrailer(bytes, start, trouble, after, given) : start;
    const isReset = beginsWithReset(bytes.subarray(cut), after, given);
    const least = start === page || (isReset && cut === at) ? BETWEEN_PAGES : IN_A_PAGE;
    if (lead(bytes.subarray(cut, end), after, before, given) < least) continue;
    if (start === page && isReset) return cut;
    // The page may begin as the first job's, and be ended by the second.
    const above = bytes.subarray(cut, line);
    const mayBeFirst = NOT_PLAIN.test(above.toString('latin1')) || beginsWithReset(bytes.subarray(line), after, given);
    const isStillFirst = cut < line && mayBeFirst && lead(above, before, after, given) > least;
    if (!isStillFirst && lead(bytes.subarray(0, cut), before, after, given) >= least) return cut;
  }
  return undefined;
}

/** Readings that may suit the first job better, by what follows its trouble: the nearest bytes are likeliest its own. */
export async function* readingsPast(bytes: Buffer, { at, line }: Trouble, given: Given): AsyncGenerator<Reading> {
  for (const reach of REACHES) {
    const choice = await choiceFor(bytes.subarray(at < HEAD / 2 ? 0 : line, at + reach), given);
    if (choice) yield choice.reading;
    if (at + reach >= bytes.length) return;
  }
}
