import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import { convert, diff } from '../src/index.js';
import { BS, CR, CRLF, ESC, FF, HT, job, repeat } from './support/bytes.js';
import { differences, items, lines, paginate, picture } from './support/reports.js';

const bold = (text) => [ESC, 'E', text, ESC, 'F'];
const NEW = 'A line that is new';
const ADDED = `text: "${NEW}" was added`;

describe('lines', () => {
  const five = items(5);

  it('tells of an added line and of what it pushed down', async () => {
    expect(await differences(lines(five), lines(five.toSpliced(2, 0, NEW)))).toEqual([
      `1:3:1 ${ADDED}`,
      `1:3:1 position: "${five[2]}" moved 12 pt down, with 2 lines after it`,
    ]);
  });

  it.each([
    ['a last line added', five, [...five, NEW], [`1:6:1 ${ADDED}`]],
    ['a line in a blank one', ['a', '', 'b'], ['a', NEW, 'b'], [`1:2:1 ${ADDED}`]],
    [
      'a blank line',
      ['a', 'b', 'c'],
      ['a', '', 'b', 'c'],
      ['1:2:1 position: "b" moved 12 pt down, with 1 line after it'],
    ],
    [
      'a line removed',
      ['a', 'b', 'c'],
      ['a', 'c'],
      ['1:2:1 text: "b" was removed', '1:3:1 position: "c" moved 12 pt up'],
    ],
    ['a rewritten line', ['a', 'one', 'c'], ['a', 'TWO', 'c'], ['1:2:1 text: "one" became "TWO"']],
    ['one more of the same', repeat(9, 'same'), repeat(10, 'same'), ['1:10:1 text: "same" was added']],
    ['one of the same left blank', ['x', 'x', 'x', 'x'], ['x', '', 'x', 'x'], ['1:2:1 text: "x" was removed']],
    [
      'two of the same changed',
      [...'xxxxxx'],
      [...'xyxxyx'],
      ['1:2:1 text: "x" became "y"', '1:5:1 text: "x" became "y"'],
    ],
    [
      'a margin',
      ['a', 'b', 'c'],
      [' a', ' b', ' c'],
      ['1:1:1 position: "a" moved 7.2 pt right, with 2 lines after it'],
    ],
    ['a move both ways', ['a'], ['', ' a'], ['1:1:1 position: "a" moved 12 pt down and 7.2 pt right']],
    [
      'another spacing',
      [...'abcd'],
      [[ESC, '0a'], ...'bcd'],
      ['1:2:1 position: "b" moved 3 pt up, with 2 lines after it'],
    ],
    [
      'two blank lines apart',
      [...'abcde'],
      ['a', '', 'b', 'c', '', 'd', 'e'],
      [expect.stringMatching(/^1:2:1 .*"b" moved 12 pt down/), expect.stringMatching(/^1:4:1 .*"d" moved 24 pt down/)],
    ],
    [
      'a changed word and a changed style',
      ['Total due 41'],
      [[bold('Total'), ' due 42']],
      [expect.stringMatching(/^1:1:1 style: "Total" was black.*is bold/), '1:1:12 text: "41" became "42"'],
    ],
  ])('reports %s', async (_, a, b, expected) => {
    expect(await differences(lines(a), lines(b))).toEqual(expected);
  });

  it.each([0, 1])('pairs a changed line with its own, beside an added one like it (%i)', async (offset) => {
    const old = ['Head', 'Item 12 widget 4.00', 'Foot'];
    const now = ['Head', 'Item 12 widget 5.00', 'Foot'].toSpliced(1 + offset, 0, 'Item 13 gadget 4.00');
    const found = await differences(lines(old), lines(now));
    expect(found.filter((line) => line.includes('text:')).sort()).toEqual(
      ['1:2:16 text: "4.00" became "5.00"', `1:${2 + offset}:1 text: "Item 13 gadget 4.00" was added`].sort(),
    );
    expect(found).toHaveLength(3);
  });

  it('takes another pitch for one change of style', async () => {
    expect(await differences('Total due now', ['Total ', ESC, 'Mdue', ESC, 'P now'])).toEqual([
      '1:1:7 style: "due" was black, 7.20 pt wide; is black, 6.00 pt wide',
    ]);
  });

  it('finds a restyled line among those that moved', async () => {
    const found = await differences(lines(five), lines([NEW, ...five.with(3, bold(five[3]))]));
    expect(found.map((line) => line.split(': ')[0])).toEqual(['1:1:1 text', '1:1:1 position', '1:4:1 style']);
  });

  it('tells of a line that went elsewhere as moved', async () => {
    const found = await differences(lines(five), lines([...five.slice(1), five[0]]));
    expect(found).toEqual([
      expect.stringMatching(/moved 48 pt down$/),
      expect.stringMatching(/12 pt up, with 3 lines/),
    ]);
  });

  it.each([
    ['struck twice', (text) => [text, CR, text]],
    ['struck twice, a little lower', (text) => [text, CR, ESC, 'J', 1, text, CR, ESC, 'j', 1]],
    ['underscored', (text) => [text, CR, '_'.repeat(text.length)]],
    ['backspaced', (text) => [...text].map((char) => [char, BS, char])],
    ['proportional', (text) => [ESC, 'p1', text, ESC, 'p0']],
  ])('reads text that is %s as a person does', async (_, print) => {
    const old = lines(['Pay 41 now', 'End'].map(print));
    expect(await differences(old, lines([NEW, 'Pay 1142 now', 'End'].map(print)))).toEqual([
      `1:1:1 ${ADDED}`,
      expect.stringMatching(/^1:1:\d text: "41" became "1142"$/),
      '1:1:1 position: "Pay 41 now" moved 12 pt down, with 1 line after it',
    ]);
  });

  it('takes a second strike for a style, and a subscript for a part of its line', async () => {
    expect(await differences('Total', ['Total', CR, 'Total'])).toEqual([
      expect.stringMatching(/style: .*struck 2 times$/),
    ]);
    const water = ['H', ESC, 'J', 18, '2', ESC, 'j', 18, 'O'];
    expect(await differences(lines(['a']), lines(['a', water]))).toEqual(['1:2:1 text: "H2O" was added']);
  });

  it('pairs thousands of wholly different lines by their places', async () => {
    const found = await differences(
      lines(items(4000)),
      lines(items(4000).map((_, i) => `#${'xyz'.repeat(1 + (i % 7))}`)),
    );
    expect(found.filter((line) => line.includes(' became '))).toHaveLength(4000);
    expect(found).toHaveLength(4000);
  });

  it('finds one added line among thousands that all changed', async () => {
    const old = items(2000);
    const found = await differences(lines(old), lines(old.map((line) => `${line} x`).toSpliced(700, 0, NEW)));
    expect(found.filter((line) => !line.endsWith('"x" was added'))).toEqual([
      `11:41:1 ${ADDED}`,
      expect.stringMatching(/^11:41:1 position/),
    ]);
  });

  it('finds only moves in thousands of lines turned round', async () => {
    const found = await differences(lines(items(3000)), lines(items(3000).reverse()));
    expect(new Set(found.map((line) => line.split(' ')[1]))).toEqual(new Set(['position:']));
  });
});

