import { createReadStream, createWriteStream } from 'node:fs';
import { Readable, Writable } from 'node:stream';
import { describe, expect, it } from 'vitest';
import * as library from '../src/index.js';
import { convertJob } from '../src/job/convert.js';
import { loadSettings } from '../src/job/options.js';
import { FF, job, repeat } from './support/bytes.js';
import { pdfText } from './support/documents.js';

const { convert, interpret } = library;

it('exports what it promises to keep, and no more', () => {
  expect(Object.keys(library).sort()).toEqual(['PinfeedError', 'convert', 'detect', 'diff', 'interpret', 'models']);
});

describe('convert', () => {
  const bytes = job('one', FF, 'two');

  it.each([
    ['a Uint8Array', () => new Uint8Array(bytes)],
    ['an ArrayBuffer', () => new Uint8Array(bytes).buffer],
    ['a list of chunks', () => [bytes.subarray(0, 2), bytes.subarray(2)]],
    ['a Node stream', () => Readable.from([bytes])],
    ['a web stream', () => new Blob([bytes]).stream()],
  ])('takes %s', async (_, input) => {
    expect(await pdfText((await convert(input())).files[0])).toEqual(['one', 'two']);
  });

  it('refuses text, since a job is bytes', async () => {
    await expect(convert('one')).rejects.toMatchObject({ code: 'usage' });
  });

  it.each([
    [undefined, {}],
    [42, {}],
    [bytes, null],
    [bytes, 'fx80'],
    [bytes, { output: 'job.pdf' }],
    [bytes, { model: 80 }],
    [bytes, { paper: 4 }],
    [bytes, { encoding: 437 }],
    [bytes, { set: 'pitch=12' }],
  ])('words the mistake in call %#', async (input, options) => {
    await expect(convert(input, options)).rejects.toMatchObject({ name: 'PinfeedError', code: 'usage' });
  });

  it('notes an option that it does not know', async () => {
    const note = "the unknown option 'modle' is ignored (did you mean model?)";
    expect((await convert(bytes, { modle: 'lq' })).notes).toEqual([note]);
    expect((await library.detect(bytes, { modle: 'lq' })).notes).toEqual([note]);
  });

  it('fails, and no more, when a stream cannot be opened', async () => {
    const slowly = Readable.from([bytes]).map((chunk) => new Promise((resolve) => setTimeout(resolve, 50, chunk)));
    await expect(convert(slowly, { output: createWriteStream('/no/such/folder/job.pdf') })).rejects.toThrow('ENOENT');
    await expect(convert(createReadStream('/no/such/job.prn'))).rejects.toThrow('ENOENT');
  });

  it('meets a limit before it has drawn the images up to it', async () => {
    const options = { format: 'png', dpi: 10, maxPages: 40_000 };
    let images = 0;
    const sink = { startFile: () => void images++, write() {} };
    const input = [job(repeat(41_000, 'A', FF))];
    await expect(convertJob({ input }, await loadSettings(options), sink)).rejects.toMatchObject({ code: 'limit' });
    expect(images).toBeLessThan(200);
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
