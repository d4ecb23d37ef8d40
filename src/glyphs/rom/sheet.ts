import { readPackageFile } from '../../package-files.js';
import type { DotRows } from './dots.js';

/** Finds the glyph of a character, or undefined when there is none. */
export type GlyphSource = (char: string) => DotRows | undefined;

interface Place {
  readonly block: string;
  readonly position: number;
}

const characterNamed = (name: string): string =>
  name.startsWith('U+') ? String.fromCodePoint(parseInt(name.slice(2), 16)) : name;

function indexBlocks(text: string): Map<string, Place> {
  const places = new Map<string, Place>();
  for (const block of text.replaceAll('\r', '').trim().split('\n\n')) {
    const names = block.slice(0, block.indexOf('\n')).trim().split(/ +/);
    names.forEach((name, position) => places.set(characterNamed(name), { block, position }));
  }
  return places;
}

function parseGlyph({ block, position }: Place): DotRows {
  const lines = block.split('\n');
  const width = `${lines[1]} `.indexOf(' ');
  const start = position * (width + 1);
  const rows: number[] = [];
  for (let line = 1; line < lines.length; line++) {
    let row = 0;
    for (let column = 0; column < width; column++) if (lines[line]![start + column] === '#') row |= 1 << column;
    rows.push(row);
  }
  return rows;
}

/** The text art in `fonts/<name>.txt`. The file is read at the first look-up, and a glyph is parsed when asked for. */
export function sheet(name: string): GlyphSource {
  let places: Map<string, Place> | undefined;
  return (char) => {
    places ??= indexBlocks(readPackageFile(`fonts/${name}.txt`));
    const place = places.get(char);
    return place && parseGlyph(place);
  };
}
