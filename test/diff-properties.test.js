import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convert, diff } from '../src/index.js';
import { BS, CR, CRLF, ESC, FF, HT, job } from './support/bytes.js';
import { differences, items, paginate, picture } from './support/reports.js';

const SEED = 1986;

/** Few and much alike, so that lines and pages recur, and pass for headers and page numbers. */
const piece = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.constantFrom('a', 'b', 'Page 1', 'Page 2', 'Page 3', '2', '').map((text) => [text, CRLF]),
  },
  { weight: 2, arbitrary: fc.constantFrom([FF], [FF], ['a'], [' '], ['_'], ['0'], [CR], [BS], [HT]) },
  fc.constantFrom([ESC, 'E'], [ESC, 'F'], [ESC, '-1'], [ESC, '-0'], [ESC, 'p1'], [ESC, 'p0'], [ESC, 'C', 3]),
  fc.constantFrom(
    [ESC, 'J', 1],
    [ESC, 'J', 18],
    [ESC, 'j', 18],
    [ESC, 'L', 1, 0, 0],
    [ESC, 'K', 1, 0, 0x81],
    picture(2),
  ),
);
const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(piece, { maxLength: 2 }));
const jobs = fc
  .tuple(fc.array(piece, { maxLength: 40, size: 'max' }), fc.array(edit, { minLength: 1, maxLength: 3 }))
  .map(([old, edits]) => [
    old,
    edits.reduce((now, [at, cut, put]) => now.toSpliced(at % (now.length + 1), cut, ...put), old),
  ]);

const layoutOf = async (parts) =>
  JSON.parse((await convert(job(parts), { model: 'fx80', exact: true, format: 'json' })).files[0]);

/** Every strike and dot of each page, found without any aligning. */
function inkOf({ pages }) {
  const at = (x, y) => `${Math.round(x * 10 + 0.01)} ${Math.round(y * 3)}`;
  return pages.map(({ height, text, graphics }) => {
    const strikes = text.flatMap(({ x, y, text, advance, style }) =>
      [...text].flatMap((char, i) => {
        if (char === ' ' && !style.includes('underline')) return [];
        return `${at(x + i * advance, y)} ${char} ${advance} ${char === ' ' ? '' : style}`;
      }),
    );
    const dots = graphics.flatMap(({ x, y, dpiX, dpiY, rows }) =>
      rows.flatMap((hex, pin) =>
        [...BigInt(`0x1${hex}`).toString(2).slice(1)].flatMap((bit, column) =>
          bit === '1' ? at(x + (column * 72) / dpiX, y + (pin * 72) / dpiY) : [],
        ),
      ),
    );
    return [height, strikes.sort(), [...new Set(dots)].sort()];
  });
}

it('finds a difference if, and only if, the ink differs', async () => {
  const outcomes = { true: 0, false: 0 };
  const property = fc.asyncProperty(jobs, fc.constantFrom([], ['never']), async (both, ignore) => {
    const [a, b] = await Promise.all(both.map(layoutOf));
    const isSame = JSON.stringify(inkOf(a)) === JSON.stringify(inkOf(b));
    outcomes[isSame]++;
    expect((await diff(a, b, { ignore })).differences.length === 0).toBe(isSame);
  });
  await fc.assert(property, { seed: SEED, numRuns: 1500 });
  expect(Math.min(outcomes.true, outcomes.false)).toBeGreaterThan(50);
});

it('names every new word, however much moves around it', async () => {
  const furniture = { header: (page, count) => [`Page ${page} of ${count}`], footer: () => ['ACME'] };
  const change = fc.tuple(fc.nat(), fc.constantFrom('add', 'alter', 'remove', 'blank'));
  const property = fc.asyncProperty(
    fc.integer({ min: 8, max: 60 }),
    fc.array(change, { maxLength: 4 }),
    async (count, changes) => {
      const old = items(count).map((item, i) => (i % 3 ? item : '-----'));
      const now = changes.reduce((body, [place, kind], i) => {
        const at = place % body.length;
        const put = { add: [`word${i}`, body[at]], alter: [`${body[at]} word${i}`], remove: [], blank: ['', body[at]] };
        return body.toSpliced(at, 1, ...put[kind]);
      }, old);
      const found = await differences(paginate(old, 10, furniture), paginate(now, 10, furniture));
      const isOnNewPage = found.some((line) => line.endsWith('the page was added'));
      for (const word of isOnNewPage ? [] : (now.join().match(/word\d/g) ?? [])) expect(found.join()).toContain(word);
      expect(found.length).toBeLessThanOrEqual(2 * changes.length + 1);
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 500 });
});
