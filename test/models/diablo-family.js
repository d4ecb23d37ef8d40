import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { BEL, BS, CR, CRLF, ESC, FF, HT, LF, NUL, repeat, RS, US, VT } from '../support/bytes.js';
import { itPlaces } from './placements.js';

const SANS = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');

/** Absolute moves; the first column and the first line are 1. */
export const toColumn = (n) => [ESC, HT, n];
export const toLine = (n) => [ESC, VT, n];

export const stylesOf = ({ chars }) => chars.map(({ style }) => style.join('+'));
export const heightsOf = ({ pages }) => pages.map(({ height }) => height);

/** One test for each `[name, job, places, offset]`: the command at that offset is ignored with a warning. */
export const itRefuses = (print, cases) =>
  it.each(cases)('refuses %s', async (_, parts, places, offset) => {
    const printed = await print(parts);
    expect([printed.places, printed.warnings]).toEqual([places, [`bad-parameter@${offset}`]]);
  });

/** What every daisy wheel does. `lineLengths` gives the characters of a full line by pitch. */
export function describeDiabloCore(print, lineLengths) {
  describe('motion', () => {
    itPlaces(print, [
      ['LF and FF keep the column', ['A', LF, 'B', FF, 'C'], 'A@0,0 B@7.2,12 C@14.4,0#2'],
      ['CR overprints', ['A', CR, 'B'], 'A@0,0 B@0,0'],
      ['auto-lf', ['A', CR, 'B'], 'A@0,0 B@0,12', { 'auto-lf': 'on' }],
      ['ESC " and ESC #', [ESC, '"A', CR, 'B', ESC, '#', CR, 'C'], 'A@0,0 B@0,12 C@0,12'],
      ['BS overstrikes, down to column 0', [BS, 'A', BS, '_'], 'A@0,0 _@0,0'],
      ['ESC US sets the HMI', [ESC, US, 9, 'A B', ESC, US, 1, 'CD'], 'A@0,0 B@9.6,0 C@14.4,0 D@14.4,0'],
      ['ESC RS sets the VMI', [ESC, RS, 17, 'A', CRLF, 'B'], 'A@0,0 B@0,24'],
      ['ESC LF feeds back', [LF, 'A', ESC, LF, 'B'], 'A@0,12 B@7.2,0'],
      ['ESC U and ESC D', ['H', ESC, 'U2', ESC, 'DO'], 'H@0,0 2@7.2,6 O@14.4,0'],
      ['half of an odd VMI is rounded down', [ESC, RS, 8, ESC, 'UA'], 'A@0,4.5'],
      ['ESC HT counts in the HMI', [ESC, US, 11, toColumn(50), 'A', toColumn(2), 'B'], 'A@294,0 B@6,0'],
      ['ESC VT counts in the VMI', [ESC, RS, 5, toLine(33), 'A', toLine(5), 'B'], 'A@0,192 B@7.2,24'],
      [
        'ESC 6 prints backwards until ESC 5',
        [toColumn(5), ESC, '6A B', ESC, '5CD'],
        'A@28.8,0 B@14.4,0 C@7.2,0 D@14.4,0',
      ],
      ['or until CR', [ESC, '6', CR, 'AB'], 'A@0,0 B@7.2,0'],
      ['BS turns round with it', [toColumn(5), ESC, '6A', BS, '_'], 'A@28.8,0 _@28.8,0'],
      ['ESC 9 sets the left margin', ['   ', ESC, '9A', CRLF, 'B'], 'A@21.6,0 B@21.6,12'],
      ['BS and ESC HT pass it', [toColumn(4), ESC, '9', BS, 'A', toColumn(1), 'B'], 'A@14.4,0 B@0,0'],
      ['there are no tabs at power-on', ['A', HT, 'B'], 'A@0,0 B@7.2,0'],
      ['the eighth bit is ignored', [0xc1, 0x9b, 0x89, 0x83, 0xc2], 'A@0,0 B@14.4,0'],
      ['NUL and the direction commands leave no trace', ['A', NUL, ESC, '/', ESC, '\\B'], 'A@0,0 B@7.2,0'],
    ]);

    const TABS = [[11, 21, 31].map((n) => [toColumn(n), ESC, '1']), CR];
    itPlaces(print, [
      ['ESC 1 sets tabs', [TABS, HT, 'A', HT, HT, 'B', HT, 'C'], 'A@72,0 B@216,0 C@223.2,0'],
      ['ESC 8 clears one', [TABS, HT, ESC, '8', CR, HT, 'A'], 'A@144,0'],
      ['ESC 2 clears all', [TABS, ESC, '2', HT, 'A'], 'A@0,0'],
      ['tabs stay put when the margin moves', [TABS, toColumn(4), ESC, '9', HT, 'A'], 'A@72,0'],
    ]);

    itRefuses(print, [
      ['an index of 0', [ESC, US, 0, 'AB'], 'A@0,0 B@7.2,0', 0],
      ['a move past the platen', [ESC, US, 25, toColumn(100), 'A'], 'A@0,0', 3],
      ['a form of no length', [ESC, RS, 1, ESC, FF, 9, 'A'], 'A@0,0', 3],
    ]);

    it.each(Object.entries(lineLengths))('at pitch %s wraps after %i characters', async (pitch, length) => {
      const { at } = await print(['x'.repeat(length - 1), 'AB'], { pitch });
      expect(at('A')).toMatchObject({ y: 0, advance: 72 / pitch });
      expect(at('B')).toMatchObject({ x: 0, y: 12 });
    });

    it('takes the form length from ESC FF, in the VMI, or from its switch', async () => {
      expect(heightsOf(await print([ESC, RS, 13, ESC, FF, 48, ESC, RS, 9, 'A']))).toEqual([864]);
      expect(heightsOf(await print('A', { 'form-length': '12' }))).toEqual([864]);
    });

    it('resets with ESC CR P, which starts a form', async () => {
      const printed = await print([' ', ESC, '9', ESC, US, 5, ESC, RS, 17, ESC, 'EA', LF, ESC, CR, 'PBC', LF, 'D']);
      expect(printed.places).toBe('A@7.2,0 B@0,0#2 C@7.2,0#2 D@14.4,12#2');
      expect([stylesOf(printed), heightsOf(printed)]).toEqual([
        ['underline', '', '', ''],
        [24, 792],
      ]);
    });
  });

  describe('type', () => {
    it('underlines across lines until ESC R, and is bold until ESC &', async () => {
      const printed = await print([ESC, 'E', CRLF, 'A', ESC, 'R', ESC, 'OB', ESC, '&C']);
      expect(stylesOf(printed)).toEqual(['underline', 'bold', '']);
    });

    it('prints the two hidden spokes', async () => {
      expect((await print([ESC, 'Y', ESC, 'Z'])).places).toBe('¢@0,0 ¬@7.2,0');
    });

    it("keeps the pitch with the user's own wheel", async () => {
      expect((await print('iW', { wheel: SANS })).places).toBe('i@0,0 W@7.2,0');
    });
  });
}