const FURNITURE = {
  'no header': {},
  'a header': { header: () => ['ACME stock list', '---------------'] },
  'page numbers': { header: (page) => [`ACME stock list   Page ${page}`, ''], footer: (page) => [`- ${page} -`] },
  'a count of pages': { footer: (page, count) => [`Page ${page} of ${count}`.padStart(60)] },
  'a letterhead': { header: (page) => [picture(1), '', `Sheet ${page + 100}`] },
};
const BODIES = {
  different: items,
  identical: (count) => repeat(count, 'the same again').flat(),
  recurring: (count) => items(count).map((item, i) => [item, '-----', '', 'carried over'][i % 4]),
  numbered: (count) => items(count).map((_, i) => `Page ${Math.floor(i / 20) + 1} line ${i % 20}`),
};

describe.each(Object.entries(FURNITURE))('a long job with %s', (_, furniture) => {
  const print = (body) => paginate(body, 20, furniture);

  describe.each(Object.entries(BODIES))('and %s lines', (_, make) => {
    it.each([190, 200])('has two differences for a line put into %i, or taken out', async (count) => {
      for (const at of [0, 7, 19, 20, 101]) {
        const [short, long] = [print(make(count)), print(make(count).toSpliced(at, 0, NEW))];
        for (const [found, fate] of [
          [await differences(short, long), 'added'],
          [await differences(long, short), 'removed'],
        ]) {
          expect(found, found.join('\n')).toHaveLength(2);
          expect(found).toContainEqual(expect.stringMatching(`^${Math.floor(at / 20) + 1}:.*"${NEW}" was ${fate}$`));
        }
      }
    });
  });

  it('has one difference for a blank line that makes a new last page', async () => {
    expect(await differences(print(items(200)), print(items(200).toSpliced(5, 0, '')))).toEqual([
      expect.stringMatching(
        /position: .* 12 pt down, with 194 lines after it, as far as page 10, which makes 1 page more/,
      ),
    ]);
  });

  it.each([0, 3, 10])('has one difference for a page put in after %i, and one for the numbers', async (at) => {
    const long = print(items(200).toSpliced(20 * at, 0, ...items(220).slice(200)));
    const [added, removed] = [await differences(print(items(200)), long), await differences(long, print(items(200)))];
    const pagesAmong = (found) => found.filter((line) => !line.includes('page number'));
    expect(pagesAmong(added)).toEqual([`${at + 1}:1:1 page: the page was added`]);
    expect(pagesAmong(removed)).toEqual([`${at + 1}:1:1 page: the page was removed`]);
    expect(Math.max(added.length, removed.length)).toBeLessThanOrEqual(2);
  });

  it('still finds a changed word far into what moved', async () => {
    const now = items(200)
      .with(159, `${items(200)[159]} paid`)
      .toSpliced(3, 0, NEW);
    const found = await differences(print(items(200)), print(now));
    expect(found.slice(2)).toEqual([expect.stringMatching(/^8:.* text: "paid" was added$/)]);
  });
});

