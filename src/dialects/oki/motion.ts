import { CR, SP } from '../../decoder/codes.js';
import type { Reader } from '../../decoder/reader.js';
import { BadParameter, digits, none, readDigits, type Shape, shape } from '../../decoder/shapes.js';
import { command } from '../../decoder/table.js';
import { INCH, inches, PICA, SIXTH } from '../../page/units.js';
import { backspace, moveWithinMargins, setLeftMargin, setsLineSpacing, startForm, tab } from '../common.js';
import { inDots, type OkiPrinter, type OkiTable } from './modes.js';

const [COMMA, ZERO, QUESTION_MARK] = [0x2c, 0x30, 0x3f];
const CHANNELS = 12;
const MOST_STOPS = 16;
const LEAST_LINE = inches(60, 120);
const SHORT_LINE = 64 * PICA;

const STEP = inches(1, 144);
const steps = shape('n', (reader) => reader.byte() & 0x7f, 0.5);

export function newLine(printer: OkiPrinter, distance = printer.form.lineSpacing): void {
  printer.returnCarriage();
  printer.feed(distance);
}

/** Numbers of up to `count` digits, with commas between them and a CR after them. */
const stopList = (count: number): Shape<number[]> =>
  shape(
    `${'n'.repeat(count)},... CR`,
    (reader) => {
      const stops = [0];
      while (reader.until(CR)) {
        const code = reader.byte() & 0x7f;
        if (code === COMMA) stops.push(0);
        else if (code >= ZERO && code <= ZERO + 9) stops.push((stops.pop()! * 10 + code - ZERO) % 10 ** count);
        else return new BadParameter('takes decimal numbers, with commas between them');
      }
      return stops.filter(Boolean).slice(0, MOST_STOPS);
    },
    1,
  );

const setTabs = ({ carriage }: OkiPrinter, stops: number[]): void => void (carriage.tabs = stops.sort((a, b) => a - b));

/** The channel, from 0, that a code from `1` to `<` names. */
const channelOf = (code: number): number | undefined =>
  code > ZERO && code <= ZERO + CHANNELS ? code - ZERO - 1 : undefined;

/** The lines, from 0, of each channel. */
function readFormat(reader: Reader): number[][] | BadParameter {
  const channels = Array.from({ length: CHANNELS }, (): number[] => []);
  for (let lines = 0; reader.until(QUESTION_MARK);) {
    const code = reader.byte() & 0x7f;
    const channel = channelOf(code);
    if (channel !== undefined) channels[channel]!.push(Math.max(0, lines - 1));
    else if (code === SP) lines++;
    else {
      reader.at--;
      return new BadParameter('takes spaces and channels, up to a question mark');
    }
  }
  return channels;
}

/** A VT with no channel after it goes by the first. */
function readChannel(reader: Reader): number {
  const channel = channelOf(reader.peek());
  if (channel !== undefined) reader.at++;
  return channel ?? 0;
}

function verticalTab(printer: OkiPrinter, channel: number): void {
  const { form } = printer;
  const stops = form.channels[channel] ?? [];
  if (stops.length === 0) return newLine(printer);
  printer.returnCarriage();
  if (form.tab(stops)) return;
  form.nextForm();
  if (stops[0]! > 0) form.tab(stops);
}

function setFormLength(printer: OkiPrinter, length: number): void {
  printer.flush();
  startForm(printer, length || printer.setup.formLength);
}

function setRightMargin(printer: OkiPrinter, x: number): void {
  const { carriage } = printer;
  if (x >= carriage.left + LEAST_LINE) carriage.right = Math.min(x, carriage.end);
  else printer.warn('bad-parameter', 'a right margin that leaves no room after the left one is ignored');
}

function readPosition(reader: Reader): { isRelative: boolean; dots: number } | BadParameter {
  const [, isRelative, isBackwards] = [reader.byte(), reader.byte() & 1, reader.byte() & 1];
  const dots = readDigits(reader, 4);
  if (dots instanceof BadParameter) return dots;
  return { isRelative: isRelative === 1, dots: isRelative && isBackwards ? -dots : dots };
}

function moveBy(printer: OkiPrinter, dots: number): void {
  if (dots < 0) printer.flush();
  moveWithinMargins(printer, printer.carriage.x + inDots(printer, dots));
}

