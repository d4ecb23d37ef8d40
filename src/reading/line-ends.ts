import { CR, FF, LF } from '../decoder/codes.js';
import type { Reader } from '../decoder/reader.js';
import { none, shape } from '../decoder/shapes.js';
import { type Command, command, only } from '../decoder/table.js';
import type { Model } from '../printer/model.js';
import type { Printer } from '../printer/printer.js';
import type { LineEnds } from './reading.js';

type Row = Command<Printer>;

/** Underlining and emboldening take a few passes at most, and a line feed follows them. */
const MOST_PASSES = 4;
const FURTHEST_LINE_FEED = 1200;
const RULES = '_-/ ';

/** The passes from here to the next line feed, if that is near. */
function passesAhead(reader: Reader): string[] | undefined {
  const passes = [''];
  for (let ahead = 0; ahead < FURTHEST_LINE_FEED && passes.length <= MOST_PASSES; ahead++) {
    const byte = reader.peek(ahead);
    if (byte === LF) return passes;
    if (byte < 0 || byte === FF) return undefined;
    if (byte === CR) passes.push('');
    else passes[passes.length - 1] += String.fromCharCode(byte);
  }
  return undefined;
}

function readReturns(reader: Reader): { count: number; passes: string[] | undefined } {
  let count = 1;
  while (count < FURTHEST_LINE_FEED && reader.accept(CR)) count++;
  return { count, passes: passesAhead(reader) };
}

/** Whether a pass only repeats, rules or fills in the text of the line buffer. */
function overlays(pass: string, { line, columnWidth, carriage }: Printer): boolean {
  const struck: string[] = [];
  for (const { x, text } of line.runs)
    [...text].forEach((char, i) => (struck[Math.round((x - carriage.left) / columnWidth) + i] = char));
  // eslint-disable-next-line no-control-regex -- a change of style takes no room
  const chars = [...pass.replace(/\x1b[^][\0\x0101]?|[\0-\x1f]/g, '')];
  return chars.every((char, i) => RULES.includes(char) || char > '~' || [char, ' ', undefined].includes(struck[i]));
}

/** The rows that take the place of a model's own line ends. */
export function lineEndRows(model: Model, lineEnds: LineEnds): Row[] {
  const [cr, lf, ff] = only(model.commands, 'CR', 'LF', 'FF') as [Row, Row, Row];
  /** Returns the carriage, and then does `feed` unless the return fed by itself. */
  const returnAnd =
    (feed: Row) =>
    (printer: Printer): void => {
      const { travel } = printer.paper;
      cr.effect!(printer, undefined);
      if (printer.paper.travel === travel || feed === ff) feed.effect!(printer, undefined);
    };
  const meaning = 'End the line (repaired)';
  const pairedWith = (code: number): Row['shape'] =>
    shape('', (reader) => reader.accept(code) || reader.accept(code | 0x80));
  const formFeed = command('FF', none, ff.meaning, returnAnd(ff));
  const rows: Record<LineEnds, Row[]> = {
    printer: [],
    // Records have rows of their own.
    asa: [],
    machine: [],
    cr: [command('CR', pairedWith(LF), meaning, returnAnd(lf))],
    lf: [command('LF', none, meaning, returnAnd(lf)), formFeed],
    atari: [command('EOL', none, meaning, returnAnd(lf))],
    mixed: [
      command(
        'CR',
        shape('', readReturns),
        'End the line, unless the next is printed over it (repaired)',
        (printer, { count, passes }) => {
          const isOverprinted = passes?.every((pass) => overlays(pass, printer));
          if (isOverprinted) return cr.effect!(printer, undefined);
          for (let i = 0; i < count; i++) returnAnd(lf)(printer);
        },
      ),
      command('LF', none, meaning, returnAnd(lf)),
      formFeed,
    ],
  };
  return rows[lineEnds];
}
