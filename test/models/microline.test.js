import { expect, it } from 'vitest';
import {
  BEL,
  BS,
  CAN,
  CR,
  CRLF,
  DC1,
  DC2,
  DC3,
  DC4,
  DEL,
  DLE,
  ETX,
  FF,
  FS,
  GS,
  HT,
  LF,
  NUL,
  repeat,
  RS,
  SI,
  SO,
  US,
  VT,
} from '../support/bytes.js';
import { printerUnderTest, printout } from '../support/printout.js';
import { BAD, esc, itPrints, silent } from './epson-family.js';

const { print, itCoversEveryCommand } = printerUnderTest('microline');
const STX = 2;
const graphics = (...data) => [ETX, data, ETX, STX];
const each = (...commands) => commands.map((command) => [typeof command === 'string' ? esc(command) : command, 'A']);
const GLYPH = [0x41, repeat(10, 0)];

itPrints(print, [
  ...silent(
    ...Object.entries({ NUL, STX, BEL, DEL }),
    ...['-', '=', '<', '>', 'E1'].map((rest) => [`ESC ${rest}`, esc(rest)]),
    ['text between DC3 and DC1', DC3, 'lost', DC1],
  ),
  ...['&  !:', '?1:', '{A'].map((rest) => [
    `ESC ${rest} is told of`,
    [esc(rest), 'A'],
    { text: 'A', warnings: 'unsupported-command' },
  ]),
  ['pitches', each(FS, 'g', GS, '#3', RS), { advances: [6, 4.8, 4.2, 3.6, 7.2] }],
  ['a pitch ends double width', each(US, FS, US, RS), { advances: [14.4, 6, 12, 7.2] }],
  ['the gap counts in dots of the pitch', each(esc('N', 6), FS, esc('N', 0)), { advances: [10.8, 9, 6] }],
  ['qualities', each('1', '0', '3', '#0'), { styles: 'nlq plain nlq plain' }],
  ['ESC I ends both kinds of bold', each('T', 'H', 'I'), { styles: 'bold bold+double-strike plain' }],
  [
    'styles go on and off',
    each('C', 'D', 'J', 'K', 'L', 'M', '!/', '!*', 'Y', 'Z', '\x1f1', '\x1f0'),
    {
      styles: ['underline', 'superscript', 'subscript', 'italic', 'proportional', 'double-height']
        .map((on) => `${on} plain`)
        .join(' '),
    },
  ],
  ...[CAN, esc(CAN), esc('}', NUL)].map((reset, i) => [
    `reset ${i}`,
    [esc('T'), GS, reset, 'A'],
    { styles: 'plain', advances: [7.2] },
  ]),
  [
    'CAN keeps the margins and the form',
    [esc('%C121'), esc('F03'), esc('8'), CAN, 'A', LF, 'B'],
    { places: 'A@72,0 B@72,12', heights: [36] },
  ],
  ['ESC CAN does not', [esc('%C121'), esc('F03'), esc(CAN), 'A'], { places: 'A@0,0', heights: [792] }],
  ['national sets', [esc('!C'), '[', esc('!B'), '#', esc('!A'), '[', esc('!~')], { text: 'Ä£[', warnings: BAD }],
  ['the slashed zero', [esc('!@'), '0'], { styles: 'slashed-zero' }],
  [
    'upper halves',
    [0xc1, esc('!1'), 0x81, 0x95, 0x96, 0xab, 0xbe, 0xff, esc('!2'), 0x82, esc('!0'), 0xc2],
    { text: 'A🬀▌🬔🬨🬻█éB' },
  ],
  ['SO shifts to the blocks', [SO, 'A', SI, 'A'], { text: '🬀A' }],
  [
    'a download',
    [esc('%A<'), GLYPH, esc('2'), '<B', esc('0'), 'C'],
    { text: '<C', glyphs: { '<': `12x72+0:41${' 0'.repeat(10)}` } },
  ],
  [
    'a download that descends, among copies',
    [esc('$'), esc('%D<'), GLYPH, esc('7'), '<B'],
    { text: '<B', glyphs: { '<': `12x72+0:104${' 0'.repeat(10)}` } },
  ],

  [
    'CR returns, LF feeds too, and BS steps back',
    ['A', CR, 'B', LF, 'C', BS, 'D', FF, 'E'],
    'A@0,0 B@0,0 C@0,12 D@0,12 E@0,0#2',
  ],
  ['the auto-lf switch', ['A', CR, 'B'], 'A@0,0 B@0,12', { 'auto-lf': 'on' }],
  ['feeds in the same column', ['A', esc(DC2), 'B', esc('%5', 9), 'C'], 'A@0,0 B@7.2,12 C@14.4,16.5'],
  ['feeds of lines', ['A', esc(VT, '03'), 'B', esc(VT, '00'), 'C', esc(LF), 'D'], 'A@0,0 B@0,36 C@0,36 D@0,24'],
  ['line spacings', [esc('8'), LF, 'A', esc('%9', 10), LF, 'B', esc('6'), LF, 'C'], 'A@0,9 B@0,14 C@0,26'],
  ['form lengths', [esc('F03'), 'A', FF, esc('G04'), 'B', FF, esc('F00'), 'C'], { heights: [36, 144, 792] }],
  ['a length must be digits', [esc('F'), 'A'], { text: 'A', warnings: BAD }],
  ['the top of form', ['A', CRLF, esc('5'), 'B'], 'A@0,0 B@0,0#2'],
  [
    'the perforation is skipped',
    ['A', esc('%S1'), repeat(60, LF), 'B', esc('%S0'), repeat(60, LF), 'C'],
    'A@0,0 B@0,0#2 C@0,720#2',
  ],
  ['margins', [esc('%C121'), esc('%R0180'), 'A    B', CRLF, esc('%C001'), 'C'], 'A@72,0 B@72,12 C@0,24'],
  ['margins must leave room', [esc('%C121'), esc('%R0179'), 'A    B'], { last: 'B@108,0', warnings: BAD }],
  ['the short and the long line', [esc('B'), repeat(64, ' '), 'A', esc('A'), repeat(64, ' '), 'B'], 'A@0,12 B@468,12'],
  [
    'dot columns',
    [esc('%B0121'), 'A', esc('%E0012'), 'B', esc('%F0048'), 'C', FS, esc('%B0145'), 'D'],
    'A@72,0 B@86.4,0 C@64.8,0 D@72,0',
  ],
  [
    'places of either kind',
    [esc(DLE, '@', 6, 0, 0, '0121'), 'A', esc(DLE, '@', 6, 1, 1, '0024'), 'B'],
    'A@72,0 B@64.8,0',
  ],
  [
    'tabs',
    [HT, 'A', esc(HT, '012,021', CR), HT, 'B', HT, 'C', esc(HT, CR), CR, HT, 'D'],
    'A@57.6,0 B@79.2,0 C@144,0 D@0,0',
  ],
  ['tabs by dot', [FS, esc(ETX, '0287', CR), HT, 'A', esc(ETX, '0', CR), CR, HT, 'B'], 'A@144,0 B@0,0'],
  ['vertical stops', [DC4, '   1  2 1?', VT, '2A', VT, '1B', VT, '1C'], 'A@0,48 B@0,60 C@0,24#2'],
  ['an empty channel feeds a line', [VT, '3A', VT, 'B'], 'A@0,12 B@0,24'],
  ['a format that is text', [DC4, 'A'], { text: 'A', warnings: BAD }],

  [
    'a column has its lowest bit on top, and seven dots',
    [graphics(1, 0x40, 0x80, 0x0d), 'A'],
    { dots: '0,0 3.6,0 3.6,2 3.6,3 1.2,6', places: 'A@4.8,0' },
  ],
  ['the second ETX may have its high bit set', graphics(1, ETX, ETX | 0x80, 1), { dots: '0,0 1.2,0 2.4,0 1.2,1' }],
  ['ETX is doubled', graphics(ETX, ETX, 0, ETX, ETX), { dots: '0,0 2.4,0 0,1 2.4,1' }],
  [
    'feeds in graphics',
    graphics(1, ETX, SO, 1, ETX, DC4, 1, ETX, LF, 1, ETX, DC2, 1),
    { dots: '0,0 0,7 1.2,14 0,26 1.2,38' },
  ],
  ['eight dots', [esc('*eP:'), graphics(0x80, ETX, SO, 1)], { dots: '0,7 0,8' }],
  ['eight dots by a switch', graphics(0x80), { dots: '0,7' }, { 'graphics-dots': '8' }],
  ['graphics that are cut off', [ETX, 1], { dots: '0,0', warnings: 'truncated' }],
  ['an unknown code after ETX', graphics(ETX, 'x', 1), { dots: '0,0', warnings: 'unknown-command' }],
  ['a format with no colon', [esc('*ePA')], { text: 'A', warnings: BAD }],
]);

it.each([
  [[], 60],
  [FS, 72],
  [[FS, esc('R')], 144],
  [esc('#Q'), 240],
  [[esc('R'), esc('P')], 60],
  [[esc('R'), esc('Q')], 60],
  [esc('*j@:'), 144],
  [[FS, esc('*q@:')], 240],
])('prints graphics after %j at %i dots an inch', async (parts, dpi) =>
  expect((await print([parts, graphics(1)])).bands[0].dpiX).toBe(dpi),
);

it('lets no repair touch graphics', async () => {
  for (const repairs of [{ encoding: 'cp437' }, { highBit: 'strip' }, { lineEnds: 'atari' }])
    expect(
      (await printout([esc('*eP:'), graphics(0x9b, 0x83)], { model: 'microline', ...repairs })).bands[0].rows,
    ).toEqual(['c0', 'c0', '00', '80', '80', '00', '00', 'c0']);
});

itCoversEveryCommand();