/** What the HR-25 and the Diablo 630 add. */
export function describeDiabloOffice(print) {
  describe('margins and vertical tabs', () => {
    const MARGINS = [toLine(4), ESC, 'T', toLine(9), ESC, 'L'];
    const TABS = [[11, 21].map((n) => [toLine(n), ESC, '-']), toLine(1)];

    itPlaces(print, [
      ['ESC BS steps back 1/120 inch', ['A', BEL, ESC, BS, 'B'], 'A@0,0 B@6.6,0'],
      ['VT goes to the next tab, if there is one', [TABS, 'A', VT, 'B', VT, VT, 'C'], 'A@0,0 B@7.2,120 C@14.4,240'],
      ['ESC 2 clears them too', [TABS, ESC, '2', VT, 'A'], 'A@0,0'],
      ['a feed that reaches the bottom margin skips', [MARGINS, toLine(8), 'A', CRLF, 'B'], 'A@0,84 B@0,36#2'],
      ['FF goes to the top margin', [MARGINS, 'A', CR, FF, 'B'], 'A@0,96 B@0,36#2'],
      ['so does a feed off the page', [LF, ESC, 'TA', CR, repeat(65, LF), 'B'], 'A@0,12 B@0,12#2'],
      ['ESC VT enters both margins', [MARGINS, toLine(1), 'A', toLine(12), 'B'], 'A@0,0 B@7.2,132'],
      ['ESC C clears them', [MARGINS, ESC, 'C', LF, 'A', CR, FF, 'B'], 'A@0,108 B@0,0#2'],
    ]);

    itRefuses(print, [
      ['a right margin before the left', [toColumn(5), ESC, '9', BS, ESC, '0', CR, 'AB'], 'A@28.8,0 B@36,0', 6],
      ['a left margin after the right', [toColumn(5), ESC, '0', toColumn(9), ESC, '9', CR, 'A'], 'A@0,0', 8],
      ['a bottom margin above the top', [LF, LF, ESC, 'T', ESC, LF, ESC, 'L', LF, 'A'], 'A@0,24', 6],
    ]);
  });

  describe('word processing', () => {
    it('ends bold and shadow at CR, and lets the later one win', async () => {
      const printed = await print([ESC, 'OA', ESC, 'WB', CR, 'C', ESC, 'W', ESC, 'OD', CR, 'E']);
      expect(stylesOf(printed)).toEqual(['bold', 'shadow', '', 'bold', '']);
    });

    it('ends them and underline at ESC X', async () => {
      expect(stylesOf(await print([ESC, 'W', ESC, 'E', ESC, 'XA']))).toEqual(['']);
    });

    it('prints red between ESC A and ESC B', async () => {
      const { at } = await print([ESC, 'A', CRLF, 'R', ESC, 'BK']);
      expect([at('R').color, at('K').color]).toEqual(['red', 'black']);
    });

    it('spaces letters by width between ESC P and ESC Q, and words by the HMI', async () => {
      const { at } = await print([ESC, 'Pi W', ESC, 'Ql']);
      expect(at('i').advance).toBeLessThan(at('W').advance / 2);
      expect(at('W').x).toBeCloseTo(at('i').advance + 7.2);
      expect(at('l').advance).toBe(7.2);
    });

    it('starts proportional by its switch, with spaces of 1/12 inch', async () => {
      const { at } = await print(' i', { pitch: 'proportional' });
      expect(at('i')).toMatchObject({ x: 6, style: ['proportional'] });
    });

    it('lays a proportional line in the same place in both directions', async () => {
      const { chars } = await print([ESC, 'PWill go', LF, ESC, '6og lliW']);
      const line = (y) => chars.filter((strike) => strike.y === y).map(({ char, x }) => `${char}@${x}`);
      expect(line(12).reverse()).toEqual(line(0));
    });

    it("takes proportional widths from the user's own wheel", async () => {
      const widthOf = async (set) => (await print([ESC, 'Pr'], set)).at('r').advance;
      expect(await widthOf({ wheel: SANS })).toBeLessThan(await widthOf({}));
    });
  });
}
