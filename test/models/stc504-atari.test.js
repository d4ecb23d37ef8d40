import { LF, VT } from '../support/bytes.js';
import { printerUnderTest } from '../support/printout.js';
import { BAD, colors, esc, fineFeeds, graphics, itPrints, ninePins, silent, THERMAL_PRINTER } from './epson-family.js';

const { print, itCoversEveryCommand } = printerUnderTest('stc504-atari');

itPrints(print, [
  ...THERMAL_PRINTER,
  ...fineFeeds(144),
  ...silent(['ESC 6', esc('6')], ['ESC 7', esc('7')]),
  ...colors('X', 'black blue green cyan red magenta yellow white'),
  ['ESC X takes no digits', [esc('X1'), 'A'], { colors: 'black', warnings: BAD }],
  [
    'ESC @ returns to black and to the American set',
    [esc('X', 4), esc('R', 0), esc('@'), '#'],
    { colors: 'black', text: '#' },
  ],
  ['graphics are in colour too', [esc('X', 2), esc('K', 1, 0, 1)], { colors: 'green' }],
  ['LF and VT keep the column', ['A', LF, 'B', VT, 'C'], 'A@0,0 B@7.2,12 C@14.4,24'],
  ['the upper half is the Atari ST set', [0x81, 0xbd], { text: 'ü©' }],
  graphics('ESC Y', esc('Y'), 160),
  ninePins(3, 160),
]);

itCoversEveryCommand();
