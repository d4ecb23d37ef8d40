// An invoice for the Epson FX: a logo in graphics, ruled boxes, and most of the type styles.
import { bytes, esc, FF, lines } from './lib/bytes.js';
import { lettering } from './lib/drawing.js';
import {
  at,
  bold,
  condensed,
  elite,
  feed,
  graphics,
  italic,
  nlq,
  reset,
  sixLinesAnInch,
  tall,
  underline,
  wide,
} from './lib/epson.js';

const ITEMS = [
  ['FF-1411', 'Fanfold paper, green bar, box', 12, 2450],
  ['FF-0950', 'Fanfold paper, two-part, box', 4, 3175],
  ['RB-0080', 'Ribbon cartridge, black nylon', 24, 495],
  ['RB-0084', 'Ribbon cartridge, four colours', 4, 1225],
  ['DW-0010', 'Daisy wheel, Courier 10', 2, 1800],
  ['LB-3515', 'Address labels, pin feed, 5000', 3, 1640],
  ['DK-0525', 'Diskettes, 5¼ inch, box of ten', 10, 1390],
  ['CB-0036', 'Parallel cable, 6 feet', 1, 1995],
  ['BN-1411', 'Printout binder, blue', 5, 325],
];
const FREIGHT = 1850;
const goods = ITEMS.reduce((sum, [, , count, price]) => sum + count * price, 0);
const tax = Math.round(goods * 0.06);
const money = (cents) => (cents / 100).toFixed(2).replace(/\B(?=\d{3}\.)/, ',');

/** A sprocket with eight pins. */
function sprocket(x, y) {
  const radius = Math.hypot(x, y);
  const sector = Math.PI / 4;
  const turn = Math.atan2(y, x) - Math.round(Math.atan2(y, x) / sector) * sector;
  const [out, aside] = [radius * Math.cos(turn), Math.abs(radius * Math.sin(turn))];
  const pin = out > 20 && out < 28 && aside < 5 - (out - 21) * 0.35;
  return pin || (radius < 22 && radius > 13.5) || (radius < 9 && radius > 4);
}

const name = lettering('ACME', 48, 0.85);
const logo = {
  width: 68 + name.width,
  height: 56,
  ink: (x, y, column, row) => (x < 62 ? sprocket(x - 28, y - 28) : row % 5 !== 3 && name.ink(x - 68, y - 4)),
};

const column = (n) => at(n * 7.2);
const field = (label, value) => [column(52), label, bold(value.padStart(24 - label.length))];

const heading = [
  graphics(logo),
  feed(-52),
  lines(
    [column(62), nlq(bold(wide(tall('INVOICE'))))],
    '',
    '',
    field('Number', '86-0412'),
    field('Date', '14 MAR 1986'),
  ),
  lines(
    [nlq(bold('PAPER & RIBBON SUPPLY COMPANY')), field('Your order', 'PO 7731')],
    [condensed('100 Main Street, Anytown  ·  Telephone 555-0100  ·  Telex 555010'), field('Terms', 'NET 30 DAYS')],
  ),
];

const pair = (left, right) => ['│ ', left, column(36), '│  │ ', right, column(75), '│'];
const addresses = lines(
  ['┌─ ', bold('SOLD TO'), ` ${'─'.repeat(25)}┐  ┌─ `, bold('SHIP TO'), ` ${'─'.repeat(25)}┐`],
  pair(nlq('Example Manufacturing, Inc.'), nlq('Example Manufacturing, Inc.')),
  pair('Accounts Payable', 'Data Processing, Dock 3'),
  pair('200 Market Street, Anytown', '1 Factory Road, Anytown'),
  `└${'─'.repeat(35)}┘  └${'─'.repeat(35)}┘`,
);

const WIDTHS = [7, 32, 3, 7, 11];
const rule = (left, line, joints, right) => [
  left,
  WIDTHS.map((width, index) => [line.repeat(width + 2), joints[index] ?? right]),
];
const fit = (cell, index) => String(cell)[index < 2 ? 'padEnd' : 'padStart'](WIDTHS[index]);
const row = (cells, face = (text) => text) => [
  '║',
  cells.map((cell, index) => [' ', face(fit(cell, index)), index < 4 ? ' │' : ' ║']),
];
const foot = (note, figures) => ['║ ', note, column(45), '│ ', figures, ' ║'];
const figure = (label, cents) => label + money(cents).padStart(27 - label.length);
const due = bold('TOTAL DUE', wide(`$${money(goods + tax + FREIGHT)}`.padStart(9)));

const table = lines(
  rule('╔', '═', '╤╤╤╤', '╗'),
  row(['ITEM', 'DESCRIPTION', 'QTY', 'PRICE', 'AMOUNT'], bold),
  rule('╟', '─', '┼┼┼┼', '╢'),
  ...ITEMS.map(([item, what, count, price]) => row([item, what, count, money(price), money(count * price)])),
  rule('╟', '─', '┴┼┴┴', '╢'),
  foot(elite('Please quote the invoice number when you pay.'), figure('Goods', goods)),
  foot(elite('Take 2% off if you pay within ', underline('ten days'), '.'), figure('Sales tax, 6%', tax)),
  foot('', figure('Freight', FREIGHT)),
  ['║', column(45), `├${'─'.repeat(29)}╢`],
  foot(nlq(italic('Thank you for your order.')), due),
  `╚${'═'.repeat(44)}╧${'═'.repeat(29)}╝`,
);

const smallPrint = [
  esc('A', 10),
  lines(
    bold('CONDITIONS OF SALE'),
    condensed(
      lines(
        'Goods remain our property until paid for in full. Overdue accounts are charged 1½% a month. Report any shortage or damage within',
        'ten days of delivery. Opened ribbons and diskettes cannot be returned. Store paper flat and dry, and tear only at the perforation.',
      ),
    ),
  ),
];

const setUp = [reset, sixLinesAnInch, esc('t', 1), esc('6'), esc('l', 2), '\r'];

export default {
  name: 'invoice.prn',
  model: 'fx80',
  bytes: bytes(setUp, feed(46), heading, lines('', ''), addresses, lines(''), table, feed(14), smallPrint, FF),
};