describe('pages', () => {
  const invoice = (number, total = number) => [
    lines(['INVOICE', 'ACME Ltd', `To customer ${number * 37}`, 'Terms: 30 days', `Total ${total}`]),
    FF,
  ];

  it('finds the added one among forms that are much alike, beside one that changed', async () => {
    expect(
      await differences([invoice(1), invoice(3), invoice(5)], [invoice(1), invoice(8), invoice(3, 4), invoice(5)]),
    ).toEqual(['2:1:1 page: the page was added', '2:5:7 text: "3" became "4"']);
  });

  it('finds a page that is printed twice, and a blank one', async () => {
    const old = [invoice(1), invoice(3)];
    expect(await differences(old, [invoice(1), old])).toEqual(['2:1:1 page: the page was added']);
    expect(await differences(old, [invoice(1), FF, invoice(3)])).toEqual(['2:1:1 page: the page was added']);
  });

  it('leaves the chapters after one that ran over alone', async () => {
    const book = (first) => [lines(first), first.length % 66 ? FF : [], invoice(1), invoice(3)];
    const found = await differences(book(items(66)), book([NEW, ...items(66)]));
    expect(found).toEqual([
      `1:1:1 ${ADDED}`,
      expect.stringMatching(/with 65 lines after it, which makes 1 page more$/),
    ]);
  });

  it('reports a header that changed in more than its page number', async () => {
    const print = (year) => paginate(items(40), 20, { header: (page) => [`Stock ${year}  Page ${page}`] });
    expect(await differences(print(1986), print(1987))).toEqual(
      [1, 2].map((page) => `${page}:1:10 text: "1986" became "1987"`),
    );
  });

  it('says once that the paper is another, and takes a longer roll as a part of the move', async () => {
    const old = [invoice(1), invoice(3)];
    expect(await differences(old, [ESC, 'C', 0, 12, old])).toEqual([
      '1:1:1 page: the page was 612 x 792 pt; is 612 x 864 pt, and likewise as far as page 2',
    ]);
    expect(await differences(lines(items(5)), lines([NEW, ...items(5)]), { paper: 'roll' })).toHaveLength(2);
  });
});

