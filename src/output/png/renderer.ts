import { limitError } from '../../limits.js';
import { memo } from '../../memo.js';
import { eachDot } from '../../page/band.js';
import { INKS, type Rgb } from '../../page/colors.js';
import {
  type Band,
  type Decoration,
  eachCharacter,
  type Glyph,
  hasColor,
  type Page,
  type TextRun,
} from '../../page/page.js';
import { INCH, POINT } from '../../page/units.js';
import { blankBitmap, groupBy, stampDots } from '../bitmap.js';
import type { WriterOptions } from '../writer.js';
import { Canvas } from './canvas.js';
import { eachCoveredPixel, makeStamp, SAMPLES, type Stamp } from './stamps.js';

/** Graphics are smoothed in strips of this many pixel rows, so that the samples take little memory. */
const STRIP_ROWS = 128;
/** Keeps a dot that lies on the edge of a pixel in the pixel after that edge, where its step was rounded down. */
const NUDGE = 0.05;

const stampsByResolution = new Map<string, WeakMap<Glyph, (Stamp | undefined)[]>>();

/** Draws pages as pixels. */
export class Renderer {
  /** Pixels a unit of length. */
  private readonly scale: { x: number; y: number };
  private readonly stamps: WeakMap<Glyph, (Stamp | undefined)[]>;
  private readonly spare: Uint8Array[] = [];

  constructor(private readonly options: WriterOptions) {
    const { x, y } = options.dpi;
    this.scale = { x: x / INCH, y: y / INCH };
    this.stamps = memo(stampsByResolution, `${x}x${y}`, () => new WeakMap());
  }

  render(page: Page): Canvas {
    const { scale, options } = this;
    const [width, height] = [
      Math.max(1, Math.round(page.width * scale.x)),
      Math.max(1, Math.round(page.height * scale.y)),
    ];
    if (width * height > options.limits.maxPixels) throw limitError(options.limits, 'maxPixels');
    const channels = hasColor(page) || page.stationery.length > 0 ? 3 : 1;
    const size = width * height * channels;
    const spare = this.spare.pop();
    const canvas = new Canvas(width, height, channels, spare?.length === size ? spare : new Uint8Array(size));
    for (const decoration of page.stationery) this.decorate(canvas, decoration);
    for (const bands of groupBy(page.bands, (band) => band.color)) {
      if (options.ink === 'dots') this.drawSmoothBands(canvas, page, bands);
      else for (const band of bands) eachDot(band, (x, y) => this.drawPixel(canvas, page, x, y, INKS[band.color]));
    }
    for (const runs of [page.carried, page.text]) for (const run of runs) this.drawRun(canvas, page, run);
    return canvas;
  }

  /** Takes back a canvas that has been encoded, to draw a later page on. */
  recycle(canvas: Canvas): void {
    this.spare.push(canvas.pixels);
  }

  private drawPixel(canvas: Canvas, { origin }: Page, x: number, y: number, color: Rgb): void {
    canvas.ink(
      Math.floor((origin.x + x) * this.scale.x + NUDGE),
      Math.floor((origin.y + y) * this.scale.y + NUDGE),
      255,
      color,
    );
  }

  private drawRun(canvas: Canvas, page: Page, run: TextRun): void {
    const { scale } = this;
    const color = INKS[run.color];
    const isSharp = this.options.ink === 'pixel';
    const sampleY = Math.round((page.origin.y + run.y) * scale.y * SAMPLES);
    eachCharacter(run, (char, x) => {
      const glyph = run.font.glyph(char);
      if (!glyph.bounds) return;
      const { dots } = glyph;
      if (isSharp && dots.length > 0) {
        for (let i = 0; i < dots.length; i += 2)
          this.drawPixel(canvas, page, x + dots[i]! - POINT / 2, run.y + dots[i + 1]! - POINT / 2, color);
        return;
      }
      const sampleX = Math.round((page.origin.x + x) * scale.x * SAMPLES);
      const [phaseX, phaseY] = [sampleX & (SAMPLES - 1), sampleY & (SAMPLES - 1)];
      const phases = this.stamps.get(glyph) ?? memo(this.stamps, glyph, () => []);
      const stamp = (phases[phaseY * SAMPLES + phaseX] ??= makeStamp(glyph, scale, phaseX, phaseY));
      const shown = isSharp ? { ...stamp, covers: stamp.covers.map((cover) => (cover > 127 ? 255 : 0)) } : stamp;
      canvas.stamp(shown, (sampleX - phaseX) / SAMPLES, (sampleY - phaseY) / SAMPLES, color);
    });
  }

  /** The bands of one colour. Their dots are united before they are smoothed, so that solid areas come out solid. */
  private drawSmoothBands(canvas: Canvas, { origin }: Page, bands: Band[]): void {
    const { scale } = this;
    const color = INKS[bands[0]!.color];
    const strips = new Map<number, Band[]>();
    const stripAt = (y: number): number => Math.floor(((origin.y + y) * scale.y) / STRIP_ROWS);
    for (const band of bands) {
      const last = stripAt(band.y + (band.rows + 1) * band.stepY);
      for (let strip = Math.max(0, stripAt(band.y - band.stepY)); strip <= last; strip++)
        memo(strips, strip, () => []).push(band);
    }
    const bitmap = blankBitmap(canvas.width * SAMPLES, STRIP_ROWS * SAMPLES);
    for (const [strip, inStrip] of strips) {
      const top = strip * STRIP_ROWS;
      const grid = {
        x: -origin.x,
        y: top / scale.y - origin.y,
        stepX: 1 / scale.x / SAMPLES,
        stepY: 1 / scale.y / SAMPLES,
      };
      bitmap.bits.fill(0);
      for (const band of inStrip) stampDots(bitmap, grid, band);
      eachCoveredPixel(bitmap, (x, y, cover) => canvas.ink(x, top + y, cover, color));
    }
  }

  private decorate(canvas: Canvas, { shape, color, x, y, width, height }: Decoration): void {
    const { scale } = this;
    const [left, right, top, bottom] = [x * scale.x, (x + width) * scale.x, y * scale.y, (y + height) * scale.y];
    const overlap = (pixel: number, from: number, to: number): number =>
      Math.min(pixel + 1, to) - Math.max(pixel, from);
    for (let row = Math.floor(top); row < bottom; row++) {
      for (let column = Math.floor(left); column < right; column++) {
        let cover = overlap(column, left, right) * overlap(row, top, bottom);
        if (shape === 'circle') {
          const distance = Math.hypot(
            (2 * (column + 0.5 - left)) / (right - left) - 1,
            (2 * (row + 0.5 - top)) / (bottom - top) - 1,
          );
          cover = Math.min(1, Math.max(0, ((1 - distance) * (right - left)) / 2 + 0.5));
        }
        canvas.ink(column, row, Math.round(cover * 255), color);
      }
    }
  }
}
