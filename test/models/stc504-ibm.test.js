import { printerUnderTest } from '../support/printout.js';
import {
  BAD,
  colors,
  esc,
  fineFeeds,
  graphics,
  itPrints,
  RETURNING_LF,
  spacing,
  THERMAL_PRINTER,
} from './epson-family.js';

const { print, itCoversEveryCommand } = printerUnderTest('stc504-ibm');

itPrints(print, [
  ...THERMAL_PRINTER,
  ...RETURNING_LF,
  ...fineFeeds(216),
  ...colors('r', 'black magenta cyan blue yellow red green'),
  spacing('line-spacing=8', [], 9, { 'line-spacing': '8' }),
  [
    'set 2 has the suits, the section sign and 128 to 159',
    [3, 4, 5, 6, 0x15, 0x80, 0x9b, 0xc9, 0xf1],
    { text: '♥♦♣♠§Ç¢╔±' },
  ],
  ['ESC 7 makes controls of 128 to 159 until ESC 6', [esc('7'), 0xa0, 0x8a, esc('6'), 0x8a], 'á@0,0 è@0,12'],
  ['character-set=1', [0x9b, 'EA'], { text: 'A', styles: 'bold' }, { 'character-set': '1' }],
  graphics('ESC Y', esc('Y'), 120),
  ['ESC ^ has no mode 3', [esc('^', 3, 1, 0), 'xxA'], { places: 'A@0,0', warnings: BAD }],
]);

itCoversEveryCommand();
