import { describe, expect, it } from 'vitest';
import { CR, CRLF, ESC, FF, HT, repeat } from '../support/bytes.js';
import { pdfText, readPng } from '../support/documents.js';
import { jsonLines, workspace } from '../support/executable.js';
import { items, lines } from '../support/reports.js';

describe('check', () => {
  it('passes a clean job in silence, and writes nothing', () => {
    const here = workspace({ 'job.prn': [ESC, 'EFine', CRLF] });
    expect(here.run('check job.prn')).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(here.list()).toEqual(['job.prn']);
  });

  it.each([
    ['unknown-command', [ESC, 'z']],
    ['truncated', [ESC, 'K', 9, 0, 1]],
    ['bad-parameter', [ESC, 'R', 99]],
    ['lost-ink', [ESC, 'K', 0, 2, repeat(512, 0xff)]],
  ])('fails on %s', (code, parts) => {
    const here = workspace({ 'good.prn': 'A', 'bad.prn': ['A', parts] });
    const { status, stdout } = here.run('check -m fx80 bad.prn good.prn');
    expect(status).toBe(1);
    expect(stdout).toMatch(new RegExp(`^bad\\.prn: at byte 1, ${code}: [^\\n]+\\n$`));
    expect(jsonLines(here.run('check --json -m fx80 bad.prn good.prn').stdout)).toMatchObject([
      { file: 'bad.prn', ok: false, diagnostics: [{ offset: 1, code }] },
      { file: 'good.prn', ok: true, diagnostics: [] },
    ]);
  });

  it('takes --include and --exclude', () => {
    const here = workspace({ 'in/good.prn': 'A', 'in/old/bad.prn': ['A', ESC, 'z'], 'in/empty.txt': '' });
    expect(here.run('check in -m fx80 --include *.prn').stdout).toMatch(/^in.old.bad\.prn: /);
    expect(here.run('check in --include *.prn --exclude old')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  it('sums up a messy tree, the worst job first, and lists all with -v', () => {
    const faulty = ['A', ESC, 'z', ESC, 'y', ESC, 'R', 99];
    const here = workspace({
      ...Object.fromEntries(repeat(25).map((_, i) => [`in/${i}.prn`, faulty])),
      ...Object.fromEntries(repeat(5).map((_, i) => [`in/${i}.long`, ['A', FF, 'B']])),
      'in/good.prn': 'A',
      'in/worst.prn': [faulty, faulty],
    });
    const { status, stdout, stderr } = here.run('check in -m fx80 --max-pages 1');
    const lines = stdout.trimEnd().split('\n');
    expect([status, lines.length, lines.at(-1)]).toEqual([1, 21, 'and 6 more jobs with warnings']);
    expect(lines[0]).toMatch(/^in.worst\.prn: at byte 1, unknown-command: .* \(and 5 more\)$/);
    expect(stderr.trimEnd().split('\n')).toEqual([
      expect.stringMatching(/0\.long, .*2\.long and 2 more: error: past the limit/),
      'pinfeed: 32 jobs: 1 clean, 26 with warnings (unknown-command in 26, bad-parameter in 26), 5 failed; -v lists everything',
    ]);
    expect(here.run('check in -m fx80 -v').stdout.match(/at byte/g)).toHaveLength(26 * 3);
  });
});

describe('diff', () => {
  const diff = (a, b, args = '') => workspace({ 'a.prn': a, 'b.prn': b }).run(`diff a.prn b.prn -m fx80 ${args}`);
  const dots = (...columns) => [ESC, 'K', columns.length, 0, columns];

  it.each([
    ['a tab and spaces', ['A', HT, 'B'], 'A       B'],
    ['two ways to bold', [ESC, 'EA'], [ESC, '!', 8, 'A']],
    ['two ways to feed', ['A', CRLF, 'B'], ['A', CR, ESC, 'J', 36, 'B']],
    ['two orders of striking', 'AB', [' B', CR, 'A', ESC, 'J', 0]],
    ['one band and two', dots(1, 2, 4, 8), [dots(1, 2), dots(4, 8)]],
    ['a last form feed', 'A', ['A', FF]],
  ])('finds %s equal', (_, a, b) => {
    expect(diff(a, b, '--exact')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  it.each([
    ['Total 41.00', 'Total 42.00', 'page 2, line 2, column 8: text: "41.00" became "42.00"'],
    ['Total', ' Total', 'page 2, line 2, column 1: position: "Total" moved 7.2 pt right'],
    ['Total', [CRLF, 'Total'], 'page 2, line 2, column 1: position: "Total" moved 12 pt down'],
    ['Total due', ['Total ', ESC, 'Edue'], 'page 2, line 2, column 7: style: "due" was black, 7.20 pt wide; is bold'],
    [dots(1, 2), dots(1, 3), 'page 2, line 2, column 1: dots: 0 dots removed and 1 added'],
    ['End', ['End', FF, 'More'], 'page 3, line 1, column 1: page: the page was added'],
  ])('tells %j from %j', (a, b, line) => {
    const start = ['Same', CRLF, FF, CRLF];
    const { status, stdout } = diff([start, a], [start, b]);
    expect([status, stdout.split('\n').length]).toEqual([1, 2]);
    expect(stdout).toContain(line);
  });

  it('gives JSON', () => {
    expect(jsonLines(diff('ab', 'ax', '--json').stdout)).toEqual([
      { page: 1, line: 1, column: 2, kind: 'text', message: '"ab" became "ax"' },
    ]);
  });

  it('takes a saved layout on either side', () => {
    const here = workspace({ 'a.prn': [ESC, 'EOld', dots(1, 2)], 'b.prn': [ESC, 'ENew', dots(1, 2)] });
    here.run('a.prn -o golden.json');
    expect(here.run('diff golden.json a.prn').status).toBe(0);
    expect(here.run('diff - golden.json', { input: here.read('golden.json') }).status).toBe(0);
    expect(here.run('diff b.prn golden.json').stdout).toContain('"New" became "Old"');
  });

  it.each([
    ['{"version": 1, "model"', /not valid JSON/],
    ['{"version": 2}', /upgrade Pinfeed/],
    ['{"version": 1, "model": "fx80", "pages": [{"width": "wide"}]}', /pages\[0\]\.width/],
  ])('refuses the layout %s', (text, message) => {
    const { status, stderr } = workspace({ 'a.json': text, 'b.prn': 'A' }).run('diff a.json b.prn');
    expect(status).toBe(1);
    expect(stderr).toMatch(message);
  });

  it('takes -f json for --json, also beside a picture', () => {
    const here = workspace({ 'a.prn': 'ab', 'b.prn': 'ax' });
    const { stdout } = here.run('diff a.prn b.prn --json');
    for (const args of ['diff a.prn b.prn -f json', '-f json diff a.prn b.prn', 'diff a.prn b.prn -f json -o c.pdf'])
      expect(here.run(args)).toMatchObject({ status: 1, stdout, stderr: '' });
    expect(String(here.read('c.pdf'))).toMatch(/^%PDF/);
  });

  it('ignores what any of its patterns match, and refuses a bad one', () => {
    expect(diff('a1 b1', 'a22 b2', '--ignore a\\d+ --ignore b\\d').status).toBe(0);
    expect(diff('a1 b1', 'a22 b2', '--ignore a\\d+').stdout).toContain('"b1" became "b2"');
    expect(diff('a', 'a', '--ignore [a')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^pinfeed: error: --ignore .*'\[a'.*unterminated character class.*\n$/),
    });
  });

  it.each([
    ['a word', 'one two', 'one six', ['red'], ['green']],
    ['a line', ['a', CRLF, 'b'], ['a', CRLF, 'new', CRLF, 'b'], ['blue'], ['blue', 'green']],
    ['graphics', dots(255, 255), dots(0, 0, 255), ['red'], ['green']],
    ['a page', 'a', ['a', FF, 'b'], [], ['green']],
  ])('marks %s on pages side by side', async (_, a, b, ...expected) => {
    const here = workspace({ 'a.prn': a, 'b.prn': b });
    here.run('diff a.prn b.prn -m fx80 -o changes.png --dpi 40');
    const png = await readPng(here.read('changes.png'));
    const halves = [new Set(), new Set()];
    for (const [x, y] of png.inked()) {
      const rgb = [...png.at(x, y)].slice(0, 3);
      const [most, next] = rgb.toSorted((p, q) => q - p);
      if (most - next > 60) halves[Number(x > png.width / 2)].add(['red', 'green', 'blue'][rgb.indexOf(most)]);
    }
    expect(png.width).toBeGreaterThan(2 * 8.5 * 40);
    expect(halves.map((colours) => [...colours].sort())).toEqual(expected);
  });

  it('draws the pages that a difference names, and those that only one job has', async () => {
    const body = lines(items(198));
    const here = workspace({ 'a.prn': body, 'b.prn': ['New', CRLF, body] });
    here.run('diff a.prn b.prn -m fx80 -o changes.pdf');
    expect(await pdfText(here.read('changes.pdf'))).toEqual([
      expect.stringMatching(/a\.prn, page 1.*b\.prn, page 1/s),
      expect.stringMatching(/b\.prn, page 4.*has no such page/s),
    ]);
  });

  it('draws nothing for equal jobs', () => {
    const here = workspace({ 'a.prn': 'A' });
    expect(here.run('diff a.prn a.prn -o changes.png').status).toBe(0);
    expect(here.list()).toEqual(['a.prn']);
  });
});
