import { describe, expect, it } from 'vitest';
import { BS, CR, DC1, DC2, DLE, ESC, FF, LF, NUL, SI, SO, SUB } from '../support/bytes.js';
import { itPlaces } from './placements.js';

const round = (value) => Math.round(value * 100) / 100;
const areReversed = ({ chars }) => chars.map(({ style }) => style.includes('reverse'));

/** What every Commodore printer does. `dpiY` is the pitch of its pins. */
export function describeCommodore(print, dpiY) {
  const row = (n) => round((n * 72) / dpiY);

  describe('text', () => {
    itPlaces(print, [
      ['CR and LF each start a line', ['A', CR, 'B', LF, 'C'], 'A@0,0 B@0,12 C@0,24'],
      ['8D only returns', ['A', 0x8d, NUL, '/'], 'A@0,0 /@0,0'],
      ['FF starts a page', ['A', FF, 'B'], 'A@0,0 B@0,0#2'],
      ['SO lasts until SI', [SO, 'A', CR, 'B', SI, 'CD'], 'A@0,0 B@0,12 C@14.4,12 D@21.6,12'],
      ['DLE moves either way', [DLE, '20A', DLE, '05B'], 'A@144,0 B@36,0'],
      ['ESC DLE takes the high byte first', [ESC, DLE, 1, 44, 'A'], 'A@360,0'],
      ['a full line wraps', [DLE, '79AB'], 'A@568.8,0 B@0,12'],
      ['a line of exactly 80 feeds once', [DLE, '79A', CR, 'B'], 'A@568.8,0 B@0,12'],
    ]);

    it.each([
      ['column 80', [DLE, '80']],
      ['dot 480', [ESC, DLE, 1, 224]],
    ])('does not move to %s', async (_, move) => {
      const { places, warnings } = await print([move, 'A']);
      expect([places, warnings]).toEqual(['A@0,0', ['bad-parameter@0']]);
    });

    it('reverses until 92 or the end of the line', async () => {
      expect(areReversed(await print([DC2, 'A', 0x92, 'B', DC2, 'C', CR, 'D']))).toEqual([true, false, true, false]);
    });

    it('has both PETSCII sets', async () => {
      const codes = ['A\\^_', 0x61, 0xc1, 0xd3, 0xb0, 0xf0, 0xba];
      expect((await print([codes, 0xff])).text).toBe('A£↑←♠♠♥┌┌🭿π');
      expect((await print([DC1, codes, 0x91, 'A'])).text).toBe('a£↑←AAS┌┌✓A');
      expect((await print(['A', CR, 0xc1], { 'lower-case': 'on' })).text).toBe('aA');
    });

    it('takes the form length from its switch', async () => {
      expect((await print('A', { 'form-length': '12' })).pages[0].height).toBe(864);
    });
  });

  describe('graphics', () => {
    it.each([
      ['have the low bit on top', [BS, 0x81, 0xc0], `0,0 1.2,${row(6)}`],
      ['take 91 for dots', [BS, 0x91], `0,0 0,${row(4)}`],
      ['feed seven dots and outlast CR', [BS, 0x81, CR, 0x81], `0,0 0,${row(7)}`],
      ['feed a text line once they are left', [BS, 0x81, SI, CR, BS, 0x81], '0,0 0,12'],
      ['repeat a column', [BS, SUB, 3, 0x81], '0,0 1.2,0 2.4,0'],
      ['repeat it 256 times for a count of 0', [BS, SUB, 0, 0x80, 0x81], '307.2,0'],
      ['repeat it outside graphics mode too', [SUB, 2, 0x81], '0,0 1.2,0'],
      ['wrap after dot 479', [BS, ESC, DLE, 1, 223, 0x81, 0x81], `574.8,0 0,${row(7)}`],
    ])('%s', async (_, parts, dots) => {
      const printed = await print(parts);
      expect([printed.dots, printed.warnings]).toEqual([dots, []]);
    });

    itPlaces(print, [
      ['let text through', [BS, 0x80, 'A'], 'A@1.2,0'],
      ['end at SO', [BS, SO, 0xc1, 'A'], '♠@0,0 A@14.4,0'],
    ]);
  });
}

/** What the MPS printers add. */
export function describeMps(print) {
  describe('case', () => {
    it("returns to the channel's at the end of the line", async () => {
      expect((await print([DC1, 'A', CR, 'A'])).text).toBe('aA');
      expect((await print([0x91, 'A', CR, 'A'], { 'lower-case': 'on' })).text).toBe('Aa');
    });
  });

  describe('quote mode', () => {
    it('shows control codes as reversed characters', async () => {
      const printed = await print(['"', DC1, 0x93, 'A"', DC1, 'A']);
      expect(printed.text).toBe('"Q♥A"a');
      expect(areReversed(printed)).toEqual([false, true, true, false, false, false]);
    });

    itPlaces(print, [
      ['ends with the line', ['"', CR, DC1, 'A'], '"@0,0 a@0,12'],
      ['outlasts a wrap', [DLE, '79"A', DC1], '"@568.8,0 A@0,12 Q@7.2,12'],
    ]);
  });
}
