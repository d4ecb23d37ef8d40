import { createRequire } from 'node:module';
import { inflateSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { CR, CRLF, ESC, FF, job, repeat } from './support/bytes.js';
import { fileOf, openPdf, pdfText } from './support/documents.js';

const syntaxOf = (pdf) =>
  pdf.toString('latin1').replace(/\nstream\n[^]*?\nendstream/g, (stream) => (stream.includes('xpacket') ? stream : ''));

/** Each stream whose dictionary matches, unpacked. */
function streamsOf(pdf, pattern) {
  const found = pdf.toString('latin1').matchAll(/<<([^\n]*)\/Length (\d+)>>\nstream\n/g);
  return [...found]
    .filter(([, entries]) => pattern.test(entries))
    .map((match) => {
      const start = match.index + match[0].length;
      return { entries: match[1], data: inflateSync(pdf.subarray(start, start + Number(match[2]))) };
    });
}

afterEach(() => vi.unstubAllEnvs());

describe('a PDF', () => {
  it('has a page of the form length for each sheet', async () => {
    const pdf = await openPdf(await fileOf([ESC, 'C', 0, 6, 'one', FF, 'two']));
    expect([pdf.numPages, (await pdf.getPage(2)).view]).toEqual([2, [0, 0, 612, 432]]);
  });

  it('puts text where the printer did', async () => {
    const { items } = await (await (await openPdf(await fileOf([CRLF, '  Hello']))).getPage(1)).getTextContent();
    expect([items[0].transform.slice(4), items[0].width]).toEqual([[32.4, 773], expect.closeTo(36, 2)]);
  });

  it('has a cross-reference table that points at every object', async () => {
    const text = (await fileOf(['text', ESC, 'K', 1, 0, 255, FF, 'more'], { archive: true })).toString('latin1');
    const offsets = [...text.slice(Number(/startxref\n(\d+)/.exec(text)[1])).matchAll(/(\d{10}) 00000 n/g)].map(
      (match) => Number(match[1]),
    );
    expect(offsets.map((offset) => /^\d+ 0 obj/.exec(text.slice(offset, offset + 20))?.[0])).toEqual(
      offsets.map((_, i) => `${i + 1} 0 obj`),
    );
  });

  it('stores the dots of a character once, however often it is printed', async () => {
    const glyphs = streamsOf(await fileOf(repeat(3, 'HHHH', FF)), /^\/Filter/).filter(({ data }) =>
      / d1\n.* c f/s.test(data),
    );
    expect(glyphs).toHaveLength(1);
  });

  it('takes more characters in one font than a Type 3 font holds', async () => {
    const letters = String.fromCharCode(
      ...[
        [0xc0, 0x3f],
        [0x410, 0x40],
        [0x3b1, 0x19],
      ].flatMap(([first, count]) => Array.from({ length: count }, (_, i) => first + i)),
    );
    expect((await pdfText(await fileOf([Buffer.from(letters)], { encoding: 'utf-8' })))[0].replaceAll(' ', '')).toBe(
      letters,
    );
  });

  it('keeps PDF syntax in a job as text', async () => {
    expect(await pdfText(await fileOf(') Tj ET \\ (endstream endobj'))).toEqual([') Tj ET \\ (endstream endobj']);
  });

  it('joins the bands of a picture into one mask of their dots', async () => {
    const band = (byte) => [ESC, 'K', 2, 0, byte, 0x01, CR, ESC, 'J', 24];
    const masks = streamsOf(await fileOf([band(0x80), band(0x40)], { ink: 'pixel' }), /ImageMask/);
    expect(masks.map(({ entries }) => /Width \d+\/Height \d+/.exec(entries)[0])).toEqual(['Width 2/Height 16']);
    expect(masks[0].data.toString('hex')).toBe('80000000000000400080000000000040');
  });

  it('draws a lone dot of graphics round', async () => {
    const [{ entries, data }] = streamsOf(await fileOf([ESC, 'K', 1, 0, 0x80]), /ImageMask/);
    const stride = Math.ceil(/Width (\d+)/.exec(entries)[1] / 8);
    const widths = Array.from(
      { length: 7 },
      (_, row) =>
        data
          .readUIntBE(row * stride, stride)
          .toString(2)
          .replaceAll('0', '').length,
    );
    expect(widths).toEqual(
      [0, 5, 5, 5, 5, 5, 0].map((width, row) => (row === 1 || row === 5 ? expect.toBeOneOf([3, 5]) : width)),
    );
  });

  it('multiplies inks only on a page with colour', async () => {
    expect(syntaxOf(await fileOf('A'))).not.toContain('Multiply');
    expect(syntaxOf(await fileOf([ESC, 'r', 4, 'A']))).toContain('/BM/Multiply');
  });

  it("embeds a daisy wheel's typeface, or the user's own", async () => {
    const wheel = createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf');
    expect(syntaxOf(await fileOf('Dear', { model: 'hr25' }))).toMatch(/CourierPrime[^]*FontFile2/);
    expect(syntaxOf(await fileOf('Dear', { model: 'hr25' }))).not.toContain('Type3');
    expect(syntaxOf(await fileOf('Dear', { model: 'hr25', set: { wheel } }))).toContain('DejaVuSans-Bold');
  });

  it('scales the unit of a roll that is longer than viewers take', async () => {
    const page = await (await openPdf(await fileOf(['A', Buffer.alloc(30, FF)], { paper: 'roll' }))).getPage(1);
    expect([page.userUnit, page.view]).toEqual([2, [0, 0, 306, 11_880]]);
  });

  it.each([false, true])('has a date only from SOURCE_DATE_EPOCH (archive: %s)', async (archive) => {
    vi.stubEnv('SOURCE_DATE_EPOCH', '');
    expect(syntaxOf(await fileOf('A', { archive }))).not.toMatch(/Date/);
    vi.stubEnv('SOURCE_DATE_EPOCH', '500000000');
    expect((await (await openPdf(await fileOf('A', { archive }))).getMetadata()).info.CreationDate).toBe(
      'D:19851105005320Z',
    );
  });
});

describe('an archive', () => {
  const original = job(['Invoice', CRLF, ESC, 'K', 1, 0, 0xff, 0x1a]);

  it('holds the job, byte for byte', async () => {
    const attachments = await (await openPdf(await fileOf(original, { archive: true }))).getAttachments();
    expect(Buffer.from(attachments['job.prn'].content)).toEqual(original);
  });

  it.each([
    ['its part and level', /<pdfaid:part>3<\/pdfaid:part>\s*<pdfaid:conformance>B</],
    ['a binary comment after the header', /^%PDF-1\.7\n%[\x80-\xff]{4}\n/],
    ['a file identifier', /\/ID \[<\w{32}> <\w{32}>\]/],
    ['an output intent with a profile', /\/S \/GTS_PDFA1[^]*\/DestOutputProfile/],
    ['the attachment as its source', /\/AFRelationship \/Source[^]*\/UF \(job\.prn\)/],
    ['the attachment in the catalogue', /\/AF \[\d+ 0 R\]/],
    ['a media type', /\/Subtype \/application#2Foctet-stream/],
    ['a producer that agrees with the dictionary', /<pdf:Producer>Pinfeed</],
  ])('has %s', async (_, pattern) => {
    expect(syntaxOf(await fileOf(original, { archive: true }))).toMatch(pattern);
  });
});
