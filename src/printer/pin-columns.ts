import { bytesPerRow } from '../page/band.js';

/** How a graphics command's bytes drive the pins. */
export interface ColumnFormat {
  dpiX: number;
  dpiY: number;
  /** A column takes as many whole bytes as this needs. */
  pins: number;
  lowBitOnTop?: boolean;
  /** The head moves too fast for a pin to fire in two neighbouring columns. */
  noAdjacentDots?: boolean;
  /** The columns come one by one, with no count, so that those in a row make one band. */
  joins?: boolean;
}

export const bytesPerColumn = (format: ColumnFormat): number => (format.pins + 7) >> 3;

/** Four columns in a word, the first in the high byte, without the dots that follow a fired one. */
function restPins(columns: number, before: number): number {
  if ((columns & ((columns >>> 8) | (before << 24))) === 0) return columns;
  columns &= ~(before << 24);
  columns &= ~((columns >>> 8) & 0xff0000);
  columns &= ~((columns >>> 8) & 0xff00);
  return columns & ~((columns >>> 8) & 0xff);
}

/** Turns one byte of each column into eight rows, by transposing 8x8 blocks of bits held in two words. */
function transposePlane(data: Uint8Array, format: ColumnFormat, plane: number, bits: Uint8Array, stride: number): void {
  const size = bytesPerColumn(format);
  const rests = format.noAdjacentDots === true;
  const rowStep = format.lowBitOnTop ? -stride : stride;
  const firstRow = (plane * 8 + (format.lowBitOnTop ? 7 : 0)) * stride;
  let before = 0;
  for (let block = 0, at = plane; block < stride; block++, at += 8 * size) {
    let x = (data[at]! << 24) | (data[at + size]! << 16) | (data[at + 2 * size]! << 8) | data[at + 3 * size]!;
    let y =
      (data[at + 4 * size]! << 24) | (data[at + 5 * size]! << 16) | (data[at + 6 * size]! << 8) | data[at + 7 * size]!;
    if (rests) {
      x = restPins(x, before);
      y = restPins(y, x & 0xff);
      before = y & 0xff;
    }
    if ((x | y) === 0) continue;
    let t = (x ^ (x >>> 7)) & 0x00aa00aa;
    x ^= t ^ (t << 7);
    t = (y ^ (y >>> 7)) & 0x00aa00aa;
    y ^= t ^ (t << 7);
    t = (x ^ (x >>> 14)) & 0x0000cccc;
    x ^= t ^ (t << 14);
    t = (y ^ (y >>> 14)) & 0x0000cccc;
    y ^= t ^ (t << 14);
    t = (x & 0xf0f0f0f0) | ((y >>> 4) & 0x0f0f0f0f);
    y = ((x << 4) & 0xf0f0f0f0) | (y & 0x0f0f0f0f);
    const to = firstRow + block;
    bits[to] = t >> 24;
    bits[to + rowStep] = t >> 16;
    bits[to + 2 * rowStep] = t >> 8;
    bits[to + 3 * rowStep] = t;
    bits[to + 4 * rowStep] = y >> 24;
    bits[to + 5 * rowStep] = y >> 16;
    bits[to + 6 * rowStep] = y >> 8;
    bits[to + 7 * rowStep] = y;
  }
}

/** Holds a command's data, padded with zeros to whole blocks. */
let padded = new Uint8Array(4096);

/** The rows of dots that a run of column data fires. */
export function rowsOfColumns(data: Uint8Array, format: ColumnFormat): { columns: number; bits: Uint8Array } {
  const size = bytesPerColumn(format);
  const columns = Math.ceil(data.length / size);
  const stride = bytesPerRow(columns);
  const length = stride * 8 * size;
  if (padded.length < length) padded = new Uint8Array(length);
  padded.set(data);
  padded.fill(0, data.length, length);
  const bits = Buffer.allocUnsafe(length).fill(0);
  for (let plane = 0; plane < size; plane++) transposePlane(padded, format, plane, bits, stride);
  return { columns, bits: bits.subarray(0, stride * format.pins) };
}
