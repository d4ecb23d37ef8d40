import { describe, expect, it } from 'vitest';
import { BS, CR, CRLF, DC1, DEL, EM, ESC, ETX, GS, LF, SO, SUB, US } from '../support/bytes.js';
import { printerUnderTest } from '../support/printout.js';
import { describeDiabloCore, describeDiabloOffice, toColumn } from './diablo-family.js';
import { itPlaces } from './placements.js';

const { print, itCoversEveryCommand } = printerUnderTest('diablo630');
/** Room for ten characters, from 0 to 72 points. */
const MARGINS = [toColumn(10), ESC, '0', CR];

describeDiabloCore(print, { 10: 132, 12: 158, 15: 197 });
describeDiabloOffice(print);

describe('spacing', () => {
  itPlaces(print, [
    ['graphics mode moves in fine steps', [ESC, '3.   ', LF, LF, '.', BS, ESC, LF, '.'], '.@0,0 .@3.6,3 .@2.4,1.5'],
    ['ESC 4 ends it', [ESC, '3', ESC, '4AB'], 'A@0,0 B@7.2,0'],
    ['so does CR', [ESC, '3', CRLF, 'AB'], 'A@0,12 B@7.2,12'],
    ['ESC DC1 adds to characters and spaces', [ESC, DC1, 3, 'A B'], 'A@0,0 B@18,0'],
    ['or takes away, until CR', [ESC, DC1, 0x42, 'AB', CRLF, 'CD'], 'A@0,0 B@6,0 C@0,12 D@7.2,12'],
    ['ESC S takes the pitch from the switch', [ESC, US, 5, ESC, 'SAB'], 'A@0,0 B@6,0', { pitch: '12' }],
    ['line-spacing', ['A', CRLF, 'B'], 'A@0,0 B@0,9', { 'line-spacing': '8' }],
    ['the right margin ends no line', [MARGINS, toColumn(10), 'AB'], 'A@64.8,0 B@72,0'],
    ['until ESC ?', [MARGINS, ESC, '?', toColumn(10), 'AB'], 'A@64.8,0 B@0,12'],
    ['which ESC ! undoes', [MARGINS, ESC, '?', ESC, '!', toColumn(10), 'AB'], 'A@64.8,0 B@72,0'],
  ]);
});

describe('centring', () => {
  itPlaces(print, [
    ['lasts one line', [MARGINS, ESC, '=AB', CRLF, 'C'], 'A@28.8,0 B@36,0 C@0,12'],
    ['even an empty one', [MARGINS, ESC, '=', CRLF, 'A'], 'A@0,12'],
    ['leaves what came before it', [MARGINS, 'A', ESC, '=BC', CR], 'A@0,0 B@28.8,0 C@36,0'],
    ['leaves the carriage after the text', [MARGINS, ESC, '=AB', LF, 'C'], 'A@28.8,0 B@36,0 C@43.2,12'],
    ['stays on the platen', [toColumn(1), ESC, '0', ESC, '=ABC', CR], 'A@0,0 B@7.2,0 C@14.4,0'],
    ['is dropped by ESC X', [MARGINS, ESC, '=A', ESC, 'X', CR], 'A@0,0'],
  ]);
});

describe('justification', () => {
  const JUSTIFY = [MARGINS, ESC, 'M'];

  itPlaces(print, [
    [
      'widens the gaps of each line',
      [JUSTIFY, 'A B C', CRLF, ' D E F', CR],
      'A@0,0 B@32.4,0 C@64.8,0 D@7.2,12 E@36,12 F@64.8,12',
    ],
    ['narrows them', [JUSTIFY, ESC, '?', toColumn(7), 'A B C', CR], 'A@43.2,0 B@54,0 C@64.8,0'],
    ['leaves a short line ragged', [JUSTIFY, 'A B', CR], 'A@0,0 B@14.4,0'],
    [
      'goes on after a centred line',
      [JUSTIFY, ESC, '=AB', CRLF, 'C D E', CR],
      'A@28.8,0 B@36,0 C@0,12 D@32.4,12 E@64.8,12',
    ],
    [
      'stretches no part before a script',
      [JUSTIFY, 'A B C', ESC, 'U2', ESC, 'D', CR],
      'A@0,0 B@14.4,0 C@28.8,0 2@36,6',
    ],
    ['ends at ESC X', [JUSTIFY, ESC, 'XA B C', CR], 'A@0,0 B@14.4,0 C@28.8,0'],
  ]);

  it('underlines the whole of a wider gap', async () => {
    const { at } = await print([JUSTIFY, ESC, 'EA B C', CR]);
    expect(at(' ')).toMatchObject({ x: 7.2, advance: 25.2, style: ['underline'] });
  });
});

describe('diablo630', () => {
  const SILENT = [
    DEL,
    ETX,
    ['R', '1', '3', SO].map((code) => [ESC, SUB, code]),
    ESC,
    GS,
    'A',
    ESC,
    GS,
    'B',
    ESC,
    '%',
    ESC,
    'N',
    ESC,
    '>',
  ];

  itPlaces(print, [
    ['ESC 7 prints blanks until CR', ['A', ESC, '7pin', LF, ESC, 'Y', CR, 'B'], 'A@0,0 B@0,12'],
    ['program mode drops the hammer bytes', [ESC, SO, 'MA1B2', ESC, 'XC3'], 'A@0,0 B@7.2,0 C@14.4,0 3@21.6,0'],
    ['ESC SUB I resets', [ESC, US, 5, ESC, SUB, 'IAB'], 'A@0,0 B@7.2,0'],
    ['ESC EM picks a tray or ejects', [ESC, EM, '1A', CR, ESC, EM, 'RB'], 'A@0,0 B@0,0#2'],
    ['status and timing commands leave no trace', ['A', SILENT, 'B'], 'A@0,0 B@7.2,0'],
    ['country', '#', '£@0,0', { country: 'uk' }],
  ]);

  it.each(['<', 'G', 'V', '.x', ',xy'])('skips ESC %s with a warning', async (command) => {
    const { places, warnings } = await print([ESC, command, 'A']);
    expect([places, warnings]).toEqual(['A@0,0', ['unsupported-command@0']]);
  });

  itCoversEveryCommand();
});
