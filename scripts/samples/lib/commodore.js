// The commands of Commodore's printers, and as much of PETSCII as the samples use.
import { BS, DC1, DC2, SI, SO, style } from './bytes.js';
import { bands, flipped } from './drawing.js';

export const wide = style(SO, SI);
export const reverse = style(DC2, 0x92);

export const lines = (...rows) => rows.map((row) => [row, '\r']);

// prettier-ignore
const SYMBOLS = {
  '─': 0xc0, '♠': 0xc1, '╮': 0xc9, '╰': 0xca, '╯': 0xcb, '╲': 0xcd, '╱': 0xce, '●': 0xd1, '♥': 0xd3, '╭': 0xd5,
  '♣': 0xd8, '♦': 0xda, '│': 0xdd, 'π': 0xff, '↑': 0x5e,
};

export const petscii = (text) => [...text].map((char) => SYMBOLS[char] ?? char);

/** In the lower-case set the small letters have the codes of ASCII's capitals. */
export const mixedCase = (text) => [
  DC1,
  [...text].map((char) => (/[A-Z]/.test(char) ? char.charCodeAt(0) + 0x80 : char.toUpperCase())),
  0x91,
];

// In graphics mode the code for a bare return would print as dots.
const OVERPRINT = [SI, 0x8d, BS];

/** Prints a picture in bands of seven dots, and leaves the paper below it. */
export const graphics = (picture, { pick = () => [] } = {}) => [
  BS,
  bands(picture, { dpiX: 60, dpiY: 63, pins: 7 }).map((passes) => [
    passes.map(({ color, columns }, index) => [
      index > 0 ? OVERPRINT : [],
      pick(color),
      columns.map((dots) => 0x80 | flipped(dots, 7)),
    ]),
    '\r',
  ]),
  SI,
];
