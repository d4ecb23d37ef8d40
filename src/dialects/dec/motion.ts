import { INKS_SPACES } from '../../page/style.js';
import { printText } from '../../printer/typing.js';
import { type DecPrinter, memoryOf } from './modes.js';

/** How the carriage and the paper move. Every move stops at a margin. */

export const TAB_INTERVAL = 8;
/** Lengths that were rounded may miss a column or a line by this share of it. */
const SLACK = 1e-3;

export const roundUp = (length: number, step: number): number => Math.ceil(length / step - SLACK) * step + 0;

export const bottomOf = ({ form, paper }: DecPrinter): number => Math.min(form.bottomMargin, paper.sheetHeight);

export const unitAcross = (printer: DecPrinter): number =>
  printer.modes.countsUnits ? printer.modes.sizeUnit : printer.columnWidth;

export const unitDown = ({ modes, form }: DecPrinter): number =>
  modes.countsUnits ? modes.sizeUnit : form.lineSpacing;

/** The head's column and line, from 0. */
export const columnOf = (printer: DecPrinter): number =>
  (printer.carriage.x - printer.modes.originX) / printer.columnWidth;

export const lineOf = ({ paper, form }: DecPrinter): number => paper.y / form.lineSpacing;

/** Underlines and the other lines go on under a move to the right. */
export function moveAcross(printer: DecPrinter, target: number): void {
  const { carriage, columnWidth } = printer;
  const x = Math.max(carriage.left, Math.min(target, carriage.right));
  if (x < carriage.x) printer.flush();
  else if (printer.type.font.style & INKS_SPACES)
    printText(printer, ' '.repeat(Math.floor((x - carriage.x) / columnWidth)));
  carriage.x = x;
}

/** Prints the line, and makes up for a picture or a change of spacing that left the paper between two lines. */
function settle(printer: DecPrinter): void {
  const { paper, form } = printer;
  const memory = memoryOf(printer);
  printer.flush();
  if (memory.isOffGrid && !printer.modes.countsUnits) printer.feed(roundUp(paper.y, form.lineSpacing) - paper.y);
  memory.isOffGrid = false;
}

export function lineDown(printer: DecPrinter): void {
  settle(printer);
  printer.feed();
}

export function newLine(printer: DecPrinter): void {
  printer.returnCarriage();
  lineDown(printer);
}

/** Goes to a place on this page, but no further than its first and its last line. */
export function moveDownTo(printer: DecPrinter, place: () => number): void {
  const { form, paper, modes } = printer;
  settle(printer);
  const last = Math.max(paper.y, bottomOf(printer) - (modes.countsUnits ? modes.sizeUnit : form.lineSpacing));
  form.moveTo(Math.max(Math.min(form.topMargin, paper.y), Math.min(place(), last)));
}

export function formFeed(printer: DecPrinter): void {
  const memory = memoryOf(printer);
  if (memory.isRoll) return lineDown(printer);
  printer.flush();
  printer.form.nextForm();
  memory.isOffGrid = false;
}

/** Goes to the top of a fresh page, unless it is there. */
export function ejectIfBegun(printer: DecPrinter): void {
  const { paper, form } = printer;
  printer.flush();
  const isHome = !paper.hasInk && paper.y <= form.topMargin;
  form.clearMargins();
  if (isHome) form.moveTo(0);
  else form.nextForm();
}

export function horizontalTab(printer: DecPrinter): void {
  const { carriage, modes, columnWidth } = printer;
  const column = columnOf(printer) + SLACK;
  const stops = memoryOf(printer).columnStops;
  const regular = TAB_INTERVAL * (Math.floor(column / TAB_INTERVAL) + 1);
  const stop = stops ? (stops.find((next) => next > column) ?? Infinity) : regular;
  carriage.x = Math.min(carriage.right, modes.originX + Math.round(stop * columnWidth));
}

export function verticalTab(printer: DecPrinter): void {
  const { lineStops, isRoll } = memoryOf(printer);
  const { form, paper } = printer;
  if (!lineStops || isRoll || paper.y + form.lineSpacing >= bottomOf(printer)) return lineDown(printer);
  const stop = lineStops.find((next) => next > lineOf(printer) + SLACK) ?? Infinity;
  moveDownTo(printer, () => Math.round(stop * form.lineSpacing));
}

export const carriageReturn = (printer: DecPrinter): void =>
  printer.modes.autoLineFeed ? newLine(printer) : printer.returnCarriage();

export const lineFeed = (printer: DecPrinter): void =>
  printer.modes.lineFeedReturns ? newLine(printer) : lineDown(printer);

/** The control codes that act even in the midst of a sequence. */
export const FORMAT_EFFECTORS: Record<number, ((printer: DecPrinter) => void) | undefined> = {
  0x08: (printer) => printer.backspace(),
  0x09: horizontalTab,
  0x0a: lineFeed,
  0x0b: verticalTab,
  0x0c: formFeed,
  0x0d: carriageReturn,
};
