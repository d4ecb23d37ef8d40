import { BS, CRLF, DC1, DC2, DC3, DEL, FF, HT, LF, NUL, repeat, SI, VT } from '../support/bytes.js';
import { printerUnderTest } from '../support/printout.js';
import {
  BAD,
  defineStar,
  esc,
  EVERY_PRINTER,
  FX_FAMILY,
  impactPrinter,
  itPrints,
  lacks,
  NINE_PIN_FX,
  NOT_IBM,
  range,
} from './epson-family.js';

const { print, itCoversEveryCommand } = printerUnderTest('h136a');

itPrints(print, [...EVERY_PRINTER, ...NOT_IBM, ...impactPrinter(), ...FX_FAMILY, ...NINE_PIN_FX, ...lacks('xtw$')]);

/** A case for the characters that a line holds. */
const fills = (count, name, parts, switches) => [
  `a line holds ${count} ${name} characters`,
  [parts, repeat(count, ' '), 'A'],
  'A@0,12',
  switches,
];
const SKIP = { 'skip-perforation': 'on' };

itPrints(print, [
  fills(156, 'pica', []),
  fills(187, 'elite', esc('M')),
  fills(265, 'condensed', SI),
  fills(78, 'enlarged', esc('!', 32)),
  fills(93, 'enlarged elite', esc('!', 33)),
  fills(132, 'enlarged condensed', esc('!', 36)),
  fills(136, 'switched', [], { columns: '136' }),
  ['ESC Q past the line is ignored', [esc('Q', 2), esc('Q', 157), 'ABC'], { last: 'C@0,12', warnings: BAD }],
  ['a tab may lie past column 80', [esc('D', 150, NUL), HT, 'A'], 'A@1080,0'],
  ['a tab past the margin starts the next line', [esc('Q', 10), esc('D', 11, NUL), 'A', HT, 'B'], 'A@0,0 B@0,12'],
  ['a tab at the margin does not', [esc('Q', 10), esc('D', 10, NUL), 'A', HT, CRLF, 'B'], 'A@0,0 B@0,12'],
  ['a vertical tab past the form is its end', [esc('B', 80, NUL), 'A', VT, 'B'], 'A@0,0 B@0,0#2'],
  [
    'a vertical tab goes as far as 254',
    [esc('A', 1), esc('B', 254, 255, NUL), VT, 'A', VT, 'B'],
    { places: 'A@0,254 B@0,0#2', warnings: BAD },
  ],
  ['DC1 discards the line unless it follows DC3', ['lost', DC1, 'A', DC3, 'lost', DC1, 'B'], 'A@0,0 B@7.2,0'],
  [
    'the skip switch outranks ESC N and ESC O',
    [esc('N', 20), esc('O'), repeat(61, 'A', LF)],
    { last: 'A@0,0#2' },
    SKIP,
  ],
  [
    'the skip switch leaves a short form to ESC N',
    [esc('C', 8), esc('N', 1), repeat(7, 'A', LF)],
    { last: 'A@0,72' },
    SKIP,
  ],
  ['ESC R has nine sets', [esc('R', 9), '$'], { text: '$', warnings: BAD }],
  ['ESC 6 prints 255', [esc('6'), 255], { text: 'Ø' }],
  [
    '16 dots are two passes a third of a dot apart',
    [esc('^', 17, 2, 0), 0x80, 0, 0, 0x01, 'A'],
    { dots: '0,0 0.6,7.33', places: 'A@1.2,0' },
  ],
  [
    'ESC ! picks a pitch and ranks the styles',
    [0, 2, 1, 4, 8, 12, 13, 20, 56, 192].map((n) => [esc('!', n), 'A']),
    {
      advances: [7.2, 7.2, 6, 4.2, 7.2, 7.2, 6, 4.2, 14.4, 7.2],
      styles: 'plain plain plain plain bold bold plain double-strike bold+double-strike+double-width plain',
    },
  ],
  ['ESC ! keeps italics and underline', [esc('4'), esc('-', 1), esc('!', 0), 'A'], { styles: 'italic+underline' }],
  [
    'ESC ! cannot condense proportional print',
    [esc('p', 1), esc('!', 4), 'A', esc('p', 0), 'B'],
    { advances: [7.2, 7.2] },
  ],
  ['elite is not condensed', [esc('M'), SI, 'A'], { advances: [6] }],
  ['elite outranks proportional', [esc('M'), esc('p', 1), 'i'], { advances: [6], styles: 'plain' }],
  ['ESC P ends condensed', [SI, esc('P'), 'A'], { advances: [7.2] }],
  ['ESC ( selects NLQ and ends elite', [esc('M'), esc('('), 'A'], { advances: [7.2], styles: 'nlq' }],
  [
    'ESC P, ESC M and ESC ! end NLQ',
    [esc('P'), esc('M'), esc('!', 0)].map((end) => [esc('('), end, 'A']),
    { styles: 'plain plain plain' },
  ],
  [
    'NLQ outranks the styles before it',
    [esc('!', 28), esc('4'), esc('S', 0), esc('('), 'A', 0xc1],
    { advances: [7.2, 7.2], styles: 'nlq nlq' },
  ],
  [
    'NLQ ignores italic, condensed and script commands',
    [esc('('), esc('4'), SI, esc('S', 1), 'A', esc('M'), 'B'],
    { styles: 'nlq plain' },
  ],
  [
    'NLQ can be enlarged and underlined',
    [esc('('), esc('W', 1), esc('-', 1), 'A'],
    { styles: 'underline+nlq+double-width' },
  ],
  [
    'proportional print is emphasized, at the widths of table D-2',
    [esc('p', 1), '!(1jfbA'],
    { advances: [3, 3.6, 4.8, 5.4, 6, 6.6, 7.2], styles: repeat(7, 'bold+proportional').join(' ') },
  ],
  [
    'italics take the upper half of table D-2',
    [esc('p', 1), esc('4'), '%$!Di'],
    { advances: [3.6, 4.2, 4.8, 5.4, 7.2] },
  ],
  ['NLQ takes table D-3', [esc('('), esc('p', 1), '|.(j0faW'], { advances: [1.8, 3, 3.6, 5.1, 6, 6.3, 6.9, 7.2] }],
  ['proportional print ignores BS and DEL', [esc('p', 1), 'A', BS, 'B', DEL], 'A@0,0 B@7.2,0'],
  ['bold', ['A'], { styles: 'bold' }, { bold: 'on' }],
  ['double-width', ['A'], { advances: [14.4] }, { 'double-width': 'on' }],
  [
    'blocks take the place of italics',
    [esc('4'), 'A', 0xe8],
    { text: 'A♠', styles: 'plain plain' },
    { 'character-table': 'blocks' },
  ],
  [
    'download=off keeps the ROM characters',
    [defineStar(139), esc('%', 1, 0), '*'],
    { text: '*', styles: 'plain', warnings: 'unsupported-command unsupported-command' },
    { download: 'off' },
  ],
]);

