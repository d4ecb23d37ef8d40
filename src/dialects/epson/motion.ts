import { NUL } from '../../decoder/codes.js';
import {
  ascendingStops,
  BadParameter,
  byte,
  byteIn,
  choice,
  followedBy,
  none,
  readStops,
  type Shape,
  shape,
  signedWord,
  word,
} from '../../decoder/shapes.js';
import { command, noEffect } from '../../decoder/table.js';
import { INCH, inches, SIXTH } from '../../page/units.js';
import { printText } from '../../printer/typing.js';
import {
  keepColumn,
  moveWithinMargins,
  setLeftMargin,
  setRightMargin,
  setsLineSpacing,
  startForm,
  type Table,
  tab,
} from '../common.js';
import type { EpsonModes, EpsonPrinter } from './modes.js';

export const MOST_TABS = 32;
const MOST_VERTICAL_TABS = 16;
const LONGEST_FORM = 22;
/** The most lines of a form, or of its skip, on all but IBM's printers. */
const MOST_LINES = 127;
const MOST_DOT_ROWS = 85;

/** What every line end does before the paper moves. */
function endLine(printer: EpsonPrinter): void {
  if (printer.modes.lineFeedReturns) printer.returnCarriage();
  else keepColumn(printer);
  if (printer.modes.wideLine) printer.set({ wideLine: false });
}

export function lineFeed(printer: EpsonPrinter): void {
  endLine(printer);
  printer.feed(printer.modes.feedsBackwards ? -printer.form.lineSpacing : printer.form.lineSpacing);
}

export function carriageReturn(printer: EpsonPrinter): void {
  printer.returnCarriage();
  if (printer.modes.autoLineFeed) lineFeed(printer);
}

export const hasPlainLines = (modes: EpsonModes): boolean =>
  modes.lineFeedReturns &&
  !modes.autoLineFeed &&
  !modes.wideLine &&
  !modes.feedsBackwards &&
  modes.alignment === 'left';

export function verticalTab(printer: EpsonPrinter): void {
  if (printer.form.stops.length === 0) return lineFeed(printer);
  endLine(printer);
  if (!printer.form.tab()) printer.form.nextForm();
}

export function formFeed(printer: EpsonPrinter): void {
  printer.returnCarriage();
  endLine(printer);
  printer.form.nextForm();
}

export function setTabs(printer: EpsonPrinter, columns: number[]): void {
  printer.carriage.tabs = columns
    .slice(0, MOST_TABS)
    .map((column) => column * printer.columnWidth)
    .sort((a, b) => a - b);
}

export function setVerticalTabs(printer: EpsonPrinter, lines: number[], channel = 0, most = MOST_VERTICAL_TABS): void {
  const { form } = printer;
  form.channels[channel] = lines
    .slice(0, most)
    .map((line) => line * form.lineSpacing)
    .sort((a, b) => a - b);
}

const formLength = (mostLines: number): Shape<{ lines: number } | { inches: number }> =>
  shape('n, or NUL n', (reader) => {
    const [unit, most] = reader.accept(NUL) ? ['inches', LONGEST_FORM] : ['lines', mostLines];
    const n = reader.byte();
    if (n < 1 || n > most) return new BadParameter(`takes 1 to ${most} ${unit}, not ${n}`);
    return unit === 'lines' ? { lines: n } : { inches: n };
  });

/** `ESC C` and `ESC N`, which count up to `mostLines`. */
export const formRows = (mostLines: number): Table<EpsonModes> => [
  command('ESC C', formLength(mostLines), 'Start a form of n lines, or of n inches', (printer, length) =>
    startForm(printer, 'inches' in length ? length.inches * INCH : length.lines * printer.form.lineSpacing),
  ),
  command('ESC N', byteIn(0, mostLines), 'Skip the last n lines of each form', (printer, n) => {
    if (n > 0) printer.form.skipPerforation(n * printer.form.lineSpacing);
  }),
];

/** A sheet is in the printer once something was printed on it, or it was fed. */
function ejectSheet(printer: EpsonPrinter): void {
  const { paper, form } = printer;
  printer.flush();
  if (paper.hasInk || paper.y > form.topMargin) formFeed(printer);
}

/** The parameter of `ESC A`, which has seven bits. */
export const dotRows = shape('n', (reader) => {
  const n = reader.byte() & 0x7f;
  return n <= MOST_DOT_ROWS ? n : new BadParameter(`takes up to ${MOST_DOT_ROWS}, not ${n}`);
});

/** `ESC 3` and `ESC J`, whose unit differs from printer to printer. */
export const fineFeeds = (perInch: number): Table<EpsonModes> => [
  command(
    'ESC 3',
    byte,
    `Set line spacing to n/${perInch} inch`,
    (printer, n) => (printer.form.lineSpacing = inches(n, perInch)),
  ),
  command('ESC J', byte, `Feed n/${perInch} inch and keep the column`, (printer, n) =>
    printer.feed(inches(n, perInch)),
  ),
];

