import { BadParameter, none, readDigits, shape } from '../decoder/shapes.js';
import { command } from '../decoder/table.js';
import { STYLE } from '../page/style.js';
import { inches, PICA } from '../page/units.js';
import { charsets, type Meaning } from '../printer/charset.js';
import type { Model, Sign } from '../printer/model.js';
import { type Modes, standardModes } from '../printer/modes.js';
import type { ColumnFormat } from '../printer/pin-columns.js';
import type { Printer } from '../printer/printer.js';
import type { Switches } from '../printer/switches.js';
import { idle, moveWithinMargins, sets, type Table } from './common.js';

export interface CommodoreModes extends Modes {
  lowerCase: boolean;
  /** The set that returns at the end of a line. */
  channelLowerCase: boolean;
  graphics: boolean;
  /** Whether the printer has a quote mode, and whether it is in it. */
  quotes: 'none' | 'outside' | 'inside';
}

export type CommodorePrinter = Printer<CommodoreModes>;

const [LF, CR, QUOTE] = [0x0a, 0x0d, 0x22];
const DOT = inches(1, 60);
const LETTER_KEY_GRAPHICS = [...'─♠🭲🭸🭷🭶🭺🭱🭴╮╰╯🭼╲╱🭽🭾●🭻♥🭰╭╳○♣🭵♦┼🮌│π◥'];
const LOGO_KEY_GRAPHICS = [...' ▌▄▔▁▏▒▕🮏◤🮇├▗└┐▂┌┴┬┤▎▍🮈🮂🮃▃🭿▖▝┘▘▚'];
const NOT_ASCII: Record<number, string> = { 0x5c: '£', 0x5e: '↑', 0x5f: '←' };
const LOWER_CASE_GRAPHICS: Record<number, string> = { 0x7e: '🮖', 0x7f: '🮘', 0xa9: '🮙', 0xba: '✓' };

function petscii(byte: number, lowerCase: boolean): string {
  // C0 to FF repeat 60 to 7F and A0 to BF.
  const code = byte === 0xff ? 0x7e : byte >= 0xe0 ? byte - 0x40 : byte >= 0xc0 ? byte - 0x60 : byte;
  const ascii = String.fromCharCode(code);
  if (lowerCase && /[A-Za-z]/.test(ascii)) return String.fromCharCode(code ^ 0x20);
  const special = (lowerCase ? LOWER_CASE_GRAPHICS[code] : undefined) ?? NOT_ASCII[code];
  return special ?? LOGO_KEY_GRAPHICS[code - 0xa0] ?? LETTER_KEY_GRAPHICS[code - 0x60] ?? ascii;
}

const isControlCode = (byte: number): boolean => (byte & 0x7f) < 0x20;

const charset = charsets(
  (modes: CommodoreModes) => `${modes.lowerCase} ${modes.graphics} ${modes.quotes}`,
  (byte, { lowerCase, graphics, quotes }): Meaning => {
    // `printData` takes these as columns of dots; the shade only stands for them in a trace.
    if (graphics && byte > 0x7f) return '▒';
    if (byte === QUOTE && quotes !== 'none') return byte;
    if (!isControlCode(byte)) return petscii(byte, lowerCase);
    if (quotes !== 'inside' || byte === CR || byte === LF) return byte;
    return { char: petscii(byte < 0x20 ? byte + 0x40 : byte - 0x20, lowerCase), code: byte, style: STYLE.reverse };
  },
);

const columnFormat = (printer: CommodorePrinter): ColumnFormat => ({
  dpiX: 60,
  dpiY: Math.round(inches(1) / printer.model.head.rowStep),
  pins: 7,
  lowBitOnTop: true,
  joins: true,
});

function feed(printer: CommodorePrinter): void {
  printer.feed(printer.modes.graphics ? 7 * printer.model.head.rowStep : printer.form.lineSpacing);
}

export function returnCarriage(printer: CommodorePrinter): void {
  const { quotes, channelLowerCase } = printer.modes;
  printer.returnCarriage();
  printer.set({ reverse: false, lowerCase: channelLowerCase, quotes: quotes === 'none' ? quotes : 'outside' });
}

function newLine(printer: CommodorePrinter): void {
  returnCarriage(printer);
  feed(printer);
}

