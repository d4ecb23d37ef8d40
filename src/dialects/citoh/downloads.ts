import { EOT } from '../../decoder/codes.js';
import type { Reader } from '../../decoder/reader.js';
import { BadParameter, choice, followedBy, type Shape, shape } from '../../decoder/shapes.js';
import type { DownloadedGlyph } from '../../glyphs/downloads.js';
import type { DownloadMemory } from '../../printer/download-memory.js';

export type Definitions = [code: number, glyph: DownloadedGlyph][];

/** Reads a code and then a glyph with `readGlyph`, again and again until EOT. */
function readDefinitions(reader: Reader, readGlyph: () => DownloadedGlyph | BadParameter): Definitions | BadParameter {
  const definitions: Definitions = [];
  while (reader.until(EOT) && !reader.accept(EOT | 0x80)) {
    const code = reader.byte();
    const glyph = readGlyph();
    if (glyph instanceof BadParameter) return glyph;
    definitions.push([code, glyph]);
  }
  return definitions;
}

const LQ_DESCENDER = 0xc000;

/** The C310 keeps letter-quality downloads apart from draft ones: at their code plus this. */
export const LQ_BANK = 0x100;

function readC310Glyph(reader: Reader, isLq: boolean): DownloadedGlyph {
  const [length, spaces] = [reader.raw(), reader.raw()];
  const data = Array.from({ length: length & 0x3f }, () => (isLq ? reader.raw() | (reader.raw() << 8) : reader.raw()));
  const descends = length > 0x3f || (isLq && data.some((column) => (column & LQ_DESCENDER) === LQ_DESCENDER));
  const drop = descends ? (isLq ? 4 : 2) : 0;
  const columns = [...Array<number>(spaces >> 4).fill(0), ...data.map((column) => (column & ~LQ_DESCENDER) << drop)];
  const width = Math.max(1, columns.length + (spaces & 15));
  return { columns, columnsPerCell: isLq ? 36 : 12, rowsPerInch: isLq ? 144 : 72, first: 0, width };
}

export const c310Definitions: Shape<Definitions> = followedBy(
  choice({ 1: false, 2: true }),
  'code length space data ... EOT',
  (reader, isLq) => readDefinitions(reader, () => readC310Glyph(reader, isLq)),
);

/** Stores a C310 glyph for its own quality, and for the other until that has a glyph of its own. */
export function defineInBanks(memory: DownloadMemory, code: number, glyph: DownloadedGlyph): void {
  const [own, other] = glyph.rowsPerInch > 72 ? [code + LQ_BANK, code] : [code, code + LQ_BANK];
  memory.define(own, glyph);
  if ((memory.get(other) ?? glyph).rowsPerInch === glyph.rowsPerInch) memory.define(other, glyph);
}

/** A letter gives the width: A to P on wires 1 to 8, a to p on wires 2 to 9. */
function readAppleGlyph(reader: Reader): DownloadedGlyph | BadParameter {
  const letter = reader.byte() & 0x7f;
  const width = letter & 0x1f;
  if (letter < 0x41 || width < 1 || width > 16)
    return new BadParameter('takes a width from A to P or a to p for each character');
  const columns = Array.from({ length: width }, () => reader.raw() << Number(letter > 0x60));
  return { columns, columnsPerCell: 8, rowsPerInch: 72, first: 0, width };
}

export const appleDefinitions: Shape<Definitions> = shape(
  'code width data ... EOT',
  (reader) => readDefinitions(reader, () => readAppleGlyph(reader)),
  1,
);
