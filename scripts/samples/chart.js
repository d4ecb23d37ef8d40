// A chart for an Epson FX with a colour ribbon: the plot is graphics, and its labels are text.
import { bytes, esc, FF, lines, range } from './lib/bytes.js';
import { distance } from './lib/drawing.js';
import {
  at,
  bold,
  colored,
  condensed,
  elite,
  feed,
  graphics,
  nlq,
  reset,
  sixLinesAnInch,
  ribbon,
  wide,
} from './lib/epson.js';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const SERIES = [
  { name: 'Accounts', color: 'cyan', boxes: [22, 18, 27, 21, 19, 29, 17, 15, 28, 23, 25, 38] },
  { name: 'Payroll', color: 'magenta', boxes: [14, 9, 10, 12, 10, 11, 10, 10, 11, 12, 12, 20] },
  { name: 'Engineering', color: 'yellow', boxes: [8, 11, 14, 16, 21, 18, 13, 10, 19, 25, 27, 16] },
];
const BUDGET = [50, 50, 55, 55, 55, 60, 50, 45, 60, 65, 70, 70];

const [LEFT, TOP, SLOT, BAR, SCALE, MOST] = [72, 4, 36, 22, 3, 80];
const [RIGHT, BOTTOM] = [LEFT + 12 * SLOT, TOP + MOST * SCALE];
const middle = (month) => LEFT + (month + 0.5) * SLOT;
const budget = BUDGET.map((boxes, month) => [middle(month), BOTTOM - boxes * SCALE]);

function stack(month, boxes) {
  let top = 0;
  return SERIES.find((series) => boxes < (top += series.boxes[month]))?.color;
}

function ink(x, y, column, row) {
  if (x < LEFT - 4) return false;
  const month = Math.floor((x - LEFT) / SLOT);
  const onGrid = (row - TOP) % (10 * SCALE) === 0;
  if (x < LEFT) return onGrid;
  if (y > BOTTOM) return row === BOTTOM || (x - LEFT) % SLOT < 0.7;
  if (x < LEFT + 0.7) return y > TOP;
  if (distance(x, y, budget) < 0.8 || Math.hypot(x - budget[month][0], y - budget[month][1]) < 3) return true;
  const bar = Math.abs(x - middle(month)) < BAR / 2 && stack(month, (BOTTOM - y) / SCALE);
  return bar || (onGrid && column % 6 === 0);
}

const HEIGHT = 248;
const plot = [graphics({ width: RIGHT - 0.5, height: HEIGHT, ink }, { pick: ribbon }), ribbon('black')];

// The scale is printed first, and the paper is wound back for the plot.
const scale = [
  range(0, 8).map((step) => [at(LEFT - 24), String(MOST - 10 * step).padStart(2), '\r', feed(10 * SCALE)]),
  feed(-9 * 10 * SCALE),
];
const months = elite(MONTHS.map((month, index) => [at(middle(index) - 9), month]));
const total = (boxes) => boxes.reduce((sum, count) => sum + count);
const figures = (label, boxes) => [
  [at(0), condensed(label)],
  elite(boxes.map((count, month) => [at(middle(month) - 6), String(count).padStart(2)])),
  [at(RIGHT + 6), bold(String(total(boxes)))],
];
const key = SERIES.map(({ name, color }) => [colored(color, bold(wide('▀'))), ` ${name}   `]);

export default {
  name: 'chart.prn',
  model: 'fx80',
  bytes: bytes(
    [reset, sixLinesAnInch, esc('t', 1), esc('l', 2), '\r', feed(60)],
    lines([at(LEFT), nlq(bold(wide('Paper used in 1986')))], [at(LEFT), nlq('By department, against the budget')], ''),
    lines([at(LEFT), key, '─■─ Budget'], '', [at(LEFT - 42), elite('Boxes')]),
    [feed(4), scale, plot, feed(4)],
    lines([months, at(RIGHT + 6), elite('Year')], ''),
    lines(...SERIES.map(({ name, boxes }) => figures(name, boxes)), figures('Budget', BUDGET)),
    FF,
  ),
};
