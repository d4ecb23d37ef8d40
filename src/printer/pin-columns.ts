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

/** Turns a byte for each column into eight rows, by transposing 8x8 blocks of bits held in two words. */
function transposePlane(pins: DataView, format: ColumnFormat, plane: number, bits: Uint8Array, stride: number): void {
  const rests = format.noAdjacentDots === true;
  const rowStep = format.lowBitOnTop ? -stride : stride;
  const firstRow = (plane * 8 + (format.lowBitOnTop ? 7 : 0)) * stride;
  let before = 0;
  for (let block = 0; block < stride; block++) {
    let x = pins.getInt32(8 * block);
    let y = pins.getInt32(8 * block + 4);
    if (rests) {
      x = restPins(x, before);
      y = restPins(y, x & 0xff);
      before = y & 0xff;
    }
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

/** Holds one byte of each column, padded with zeros to whole blocks. */
let padded = new Uint8Array(4096);
let paddedView = new DataView(padded.buffer);

/** The rows of dots that a run of column data fires. */
export function rowsOfColumns(data: Uint8Array, format: ColumnFormat): { columns: number; bits: Uint8Array } {
  const size = bytesPerColumn(format);
  const columns = Math.ceil(data.length / size);
  const stride = bytesPerRow(columns);
  if (padded.length < 8 * stride) paddedView = new DataView((padded = new Uint8Array(8 * stride)).buffer);
  const bits = Buffer.allocUnsafe(stride * 8 * size);
  for (let plane = 0; plane < size; plane++) {
    let column = 0;
    if (size === 1) padded.set(data);
    else for (let at = plane; at < data.length; at += size) padded[column++] = data[at]!;
    padded.fill(0, size === 1 ? columns : column, 8 * stride);
    transposePlane(paddedView, format, plane, bits, stride);
  }
  return { columns, bits: format.pins % 8 === 0 ? bits : bits.subarray(0, stride * format.pins) };
}
