import { isAscii } from 'node:buffer';
import type { Diagnostic } from '../common/diagnostics.js';
import { ESC, LF } from '../decoder/codes.js';
import { keyOf, type Reading } from '../reading/reading.js';
import { LOOKAHEAD, type Lookahead } from '../source/chunks.js';
import { MEANING, PAGE } from './clues.js';
import { damageInBytes, damageInGraphics, NOISE } from './damage.js';
import { lateControls } from './first-column.js';
import { asSent, firstModel, type Given } from './given.js';
import { scoreOf } from './judge.js';
import { refusal, refuseAtSight, refuseJunk } from './junk.js';
import { Proof } from './proof.js';
import { OF_MEANING, OF_PAGES } from './proposers/index.js';
import { rehearse } from './rehearsal.js';
import { headLength, REHEARSED, type Sample, withExcerpts } from './sample.js';
import { type Contest, search } from './search.js';
import { announcedFormat } from './signatures.js';
import { Verdict } from './verdict.js';

interface Winner {
  reading: Reading;
  /** The start of the job as the reading prints it. Printing can go on from there. */
  rehearsal?: Proof;
}

interface Doubts {
  verdict?: Verdict;
  damage: Diagnostic[];
}

export interface Choice extends Winner, Doubts {}

/** A choice whose doubts are worked out on demand, since that prints its rivals again. Ask before printing goes on. */
export interface Guess extends Winner {
  doubts(): Doubts;
}

const OVER_MEANING: Contest = { proposers: OF_MEANING, clues: MEANING, isDryRun: true };
const OVER_PAGES: Contest = { proposers: OF_PAGES, clues: [...MEANING, ...PAGE], isDryRun: false };

/** A head that ends in mid-command is judged as far as it goes. */
const sampleOf = (bytes: Buffer, length: number): Sample => ({
  bytes: bytes.subarray(0, length),
  isWhole: bytes.length <= length,
});

/** A head with this many commands has shown its dialect. */
const ENOUGH_COMMANDS = 12;

/** Where a rehearsal met what its head had not, and what may change the reading. */
function novelStarts({ firsts, names }: Proof, head: Proof): number[] {
  const commands = head.commands < ENOUGH_COMMANDS ? [...names].filter(([name]) => !head.names.has(name)) : [];
  return [...[...firsts].filter(([kind]) => !head.firsts.has(kind)), ...commands].map(([, start]) => start);
}

/** A rehearsal with this many commands is no plain text, whose first accent might still be far ahead. */
const MANY_COMMANDS = 100;

/** Where some bytes first have a command or a code above 127, if the rehearsal has met none. */
function firstOfTheirKind(bytes: Buffer, { commands, upper }: Proof): number[] {
  const found = [commands === 0 ? bytes.indexOf(ESC) : -1];
  if (commands < MANY_COMMANDS && upper.total === 0 && !isAscii(bytes))
    found.push(bytes.findIndex((byte) => byte > 0x7f));
  return found.filter((at) => at >= 0);
}

function distantStarts(bytes: Buffer, rehearsal: Proof): number[] {
  const rest = bytes.subarray(rehearsal.length);
  return firstOfTheirKind(rest, rehearsal).map((at) => rehearsal.length + rest.lastIndexOf(LF, at) + 1);
}

/** Whether the look-ahead has anything new. It is large, so it is joined up only then. */
const hasDistantNews = async (stream: Lookahead, rehearsal: Proof): Promise<boolean> =>
  !rehearsal.sample.isWhole &&
  rehearsal.ink.bands === 0 &&
  rehearsal.commands < MANY_COMMANDS &&
  stream.some(rehearsal.length, LOOKAHEAD, (chunk) => firstOfTheirKind(chunk, rehearsal).length > 0);

/** The repairs are weighed even under `--exact`, or a printer would be chosen for what only a repair explains. */
const withRepairs = (given: Given): Given => ({
  ...given,
  lineEnds: given.lineEnds === 'printer' ? 'auto' : given.lineEnds,
  records: given.records === 'lines' ? 'auto' : given.records,
  encoding: given.encoding === 'printer' ? 'auto' : given.encoding,
  highBit: given.highBit === 'keep' ? 'auto' : given.highBit,
  endAt: 'auto',
  strays: 'auto',
  padding: 'drop',
});

