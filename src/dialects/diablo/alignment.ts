import { fontFor } from '../../glyphs/fonts.js';
import { singleCharacters, type TextRun } from '../../page/page.js';
import { INKS_SPACES } from '../../page/style.js';
import { type DiabloPrinter, STEP } from './carriage.js';

/** A line is left ragged if its word gaps would have to grow by more than this many characters each. */
const MOST_STRETCH = 3;

/** Shares `slack` among the spaces between `first` and `last`, in whole steps of the carriage. */
function justify(printer: DiabloPrinter, line: TextRun[], first: number, last: number, slack: number): void {
  const { hmi } = printer.modes;
  const gaps = line.slice(first, last).filter((strike) => strike.text === ' ').length;
  if (gaps === 0 || slack > gaps * MOST_STRETCH * hmi || slack < (-gaps * hmi) / 2) return;
  let [passed, shift] = [0, 0];
  line.forEach((strike, i) => {
    strike.x += shift;
    if (i < first || i > last || strike.text !== ' ') return;
    const share = Math.round((slack * ++passed) / gaps / STEP) * STEP - shift;
    shift += share;
    const { style } = strike.font;
    if (!(style & INKS_SPACES) || strike.advance + share <= 0) return;
    // An underlined space grows with its gap.
    const advance = (strike.advance += share);
    strike.font = fontFor({ ...printer.type.spec, style, width: advance, advance });
  });
}

/** Moves the line by half of `imbalance`, but no ink past the left end of the platen. */
function centre(line: TextRun[], imbalance: number): void {
  const leftmost = line.reduce((least, { text, x }) => (text === ' ' ? least : Math.min(least, x)), Infinity);
  const shift = Math.max(-leftmost, Math.round(imbalance / 2 / STEP) * STEP);
  for (const strike of line) strike.x += shift;
}

/** Centres or justifies the line buffer. The carriage ends up after the last character, wherever that has gone. */
export function alignLine(printer: DiabloPrinter): void {
  const { centred, justified, hmi } = printer.modes;
  if (!centred && !justified) return;
  if (centred) printer.set({ centred: false });
  const { carriage } = printer;
  const line = singleCharacters(printer.line.runs);
  const hasInk = (strike: TextRun): boolean => strike.text !== ' ';
  const [first, last] = [line.findIndex(hasInk), line.findLastIndex(hasInk)];
  if (first < 0) return;
  const lastX = line[last]!.x;
  // The right margin is the place of the last character, so the line ends one character after it.
  const slack = carriage.right + hmi - (lastX + line[last]!.advance);
  if (centred) centre(line, carriage.left - line[first]!.x + slack);
  else justify(printer, line, first, last, slack);
  carriage.x = Math.max(0, carriage.x + line[last]!.x - lastX);
  printer.line.clear();
  for (const strike of line) printer.line.addText(strike);
}

/** Prints the line buffer where it stands, whatever alignment is on. */
export function printUnaligned(printer: DiabloPrinter): void {
  const { centred, justified } = printer.modes;
  printer.set({ centred: false, justified: false });
  printer.flush();
  printer.set({ centred, justified });
}