/** Graphics that do not fit go on in the next line. */
function printColumns(printer: CommodorePrinter, columns: Buffer): void {
  const { carriage } = printer;
  for (let at = 0; at < columns.length;) {
    if (carriage.x + DOT > carriage.right) printer.wrap();
    const end = at + Math.floor((carriage.right - carriage.x) / DOT);
    printer.printColumns(columns.subarray(at, end), columnFormat(printer));
    at = end;
  }
}

/** In graphics mode a byte with the high bit is a column of dots, and any other is still a character. */
function printData(printer: CommodorePrinter, bytes: Buffer): boolean {
  if (!printer.modes.graphics) return false;
  const start = printer.offset;
  for (let at = 0; at < bytes.length;) {
    printer.offset = start + at;
    let end = at;
    while (bytes[end]! > 0x7f) end++;
    if (end > at) printColumns(printer, bytes.subarray(at, end));
    else printer.print(printer.charset.cells[bytes[end++]!]!);
    at = end;
  }
  return true;
}

const repeat = shape('n c', (reader) => Buffer.alloc(reader.raw() || 256, reader.raw()));
const dotAddress = shape(
  'nH nL',
  (reader) => {
    const dot = reader.raw() * 256 + reader.raw();
    return dot < 480 ? dot : new BadParameter(`takes a dot up to 479, not ${dot}`);
  },
  1,
);

export const COMMODORE: Table<CommodoreModes> = [
  idle,
  sets('BS', 'Graphics mode: bytes with the high bit are columns of seven dots', { graphics: true }),
  command('LF', none, 'Return the carriage and feed a line', newLine),
  command('FF', none, 'Feed to the next top of form', (printer) => {
    returnCarriage(printer);
    printer.form.nextForm();
  }),
  command('CR', none, 'Return the carriage and feed a line', newLine),
  sets('SO', 'Leave graphics mode; double width on', { graphics: false, wide: true }),
  sets('SI', 'Leave graphics mode; double width off', { graphics: false, wide: false }),
  command(
    'DLE',
    shape('nn', (reader) => readDigits(reader, 2), 2),
    'Move to column nn',
    (printer, n) => moveWithinMargins(printer, n * PICA),
  ),
  sets('DC2', 'Reverse on, until the line ends', { reverse: true }),
  sets('0x92', 'Reverse off', { reverse: false }),
  command('SUB', repeat, 'Print the column c n times', printColumns),
  command('ESC DLE', dotAddress, 'Move to dot n', (printer, n) => moveWithinMargins(printer, n * DOT)),
  command('0x8D', none, 'Return the carriage without a feed', returnCarriage),
];

export const MPS: Table<CommodoreModes> = [
  ...COMMODORE,
  sets('DC1', 'Lower and upper case, until the line ends', { lowerCase: true }),
  sets('0x91', 'Upper case and graphics, until the line ends', { lowerCase: false }),
  command('"', none, 'Print a quote; between quotes, control codes print as reversed characters', (printer) => {
    printer.printText('"');
    printer.set({ quotes: printer.modes.quotes === 'inside' ? 'outside' : 'inside' });
  }),
];

/* eslint-disable no-control-regex -- these patterns are about control codes */
const SIGNS: Sign[] = [
  {
    pattern: /^\d+ [^\r\na-z]*"[^"\r\na-z]*[\x05\x11-\x14\x1c-\x1f\x81\x90-\x9f][^\r\n]*\r(?!\n)/m,
    says: 'a BASIC line with PETSCII controls between quotes',
  },
  { pattern: /\x08(?:[\x80-\xff]{3}|\x1a|\x1b\x10)/, says: 'BS begins seven-dot graphics' },
  { pattern: /\rREADY\.\r/, says: 'a Commodore BASIC prompt' },
  { pattern: /^(?=[^a-z\n]*$)[^]*?[\xc1-\xda][A-Z]{2,} [^]*?\r/, says: 'shifted PETSCII capitals begin words' },
];
/* eslint-enable no-control-regex */

/** The parts of a model that all Commodore printers share. */
export const commodoreFamily = (
  quotes: 'none' | 'outside',
): Pick<Model<CommodoreModes>, 'columns' | 'ownCode' | 'signs' | 'powerOn' | 'charset' | 'printData' | 'wrap'> => ({
  columns: 80,
  ownCode: true,
  signs: SIGNS,
  powerOn(switches: Switches): CommodoreModes {
    const lowerCase = switches.isOn('lower-case');
    return Object.assign(standardModes(switches), { lowerCase, channelLowerCase: lowerCase, graphics: false, quotes });
  },
  charset,
  printData,
  wrap: feed,
});