describe('graphics', () => {
  const report = (before, chart = picture(4)) => [lines(before), chart, CRLF, lines(['Figure 1'])];

  it.each([3, 61, 63, 65])('move with an added line, from line %i and over the perforation', async (count) => {
    expect(await differences(report(items(count)), report([NEW, ...items(count)]))).toEqual([
      `1:1:1 ${ADDED}`,
      expect.stringMatching(/^1:1:1 position: .* moved 12 pt down, with \d+ lines and the graphics after it/),
    ]);
  });

  it('move on their own', async () => {
    expect(await differences(picture(2), [lines([NEW]), picture(2)])).toEqual([
      `1:1:1 ${ADDED}`,
      '1:1:1 position: the graphics moved 12 pt down',
    ]);
  });

  it('that moved and changed give only the dots that changed', async () => {
    const dot = [ESC, 'K', 41, 0, repeat(40, 0), 0x10, CR];
    const found = await differences(report(['a']), report(['a', NEW], [dot, picture(4)]));
    expect(found.filter((line) => line.includes('dots:'))).toEqual(['1:2:7 dots: 0 dots removed and 1 added']);
    expect(found).toHaveLength(3);
  });
});

describe('ignore', () => {
  const ignore = [/\d+ [A-Z][a-z]+ \d{4}/, 'No\\. \\d+'];
  const [short, long] = ['9 May 1986', '11 April 1987'];
  const centred = (text) => text.padStart((80 + text.length) >> 1);

  it.each([
    ['at the end', (date) => `Date: ${date}`],
    ['before more words', (date) => `On ${date}, we wrote`],
    ['before a column', (date) => `${date.padEnd(30)}Total`],
    ['before a tab', (date) => [date, HT, 'Total']],
    ['right-aligned', (date) => `Report${`Printed ${date} here`.padStart(60)}`],
    ['centred', (date) => centred(`Printed ${date} here`)],
    ['twice', (date) => centred(`From ${date} to ${date} only`)],
    ['in two styles', (date) => ['On ', bold(date.slice(0, -5)), date.slice(-5), ' we wrote']],
    ['underlined', (date) => [ESC, '-1', `On ${date} we`.padEnd(40), 'wrote', ESC, '-0']],
    ['proportional', (date) => [ESC, 'p1', `On ${date} we wrote`]],
    ['partly wide', (date) => ['On ', date.slice(0, -5), ESC, 'W1', date.slice(-5), ESC, 'W0 we wrote']],
    ['overprinted', (date) => [`On ${date} we`, CR, `On ${date} we`]],
  ])('lets a date %s change its length', async (_, print) => {
    const [a, b] = [short, long].map((date) => lines([print(date), 'End']));
    expect(await differences(a, b)).not.toEqual([]);
    expect(await differences(a, b, { ignore })).toEqual([]);
    expect(await differences(b, a, { ignore })).toEqual([]);
  });

  it.each([
    ['a word beside it', `On ${long} he wrote`, /text: "we" became "he"/],
    ['a style beside it', [`On ${long} `, bold('we'), ' wrote'], /style: "we"/],
    ['its own style', ['On ', bold(long), ' we wrote'], /style: "9 May 1986" was black.*is bold/],
    ['a gap after it', `On ${long} we   wrote`, /position: "wrote" moved 14.4 pt right/],
    ['an indent', `  On ${long} we wrote`, /position: .* moved 14.4 pt right/],
    ['its own move', `On  ${short} we wrote`, /position: "9 May 1986 we wrote" moved 7.2 pt right/],
    ['a move down', [CRLF, `On ${long} we wrote`], /position: .* moved 12 pt down/],
    ['what does not match', 'On Monday we wrote', /text: "9 May 1986" became "Monday"/],
    ['its absence', 'On we wrote', /text: "9 May 1986" was removed/],
    ['a line of it', [`On ${long} we wrote`, CRLF, 'No. 7'], /text: "No. 7" was added/],
  ])('does not hide %s', async (_, now, message) => {
    expect(await differences(`On ${short} we wrote`, now, { ignore })).toEqual([expect.stringMatching(message)]);
  });

  it('does not align lines or pages by what it ignores', async () => {
    const tickets = (from) => [0, 1, 2].map((i) => [lines([`No. ${from + 2 * i}`, `No. ${from + 2 * i + 1}`]), FF]);
    for (const from of [9, 10]) expect(await differences(tickets(8), tickets(from), { ignore })).toEqual([]);
  });

  it.each([/x\d/g, /x\d/y, /X\d/giy, 'x\\d', '\\p{L}\\d', 'x\\-?\\d'])('takes %s, every time', async (pattern) => {
    if (pattern instanceof RegExp) pattern.lastIndex = 3;
    const [a, b] = [lines(['- x1 x2', 'x3']), lines(['- x4 x5', 'x6'])];
    expect(await differences(a, b, { ignore: Object.freeze(pattern) })).toEqual([]);
  });

  it('hides nothing by a pattern that matches nothing', async () => {
    expect(await differences('a', 'b', { ignore: ['', 'z*'] })).toEqual(['1:1:1 text: "a" became "b"']);
  });
});

