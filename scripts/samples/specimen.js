// A type specimen for the Centronics H136A, as wide as a letter sheet allows.
import { bytes, esc, FF, HT, joined, lines, range, style } from './lib/bytes.js';
import { tint } from './lib/drawing.js';
import * as epson from './lib/epson.js';

const { bold, condensed, doubleStrike, elite, italic, proportional, subscript, superscript, underline, wide } = epson;
const nlq = style(esc('('), esc('P'));

const PANGRAM = 'Pack my box with five dozen liquor jugs.';
const COUNTRIES = ['USA', 'France', 'Germany', 'UK', 'Denmark', 'Sweden', 'Italy', 'Spain'];
const NATIONAL_CODES = '#$@[\\]^`{|}~';

const bar = (height, ink) => epson.graphics({ width: 76 * 7.2, height, ink });
const section = (title, ...rows) => [lines('', bold(title)), bar(5, (x, y) => y < 1), lines(...rows)];
const entry = (label, ...parts) => [condensed(label), HT, parts];

const nation = (n) => [condensed(COUNTRIES[n].padEnd(12)), esc('R', n), NATIONAL_CODES, esc('R', 0)];
const characterSet = (label, face) => [entry(label, face(range(0x21, 0x4f))), ['\r\n', HT, face(range(0x50, 0x7e))]];

export default {
  name: 'specimen.prn',
  model: 'h136a',
  bytes: bytes(
    [epson.reset, esc('l', 2), esc('D', 18, 47, 0), '\r'],
    lines('', '', '', wide(bold('CENTRONICS HORIZON H136A')), nlq('A specimen of its pitches, styles and characters')),
    epson.feed(6),
    bar(16, (x, y, column, row) => tint(0.8 - x / 700, column >> 1, row) && column % 2 === 0),
    section(
      'PITCHES',
      entry('Pica, 10 cpi', PANGRAM),
      entry('Elite, 12 cpi', elite(PANGRAM)),
      entry('Condensed, 17 cpi', condensed(PANGRAM)),
      entry('Proportional', proportional(PANGRAM)),
      entry('Enlarged pica', wide('Pack my box with five dozen')),
      entry('Enlarged elite', wide(elite('Pack my box with five dozen liquor'))),
      entry('Enlarged condensed', wide(condensed(PANGRAM))),
    ),
    section(
      'STYLES',
      entry('Near letter quality', nlq(PANGRAM)),
      entry('Emphasized', bold(PANGRAM)),
      entry('Double-strike', doubleStrike(PANGRAM)),
      entry('Italic', italic(PANGRAM)),
      entry('Emphasized italic', bold(italic(PANGRAM))),
      entry('Underlined', underline(PANGRAM)),
      entry('Scripts', 'E = mc', superscript('2'), '   H', subscript('2'), 'SO', subscript('4')),
    ),
    section(
      'CHARACTERS',
      characterSet('Draft', (codes) => codes),
      characterSet('Italic', italic),
      characterSet('Near letter quality', nlq),
    ),
    section('NATIONAL SETS', ...range(0, 3).map((n) => [HT, joined([nation(n), nation(n + 4)], HT)])),
    section('GRAPHICS'),
    bar(72, (x, y) =>
      range(1, 4).some((n) => Math.abs(y - 36 + n * 8.5 * Math.sin(x / 29) * Math.sin(x / 174.2)) < 0.7),
    ),
    FF,
  ),
};