async function guess(stream: Lookahead, given: Given): Promise<Guess> {
  const bytes = await stream.peek(0, REHEARSED + 1);
  const whole = sampleOf(bytes, REHEARSED);
  const head = bytes.length <= headLength(bytes) ? whole : sampleOf(bytes, headLength(bytes));
  const announced = given.model ? undefined : announcedFormat(bytes);
  if (announced) throw refusal(announced);
  const model = await firstModel(given);
  const first = new Proof(asSent(given, model), head, given, head !== whole).run();
  if (!given.model) await refuseAtSight(first, bytes);
  const hopeless = new Set<string>();
  let meanings = await search(first, OVER_MEANING, given, hopeless);
  const best = meanings[0]!.proof;
  const headEnd = best.lineStart;
  let isNoisy = !given.model && (await refuseJunk(best, bytes));
  let rehearsal = best === first && head === whole ? first : rehearse(best, whole, given);

  // What the head did not show gets a second hearing, and the result must then hold on the whole rehearsal.
  const ahead = (await hasDistantNews(stream, rehearsal)) ? await stream.peek(0, LOOKAHEAD) : bytes;
  const starts = [
    ...novelStarts(rehearsal, best),
    ...distantStarts(ahead, rehearsal),
    ...lateControls(whole.bytes, head.bytes, best.reading.lineEnds === 'asa'),
  ];
  // Excerpts would cut records that have no line ends out of step.
  if (whole !== head && starts.length > 0 && best.reading.records === 'lines') {
    const second = await search(
      new Proof(
        best.reading,
        withExcerpts(ahead.subarray(0, rehearsal.endMark ?? rehearsal.reading.endAt), headEnd, starts),
        given,
        true,
      ).run(),
      OVER_MEANING,
      given,
      hopeless,
    );
    const { reading } = second[0]!.proof;
    // The head is proved afresh, since excerpts can join two lines into a row that seems wide.
    const other =
      keyOf(reading) === keyOf(best.reading)
        ? rehearsal
        : rehearse(new Proof(reading, head, given, true).run(), whole, given);
    const isDistant = starts.some((start) => start >= rehearsal.length);
    if (other === rehearsal || isDistant || scoreOf(other, MEANING, given) > scoreOf(rehearsal, MEANING, given))
      [meanings, rehearsal] = [second, other];
  }
  if (whole !== head && !given.model) isNoisy ||= await refuseJunk(rehearsal, bytes);

  const pages = await search(rehearsal, OVER_PAGES, given);
  const { proof } = pages[0]!;
  function doubts(): Doubts {
    const damage = [...damageInBytes(head.bytes), ...(isNoisy ? NOISE : [])];
    if (!given.exact) damage.push(...damageInGraphics(proof.printer.paper.sheets));
    return { verdict: new Verdict(meanings, pages, given, damage.length > 0), damage };
  }
  return { reading: proof.reading, rehearsal: proof, doubts };
}

/** Reads as much of a stream as it takes to choose a reading, as far as the user has left anything open. */
export async function guessReading(stream: Lookahead, given: Given): Promise<Guess> {
  if (!given.exact) return guess(stream, given);
  const isOpen = [given.lineEnds, given.records, given.highBit, given.endAt, given.strays].includes('auto');
  if (isOpen) return guess(stream, given);
  if (given.model) return { reading: asSent(given), doubts: () => ({ damage: [] }) };
  const repaired = await guess(stream, withRepairs(given));
  function doubts(): Doubts {
    const { verdict, damage } = repaired.doubts();
    return { verdict: verdict!.ofModelsAlone(), damage };
  }
  return { reading: asSent(given, repaired.reading.model), doubts };
}

export async function chooseReading(stream: Lookahead, given: Given): Promise<Choice> {
  const { doubts, ...winner } = await guessReading(stream, given);
  return { ...winner, ...doubts() };
}