describe('the function', () => {
  it('takes bytes, streams and layouts', async () => {
    const [saved] = (await convert(job('Old'), { format: 'json' })).files;
    for (const a of [job('Old'), Readable.from([job('O'), job('ld')]), saved, JSON.parse(saved)])
      expect((await diff(a, job('New'))).differences).toEqual([
        { page: 1, line: 1, column: 1, kind: 'text', message: '"Old" became "New"' },
      ]);
  });

  it('passes the layout of the first release', async () => {
    const read = (name) => readFileSync(new URL(`fixtures/v1/${name}`, import.meta.url));
    expect((await diff(JSON.parse(read('layout.json')), read('job.prn'), { model: 'fx80' })).differences).toEqual([]);
  });

  it("notes an unknown option, and keeps each job's warnings", async () => {
    const layout = { version: 1, model: 'fx80', pages: [] };
    expect(await diff(layout, job('A', ESC, 'z'), { model: 'fx80', ignor: 'A' })).toMatchObject({
      notes: [expect.stringMatching(/'ignor' is ignored.*ignore/)],
      summaries: [null, { pageCount: 1, diagnostics: [{ code: 'unknown-command' }] }],
    });
  });

  it.each([
    [job('A'), { ignore: '(' }, 'usage', /'\(' is none \(unterminated group\)/],
    [job('A'), { ignore: [7] }, 'usage', /a string, a RegExp or a list/],
    [job('A'), { model: 'fx8' }, 'usage', /fx80/],
    [job('A'), null, 'usage', /must be an object/],
    ['golden.json', {}, 'usage', /must be bytes/],
    [{ version: 1, model: 'fx80', pages: [{}] }, {}, 'bad-layout', /pages\[0\]\.width/],
  ])('refuses bad arguments: %#', async (a, options, code, message) => {
    await expect(diff(a, job('A'), options)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });
});
