import { bytesPerRow } from '../../page/band.js';
import type { Color } from '../../page/colors.js';
import type { Band } from '../../page/page.js';
import { INCH, inches, POINT } from '../../page/units.js';
import { type Bitmap, blankBitmap, type Grid, groupBy, stampDots } from '../bitmap.js';

/** A one-bit image of the graphics in one colour and region. */
export interface Mask {
  grid: Grid;
  bitmap: Bitmap;
  color: Color;
}

const WIDEST_GAP = INCH / 2;
const TALLEST_REGION = 24 * INCH;
/** Dots that stand further apart than this are seen singly, so they are drawn round. */
const FINEST_ROUND_STEP = inches(1, 170);
const ROUND_PIXEL = inches(1, 360);

/** Bands whose dots lie on one grid, and near enough to share an image. */
function regionsOf(bands: readonly Band[]): Band[][] {
  const onGrids = groupBy(
    bands,
    (band) =>
      `${band.color} ${band.stepX} ${band.stepY} ${Math.round((4 * band.x) / band.stepX) % 4} ${band.y % band.stepY}`,
  );
  return onGrids.flatMap((group) => {
    const regions: Band[][] = [];
    let bottom = -Infinity;
    for (const band of group.sort((a, b) => a.y - b.y)) {
      if (band.y > bottom + WIDEST_GAP || band.y > regions.at(-1)![0]!.y + TALLEST_REGION) regions.push([]);
      regions.at(-1)!.push(band);
      bottom = Math.max(bottom, band.y + band.rows * band.stepY);
    }
    return regions;
  });
}

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Adds `length` bytes of dots, moved right by `shift` columns. It takes four bytes at a time while it can. */
function orRow(target: DataView, to: number, source: DataView, from: number, length: number, shift: number): void {
  let carry = 0;
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const word = source.getInt32(from + i);
    target.setInt32(to + i, target.getInt32(to + i) | (carry << 24) | (word >>> shift));
    carry = (word << (8 - shift)) & 0xff;
  }
  for (; i < length || carry; i++) {
    const byte = i < length ? source.getUint8(from + i) : 0;
    target.setUint8(to + i, target.getUint8(to + i) | carry | (byte >> shift));
    carry = (byte << (8 - shift)) & 0xff;
  }
}

/** The bands of a region as one, with `spare` blank columns at its right. */
function merge(bands: Band[], spare: number): Band {
  const first = bands[0]!;
  const { stepX, stepY } = first;
  const x = bands.reduce((least, band) => Math.min(least, band.x), Infinity);
  const columnOf = (band: Band): number => Math.round((band.x - x) / stepX);
  const rowOf = (band: Band): number => (band.y - first.y) / stepY;
  const columns = bands.reduce((most, band) => Math.max(most, columnOf(band) + band.columns), 0) + spare;
  const rows = bands.reduce((most, band) => Math.max(most, rowOf(band) + band.rows), 0);
  const { bits, stride } = blankBitmap(columns, rows);
  const target = viewOf(bits);
  for (const band of bands) {
    const column = columnOf(band);
    const corner = rowOf(band) * stride + (column >> 3);
    const length = bytesPerRow(band.columns);
    const source = viewOf(band.bits);
    for (let row = 0; row < band.rows; row++)
      orRow(target, corner + row * stride, source, row * length, length, column & 7);
  }
  return { ...first, x, columns, rows, bits };
}

/** Widens each dot by `count` columns, up to 8. The rows end in that many blank columns, so they can run together. */
function spread(bits: Uint8Array, count: number): void {
  const view = viewOf(bits);
  for (let at = 0, before = 0; at < bits.length;) {
    const isWord = at + 4 <= bits.length;
    const word = isWord ? view.getInt32(at) : view.getUint8(at) << 24;
    let wide = word;
    for (let shift = 1; shift <= count; shift++) wide |= (word >>> shift) | (before << (32 - shift));
    if (isWord) view.setInt32(at, wide);
    else view.setUint8(at, wide >>> 24);
    before = isWord ? word : word >>> 24;
    at += isWord ? 4 : 1;
  }
}

function roundDots(band: Band): Mask {
  const across = Math.round(band.stepX / ROUND_PIXEL);
  const down = Math.round(band.stepY / ROUND_PIXEL);
  const stepX = band.stepX / across;
  const stepY = band.stepY / down;
  // The grid is laid so that each dot's centre is the centre of a pixel, with room for the rims.
  const rim = Math.ceil(band.stepY / stepX);
  const grid = { x: band.x + band.stepY / 2 - (rim + 0.5) * stepX, y: band.y - stepY, stepX, stepY };
  const bitmap = blankBitmap((band.columns - 1) * across + 2 * rim + 1, band.rows * down + 2);
  stampDots(bitmap, grid, band);
  return { grid, bitmap, color: band.color };
}

function maskOf(region: Band[], ink: 'dots' | 'pixel'): Mask {
  const { stepX, stepY, color } = region[0]!;
  if (ink === 'dots' && stepY >= POINT && stepY <= 2 * POINT && stepX >= FINEST_ROUND_STEP && stepX <= 2 * POINT)
    return roundDots(merge(region, 0));
  // A pin is as wide as it is high, so dense columns overlap.
  const extra = ink === 'dots' ? Math.min(8, Math.max(0, Math.floor(stepY / stepX) - 1)) : 0;
  const { x, y, columns, rows, bits } = merge(region, extra);
  if (extra > 0) spread(bits, extra);
  return {
    grid: { x, y, stepX, stepY },
    bitmap: { width: columns, height: rows, stride: bytesPerRow(columns), bits },
    color,
  };
}

export function* masksOf(bands: readonly Band[], ink: 'dots' | 'pixel'): Generator<Mask> {
  for (const region of regionsOf(bands)) yield maskOf(region, ink);
}
