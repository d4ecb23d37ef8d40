import { none } from '../../decoder/shapes.js';
import { command } from '../../decoder/table.js';
import { INCH, inches } from '../../page/units.js';
import { withStop } from '../../printer/carriage.js';
import { backspace, startForm } from '../common.js';
import { type DecModes, type DecPrinter, type DecTable, memoryOf, pitchOf } from './modes.js';
import {
  bottomOf,
  carriageReturn,
  columnOf,
  formFeed,
  horizontalTab,
  lineDown,
  lineFeed,
  lineOf,
  moveAcross,
  moveDownTo,
  newLine,
  roundUp,
  TAB_INTERVAL,
  unitAcross,
  unitDown,
  verticalTab,
} from './motion.js';
import { chosen, sequence } from './syntax.js';

/** The commands for pitch, spacing, margins, tabs and position. */

const LONGEST_FORM = 22 * INCH;
const PARTIAL_LINE = inches(1, 12);
const MOST_STOPS = 255;
const MOST_STOPS_AT_ONCE = 16;

/** Characters an inch at single width, and whether they are doubled. */
const PITCHES: Record<number, [perInch: number, wide?: true]> = {
  0: [10],
  1: [10],
  2: [12],
  3: [13.2],
  4: [16.5],
  5: [10, true],
  6: [12, true],
  7: [13.2, true],
  8: [16.5, true],
  9: [15],
  11: [120 / 7],
  12: [120 / 7, true],
  13: [18],
  14: [18, true],
  15: [10],
};

const LINES_AN_INCH: Record<number, number> = {
  ...{ 0: 6, 1: 6, 2: 8, 3: 12, 4: 2, 5: 3, 6: 4 },
  ...{ 10: 6, 11: 6, 12: 8, 13: 12, 14: 2, 15: 3, 16: 4 },
  ...{ 21: 4 * 2.54, 22: 2 * 2.54, 23: 2.54 },
};

export function clearSideMargins({ carriage, modes }: DecPrinter): void {
  carriage.left = modes.originX;
  carriage.right = carriage.end;
}

/** Changes the pitch, and goes on to a column of the new one. */
export function setPitch(printer: DecPrinter, pitch: number, wide = false): void {
  const { carriage, modes } = printer;
  printer.set({ pitch, wide });
  carriage.x = modes.originX + roundUp(carriage.x - modes.originX, printer.columnWidth);
}

export function setLineSpacing(printer: DecPrinter, spacing: number): void {
  memoryOf(printer).isOffGrid ||= spacing !== printer.form.lineSpacing;
  printer.form.lineSpacing = spacing;
}

function selectPitch(printer: DecPrinter, [n]: number[]): void {
  const found = chosen(printer, 'pitch', PITCHES, n!);
  if (!found) return;
  setPitch(printer, pitchOf(found[0]), found[1]);
  clearSideMargins(printer);
}

function setPageLength(printer: DecPrinter, [lines, ...more]: number[]): void {
  // With more parameters it is a terminal's, and about its window.
  if (more.length > 0) return;
  printer.flush();
  memoryOf(printer).isRoll = lines === 0;
  if (lines === 0) printer.form.clearMargins();
  else startForm(printer, Math.min(LONGEST_FORM, lines! * unitDown(printer)));
}

function setTopAndBottom(printer: DecPrinter, [first, last]: number[]): void {
  const { form, paper } = printer;
  const top = first ? (first - 1) * unitDown(printer) : form.topMargin;
  const bottom = last ? Math.min(last * unitDown(printer), paper.sheetHeight) : bottomOf(printer);
  if (top >= bottom) return printer.warn('bad-parameter', 'top and bottom margins that cross are ignored');
  printer.flush();
  [form.topMargin, form.bottomMargin] = [top, bottom < paper.sheetHeight ? bottom : Infinity];
  if (paper.y < top) form.moveTo(top);
  else if (paper.y >= bottom) form.nextForm();
}

function setLeftAndRight(printer: DecPrinter, [first, last]: number[]): void {
  const { carriage, modes } = printer;
  const left = first ? modes.originX + (first - 1) * unitAcross(printer) : carriage.left;
  const right = last ? Math.min(modes.originX + last * unitAcross(printer), carriage.end) : carriage.right;
  if (left >= right) return printer.warn('bad-parameter', 'left and right margins that cross are ignored');
  [carriage.left, carriage.right] = [left, right];
  carriage.x = Math.max(carriage.x, left);
}

const every = (interval: number): number[] => Array.from({ length: 64 }, (_, i) => (i + 1) * interval);

function addColumnStop(printer: DecPrinter, column = columnOf(printer)): void {
  const memory = memoryOf(printer);
  memory.columnStops = withStop(memory.columnStops ?? every(TAB_INTERVAL), column, MOST_STOPS);
}

function addLineStop(printer: DecPrinter, line = lineOf(printer)): void {
  const memory = memoryOf(printer);
  memory.lineStops &&= withStop(memory.lineStops, line, MOST_STOPS);
}

const stopsIn = (places: number[], scale: number): number[] =>
  places.slice(0, MOST_STOPS_AT_ONCE).flatMap((place) => (place > 0 ? (place - 1) * scale : []));

const clearColumnStops = (printer: DecPrinter): void => void (memoryOf(printer).columnStops = []);
const clearLineStops = (printer: DecPrinter): void => void (memoryOf(printer).lineStops = []);

