import { describe, expect, it } from 'vitest';
import { detect } from '../../src/index.js';
import {
  BS,
  CR,
  CRLF,
  DC1,
  DC2,
  DC3,
  DC4,
  DEL,
  ESC,
  FF,
  FS,
  job,
  LF,
  NUL,
  repeat,
  RS,
  SI,
  SO,
} from '../support/bytes.js';
import { textOf } from '../support/documents.js';
import { printerUnderTest, printout } from '../support/printout.js';
import { itPlaces } from './placements.js';

const { print, itCoversEveryCommand } = printerUnderTest('atari825');
const EOL = 0x9b;

describe('atari825', () => {
  itPlaces(print, [
    ['CR and 9B return and feed', ['A', CR, 'B', EOL, 'C'], 'A@0,0 B@0,12 C@0,24'],
    ['9B does with auto-lf off too', ['A', CR, 'B', EOL, 'C'], 'A@0,0 B@0,0 C@0,12', { 'auto-lf': 'off' }],
    ['LF keeps the column', ['A', LF, 'B', ESC, LF, 'C'], 'A@0,0 B@7.2,12 C@14.4,0'],
    ['so do half feeds', ['A', ESC, FS, 'B', ESC, RS, 'C'], 'A@0,0 B@7.2,6 C@14.4,0'],
    ['FF ejects', ['A', FF, 'B'], 'A@0,0 B@0,0#2'],
    ['NUL, DEL and bit 7 are ignored', ['A', NUL, DEL, 0xc2], 'A@0,0 B@7.2,0'],
    ['ESC DC4 is 16.7 cpi and ESC DC3 is 10', [ESC, DC4, 'AB', ESC, DC3, 'CD'], 'A@0,0 B@4.32,0 C@8.64,0 D@15.84,0'],
    [
      'a change of dots may wait for the next line',
      ['A', ESC, DC4, 'BC', CR, 'DE'],
      'A@0,0 B@7.2,0 C@14.4,0 D@0,12 E@4.32,12',
      { 'mixed-pitch': 'off' },
    ],
    [
      'but the fine types share one',
      [ESC, DC4, 'A', ESC, DC1, 'MB'],
      'A@0,0 M@4.32,0 B@12.96,0',
      { 'mixed-pitch': 'off' },
    ],
    ['double width ends at ESC SI', [ESC, SO, 'A', ESC, SI, 'BC'], 'A@0,0 B@14.4,0 C@21.6,0'],
    ['and at CR', [ESC, SO, 'A', CR, 'BC'], 'A@0,0 B@0,12 C@7.2,12'],
    ['BS goes back by seven bits of dots', ['AB', BS, 0x80 | 9, 'C'], 'A@0,0 B@7.2,0 C@7.92,0'],
    ['as far as the margin', ['A', BS, 100, 'B'], 'A@0,0 B@0,0'],
    ['a line holds 80 characters', [' '.repeat(79), 'AB'], 'A@568.8,0 B@0,12'],
    ['or 132 condensed', [ESC, DC4, ' '.repeat(131), 'AB'], 'A@565.92,0 B@0,12'],
  ]);

  it.each([1, 2, 3, 4, 5, 6])('spaces %i dots of the type in use', async (dots) => {
    const { chars } = await print([ESC, dots, 'A', CR, ESC, DC1, ESC, dots, 'B']);
    expect(chars.map(({ x }) => x)).toEqual([(72 * dots) / 100, (48 * dots) / 100]);
  });

  it.each(Object.entries({ j: 6, '!': 7, i: 8, r: 10, 0: 12, e: 12, T: 14, B: 15, m: 16, W: 18 }))(
    'gives a proportional %s %i dots',
    async (char, dots) => expect((await print([ESC, DC1, char, '|'])).at('|').x).toBe((48 * dots) / 100),
  );

  it('underlines from SI to SO, spaces too', async () => {
    const printed = await print([SI, 'A B', SO, 'C']);
    expect([...'A BC'].map((char) => printed.at(char).style)).toEqual([
      ['underline'],
      ['underline'],
      ['underline'],
      [],
    ]);
  });

  it("prints the 739's columns until a type is chosen", async () =>
    expect(await print([ESC, '%0!@', CR, '!', ESC, DC3, CR, 'A'])).toMatchObject({
      dots: '0,0 0.96,5 0,6',
      places: 'A@0,18',
    }));

  it('reads a word once that is struck twice for bold', async () =>
    expect(
      await textOf([ESC, DC3, [...'so bold'].map((char) => [char, BS, 9, char]), ' now', EOL], { model: 'atari825' }),
    ).toBe('so bold now\n'));

  it('feeds once for CR LF, unless the switch is named', async () => {
    const parts = [ESC, DC3, repeat(2, 'A  ', CRLF)];
    expect(await printout(parts)).toMatchObject({
      model: 'atari825',
      places: 'A@0,0 A@0,12',
      repairs: ['auto-lf=off'],
    });
    expect((await printout(parts, { model: 'atari825', set: { 'auto-lf': 'on' } })).places).toBe('A@0,0 A@0,24');
  });

  itCoversEveryCommand();
});

describe('detection', () => {
  it.each([
    ['atari825', 'its proportional type', [ESC, DC1, 'Dear reader', EOL]],
    ['atari825', 'underlining', ['A ', SI, 'word', SO, ' here', EOL, 'More', EOL]],
    ['atari825', 'double width', [ESC, SO, 'TITLE', ESC, SI, EOL, 'More', EOL]],
    ['atari825', 'dot spaces', ['one ', ESC, 2, 'two ', ESC, 3, 'three', CR]],
    ['atari825', 'a script', ['H', ESC, FS, '2', ESC, RS, 'O', CR]],
    ['fx80', 'condensed in Atari lines', [SI, 'Small', DC2, EOL, 'More', EOL]],
    ['fx80', 'the same codes among dots', [ESC, 'K', 7, 0, 'ab', ESC, DC3, 'cde', CRLF]],
  ])('finds the %s by %s', async (model, _, parts) => expect((await detect(job(parts))).model).toBe(model));
});
