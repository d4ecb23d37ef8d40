// Cards for the daisy wheels.
import { BS, esc, lines, range, style } from '../lib/bytes.js';
import { bold, lowered, raised, red, shadow, step, underline } from '../lib/daisy.js';
import { named, NATIONAL_CODES, PANGRAM, plain, row } from './card.js';

const pitch = (n) => style(step(n), step(12));
const proportional = style(esc('P'), [esc('Q'), step(12)]);

const STYLES = { Bold: bold, Underline: underline, Raised: raised, Lowered: lowered };
const MORE_STYLES = { Shadow: shadow, ...STYLES, Red: red };

const MODELS = {
  diablo630: { title: 'Diablo 630', styles: MORE_STYLES, pitches: { Proportional: proportional } },
  hr25: {
    title: 'Brother HR-25',
    styles: { 'Strike-out': style(esc('H'), esc('I')), ...MORE_STYLES },
    pitches: { Proportional: proportional },
  },
  sdm124: {
    title: 'Atari SDM124',
    styles: STYLES,
    national: [3, 4, 7, 8, 9, 11].map((n) => [esc('3', n), NATIONAL_CODES, esc('3', 1)]),
  },
};

/** A daisy wheel plots with its full stop, in steps of 1/60 inch across and 1/48 inch down. */
function plot() {
  const height = (x) => Math.round(9 * Math.sin(x / 18 + (x / 110) ** 2));
  const move = (rows) => range(1, Math.abs(rows)).map(() => (rows > 0 ? esc('\n') : '\n'));
  return [step(2), esc(0x1e, 2), range(1, 440).map((x) => [move(height(x) - height(x - 1)), '.'])];
}

const card = ({ title, styles, pitches, national }) => [
  lines(pitch(18)(bold(title.toUpperCase())), ''),
  Object.entries({ '10 cpi': plain, '12 cpi': pitch(10), ...pitches }).map(([name, face]) =>
    row(name, [face(PANGRAM)]),
  ),
  row('Signs', ['!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~', [esc('Y'), esc('Z')], ['=', BS, '/ o', BS, '/']]),
  row('National', national),
  [lines(''), row('Styles', named(styles))],
  [lines('', ''), plot(), '\r'],
];

export default Object.entries(MODELS).map(([id, model]) => [id, card(model)]);
