// Cards for the printers that speak PETSCII.
import { DC4, joined, range } from '../lib/bytes.js';
import { graphics, lines, mixedCase, reverse, wide } from '../lib/commodore.js';
import { PANGRAM, strip } from './card.js';

const MODELS = {
  mps801: { title: 'COMMODORE MPS-801' },
  mps803: { title: 'COMMODORE MPS-803' },
  'stc504-commodore': {
    title: 'ATARI STC-504, COMMODORE MODE',
    colors: ['black', 'white', 'red', 'cyan', 'purple', 'green', 'blue', 'yellow'],
  },
};

// CR feeds a line here, so the rows of the other cards would come out double-spaced.
const row = (label, items = [], gap = '  ') =>
  items.length === 0 ? [] : lines([label.padEnd(13), joined(items, gap)]);

function card({ title, colors }) {
  const pick = (color) => (colors ? [DC4, colors.indexOf(color)] : []);
  const visible = colors?.slice(2);
  const inks = visible?.map((color) => [pick(color), color.toUpperCase(), pick('black')]);
  return [
    lines(wide(title), ''),
    row('UPPER CASE', [PANGRAM.toUpperCase()]),
    row('LOWER CASE', [mixedCase(PANGRAM)]),
    row('STYLES', ['PLAIN', wide('WIDE'), reverse(' REVERSE ')]),
    row('SHIFT KEY', range(0xc0, 0xdf), ' '),
    row('LOGO KEY', range(0xa1, 0xbf), ' '),
    row('COLOURS', inks),
    [lines(''), graphics(strip(visible), { pick })],
  ];
}

export default Object.entries(MODELS).map(([id, model]) => [id, card(model)]);
