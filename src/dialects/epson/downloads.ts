import type { Reader } from '../../decoder/reader.js';
import { BadParameter, onOff, type Shape, shape } from '../../decoder/shapes.js';
import { command } from '../../decoder/table.js';
import { type DownloadedGlyph, withoutAdjacentDots } from '../../glyphs/downloads.js';
import { setsTo, type Table } from '../common.js';
import type { EpsonModes, EpsonPrinter } from './modes.js';

/** A column whose bytes have the top pin in the high bit, as a glyph holds it: the top row in bit 0. */
export function columnOfBytes(bytes: Uint8Array): number {
  let column = 0;
  for (let row = 0; row < bytes.length * 8; row++) if (bytes[row >> 3]! & (0x80 >> (row & 7))) column |= 1 << row;
  return column;
}

export function ninePinGlyph(data: Uint8Array, descends: boolean, first = 0, last = 11): DownloadedGlyph {
  const columns = withoutAdjacentDots(
    Array.from(data, (byte) => columnOfBytes(Uint8Array.of(byte)) << Number(descends)),
  );
  return { columns, columnsPerCell: 12, rowsPerInch: 72, first, width: Math.max(1, last - first + 1) };
}

/** `NUL first last`, and then what `readOne` reads for each code. */
export const definitions = <T>(readOne: (reader: Reader) => T): Shape<[number, T][]> =>
  shape('NUL first last data', (reader) => {
    const [zero, first, last] = [reader.byte(), reader.byte(), reader.byte()];
    if (zero !== 0 || last < first) return new BadParameter('takes NUL, a first code and a last one');
    return Array.from({ length: last - first + 1 }, (_, i): [number, T] => [first + i, readOne(reader)]);
  });

function readNinePinGlyph(reader: Reader): DownloadedGlyph {
  const attribute = reader.raw();
  return ninePinGlyph(reader.take(11), attribute < 0x80, (attribute >> 4) & 7, attribute & 15);
}

function hasMemory(printer: EpsonPrinter): boolean {
  const has = printer.switches.value('download') !== 'off';
  if (!has) printer.warn('unsupported-command', 'downloaded characters need --set download=on');
  return has;
}

export const DOWNLOADS: Table<EpsonModes> = [
  setsTo('ESC %', onOff, 'Print from ROM (0) or from downloaded characters (1)', 'useDownloads'),
  command(
    'ESC &',
    definitions(readNinePinGlyph),
    'Define characters: an attribute and 11 columns each',
    (printer, glyphs) => {
      if (hasMemory(printer)) for (const [code, glyph] of glyphs) printer.downloads.define(code, glyph);
    },
  ),
  command(
    'ESC :',
    shape('NUL n NUL', (reader) => reader.take(3)),
    'Copy the ROM characters to download memory',
    (printer) => {
      if (hasMemory(printer)) printer.downloads.erase(true);
    },
  ),
];
