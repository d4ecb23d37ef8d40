// Epson's commands. The IBM, Centronics and Atari printers share most of them.
import { DC2, esc, SI, style } from './bytes.js';
import { bands } from './drawing.js';

export const reset = esc('@');
/** Counted in a 9-pin printer's own units, which tells detection that the job is not for 24 pins. */
export const sixLinesAnInch = esc('A', 12);
export const bold = style(esc('E'), esc('F'));
export const doubleStrike = style(esc('G'), esc('H'));
export const italic = style(esc('4'), esc('5'));
export const underline = style(esc('-', 1), esc('-', 0));
export const wide = style(esc('W', 1), esc('W', 0));
export const tall = style(esc('w', 1), esc('w', 0));
export const elite = style(esc('M'), esc('P'));
export const condensed = style(SI, DC2);
export const proportional = style(esc('p', 1), esc('p', 0));
export const nlq = style(esc('x', 1), esc('x', 0));
export const superscript = style(esc('S', 0), esc('T'));
export const subscript = style(esc('S', 1), esc('T'));

export const COLORS = ['black', 'magenta', 'cyan', 'purple', 'yellow', 'orange', 'green'];
export const ribbon = (color) => esc('r', COLORS.indexOf(color));
export const colored = (color, ...parts) => [ribbon(color), parts, ribbon('black')];

export const word = (n) => [n & 0xff, n >> 8];

/** Moves to a place in the line, in points from the left margin. */
export const at = (x) => esc('$', word(Math.round((x * 60) / 72)));

/** Moves the paper of a 9-pin printer by whole points, backwards if they are negative. */
export function feed(points) {
  const step = Math.max(-85, Math.min(85, points));
  return points === 0 ? [] : [esc(step > 0 ? 'J' : 'j', 3 * Math.abs(step)), feed(points - step)];
}

/** Prints a picture at 120 dpi and leaves the paper below it. `pick` selects a colour, if there is a choice. */
export const graphics = (picture, { pick = () => [], bandFeed = feed(8) } = {}) =>
  bands(picture, { dpiX: 120 }).map((passes) => [
    passes.map(({ color, columns }) => [pick(color), esc('L', word(columns.length), columns), '\r']),
    bandFeed,
  ]);
