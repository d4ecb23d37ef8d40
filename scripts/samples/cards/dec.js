// Cards for DEC's printers.
import { esc, lines, style } from '../lib/bytes.js';
import { bands, flipped } from '../lib/drawing.js';
import { named, NATIONAL_CODES, PANGRAM, plain, row, strip } from './card.js';

const csi = (rest) => esc('[', rest);
const between = (on, off) => style(csi(on), csi(off));
const inSet = (final) => style(esc('(', final), esc('(B'));

const STYLES = {
  plain,
  bold: between('1m', '22m'),
  italic: between('3m', '23m'),
  underline: between('4m', '24m'),
  double: between('21m', '24m'),
  'struck out': between('9m', '29m'),
  super: between('?4m', '?24m'),
  sub: between('?5m', '?24m'),
};
const COLORS = ['red', 'green', 'yellow', 'blue', 'magenta', 'cyan'];
const PERCENTS = ['100;0;0', '0;100;0', '100;100;0', '0;0;100', '100;0;100', '0;100;100'];

/** Six waves in six colours, which a black printer makes greys of. */
function sixels(head, dpi) {
  const passes = bands(strip(COLORS), { dpiX: dpi, dpiY: dpi, pins: 6 }).map((band) =>
    band.map(({ color, columns }) => [
      `#${COLORS.indexOf(color)}`,
      columns.map((dots) => flipped(dots, 6) + 0x3f),
      '$',
    ]),
  );
  const palette = PERCENTS.map((percents, i) => `#${i};2;${percents}`);
  return [esc('P', head, 'q"1;1'), palette, passes.map((band) => [band, '-']), esc('\\')];
}

const shared = (pitches) => [
  row('Styles', named(STYLES)),
  row(
    'Pitches',
    Object.entries(pitches).map(([name, n]) => between(`${n}w`, '0w')(`${name} an inch`)),
  ),
  row(
    'National',
    [...'KRHZ'].map((final) => inSet(final)(NATIONAL_CODES)),
  ),
  row('Technical', [inSet('>')('abcdefghijkl DFGJLPQSW <=>?@ABE MNOV Z[\\]^_')]),
  row('Lines', [inSet('0')('lqqwqqk  ` a f g y z { | } ~')]),
  row('', [inSet('0')('mqqvqqj  oopqrss')]),
];

const la75 = [
  lines(between('5w', '0w')('DEC LA75'), ''),
  row('Draft', [PANGRAM]),
  row('Letter', [between('2"z', '0"z')(PANGRAM)]),
  shared({ 6: 6, 10: 0, 12: 2, 16.5: 4 }),
  row(
    'Colours',
    COLORS.map((color, i) => between(`${31 + i}m`, '39m')(color)),
  ),
  [lines(''), sixels('0;0;5', 144)],
];

const ln03 = [
  lines(STYLES.bold('DEC LN03'), ''),
  row('Courier', [PANGRAM]),
  shared({ 10: 0, 12: 2, 15: 9 }),
  [lines(''), csi('7 I'), sixels('0;0;1', 300)],
];

export default Object.entries({ la75, ln03 });
