// A card is a short specimen of one model: its name, a few labelled rows and a strip of graphics.
import { joined } from '../lib/bytes.js';
import { tint } from '../lib/drawing.js';

export const PANGRAM = 'The quick brown fox jumps over the lazy dog. 0123456789 &?!';

/** The codes that a national set replaces with letters. */
export const NATIONAL_CODES = '@[\\]{|}~';

/** A row with nothing in it is left out, so that a model may lack the feature. */
export const row = (label, items = [], gap = '  ') =>
  items.length === 0 ? [] : [label.padEnd(13), joined(items, gap), '\r\n'];

/** Prints each name in the style that it names. */
export const named = (styles) => Object.entries(styles).map(([name, face]) => face(name));

export const plain = (text) => text;

/** Six waves, in six colours or else in six tints. */
export const strip = (colors) => ({
  width: 540,
  height: 32,
  ink(x, y, column, row) {
    const wave = Math.floor(x / 90);
    if (y < 15.5 + 15.5 * Math.cos((x * Math.PI) / 45)) return false;
    return colors ? colors[wave] : y > 31 || tint([16, 8, 6, 4, 2, 1][wave] / 16, column, row);
  },
});
