import { describe, expect, it } from 'vitest';
import { CR, DC1, DC3, DC4, SO } from '../support/bytes.js';
import { printerUnderTest } from '../support/printout.js';
import { describeCommodore } from './commodore-family.js';
import { itPlaces } from './placements.js';

const { print, itCoversEveryCommand } = printerUnderTest('stc504-commodore');

describeCommodore(print, 72);

describe('stc504-commodore', () => {
  itPlaces(print, [
    ['DC3 prints without a feed', ['A', DC3, '/'], 'A@0,0 /@0,0'],
    ['81 returns to 10 characters an inch', [SO, 'A', 0x81, 'BC'], 'A@0,0 B@14.4,0 C@21.6,0'],
    ['the case outlasts the line', [DC1, CR, 'A', 0x91, CR, 'A'], 'a@0,12 A@0,24'],
    ['there is no quote mode', ['"', DC1, 'A'], '"@0,0 a@7.2,0'],
  ]);

  it('selects eight colours', async () => {
    const { chars } = await print([1, 2, 3, 4, 5, 6, 7, 0].map((n) => [DC4, n, 'X']));
    expect(chars.map(({ color }) => color).join(' ')).toBe('white red cyan purple green blue yellow black');
  });

  it('keeps its colour after a wrong number', async () => {
    const { at, warnings } = await print([DC4, 2, DC4, 8, 'A']);
    expect([at('A').color, warnings]).toEqual(['red', ['bad-parameter@2']]);
  });

  itCoversEveryCommand();
});