const CLEARINGS: Record<number, (printer: DecPrinter) => void> = {
  0(printer) {
    const memory = memoryOf(printer);
    memory.columnStops = (memory.columnStops ?? every(TAB_INTERVAL)).filter((stop) => stop !== columnOf(printer));
  },
  1(printer) {
    const memory = memoryOf(printer);
    const stops = memory.lineStops ?? Array.from({ length: MOST_STOPS }, (_, line) => line);
    memory.lineStops = stops.filter((stop) => stop !== lineOf(printer));
  },
  2: clearColumnStops,
  3: clearColumnStops,
  4: clearLineStops,
};

function toLine(printer: DecPrinter, [line]: number[]): void {
  if (memoryOf(printer).isRoll) return lineDown(printer);
  moveDownTo(printer, () => Math.max(printer.paper.y, (line! - 1) * unitDown(printer)));
}

function partialLine(printer: DecPrinter, distance: number): void {
  printer.flush();
  printer.form.moveTo(printer.paper.y + distance);
}

/** What a mode's number changes, given whether it is set. Other numbers are a terminal's, or leave no mark. */
export type ModeSwitches = Record<number, ((printer: DecPrinter, isSet: boolean) => void) | undefined>;

export const switchesMode =
  (mode: keyof DecModes) =>
  (printer: DecPrinter, isSet: boolean): void =>
    printer.set({ [mode]: isSet });

/** The pair of rows that set and reset the modes of a table. */
export const modeRows = (name: string, modes: ModeSwitches, list: string): DecTable =>
  [true, false].map((isSet) =>
    sequence(`${name} ${isSet ? 'h' : 'l'}`, 'n;...', `${isSet ? 'Set' : 'Reset'} modes: ${list}`, (printer, numbers) =>
      numbers.forEach((n) => modes[n]?.(printer, isSet)),
    ),
  );

export const ansiModes = (): ModeSwitches => ({ 20: switchesMode('lineFeedReturns') });
export const decPrivateModes = (): ModeSwitches => ({ 7: switchesMode('wraps'), 40: switchesMode('autoLineFeed') });

export const formatRows = (): DecTable => [
  backspace,
  command('HT', none, 'Go to the next tab stop, or else to the right margin', horizontalTab),
  command('LF', none, 'Feed a line, in the same column', lineFeed),
  command('VT', none, 'Feed to the next vertical stop, or else to the bottom margin', verticalTab),
  command('FF', none, 'Feed to the next top margin, in the same column', formFeed),
  command('CR', none, 'Return the carriage', carriageReturn),
  command('ESC D', none, 'IND: feed a line', lineDown),
  command('ESC E', none, 'NEL: return the carriage and feed a line', newLine),
  command('ESC K', none, 'PLD: feed 1/12 inch', (printer) => partialLine(printer, PARTIAL_LINE)),
  command('ESC L', none, 'PLU: feed 1/12 inch backwards', (printer) => partialLine(printer, -PARTIAL_LINE)),
  ...['ESC H', 'ESC 1'].map((name) =>
    command(name, none, 'Set a tab stop here', (printer: DecPrinter) => addColumnStop(printer)),
  ),
  ...['ESC J', 'ESC 3'].map((name) =>
    command(name, none, 'Set a vertical stop here', (printer: DecPrinter) => addLineStop(printer)),
  ),
  command('ESC 2', none, 'Clear all tab stops', clearColumnStops),
  command('ESC 4', none, 'Clear all vertical stops', clearLineStops),
  sequence('CSI u', 'n;...', 'Add tab stops', (printer, places) => {
    for (const stop of stopsIn(places, unitAcross(printer) / printer.columnWidth)) addColumnStop(printer, stop);
  }),
  sequence('CSI v', 'n;...', 'Add vertical stops', (printer, places) => {
    for (const stop of stopsIn(places, unitDown(printer) / printer.form.lineSpacing)) addLineStop(printer, stop);
  }),
  sequence('CSI g', 'n', 'Clear stops: 0 this column, 1 this line, 2 or 3 all across, 4 all down', (printer, kinds) => {
    for (const kind of kinds) chosen(printer, 'way to clear tabs', CLEARINGS, kind)?.(printer);
  }),
  sequence('CSI w', 'n', 'Select pitch n, from 5 to 18 an inch, and clear the side margins', selectPitch),
  sequence('CSI z', 'n', 'Select line spacing n, from 2 to 12 an inch', (printer, [n]) => {
    const perInch = chosen(printer, 'line spacing', LINES_AN_INCH, n);
    if (perInch) setLineSpacing(printer, inches(1, perInch));
  }),
  sequence('CSI t', 'n', 'Start a form of n lines here; 0 is a roll', setPageLength),
  sequence('CSI r', 'top;bottom', 'Set the top and bottom margins', setTopAndBottom),
  sequence('CSI s', 'left;right', 'Set the left and right margins', setLeftAndRight),
  sequence('CSI `', 'n', 'Go to column n', (printer, [n]) =>
    moveAcross(printer, printer.modes.originX + (n - 1) * unitAcross(printer)),
  ),
  sequence('CSI a', 'n', 'Go n columns right', (printer, [n]) =>
    moveAcross(printer, printer.carriage.x + (n || 1) * unitAcross(printer)),
  ),
  sequence('CSI d', 'n', 'Go down to line n', toLine),
  sequence('CSI e', 'n', 'Go n lines down', (printer, [n]) =>
    moveDownTo(printer, () => printer.paper.y + (n || 1) * unitDown(printer)),
  ),
  ...modeRows('CSI', ansiModes(), '20 LF also returns'),
  ...modeRows('CSI ?', decPrivateModes(), '7 full lines wrap, 40 CR also feeds'),
];
