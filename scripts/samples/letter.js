// A letter for the Brother HR-25 daisy wheel, with a two-colour ribbon.
import { bytes, esc, FF, lines, spaces } from './lib/bytes.js';
import { bold, column, raised, red, reset, shadow, step, underline } from './lib/daisy.js';

const struckOut = (text) => [esc('H'), text, esc('I')];
const pitched = (n, ...parts) => [step(n), parts, step(12)];
const price = (item, was, now) => [spaces(5), `${item} `.padEnd(38, '.'), ' ', struckOut(was), '  ', red(bold(now))];

const letterhead = lines(
  pitched(21, red(shadow('ACME PAPER & RIBBON SUPPLY COMPANY'))),
  '_'.repeat(60),
  '',
  pitched(10, '100 Main Street, Anytown', spaces(30), 'Telephone 555-0100'),
);

const body = lines(
  [spaces(47), '21 April 1986'],
  '',
  'The Office Manager',
  'Example Manufacturing, Inc.',
  '200 Market Street',
  'Anytown',
  '',
  '',
  'Dear Customer,',
  '',
  shadow('Lower prices for standing orders'),
  '',
  'Thank you for your order of 14 March. Our records show that',
  'your Data Processing department has now fed eleven miles of',
  ['our paper through its printers ', underline('without one jam'), ', and we'],
  'should like to mark the occasion.',
  '',
  ['From ', bold('1 May'), ' these prices apply to every standing order:', raised('1')],
  '',
  price('Fanfold paper, green bar, box', '$24.50', '$21.00'),
  price('Ribbon cartridge, four colours', '$12.25', '$10.50'),
  price('Daisy wheel, Courier 10', '$18.00', '$15.75'),
  '',
  'You need only sign the enclosed card and return it to us',
  [red('before the end of the month'), '. Deliveries will then arrive on'],
  'the first working day of each quarter, carriage paid.',
  '',
  'Yours faithfully,',
  '',
  '',
  '',
  bold('Sales Department'),
  '',
  'Enc.',
  '',
  '',
  '_'.repeat(15),
  '',
  pitched(10, raised('1'), ' Sales tax is extra. Prices hold until 31 December 1986.'),
);

export default {
  name: 'letter.prn',
  model: 'hr25',
  bytes: bytes(reset, column(10), esc('9'), lines('', '', '', '', ''), letterhead, lines('', ''), body, FF),
};
