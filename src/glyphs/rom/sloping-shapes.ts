import { lineColumn, type Cell, type Shape } from './cell.js';

/** The upper half of an integral sign: a stem with a hook to the right. */
function integralTop(stem: number, reach: number): Shape {
  return (column, row) => {
    const x = column - stem;
    if (row === 0) return x > 0 && x <= reach;
    return x === 0 || (row === 1 && x === reach);
  };
}

/** Diagonals, triangles, hatching and the halves of the integral sign. */
export function slopingShape(char: string, cell: Cell): Shape | undefined {
  const { columns, rows } = cell;
  const mirrored =
    (shape: Shape): Shape =>
    (column, row) =>
      shape(columns - 1 - column, row);
  // One dot for each step along the longer side leaves no gap.
  const falling: Shape = (column, row) =>
    rows >= columns
      ? column === Math.floor(((row + 0.5) * columns) / rows)
      : row === Math.floor(((column + 0.5) * rows) / columns);
  const belowFalling = (column: number, row: number): number => (2 * row + 1) * columns - (2 * column + 1) * rows;
  const lowerLeft: Shape = (column, row) => falling(column, row) || belowFalling(column, row) > 0;
  const upperRight: Shape = (column, row) => falling(column, row) || belowFalling(column, row) < 0;
  const hatching: Shape = (column, row) =>
    (column - Math.floor((row * columns) / rows)) % Math.max(2, Math.round(columns / 2)) === 0;
  const stem = lineColumn(cell);
  const hooked = integralTop(stem, Math.max(1, Math.floor(columns / 3)));

  const shapes: Record<string, Shape> = {
    '╲': falling,
    '╱': mirrored(falling),
    '╳': (column, row) => falling(column, row) || mirrored(falling)(column, row),
    '◣': lowerLeft,
    '◢': mirrored(lowerLeft),
    '◥': upperRight,
    '◤': mirrored(upperRight),
    '\u{1fb98}': hatching,
    '\u{1fb99}': mirrored(hatching),
    '⌠': hooked,
    '⌡': (column, row) => hooked(2 * stem - column, rows - 1 - row),
  };
  return shapes[char];
}
