import type Sharp from 'sharp';
import { requireDependency } from '../../dependencies.js';
import type { Page } from '../../page/page.js';
import type { Sink, Writer, WriterOptions } from '../writer.js';
import type { Canvas } from './canvas.js';
import { Renderer } from './renderer.js';

/** Pages are encoded on other threads while the next is drawn, up to this many bytes of pixels. */
const MOST_BYTES_WAITING = 12_000_000;

export class PngWriter implements Writer {
  private readonly sharp = requireDependency('sharp') as typeof Sharp;
  private readonly renderer: Renderer;
  private readonly waiting: { number: number; canvas: Canvas; png: Promise<Buffer> }[] = [];

  constructor(
    private readonly sink: Sink,
    private readonly options: WriterOptions,
  ) {
    this.renderer = new Renderer(options);
  }

  async addPage(page: Page): Promise<void> {
    const canvas = this.renderer.render(page);
    const png = this.encode(canvas);
    // A failure is reported when its page's turn comes.
    png.catch(() => {});
    this.waiting.push({ number: page.number, canvas, png });
    while (this.waiting.reduce((sum, { canvas }) => sum + canvas.pixels.length, 0) > MOST_BYTES_WAITING)
      await this.writeFirst();
  }

  async end(): Promise<void> {
    while (this.waiting.length > 0) await this.writeFirst();
  }

  private async encode({ pixels, width, height, channels }: Canvas): Promise<Buffer> {
    const image = this.sharp(pixels, { raw: { width, height, channels }, limitInputPixels: false });
    const png = await image
      .toColourspace(channels === 1 ? 'b-w' : 'srgb')
      .png({ compressionLevel: 2 })
      .toBuffer();
    return withResolution(png, this.options.dpi);
  }

  private async writeFirst(): Promise<void> {
    const { number, canvas, png } = this.waiting.shift()!;
    const bytes = await png;
    this.renderer.recycle(canvas);
    await this.sink.startFile(number);
    await this.sink.write(bytes);
  }
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** Writes the true resolution into the pHYs chunk: sharp can only record one that is the same both ways. */
function withResolution(png: Buffer, dpi: { x: number; y: number }): Buffer {
  const at = png.indexOf('pHYs');
  png.writeUInt32BE(Math.round(dpi.x / 0.0254), at + 4);
  png.writeUInt32BE(Math.round(dpi.y / 0.0254), at + 8);
  png.writeUInt32BE(crc32(png.subarray(at, at + 13)), at + 13);
  return png;
}
