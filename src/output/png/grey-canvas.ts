import { promisify } from 'node:util';
import { constants, deflate } from 'node:zlib';
import { memo } from '../../memo.js';
import type { Rgb } from '../../page/colors.js';
import { type Allocate, type Canvas, type Resolution, stampPixelByPixel } from './canvas.js';
import { chunk, resolutionChunk, SIGNATURE, words } from './chunks.js';
import type { Stamp } from './stamps.js';

const BLACK = 15;
const PALETTE = Uint8Array.from({ length: 3 * (BLACK + 1) }, (_, i) => 255 - 17 * Math.floor(i / 3));
const FOUR_BIT_INDEXED = Uint8Array.of(4, 3, 0, 0, 0);

const shadeOf = (cover: number): number => ((cover * BLACK + 127) / 255) | 0;
const overlaid = (a: number, b: number): number => a + b - (((a * b + 7) / BLACK) | 0);

/** A stamp as runs of eight pixels: for each, its row, its byte in that row, its shades, and a mask of those inked. */
function packStamp({ xs, ys, covers }: Stamp, odd: number): Int32Array {
  const runs = new Map<number, number[]>();
  covers.forEach((cover, i) => {
    const x = xs[i]! + odd;
    const y = ys[i]!;
    const run = memo(runs, y * 0x10000 + (x >> 3), () => [y, (x >> 3) * 4, 0, 0]);
    const shift = 28 - 4 * (x & 7);
    run[2]! |= shadeOf(cover) << shift;
    run[3]! |= BLACK << shift;
  });
  return new Int32Array([...runs.values()].flat());
}

function overlayEight(under: number, over: number): number {
  let shades = 0;
  for (let shift = 0; shift < 32; shift += 4)
    shades |= overlaid((under >> shift) & BLACK, (over >> shift) & BLACK) << shift;
  return shades;
}

/**
 * Black ink in sixteen shades, which is as many as the smoothing has, laid out as a PNG's rows. Compressing is most
 * of the time that a page takes, and this is half the bytes that sharp would have to be given.
 */
export class GreyCanvas implements Canvas {
  readonly bytes: Uint8Array;
  private readonly view: DataView;
  /** Each row begins with its filter byte. */
  private readonly stride: number;

  constructor(
    readonly width: number,
    readonly height: number,
    allocate: Allocate,
  ) {
    this.stride = 1 + ((width + 1) >> 1);
    this.bytes = allocate(this.stride * height).fill(0);
    this.view = new DataView(this.bytes.buffer);
  }

  ink(x: number, y: number, cover: number): void {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return;
    const at = y * this.stride + 1 + (x >> 1);
    const shift = x & 1 ? 0 : 4;
    const under = (this.bytes[at]! >> shift) & BLACK;
    this.bytes[at]! ^= (under ^ overlaid(under, shadeOf(cover))) << shift;
  }

  stamp(stamp: Stamp, x: number, y: number, color: Rgb): void {
    const isInside =
      x + stamp.left >= 8 && y + stamp.top >= 0 && x + stamp.right + 8 < this.width && y + stamp.bottom <= this.height;
    if (!isInside) return stampPixelByPixel(this, stamp, x, y, color);
    const { view, stride } = this;
    const runs = (stamp.packed[x & 1] ??= packStamp(stamp, x & 1));
    const corner = y * stride + 1 + (x >> 1);
    for (let i = 0; i < runs.length; i += 4) {
      const at = corner + runs[i]! * stride + runs[i + 1]!;
      const under = view.getInt32(at);
      view.setInt32(at, (under & runs[i + 3]!) === 0 ? under | runs[i + 2]! : overlayEight(under, runs[i + 2]!));
    }
  }

  async encode(dpi: Resolution): Promise<Buffer> {
    // With room for the whole result, zlib need not come back to this thread halfway.
    const rows = await promisify(deflate)(this.bytes, {
      level: constants.Z_BEST_SPEED,
      chunkSize: 1024 + (this.bytes.length >> 3),
    });
    const header = chunk('IHDR', words(this.width, this.height), FOUR_BIT_INDEXED);
    return Buffer.concat([
      SIGNATURE,
      header,
      chunk('PLTE', PALETTE),
      resolutionChunk(dpi),
      chunk('IDAT', rows),
      chunk('IEND'),
    ]);
  }
}
