// The card for the Atari 825.
import { BS, DC1, DC4, esc, range, SI, SO, style } from '../lib/bytes.js';
import { named, PANGRAM, plain } from './card.js';

const [DC3, FS, RS] = [19, 28, 30];
const face = (code) => style(esc(code), esc(DC3));
const wide = style(esc(SO), esc(SI));

/** Its CR feeds a line by itself. */
const row = (label, ...parts) => [label.padEnd(13), parts, '\r'];

const STYLES = {
  Underline: style(SI, SO),
  Wide: wide,
  Bold: (text) => [...text].map((char) => [char, BS, 9, char]),
  Raised: style(esc(RS), esc(FS)),
  Lowered: style(esc(FS), esc(RS)),
};

const card = [
  [wide('ATARI 825'), '\r\r'],
  Object.entries({ '10 cpi': plain, '16.7 cpi': face(DC4), Proportional: face(DC1) }).map(([name, type]) =>
    row(name, type(PANGRAM)),
  ),
  row('Dot spaces', face(DC1)(range(1, 6).map((dots) => [...'spaced  '].map((char) => [char, esc(dots)])))),
  '\r',
  row(
    'Styles',
    named(STYLES).map((part) => [part, '  ']),
  ),
];

export default [['atari825', card]];
