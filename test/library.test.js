import { Readable, Writable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import * as library from '../src/index.js';
import { FF, job, repeat } from './support/bytes.js';
import { pdfText } from './support/documents.js';

const { convert, interpret } = library;

it('exports what it promises to keep, and no more', () => {
  expect(Object.keys(library).sort()).toEqual(['PinfeedError', 'convert', 'detect', 'interpret', 'models']);
});

describe('convert', () => {
  const bytes = job('one', FF, 'two');

  it.each([
    ['a Uint8Array', () => new Uint8Array(bytes)],
    ['a list of chunks', () => [bytes.subarray(0, 2), bytes.subarray(2)]],
    ['a Node stream', () => Readable.from([bytes])],
    ['a web stream', () => new Blob([bytes]).stream()],
  ])('takes %s', async (_, input) => {
    expect(await pdfText((await convert(input())).files[0])).toEqual(['one', 'two']);
  });

  it('refuses text, since a job is bytes', async () => {
    await expect(convert('one')).rejects.toMatchObject({ code: 'usage' });
  });

  it('gives an image a page', async () => {
    expect((await convert(bytes, { format: 'png', dpi: 10 })).files).toHaveLength(2);
  });

  it('writes the same bytes to a stream, and waits for it', async () => {
    const [chunks, backlogs] = [[], []];
    const output = new Writable({
      write(chunk, _, done) {
        chunks.push(chunk);
        backlogs.push(this.writableLength - chunk.length);
        setImmediate(done);
      },
    });
    await convert(bytes, { output });
    expect(Buffer.concat(chunks).equals((await convert(bytes)).files[0])).toBe(true);
    expect(Math.max(...backlogs)).toBe(0);
  });

  it('fails when its stream does', async () => {
    const output = new Writable({ write: (_, __, done) => done(new Error('no room')) }).on('error', () => {});
    await expect(convert(bytes, { output })).rejects.toThrow('no room');
  });
});

describe('interpret', () => {
  it('gives pages before the job has ended, and closes the input if left early', async () => {
    let isClosed = false;
    function* endless() {
      try {
        for (;;) yield job(repeat(100, '\x1bEA page', FF));
      } finally {
        isClosed = true;
      }
    }
    for await (const page of interpret(endless())) {
      expect(page.text[0].text).toBe('A page');
      break;
    }
    expect(isClosed).toBe(true);
  });
});
