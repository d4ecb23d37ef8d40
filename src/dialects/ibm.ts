import { ascendingStops, byte, choice, counted, none, onOff, shape, twoBytes } from '../decoder/shapes.js';
import { command, compose, noEffect, only, without } from '../decoder/table.js';
import { CODE_PAGES } from '../glyphs/code-pages.js';
import { ELITE, inches, PICA } from '../page/units.js';
import type { Printer } from '../printer/printer.js';
import { setLeftMargin, setRightMargin, sets, setsTo, type Table } from './common.js';
import { anyCharacter } from './epson/charsets.js';
import { ninePinGlyph } from './epson/downloads.js';
import { skipsUndrawn } from './epson/escp2.js';
import { FX, FX_DENSITIES } from './epson/fx.js';
import { letterGraphics } from './epson/graphics.js';
import type { EpsonModes } from './epson/modes.js';
import { MOTION, setTabs, setVerticalTabs } from './epson/motion.js';
import { CONTROL, TYPE } from './epson/type.js';

export interface IbmModes extends EpsonModes {
  /** What `ESC A` stored for `ESC 2`. */
  storedSpacing: number;
}

type IbmPrinter = Printer<IbmModes>;

const DOWNLOAD_SIZE = 13;

/** IBM counts columns and lines from 1. */
const fromZero = (stops: number[]): number[] => stops.map((stop) => stop - 1);

function define(printer: IbmPrinter, data: Buffer): void {
  printer.downloads.hasRomCopy = true;
  for (let at = 2, code = data[1]!; at + DOWNLOAD_SIZE <= data.length; at += DOWNLOAD_SIZE, code++) {
    printer.downloads.define(code, ninePinGlyph(data.subarray(at + 2, at + DOWNLOAD_SIZE), data[at]! < 0x80));
  }
}

function setMargins(printer: IbmPrinter, [left, right]: [number, number]): void {
  if (right > 0) setRightMargin(printer, Math.min(right * printer.columnWidth, printer.carriage.end));
  if (left > 0) setLeftMargin(printer, (left - 1) * printer.columnWidth);
}

function selectCodePage(printer: IbmPrinter, data: Buffer): void {
  const table = `cp${data.length === 4 ? data.readUInt16BE(2) : 0}`;
  if (CODE_PAGES.includes(table)) printer.set({ table, ownsUpperHalf: true });
  else printer.warn('unsupported-command', `code page ${table} is not known; name it with --encoding`);
}

function setSize(printer: IbmPrinter, [, , height = 0, width = 0]: Buffer): void {
  if (height & 3) printer.set({ tall: (height & 3) === 2 });
  if (width & 3) printer.set({ wide: (width & 3) === 2 });
}

const PROPRINTER: Table<IbmModes> = [
  sets('DC2', '10 characters an inch', { condensed: false, pitch: PICA }),
  sets('ESC :', '12 characters an inch', { condensed: false, pitch: ELITE }),
  command(
    'ESC 2',
    none,
    'Use the line spacing that ESC A stored, or 1/6 inch',
    (printer) => (printer.form.lineSpacing = printer.modes.storedSpacing),
  ),
  command('ESC A', byte, 'Store a line spacing of n/72 inch', (printer, n) =>
    printer.set({ storedSpacing: inches(n, 72) }),
  ),
  command('ESC 4', none, 'Make this line the top of form', (printer) => printer.paper.startForm()),
  setsTo('ESC 5', onOff, 'Feed a line after each CR, or not', 'autoLineFeed'),
  sets('ESC 6', 'Character set 2', { upperPrints: true }),
  sets('ESC 7', 'Character set 1', { upperPrints: false }),
  command('ESC =', counted, 'Define characters: two attributes and 11 columns each', define),
  command('ESC B', ascendingStops, 'Set vertical tabs; the first line is 1', (printer, lines) =>
    setVerticalTabs(printer, fromZero(lines)),
  ),
  command('ESC D', ascendingStops, 'Set tabs; the first column is 1', (printer, columns) =>
    setTabs(printer, fromZero(columns)),
  ),
  command(
    'ESC I',
    choice([0, 1, 2, 3, 4, 5, 6, 7]),
    'Select draft (0), NLQ (2, 3) or their downloaded forms (4, 6)',
    (printer, n) => printer.set({ quality: n & 2 ? 'nlq' : 'draft', useDownloads: n >= 4 }),
  ),
  setsTo('ESC P', onOff, 'Proportional spacing on or off', 'proportional'),
  noEffect('ESC Q', byte, 'Deselect a printer of type n'),
  command('ESC R', none, 'Reset the tabs and clear the vertical tabs', (printer) => {
    printer.carriage.tabs = undefined;
    printer.form.channels = [];
  }),
  command('ESC X', twoBytes, 'Set the margins to columns a and b; 0 leaves one as it is', setMargins),
  command('ESC \\', counted, 'Print the data as characters, control codes too', (printer, data) => {
    for (const code of data) printer.print(anyCharacter(code, printer.modes.table));
  }),
  command(
    'ESC ^',
    shape('c', (reader) => reader.raw()),
    'Print one code as a character',
    (printer, code) => printer.print(anyCharacter(code, printer.modes.table)),
  ),
  setsTo('ESC _', onOff, 'Overline on or off', 'overline'),
  skipsUndrawn('ESC ['),
  command('ESC [ @', counted, 'Double height and width', setSize),
  command('ESC [ T', counted, 'Select a code page', selectCodePage),
];

export const IBM: Table<IbmModes> = compose<IbmPrinter>(
  without(CONTROL, 'DEL', 'ESC @'),
  without(MOTION, 'ESC l'),
  without(TYPE, 'ESC M'),
  only(FX, 'ESC SO', 'ESC SI', 'ESC *'),
  letterGraphics('KLYZ', FX_DENSITIES),
  PROPRINTER,
);
