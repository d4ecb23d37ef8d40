// The commands of Apple's ImageWriter and the C.Itoh printers that it came from.
import { esc, SI, SO, style } from './bytes.js';
import { bands, flipped } from './drawing.js';

export const digits = (n, count) => String(n).padStart(count, '0');

export const pica = esc('N');
export const bold = style(esc('!'), esc('"'));
export const underline = style(esc('X'), esc('Y'));
export const wide = style(SO, SI);
export const mouseText = style(esc('&'), esc('$'));

/** Prints at the pitch that ESC `letter` selects, then returns to pica. */
export const pitch = (letter) => style(esc(letter), pica);

export const COLORS = ['black', 'yellow', 'magenta', 'cyan', 'orange', 'green', 'purple'];
export const ribbon = (color) => esc('K', String(COLORS.indexOf(color)));
export const colored = (color, ...parts) => [ribbon(color), parts, ribbon('black')];

/** Prints a picture at 80 dpi, the density of pica, and leaves the paper below it. */
export const graphics = (picture, { pick = ribbon } = {}) => [
  pica,
  esc('T16'),
  bands(picture, { dpiX: 80 }).map((passes) => [
    passes.map(({ color, columns }) => [
      pick(color),
      esc('G', digits(columns.length, 4)),
      columns.map((dots) => flipped(dots, 8)),
      '\r',
    ]),
    '\n',
  ]),
  pick('black'),
  esc('A'),
];
