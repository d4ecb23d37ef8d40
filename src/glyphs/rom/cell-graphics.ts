import { blockShape } from './block-shapes.js';
import { boxShape } from './box-shapes.js';
import type { Cell } from './cell.js';
import type { DotColumns } from './dots.js';
import { slopingShape } from './sloping-shapes.js';

const FIRST_GRAPHIC = 0x2320;

const cache = new Map<string, DotColumns | undefined>();

function construct(char: string, code: number, cell: Cell): DotColumns | undefined {
  const shape = boxShape(char, cell) ?? blockShape(code, cell) ?? slopingShape(char, cell);
  if (!shape) return undefined;
  return Array.from({ length: cell.columns }, (_, column) => {
    let pins = 0;
    for (let row = 0; row < cell.rows; row++) if (shape(column, row)) pins |= 1 << row;
    return pins;
  });
}

/**
 * Box, block, shade and other characters that fill their cell and join their neighbours, constructed for a cell of
 * any size in whole dots, up to 24 rows. undefined for other characters.
 */
export function cellGraphic(char: string, columns: number, rows: number): DotColumns | undefined {
  const code = char.codePointAt(0) ?? 0;
  if (code < FIRST_GRAPHIC) return undefined;
  const key = `${char}${columns}x${rows}`;
  if (!cache.has(key)) cache.set(key, construct(char, code, { columns, rows }));
  return cache.get(key);
}
