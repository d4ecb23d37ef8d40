import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { convert } from '../src/index.js';
import { CRLF, ESC, FF, job, repeat } from './support/bytes.js';
import { openPdf } from './support/documents.js';
import { jsonLines, workspace } from './support/executable.js';

const lines = (count) => repeat(count).map((_, i) => [`Line ${i} holds ${(i * 7919) % 10_007}`, CRLF]);
const [SHORT, LONG] = [job(ESC, '@', lines(20)), job(ESC, '@', lines(9000))];

async function read(input, options) {
  const { files, diagnostics } = await convert(input, { format: 'txt', ...options });
  return { text: String(files[0]), diagnostics };
}

const piecesOf = (bytes, size) =>
  repeat(Math.ceil(bytes.length / size)).map((_, i) => bytes.subarray(i * size, (i + 1) * size));

describe('a gzipped job', () => {
  it.each([
    ['whole', gzipSync(SHORT)],
    ['a byte at a time', piecesOf(gzipSync(SHORT), 1)],
    ['in two members', job(gzipSync(SHORT.subarray(0, 99)), gzipSync(SHORT.subarray(99)))],
    ['padded with NUL', job(gzipSync(SHORT), Buffer.alloc(9000))],
    ['padded with ^Z', job(gzipSync(SHORT), Buffer.alloc(77, 0x1a))],
    ['padded with one ^Z', job(gzipSync(SHORT), 0x1a)],
  ])('reads as the job does: %s', async (_, input) => expect(await read(input)).toEqual(await read(SHORT)));

  it('is unpacked as it is read', async () => {
    expect(await read(piecesOf(gzipSync(LONG), 5000), { model: 'fx80' })).toEqual(await read(LONG));
  });

  const flipped = (bytes, at) => bytes.map((byte, i) => (i === bytes.length + at ? ~byte : byte));
  const packed = gzipSync(SHORT);

  it.each([
    ['no trailer', packed.subarray(0, -8), 'truncated', /cut off after \d+ bytes/],
    ['a wrong checksum', flipped(packed, -6), 'damaged', /fails its checksum/],
    ['junk after it', job(packed, 'junk'), 'damaged', /other bytes follow/],
    ['junk after padding', job(packed, 0, 0, 0, 'junk'), 'damaged', /other bytes follow/],
    ['a bad second member', job(packed, packed.subarray(0, 10), 0xff, 0xff), 'damaged', /damaged at or before/],
  ])('gives all of its text and a warning with %s', async (_, input, code, message) => {
    expect(await read(input)).toEqual({
      text: (await read(SHORT)).text,
      diagnostics: [{ offset: SHORT.length, code, message: expect.stringMatching(message) }],
    });
  });

  it('gives the pages before a cut', async () => {
    const whole = gzipSync(LONG);
    const { text } = await read(whole.subarray(0, whole.length / 2));
    expect(text).toContain('Line 4000 ');
    expect((await read(LONG)).text.startsWith(text.trimEnd())).toBe(true);
  });

  it('is refused past the limit', async () => {
    await expect(read(packed, { maxUnpacked: SHORT.length - 1 })).rejects.toThrow(/raise it with --max-unpacked/);
    expect((await read(packed, { maxUnpacked: SHORT.length })).diagnostics).toEqual([]);
  });

  it.each([
    [/PostScript/, '%!PS-Adobe-3.0\n'],
    [/TAR/, ['a.txt'.padEnd(257, '\0'), 'ustar\x0000'.padEnd(255, '\0'), LONG]],
  ])('is refused by the name of what it holds: %s', (name, content) =>
    expect(read(gzipSync(job(content)))).rejects.toThrow(name),
  );

  it('is attached as it came, damage and all', async () => {
    const input = job(packed, 'junk', Buffer.alloc(99_000));
    const pdf = await openPdf((await convert(input, { archive: true })).files[0]);
    expect(input.equals(Object.values(await pdf.getAttachments())[0].content)).toBe(true);
  });
});

describe('the command line', () => {
  it('names outputs without .gz, and takes none of them for a job', () => {
    const gz = gzipSync(SHORT);
    const here = workspace({ 'a.prn.gz': gz, 'b.GZ': gz, 'c.prn': SHORT, 'c.prn.gz': gz });
    expect([here.run('.').status, here.run('.').status]).toEqual([0, 0]);
    expect(here.list().filter((name) => name.endsWith('.pdf'))).toEqual([
      'a.pdf',
      'b.pdf',
      'c.prn.gz.pdf',
      'c.prn.pdf',
    ]);
  });

  it.each(['-f txt', 'detect', 'trace', 'check --json'])('reads one from a pipe: %s', (args) => {
    const here = workspace();
    expect(here.run(args, { input: gzipSync(SHORT) })).toEqual(here.run(args, { input: SHORT }));
  });

  it('finds no difference between one and its job', () => {
    expect(workspace({ a: SHORT, b: gzipSync(SHORT) }).run('diff a b')).toMatchObject({ status: 0, stderr: '' });
  });

  it('splits the unpacked bytes, and warns at the job that is damaged', () => {
    const stream = job(ESC, '@First', CRLF, FF, ESC, '@Second', CRLF, FF);
    const here = workspace({ 'lpt1.prn.gz': gzipSync(stream).subarray(0, -8) });
    expect(jsonLines(here.run('lpt1.prn.gz --split -f txt --report -').stdout)).toMatchObject([
      { output: 'lpt1.001.txt', warnings: [] },
      { output: 'lpt1.002.txt', warnings: [{ code: 'truncated', offset: 11 }] },
    ]);
    expect(String(here.read('lpt1.002.txt'))).toBe('Second\n');
  });
});