/** The manual numbers its lines and winds the paper back; here they are blank. */
const wound = (inches) => [repeat(6 * inches, LF), repeat(inches, esc('j', 216))];

itPrints(print, [
  [
    'example: the communication test',
    [
      esc('@'),
      'a',
      CRLF,
      esc('('),
      'b',
      CRLF,
      esc('P'),
      esc('4'),
      'c',
      CRLF,
      esc('5'),
      esc(SI),
      'd',
      CRLF,
      esc('!', 32),
      'e',
      CRLF,
      esc('!', 0),
      'f',
    ],
    { styles: 'plain nlq italic plain double-width plain', advances: [7.2, 7.2, 7.2, 4.2, 14.4, 7.2] },
  ],
  ['example: the check for the eighth bit', [esc('I', 1), 132], { text: 'ì', styles: 'italic' }],
  [
    'example: vertical tabs across a change of spacing',
    [wound(3), esc('B', 1, 6, 11, 17, NUL), VT, 'a', CRLF, esc('A', 5), repeat(2, '-', CRLF), repeat(3, VT, 'b', CRLF)],
    'a@0,12 -@0,24 -@0,29 b@0,72 b@0,132 b@0,204',
  ],
  [
    'example: two channels on forms of ten lines',
    [
      esc('C', 10),
      wound(8),
      'a',
      CRLF,
      [
        [1, [2, 6, 9]],
        [2, [3, 5, 8]],
      ].map(([n, stops]) => [esc('b', n, stops, NUL), esc('/', n), FF, 't', CRLF, repeat(3, VT, 'v', CRLF)]),
    ],
    'a@0,0 t@0,0#2 v@0,24#2 v@0,72#2 v@0,108#2 t@0,0#4 v@0,36#4 v@0,60#4 v@0,96#4',
  ],
  [
    'example: tabs in three widths',
    [
      esc('D', 5, 15, 25, 30, 35, NUL),
      esc('W', 1),
      repeat(2, HT, 'a'),
      esc('W', 0),
      SI,
      HT,
      'b',
      DC2,
      repeat(2, HT, 'c'),
    ],
    'a@36,0 a@108,0 b@180,0 c@216,0 c@252,0',
  ],
  [
    'example: a skip of three lines, and then none',
    [wound(3), esc('C', 8), esc('N', 3), repeat(5, LF), 'a', CRLF, esc('O'), repeat(6, LF), 'b', CRLF, 'c'],
    'a@0,0#2 b@0,84#2 c@0,0#3',
  ],
  [
    'example: a staircase of left margins',
    range(1, 3).map((n) => [esc('l', n), 'a', CRLF]),
    'a@7.2,0 a@14.4,12 a@21.6,24',
  ],
]);

itCoversEveryCommand();
