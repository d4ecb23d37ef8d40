import { describe, expect, it } from 'vitest';
import { asSent, firstModel } from '../src/guess/given.js';
import { Proof } from '../src/guess/proof.js';
import { rehearse } from '../src/guess/rehearsal.js';
import { detect } from '../src/index.js';
import { loadSettings } from '../src/job/options.js';

const rows = (count, width) => `${'1 '.padEnd(width - 4, '.')} END\r\n`.repeat(count);
const paragraphs = (count) => `${'The quick brown fox jumps over the lazy dog. '.repeat(5)}\r\n`.repeat(count);

async function rehearsed(text, options = {}) {
  const given = await loadSettings(options);
  const bytes = Buffer.from(text, 'latin1');
  const reading = asSent(given, await firstModel(given));
  const head = new Proof(reading, { bytes: bytes.subarray(0, 6144), isWhole: false }, given, true).run();
  return rehearse(head, { bytes, isWhole: true }, given).reading;
}

const rehearsedColumns = async (...args) => (await rehearsed(...args)).switches.columns;

const pages = (count, lines) => `${rows(lines, 40)}\f`.repeat(count);
const headed = (count) => Array.from({ length: count }, (_, i) => `Page ${i + 1}\r\n\r\n${rows(57, 40)}\r\n`).join('');
/** Fills the last record of a file with what its buffer held. */
const withStaleEnd = (text) =>
  text.padEnd(Math.ceil((text.length + 1) / 128) * 128, ' ') + '\x1a'.padEnd(128, 'stale ');

const repairsOf = async (text) => (await detect(Buffer.from(text))).repairs;

describe('a long job', () => {
  it.each([
    [80, undefined],
    [132, '136'],
    [200, '255'],
  ])('with rows of %i columns is rehearsed on the carriage that they need', async (width, columns) => {
    expect(await rehearsedColumns(rows(600, width))).toBe(columns);
  });

  it('keeps the carriage that the user chose, or that the paper has room for', async () => {
    expect(await rehearsedColumns(rows(600, 132), { set: { columns: 80 } })).toBe('80');
    expect(await rehearsedColumns(rows(600, 132), { paper: 'a4' })).toBeUndefined();
  });

  it('is widened again for one late row', async () => {
    expect(await repairsOf(rows(600, 132) + rows(1, 200))).toEqual(['columns=255']);
  });

  it('is rehearsed on the form that its first pages need', async () => {
    expect((await rehearsed(pages(60, 70))).switches['form-length']).toBe('12');
    expect((await rehearsed(headed(60))).switches['form-length']).toBe('10');
    expect((await rehearsed(pages(60, 60))).switches['form-length']).toBeUndefined();
  });

  it('gets the form that all its pages need, whatever the first ones suggest', async () => {
    expect(await repairsOf(pages(30, 70) + pages(30, 80))).toEqual(['form-length=14']);
    expect(await repairsOf(headed(30) + pages(60, 64))).toEqual([]);
  });

  it('is rehearsed up to its end mark, unless that is a byte of a picture', async () => {
    const job = withStaleEnd(rows(900, 40));
    expect((await rehearsed(job)).endAt).toBe(job.length - 128);
    const picture = `${job.slice(0, -132)}\x1bK\x7e\0\x1a${'\x55'.repeat(125)}\r\n`;
    expect((await rehearsed(picture)).endAt).toBeUndefined();
  });

  it('wraps its paragraphs, though a few wide rows come before them', async () => {
    expect(await repairsOf(rows(20, 132) + rows(100, 60) + paragraphs(200))).toEqual([]);
  });
});
