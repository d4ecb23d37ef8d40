import { toColumns, type DotColumns } from './dots.js';
import { FACES, findGlyph, type FaceName } from './faces.js';

export { cellGraphic } from './cell-graphics.js';
export type { DotColumns, FaceName };

/** Slashed zero is asked for as this private-use character. */
export const SLASHED_ZERO = '\ue000';

const caches: Record<FaceName, Map<string, DotColumns | undefined>> = {
  draft: new Map(),
  italic: new Map(),
  nlq: new Map(),
  commodore: new Map(),
};

/** The dots of one code point, as wide as the face's matrix; undefined when the face cannot print it. */
export function romGlyph(face: FaceName, char: string): DotColumns | undefined {
  const cache = caches[face];
  const cached = cache.get(char);
  if (cached || cache.has(char)) return cached;
  const rows = findGlyph(FACES[face], char);
  const glyph = rows && toColumns(rows, FACES[face].columns);
  cache.set(char, glyph);
  return glyph;
}
