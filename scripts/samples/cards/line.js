// The card for the line printer.
import { range } from '../lib/bytes.js';
import { PANGRAM, row, strip } from './card.js';

const ENQ = 5;

/** Each byte of a plot line holds six dots, at 60 an inch. */
function plot() {
  const { width, height, ink } = strip();
  const byteAt = (column, y) =>
    range(0, 5).reduce((byte, bit) => byte | (ink(((column + bit) * 72) / 60, y, column + bit, y) << bit), 0x40);
  return range(0, height - 1).map((y) => [range(0, width / 7.2 - 1).map((i) => byteAt(6 * i, y)), ENQ, '\n']);
}

const overprinted = (label, first, second) => [label.padEnd(13), first, '\r', ' '.repeat(13), second, '\n'];

const card = [
  'IBM 1403 AND OTHER LINE PRINTERS\n\n',
  row('Capitals', [PANGRAM.toUpperCase()]),
  row('Both cases', [PANGRAM]),
  row('Signs', ['!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~']),
  overprinted('Overprinted', 'UNDERLINED  VOID  000  MMMMMM', '__________  ----  ///  WWWWWW'),
  '\n',
  plot(),
];

export default [['line', card]];
