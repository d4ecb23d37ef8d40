// A card is a short specimen of one model: its name, a few labelled rows and a strip of graphics.
import { joined } from '../lib/bytes.js';
import { tint } from '../lib/drawing.js';

export const PANGRAM = 'The quick brown fox jumps over the lazy dog. 0123456789 &?!';

/** The codes that a national set replaces with letters. */
export const NATIONAL_CODES = '@[\\]{|}~';

/** A row with nothing in it is left out, so that a model may lack the feature. */
export const row = (label, items = [], gap = '  ') =>
  items.length === 0 ? [] : [label.padEnd(11), joined(items, gap), '\r\n'];

/** Prints each name in the style that it names. */
export const named = (styles) => Object.entries(styles).map(([name, face]) => face(name));

export const plain = (text) => text;

/** A wave that quickens, over a tint that fades. */
export const strip = (colors = ['black']) => ({
  width: 540,
  height: 32,
  ink(x, y, column, row) {
    const color = colors[Math.floor((x / 540) * colors.length)];
    const crest = 16 - 15 * Math.sin(x / 22 + (x / 110) ** 2);
    return y > crest && tint(colors.length > 1 ? 1 : 0.75 - x / 800, column, row) && color;
  },
});
