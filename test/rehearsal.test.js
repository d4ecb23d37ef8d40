import { describe, expect, it } from 'vitest';
import { asSent, firstModel } from '../src/guess/given.js';
import { Proof } from '../src/guess/proof.js';
import { rehearse } from '../src/guess/rehearsal.js';
import { detect } from '../src/index.js';
import { loadSettings } from '../src/job/options.js';

const rows = (count, width) => `${'1 '.padEnd(width - 4, '.')} END\r\n`.repeat(count);
const paragraphs = (count) => `${'The quick brown fox jumps over the lazy dog. '.repeat(5)}\r\n`.repeat(count);

async function rehearsedColumns(text, options = {}) {
  const given = await loadSettings(options);
  const bytes = Buffer.from(text);
  const reading = asSent(given, await firstModel(given));
  const head = new Proof(reading, { bytes: bytes.subarray(0, 6144), isWhole: false }, given, true).run();
  return rehearse(head, { bytes, isWhole: true }, given).reading.switches.columns;
}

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

  it('wraps its paragraphs, though a few wide rows come before them', async () => {
    expect(await repairsOf(rows(20, 132) + rows(100, 60) + paragraphs(200))).toEqual([]);
  });
});