function moveTo(printer: OkiPrinter, column: number): void {
  printer.flush();
  moveWithinMargins(printer, printer.carriage.left + inDots(printer, Math.max(0, column - 1)));
}

export const motionRows = (): OkiTable => [
  backspace,
  tab,
  command('CR', none, 'Return the carriage', (printer: OkiPrinter) =>
    printer.modes.autoLineFeed ? newLine(printer) : printer.returnCarriage(),
  ),
  command('LF', none, 'Return the carriage and feed a line', (printer: OkiPrinter) => newLine(printer)),
  command('ESC DC2', none, 'Feed a line, in the same column', (printer) => printer.feed()),
  command('ESC LF', none, 'Return the carriage and feed a line backwards', (printer: OkiPrinter) =>
    newLine(printer, -printer.form.lineSpacing),
  ),
  command('FF', none, 'Feed to the next top of form', (printer) => {
    printer.returnCarriage();
    printer.form.nextForm();
  }),
  command('ESC VT', digits(2), 'Return the carriage and feed nn lines', (printer: OkiPrinter, lines) =>
    newLine(printer, lines * printer.form.lineSpacing),
  ),
  command('ESC % 5', steps, 'Feed n/144 inch', (printer, n) => printer.feed(n * STEP)),
  setsLineSpacing('ESC 6', 'Six lines an inch', SIXTH),
  setsLineSpacing('ESC 8', 'Eight lines an inch', inches(1, 8)),
  command('ESC % 9', steps, 'Line spacing of n/144 inch', (printer, n) => (printer.form.lineSpacing = n * STEP)),
  command('ESC F', digits(2), 'Start a form of nn lines here', (printer: OkiPrinter, lines) =>
    setFormLength(printer, lines * printer.form.lineSpacing),
  ),
  command('ESC G', digits(2), 'Start a form of nn half inches here', (printer: OkiPrinter, halves) =>
    setFormLength(printer, inches(halves, 2)),
  ),
  command('ESC 5', none, 'Make this line the top of form', (printer) => {
    printer.flush();
    printer.paper.startForm();
  }),
  command('ESC % S', digits(1), 'Skip an inch at the perforation, unless n is 0', ({ form }, n) =>
    n === 0 ? form.clearMargins() : form.skipPerforation(INCH),
  ),
  command('ESC % C', digits(3), 'Set the left margin, in 120ths of an inch from 001', (printer, n) => {
    if (n > 0) setLeftMargin(printer, inches(n - 1, 120), LEAST_LINE);
  }),
  command('ESC % R', digits(4), 'Set the right margin, in 120ths of an inch', (printer: OkiPrinter, n) => {
    if (n > 0) setRightMargin(printer, inches(n, 120));
  }),
  command('ESC A', none, 'The whole line', ({ carriage }) => (carriage.right = carriage.end)),
  command('ESC B', none, 'The short line, of 6.4 inches', (printer: OkiPrinter) => setRightMargin(printer, SHORT_LINE)),
  command('ESC % B', digits(4), 'Go to a dot column, from 0001 at the left margin', moveTo),
  command('ESC % E', digits(4), 'Go nnnn dots right', moveBy),
  command('ESC % F', digits(4), 'Go nnnn dots left', (printer: OkiPrinter, dots) => moveBy(printer, -dots)),
  command(
    'ESC DLE @',
    shape('6 a b nnnn', readPosition, 2),
    'Go to a dot column; or, if a is odd, that far right, or left if b is odd too',
    (printer: OkiPrinter, { isRelative, dots }) => (isRelative ? moveBy : moveTo)(printer, dots),
  ),
  command('ESC HT', stopList(3), 'Set tab stops by column', (printer: OkiPrinter, columns) =>
    setTabs(
      printer,
      columns.map((column) => (column - 1) * printer.columnWidth),
    ),
  ),
  command('ESC ETX', stopList(4), 'Set tab stops by dot', (printer: OkiPrinter, dots) =>
    setTabs(
      printer,
      dots.map((dot) => inDots(printer, dot + 1)),
    ),
  ),
  command(
    'DC4',
    shape('... ?', readFormat, 1),
    'Load vertical stops: a space for each line, and after it its channel from 1 to <',
    ({ form }, channels) => (form.channels = channels.map((lines) => lines.map((line) => line * form.lineSpacing))),
  ),
  command('VT', shape('c', readChannel), "Feed to the channel's next stop, or one line if it has none", verticalTab),
];
