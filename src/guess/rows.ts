import { memo } from '../common/memo.js';
import { WIDE_COLUMNS } from './given.js';
import type { Proof } from './proof.js';
import { latin1Of, type Sample } from './sample.js';

/** The widest row that is kept whole. A longer line is a paragraph, or has lost its line ends. */
export const MOST_COLUMNS = 255;
/** A line is read this far to each side of where it wraps. */
const REACH = 3 * MOST_COLUMNS;

/* eslint-disable no-control-regex -- line ends and commands are control codes */
const LINE_END = /[\n\f\r\x8a\x8d\x9b]/;
const COMMANDS = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*|\x1b[^][\0\x01]?|[^]\x08|[\0-\x08\x0b-\x1f]/g;
/* eslint-enable no-control-regex */

/** Sentences, with none of the gaps, rules, figures or brackets of a table or a program. */
function isProse(line: string): boolean {
  const words = line.trim();
  const letters = words.replace(/[^A-Za-z\x80-\xff ,.']/g, '');
  return (
    !/[^.:?!] {2}| {3}|\t|([^ ])\1{3}|^\d+ [A-Z]{2}/.test(words) &&
    letters.length > 0.93 * words.length &&
    words.includes(' ')
  );
}

function lineAround(bytes: Buffer, offset: number): { start: number; line: string } {
  const from = Math.max(0, offset - REACH);
  const back = bytes.toString('latin1', from, offset).split(LINE_END).at(-1)!;
  const [on] = bytes.toString('latin1', offset, offset + REACH).split(LINE_END, 1);
  const line = (back + on).replace(COMMANDS, '');
  // The bytes that go on a character of UTF-8 take no column.
  return { start: offset - back.length, line: line.replace(/([\xc2-\xef])[\x80-\xbf]+/g, '$1') };
}

const isParagraph = (line: string): boolean => line.trimEnd().length > WIDE_COLUMNS && isProse(line);

function findParagraph(sample: Sample): boolean {
  const { bytes } = sample;
  let start = 0;
  for (const { length } of latin1Of(sample).split(LINE_END)) {
    if (length > REACH || (length > WIDE_COLUMNS && isParagraph(lineAround(bytes, start).line))) return true;
    start += length + 1;
  }
  return false;
}

const withParagraphs = new WeakMap<Sample, boolean>();

/** Whether any proof of a sample could wrap a paragraph. */
export const mayHaveParagraphs = (sample: Sample): boolean => memo(withParagraphs, sample, findParagraph);

const counts = new WeakMap<number[], { wraps: number; rows: number }>();

/** How many rows of a listing or table a proof wraps. Paragraphs are meant to wrap, unless all fit a wide carriage. */
export function wrappedRows({ ink: { wraps }, sample }: Proof): number {
  const known = memo(counts, wraps, () => ({ wraps: 0, rows: 0 }));
  if (known.wraps === wraps.length) return known.rows;
  const lines = [
    ...new Map(
      wraps.map((offset) => lineAround(sample.bytes, offset)).map(({ start, line }) => [start, line]),
    ).values(),
  ];
  const prose = lines.filter(isProse);
  const hasParagraphs = prose.some(isParagraph);
  const rows = lines.filter((line) => line.trimEnd().length <= MOST_COLUMNS && !(hasParagraphs && isProse(line)));
  // An odd line among paragraphs is one of them.
  known.rows = hasParagraphs && 2 * rows.length < prose.length ? 0 : rows.length;
  known.wraps = wraps.length;
  return known.rows;
}
