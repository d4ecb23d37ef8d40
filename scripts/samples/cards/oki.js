// The card for Okidata's own language.
import { esc, lines, range, SO, style } from '../lib/bytes.js';
import { bands, flipped } from '../lib/drawing.js';
import { named, NATIONAL_CODES, PANGRAM, plain, row, strip } from './card.js';

const [STX, ETX, FS, GS, RS, US] = [2, 3, 28, 29, 30, 31];

const between = (on, off) => style(esc(on), esc(off));

const STYLES = {
  plain,
  emphasized: between('T', 'I'),
  enhanced: between('H', 'I'),
  italic: between('!/', '!*'),
  underline: between('C', 'D'),
  super: between('J', 'K'),
  sub: between('L', 'M'),
};
const PITCHES = { wide: style(US, RS), pica: plain, elite: style(FS, RS), condensed: style(GS, RS) };

const column = (dots) => (flipped(dots, 7) === ETX ? [ETX, ETX] : flipped(dots, 7));
const graphics = bands(strip(), { dpiX: 72, pins: 7 }).map(([{ columns }]) => [columns.map(column), ETX, SO]);

const card = [
  lines(PITCHES.wide('OKIDATA MICROLINE'), ''),
  row('Draft', [PANGRAM]),
  row('NLQ', [between('1', '0')(PANGRAM)]),
  row('Styles', named(STYLES)),
  row('Pitches', named(PITCHES)),
  row(
    'National',
    [...'CDEK'].map((set) => between(`!${set}`, '!A')(NATIONAL_CODES)),
  ),
  row('Blocks', [between('!1', '!0')(range(0x81, 0x9f).map((code) => [code, ' ']))]),
  [lines(''), FS, ETX, graphics, ETX, STX],
];

export default [['microline', card]];
