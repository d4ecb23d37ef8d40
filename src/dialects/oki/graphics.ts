import { ETX } from '../../decoder/codes.js';
import type { Reader } from '../../decoder/reader.js';
import { BadParameter, none, shape } from '../../decoder/shapes.js';
import { command, noEffect } from '../../decoder/table.js';
import { INCH, POINT } from '../../page/units.js';
import { printColumns } from '../../printer/graphics.js';
import { sets } from '../common.js';
import type { OkiModes, OkiPrinter, OkiTable } from './modes.js';
import { newLine } from './motion.js';
import { readToColon } from './type.js';

/** Graphics have no count, so they are read in pieces of at most this many columns. */
const MOST_COLUMNS = 8192;
const COLUMNS_A_CHARACTER = 6;

/** From the command's first byte up to an ETX that is not doubled. */
function readColumns(reader: Reader): Uint8Array {
  const columns: number[] = [];
  reader.mask = 0xff;
  reader.at = reader.start;
  for (let byte = reader.peek(); byte >= 0 && columns.length < MOST_COLUMNS; byte = reader.peek()) {
    // The decoder names a command without its high bit. To differ from it here would be to read nothing, for ever.
    if (byte === ETX && (reader.peek(1) & 0x7f) !== ETX) break;
    reader.at += byte === ETX ? 2 : 1;
    columns.push(byte);
  }
  return Uint8Array.from(columns);
}

function readFormat(reader: Reader): Partial<OkiModes> | BadParameter {
  const values = readToColon(reader, 2);
  if (values instanceof BadParameter) return values;
  const changes: Partial<OkiModes> = {};
  // Either may be left out: the first is 96 and its bits, and the second 64 and its bits.
  for (const value of values) {
    if (value < 0x40) return new BadParameter(`has no setting ${value}`);
    if (value < 0x60) changes.pins = value & 16 ? 8 : 7;
    else Object.assign(changes, { baseDpi: value & 2 ? 72 : 60, density: value & 16 ? 4 : value & 8 ? 2 : 1 });
  }
  return changes;
}

function print(printer: OkiPrinter, columns: Uint8Array): void {
  const { baseDpi, pitch, density, pins } = printer.modes;
  const dpiX = density * (baseDpi ?? (COLUMNS_A_CHARACTER * INCH) / pitch);
  printColumns(printer, columns, { dpiX, dpiY: 72, pins, lowBitOnTop: true });
}

const bandOf = ({ modes }: OkiPrinter): number => modes.pins * POINT;

export function finishGraphics(printer: OkiPrinter): void {
  if (printer.modes.graphics && printer.line.hasBands) printer.warn('truncated', 'the job is cut off inside graphics');
}

export const graphicsRows = (): OkiTable => [
  sets('ETX', 'Begin graphics: each byte is a column, with the top dot in its lowest bit', { graphics: true }),
  noEffect('STX', none, 'Nothing'),
  command('GRAPHICS', shape('', readColumns), 'Columns of dots', print),
  sets('GRAPHICS ETX STX', 'End graphics', { graphics: false }),
  command('GRAPHICS ETX SO', none, 'Return the carriage and feed a band', (printer: OkiPrinter) =>
    newLine(printer, bandOf(printer)),
  ),
  command('GRAPHICS ETX DC4', none, 'Feed a band', (printer: OkiPrinter) => printer.feed(bandOf(printer))),
  command('GRAPHICS ETX LF', none, 'Return the carriage and feed a line', (printer: OkiPrinter) => newLine(printer)),
  command('GRAPHICS ETX DC2', none, 'Feed a line', (printer) => printer.feed()),
  command('GRAPHICS ETX ETX', shape('', readColumns), 'The column 03', print),
  sets('ESC P', 'Graphics of single density', { density: 1 }),
  sets('ESC Q', 'Graphics of single density', { density: 1 }),
  sets('ESC R', 'Graphics of double density', { density: 2 }),
  sets('ESC # Q', 'Graphics of quadruple density', { density: 4 }),
  command(
    'ESC *',
    shape('a b :', readFormat, 2),
    'Graphics: a is 96, plus 1 or 2 for 60 or 72 dpi, plus 4, 8 or 16 for the density; b is 64, plus 16 for eight dots',
    (printer: OkiPrinter, changes) => printer.set(changes),
  ),
];