export const MOTION: Table<EpsonModes> = [
  tab,
  command('LF', none, 'Feed a line and return the carriage', lineFeed),
  command('VT', none, 'Feed to the next vertical tab, or a line if none is set', verticalTab),
  command('FF', none, 'Feed to the next top of form', formFeed),
  command('CR', none, 'Return the carriage', carriageReturn),
  setsLineSpacing('ESC 0', 'Set line spacing to 1/8 inch', inches(1, 8)),
  setsLineSpacing('ESC 1', 'Set line spacing to 7/72 inch', inches(7, 72)),
  setsLineSpacing('ESC 2', 'Set line spacing to 1/6 inch', SIXTH),
  ...fineFeeds(216),
  command(
    'ESC A',
    dotRows,
    'Set line spacing to n/72 inch',
    (printer, n) => (printer.form.lineSpacing = inches(n, 72)),
  ),
  command('ESC B', ascendingStops, 'Set up to 16 vertical tabs', (printer, lines) => setVerticalTabs(printer, lines)),
  ...formRows(MOST_LINES),
  command('ESC D', ascendingStops, 'Set up to 32 tabs, counted from the left margin', setTabs),
  command('ESC O', none, 'Stop skipping the perforation', (printer) => printer.form.clearMargins()),
  command('ESC Q', byte, 'Set the right margin after column n', (printer, n) =>
    setRightMargin(printer, n * printer.columnWidth),
  ),
  command('ESC l', byte, 'Set the left margin to column n and reset the tabs', (printer, n) => {
    if (setLeftMargin(printer, n * printer.columnWidth)) printer.carriage.tabs = undefined;
  }),
  noEffect('ESC 8', none, 'Ignore the paper-out sensor'),
  noEffect('ESC 9', none, 'Obey the paper-out sensor'),
  noEffect('ESC <', none, 'Print one line from left to right'),
  noEffect('ESC U', byte, 'Print in one direction, or in both'),
];

export const FX_MOTION: Table<EpsonModes> = [
  command('ESC /', byteIn(0, 7), 'Use vertical tab channel n', (printer, n) => (printer.form.channel = n)),
  command(
    'ESC b',
    followedBy(byteIn(0, 7), 'm... NUL', (reader, channel) => ({ channel, lines: readStops(reader) })),
    'Set the vertical tabs of channel n',
    (printer, { channel, lines }) => setVerticalTabs(printer, lines, channel),
  ),
  command('ESC j', byte, 'Feed n/216 inch backwards', (printer, n) => printer.feed(-inches(n, 216))),
  noEffect('ESC i', byte, 'Typewriter mode on or off'),
  noEffect('ESC s', byte, 'Half speed on or off'),
];

export const LATER_MOTION: Table<EpsonModes> = [
  command('ESC $', word, 'Move to n/60 inch from the left margin', (printer, n) =>
    moveWithinMargins(printer, printer.carriage.left + inches(n, 60)),
  ),
  command('ESC \\', signedWord, 'Move by n/120 inch', (printer, n) =>
    moveWithinMargins(printer, printer.carriage.x + inches(n, 120)),
  ),
  command('ESC N', byteIn(0, MOST_LINES), 'Skip the last n lines of each form, if it has more', (printer, n) => {
    const length = n * printer.form.lineSpacing;
    if (length >= printer.paper.formLength) printer.warn('bad-parameter', 'a skip as long as the form is ignored');
    else if (n > 0) printer.form.skipPerforation(length);
  }),
  // Drivers ask for the width of the paper, which is more than the carriage has.
  command('ESC Q', byte, 'Set the right margin after column n, if the carriage reaches that far', (printer, n) => {
    if (n * printer.columnWidth <= printer.carriage.end) setRightMargin(printer, n * printer.columnWidth);
  }),
  command('ESC EM', byte, 'Control the sheet feeder: R ejects the sheet', (printer, n) => {
    if (String.fromCharCode(n) === 'R') ejectSheet(printer);
  }),
];

const axisAndCount = followedBy(choice(['across', 'down'] as const), 'm', (reader, axis) => ({
  axis,
  count: reader.byte(),
}));

const multiples = (step: number, count: number): number[] =>
  step === 0 ? [] : Array.from({ length: count }, (_, i) => (i + 1) * step);

/** What the RX and LX printers have in place of tab lists. */
export const FIXED_STEPS: Table<EpsonModes> = [
  command(
    'ESC e',
    axisAndCount,
    'Set a tab every m columns (n = 0) or every m lines (1)',
    (printer, { axis, count }) =>
      axis === 'across'
        ? setTabs(printer, multiples(count, MOST_TABS))
        : setVerticalTabs(printer, multiples(count, MOST_VERTICAL_TABS)),
  ),
  command('ESC f', axisAndCount, 'Print m spaces (n = 0) or feed m lines (1)', (printer, { axis, count }) => {
    if (axis === 'across') printText(printer, ' '.repeat(count & 0x7f));
    else for (let line = 0; line < (count & 0x7f); line++) lineFeed(printer);
  }),
];
