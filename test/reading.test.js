import { describe, expect, it } from 'vitest';
import { BS, CR, CRLF, ESC, FF, HT, SI, SO, US } from './support/bytes.js';
import { fileOf, pdfText, textOf } from './support/documents.js';

const hmi = (steps) => [ESC, US, steps + 1];

describe.each([
  ['a word struck twice', 'fx80', ['Total due', CR, 'Total', CRLF], 'Total due'],
  ['letters struck twice', 'fx80', ['B', BS, 'Bo', BS, 'old'], 'Bold'],
  ['a second strike a hair lower', 'fx80', ['Bold', CR, ESC, 'J', 1, 'Bold'], 'Bold'],
  ['underscores before their letters', 'fx80', ['_', BS, 'a_', BS, 'b'], 'ab'],
  ['an underlined phrase', 'fx80', ['two words', CR, '_________'], 'two words'],
  ['a blank to fill in', 'fx80', ['Name', CR, '     ______'], 'Name ______'],
  ['a crossed-out word', 'fx80', ['look out', CR, '////'], 'look out'],
  ['accents', 'fx80', ['co', BS, '^te', BS, "' fac", BS, ',ade u', BS, '"ber'], 'côté façade über'],
  ['a slashed letter', 'fx80', ['Ko', BS, '/ge'], 'Køge'],
  ['two passes that interleave', 'fx80', ['one     three', CR, '    two'], 'one two three'],
  ['a line printed backwards', 'hr25', [ESC, HT, 9, ESC, '6', 'drow owt'], ' two word'],
  ['bold by a second strike 1/120 inch on', 'hr25', [...'Hi'].map((char) => [hmi(1), char, hmi(11), char]), 'Hi'],
  ['word gaps that are motion', 'hr25', ['on', hmi(24), 'e', hmi(12), 'two'], 'one two'],
  ['an accent on a daisy wheel', 'hr25', ['caf', "'", BS, 'e'], 'café'],
  ['a subscript fed half a line', 'hr25', ['H', ESC, 'U2', ESC, 'DO'], 'H2O'],
  ['a jump between proportional words', 'c310', [ESC, 'Pmini', ESC, '6', ESC, '4mum'], 'mini mum'],
  ['national letters and italics', 'h136a', [ESC, 'R', 2, 'Gr}~e ', ESC, '4(\\)'], 'Grüße (Ö)'],
  ['box lines', 'proprinter', [0xc9, 0xcd, 0xbb, ' ', 0x82], '╔═╗ é'],
  ['characters beyond U+FFFF', 'mps803', ['A', 0xc2, 'B'], 'A🭲B'],
])('%s', (_, model, parts, expected) => {
  const options = { model, exact: true };

  it('reads as text', async () => expect(await textOf(parts, options)).toBe(`${expected}\n`));

  it.each(['dots', 'outline'])('reads in a PDF with --font %s', async (font) => {
    expect(await pdfText(await fileOf(parts, { ...options, font }))).toEqual([expected.trim()]);
  });
});

describe('text output', () => {
  it('keeps columns, blank lines and page breaks', async () => {
    expect(await textOf(['  a', HT, 'b', CRLF, CRLF, 'c', FF, CRLF, 'd'], { model: 'fx80' })).toBe(
      '  a     b\n\nc\n\f\nd\n',
    );
  });

  it('counts spaces in the pitch of their line', async () => {
    expect(await textOf([SI, '   a   b', CRLF, 0x12, SO, 'A B'], { model: 'fx80' })).toBe('   a   b\nA B\n');
  });

  it('keeps tightly spaced lines apart', async () => {
    expect(await textOf([ESC, 'A', 5, 'upper', CRLF, 'lower'], { model: 'fx80' })).toBe('upper\nlower\n');
  });

  it('keeps the words of letter-spaced daisy print whole', async () => {
    expect(await textOf([hmi(18), 'Wide type'], { model: 'hr25' })).toMatch(/^Wide +type\n$/);
  });
});
