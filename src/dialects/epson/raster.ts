import type { Reader } from '../../decoder/reader.js';
import { BadParameter, shape } from '../../decoder/shapes.js';
import { type Command, command } from '../../decoder/table.js';
import { bytesPerRow } from '../../page/band.js';
import { inches } from '../../page/units.js';
import type { Dots, Printer } from '../../printer/printer.js';

function readRunLengths(reader: Reader, into: Buffer): void {
  for (let filled = 0; filled < into.length && !reader.cut;) {
    const [counter] = reader.take(1);
    if (counter === undefined) return;
    const count = counter < 0x80 ? counter + 1 : 257 - counter;
    if (counter < 0x80) reader.take(count).copy(into, filled);
    else into.fill(reader.take(1)[0] ?? 0, filled, Math.min(into.length, filled + count));
    filled += count;
  }
}

function readRaster(reader: Reader): Dots | BadParameter {
  const [compression, down, across, rows, columns] = [
    reader.byte(),
    reader.byte(),
    reader.byte(),
    reader.byte(),
    reader.word(),
  ];
  if (compression > 1) return new BadParameter(`is drawn plain or run-length coded, not in mode ${compression}`);
  const stride = bytesPerRow(columns);
  const bits = Buffer.alloc(stride * rows);
  if (compression === 0) reader.take(bits.length).copy(bits);
  else readRunLengths(reader, bits);
  if (down === 0 || across === 0) return new BadParameter('has a dot size of zero');
  for (let row = 1; row <= rows && columns & 7; row++) bits[row * stride - 1]! &= 0xff00 >> (columns & 7);
  return { stepX: inches(across, 3600), stepY: inches(down, 3600), columns, rows, bits };
}

export const rasterGraphics: Command<Printer> = command(
  'ESC .',
  shape('c v h m nL nH data', readRaster, 1),
  'Raster graphics: m rows of n dots, v/3600 and h/3600 inch apart, plain (c = 0) or run-length coded (1)',
  (printer, dots) => printer.printDots(dots),
);
