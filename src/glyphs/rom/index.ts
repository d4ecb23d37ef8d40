import { toColumns, type DotColumns } from './dots.js';
import { sheet } from './sheet.js';

export type { DotColumns } from './dots.js';
export type FaceName = 'draft' | 'italic' | 'nlq' | 'commodore';

/** Slashed zero is asked for as this private-use character. */
export const SLASHED_ZERO = '\ue000';

const draft = sheet('draft');

export function romGlyph(face: FaceName, char: string): DotColumns | undefined {
  const rows = char === ' ' ? [] : draft(char);
  return face && rows && toColumns(rows, 11);
}

export function cellGraphic(char: string, columns: number, rows: number): DotColumns | undefined {
  return char === '█' ? new Array<number>(columns).fill(2 ** rows - 1) : undefined;
}
