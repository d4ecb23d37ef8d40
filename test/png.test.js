import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { convert } from '../src/index.js';
import { BS, CR, ESC, FF, job, repeat } from './support/bytes.js';
import { fileOf, pngOf, readPng } from './support/documents.js';

const small = { model: 'fx80', paper: '2x1in' };
const solid = [ESC, 'L', 60, 0, repeat(60, 0xff), CR];
const darkness = ({ data }) => data.reduce((sum, value) => sum + 255 - value, 0);

describe('a PNG', () => {
  it('is 200 dpi by default, and records its resolution', async () => {
    expect(await sharp(await fileOf('A', { format: 'png' })).metadata()).toMatchObject({
      width: 1700,
      height: 2200,
      density: 200,
    });
  });

  it.each([
    ['grey', 'A'],
    ['colour', [ESC, 'r', 1, 'A']],
  ])('records two resolutions on a %s page', async (_, parts) => {
    const png = await fileOf(parts, { ...small, format: 'png', dpi: '120x72' });
    const at = png.indexOf('pHYs');
    expect([png.readUInt32BE(at + 4), png.readUInt32BE(at + 8)]).toEqual([4724, 2835]);
    expect(await readPng(png)).toMatchObject({ width: 240, height: 72 });
  });

  it('comes one to a page, in order', async () => {
    const { files } = await convert(job([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11].map((count) => ['#'.repeat(count), FF])), {
      ...small,
      format: 'png',
    });
    const inks = await Promise.all(files.map(async (file) => darkness(await readPng(file))));
    expect(inks.map((ink) => Math.round(ink / inks[0]))).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
  });

  it('draws a dot round, with smoothed edges', async () => {
    const png = await pngOf([ESC, 'J', 30, ESC, 'K', 1, 0, 0x80], { ...small, dpi: 1440 });
    expect([png.at(370, 210), png.at(360, 210), png.at(360, 200)]).toEqual([
      [0, 0, 0],
      [0, 0, 0],
      [255, 255, 255],
    ]);
    expect(new Set(png.data).size).toBeGreaterThan(4);
  });

  it('leaves no stripes where bands meet', async () => {
    const png = await pngOf(repeat(3, solid, ESC, 'J', 24), small);
    expect(new Set(Array.from({ length: 60 }, (_, y) => png.at(100, y + 3)[0]))).toEqual(new Set([0]));
  });

  it('has only black and white with --ink pixel', async () => {
    for (const model of ['fx80', 'hr25'])
      expect(new Set((await pngOf('Ag', { ...small, model, ink: 'pixel' })).data)).toEqual(new Set([0, 255]));
  });

  it('makes green of yellow over cyan', async () => {
    const [red, green, blue] = (await pngOf([ESC, 'r', 2, solid, ESC, 'r', 4, solid], small)).at(100, 10);
    expect([red < 40, green > 130, blue < 40]).toEqual([true, true, true]);
  });

  it('draws the same letter in grey as in colour', async () => {
    const [grey, color] = [
      await pngOf(['\n  W', BS, '#'], small),
      await pngOf(['\n  W', BS, '#\n\n', ESC, 'r', 4, ' .'], small),
    ];
    const upper = ({ data }) => data.subarray(0, 3 * 400 * 70);
    expect(upper(grey).every((value, i) => Math.abs(value - upper(color)[i]) <= 20)).toBe(true);
  });

  it.each([
    ['emphasized', [ESC, 'E']],
    ['double-strike', [ESC, 'G']],
    ['underline', [ESC, '-', 1]],
  ])('is darker in %s', async (_, style) => {
    expect(darkness(await pngOf([style, 'Ink'], small))).toBeGreaterThan(1.1 * darkness(await pngOf('Ink', small)));
  });

  it('draws sprocket holes and green bars on request', async () => {
    const png = await pngOf('A', { stationery: 'greenbar', dpi: 100 });
    expect([png.width, png.at(25, 25), png.at(400, 25), png.at(400, 75)]).toEqual([
      950,
      [196, 196, 196],
      [219, 240, 219],
      [255, 255, 255],
    ]);
    expect((await pngOf('A', { stationery: 'tractor', dpi: 100 })).at(400, 25)).toEqual([255, 255, 255]);
  });
});
