import { nameOfCode, SP } from '../../decoder/codes.js';
import { byte, none } from '../../decoder/shapes.js';
import { type Command, command, noEffect } from '../../decoder/table.js';
import { SIXTH } from '../../page/units.js';
import { printColumns } from '../../printer/graphics.js';
import type { ColumnFormat } from '../../printer/pin-columns.js';
import { idle, sets, type Table } from '../common.js';
import { type CentronicsModes, type CentronicsPrinter, type Face, FACES } from './type.js';

type Row = Command<CentronicsPrinter>;

const SIX_DOTS: ColumnFormat = { dpiX: 75, dpiY: 72, pins: 6, lowBitOnTop: true, joins: true };

/** Bands of six dots touch at half a line. */
const feedLine = (printer: CentronicsPrinter): void => printer.feed(printer.modes.graphics ? SIXTH / 2 : SIXTH);

function returnCarriage(printer: CentronicsPrinter): void {
  const { face, nextFace = face } = printer.modes;
  printer.returnCarriage();
  printer.set({ wide: false, face: nextFace, nextFace: undefined });
}

function endLine(printer: CentronicsPrinter): void {
  returnCarriage(printer);
  feedLine(printer);
}

const selects = (name: string, face: Face, meaning: string): Row =>
  command(name, none, meaning, (printer) => {
    const changesDots = FACES[face].dot !== FACES[printer.modes.face].dot;
    const mustWait = changesDots && !printer.atLineStart && !printer.switches.isOn('mixed-pitch');
    printer.set(mustWait ? { nextFace: face, graphics: false } : { face, nextFace: undefined, graphics: false });
  });

function moveByDots(printer: CentronicsPrinter, dots: number): void {
  const { carriage, modes } = printer;
  carriage.x = Math.max(carriage.left, Math.min(carriage.right, carriage.x + dots * FACES[modes.face].dot));
}

const spaces = (dots: number): Row =>
  command(`ESC ${nameOfCode(dots)}`, none, `Move ${dots} dot${dots > 1 ? 's' : ''} right`, (printer) =>
    moveByDots(printer, dots),
  );

const feeds = (name: string, lines: number, meaning: string): Row =>
  command(name, none, meaning, (printer) => printer.feed(lines * SIXTH));

export function printGraphics(printer: CentronicsPrinter, bytes: Buffer, from: number, to: number): boolean {
  if (!printer.modes.graphics) return false;
  const columns = Uint8Array.from(bytes.subarray(from, to), (code) => (code - SP) & 0x3f);
  printColumns(printer, columns, SIX_DOTS);
  return true;
}

export const centronicsCommands = (): Table<CentronicsModes> => [
  idle,
  noEffect('DEL', none, 'Nothing'),
  command('BS', byte, 'Print the line so far and move n dots left', (printer, dots) => {
    printer.flush();
    moveByDots(printer, -(dots & 0x7f));
  }),
  command('LF', none, 'Feed a line, and keep the column', feedLine),
  command('FF', none, 'Return and feed to the next top of form', (printer) => {
    returnCarriage(printer);
    printer.form.nextForm();
  }),
  command('CR', none, 'Return, feed a line unless auto-lf is off, and end double width', (printer) =>
    printer.modes.autoLineFeed ? endLine(printer) : returnCarriage(printer),
  ),
  command('EOL', none, 'Return, feed a line and end double width', endLine),
  sets('SI', 'Underline on', { underline: true }),
  sets('SO', 'Underline off', { underline: false }),
  ...[1, 2, 3, 4, 5, 6].map(spaces),
  feeds('ESC LF', -1, 'Feed a line backwards'),
  feeds('ESC FS', 0.5, 'Feed half a line'),
  feeds('ESC RS', -0.5, 'Feed half a line backwards'),
  sets('ESC SO', 'Double width on', { wide: true }),
  sets('ESC SI', 'Double width off', { wide: false }),
  selects('ESC DC1', 'proportional', 'Proportional type, with dots of 1/150 inch'),
  selects('ESC DC3', 'pica', '10 characters an inch, with dots of 1/100 inch'),
  selects('ESC DC4', 'condensed', '16.7 characters an inch, with dots of 1/150 inch'),
  sets('ESC % 0', 'Centronics 739: each character is a column of six dots, until a type is chosen', { graphics: true }),
];
