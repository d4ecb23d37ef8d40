// A stock report for the IBM Proprinter, with the boxes and shades of the PC's character set.
import { bytes, DC2, esc, FF, lines, style } from './lib/bytes.js';
import { bold, condensed, underline, wide } from './lib/epson.js';

const nlq = style(esc('I', 2), esc('I', 0));
const elite = style(esc(':'), DC2);

// Each part has a number, a name, the count in stock and the count that its bin holds.
const STORES = {
  Fasteners: [
    ['1010', 'Bolt, hex, ¼ x 2', 1840, 2000],
    ['1014', 'Bolt, carriage, ½ x 4', 310, 1500],
    ['1122', 'Nut, wing, ¼', 2650, 4000],
    ['1260', 'Washer, spring', 4120, 5000],
  ],
  Electrical: [
    ['2031', 'Resistor, 470Ω ±5%', 720, 1000],
    ['2047', 'Capacitor, 22µF', 95, 800],
    ['2210', 'Fuse, 2A slow', 260, 500],
    ['2305', 'Thermostat, 60°C', 44, 60],
  ],
  Plumbing: [
    ['3002', 'Elbow, 90°, copper', 385, 400],
    ['3018', 'Valve, gate, ½', 18, 120],
    ['3140', 'Tape, thread seal', 150, 250],
  ],
};

const WIDTHS = [4, 22, 6, 20, 5];
const rule = (left, line, joint, right) => [left, WIDTHS.map((width) => line.repeat(width + 2)).join(joint), right];
const row = (cells, face = (text) => text) => [
  WIDTHS.map((width, index) => ['│ ', face((cells[index] ?? '').padEnd(width)), ' ']),
  '│',
];
const isLow = ([, , stock, room]) => stock < room / 4;

function partRow(part) {
  const [number, name, stock, room] = part;
  const gauge = '■'.repeat(Math.round((20 * stock) / room)).padEnd(20, '·');
  return row([number, name, String(stock).padStart(6), gauge, isLow(part) ? 'ORDER' : '']);
}

const shades = [...'░▒▓█'].map((shade) => shade.repeat(6));
const toOrder = Object.values(STORES).flat().filter(isLow);
const units = ([, , stock, room]) => room - stock;
const total = toOrder.reduce((sum, part) => sum + units(part), 0);

export default {
  name: 'report.prn',
  model: 'proprinter',
  bytes: bytes(
    [esc('6'), esc('A', 12), esc('2'), esc('X', 4, 80), '\r'],
    lines(
      '',
      '',
      '',
      `╔${'═'.repeat(71)}╗`,
      ['║ ', wide(bold('STOCK REPORT')), '     ', shades, 'Week 23, 1987'.padStart(16), ' ║'],
      ['║ ', nlq('Example Manufacturing, Inc.'.padEnd(29)), shades, 'Central Stores'.padStart(16), ' ║'],
      `╚${'═'.repeat(71)}╝`,
      '',
      rule('┌', '─', '┬', '┐'),
      row(['PART', 'DESCRIPTION', ' STOCK', 'BIN LEVEL', 'NOTE'], bold),
      ...Object.entries(STORES).flatMap(([store, parts], index) => [
        index === 0 ? rule('╞', '═', '╪', '╡') : rule('├', '─', '┼', '┤'),
        row(['', store], bold),
        ...parts.map(partRow),
      ]),
      rule('└', '─', '┴', '┘'),
      condensed(' A part is ordered when its bin is less than ¼ full.'),
      '',
      '',
      nlq(underline('To order this week')),
      '',
      ...toOrder.map((part) => [part[0], '  ', `${part[1]} `.padEnd(32, '.'), String(units(part)).padStart(6)]),
      '──────'.padStart(44),
      bold('Units in all'.padEnd(38), String(total).padStart(6)),
      '',
      '',
      '',
      '',
      ['─'.repeat(30).padEnd(40), '─'.repeat(30)],
      elite('Stores Supervisor'.padEnd(48), 'Purchasing Department'),
    ),
    FF,
  ),
};
