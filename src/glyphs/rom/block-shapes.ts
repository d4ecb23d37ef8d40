import { type Cell, lineRow, type Shape } from './cell.js';

/** The quadrants of U+2596-259F: 1 upper left, 2 upper right, 4 lower left, 8 lower right. */
const QUADRANTS = [4, 8, 1, 13, 9, 7, 11, 2, 6, 14];
/** The depths in eighths of the upper blocks from U+1FB82 and the right blocks from U+1FB87. */
const LEGACY_EIGHTHS = [2, 3, 5, 6, 7];

const union =
  (...shapes: Shape[]): Shape =>
  (column, row) =>
    shapes.some((shape) => shape(column, row));

/** Whether a dot lies between two eighths of a side. A bar is at least one dot thick, however small the cell. */
function inEighths(dot: number, dots: number, from: number, to: number): boolean {
  const start = Math.min(Math.round((dots * from) / 8), dots - 1);
  return dot >= start && dot < Math.max(Math.round((dots * to) / 8), start + 1);
}

const mediumShade: Shape = (column, row) => (column + row) % 2 === 0;
const lightShade: Shape = (column, row) => row % 2 === 0 && (column + row / 2) % 2 === 0;

/** The block elements of U+2580-259F, the scan lines and those of Symbols for Legacy Computing. */
export function blockShape(code: number, { columns, rows }: Cell): Shape | undefined {
  const across =
    (from: number, to: number): Shape =>
    (column) =>
      inEighths(column, columns, from, to);
  const down =
    (from: number, to: number): Shape =>
    (_, row) =>
      inEighths(row, rows, from, to);
  const shaded =
    (area: Shape): Shape =>
    (column, row) =>
      area(column, row) && mediumShade(column, row);
  const within = (first: number, last: number): boolean => code >= first && code <= last;

  if (within(0x2581, 0x2588)) return down(0x2588 - code, 8);
  if (within(0x2589, 0x258f)) return across(0, 0x2590 - code);
  if (within(0x2596, 0x259f)) {
    const quadrants = QUADRANTS[code - 0x2596]!;
    return (column, row) => ((quadrants >> ((column < columns / 2 ? 0 : 1) + (row < rows / 2 ? 0 : 2))) & 1) === 1;
  }
  if (within(0x1fb00, 0x1fb3b)) {
    // Two cells by three, counted in binary. The two that are half blocks are left out.
    const sextants = code - 0x1fb00 + 1 + Math.floor((code - 0x1fb00) / 20);
    return (column, row) =>
      ((sextants >> ((column < columns / 2 ? 0 : 1) + 2 * Math.floor((3 * row) / rows))) & 1) === 1;
  }
  if (within(0x1fb70, 0x1fb75)) return across(code - 0x1fb6f, code - 0x1fb6e);
  if (within(0x1fb76, 0x1fb7b)) return down(code - 0x1fb75, code - 0x1fb74);
  if (within(0x1fb82, 0x1fb86)) return down(0, LEGACY_EIGHTHS[code - 0x1fb82]!);
  if (within(0x1fb87, 0x1fb8b)) return across(8 - LEGACY_EIGHTHS[code - 0x1fb87]!, 8);

  // A terminal's scan lines 1, 3, 7 and 9, two on each side of the box line that stands for its line 5.
  if (within(0x23ba, 0x23bd)) {
    const middle = lineRow({ columns, rows });
    return (_, row) => row === Math.min(rows - 1, Math.round(middle * [0, 0.5, 1.5, 2][code - 0x23ba]!));
  }

  const [left, right, top, bottom] = [across(0, 1), across(7, 8), down(0, 1), down(7, 8)];
  const checker: Shape = (column, row) => mediumShade(Math.floor((column * 4) / columns), Math.floor((row * 4) / rows));
  const others: Record<number, Shape> = {
    0x2580: down(0, 4),
    0x2590: across(4, 8),
    0x2591: lightShade,
    0x2592: mediumShade,
    0x2593: (column, row) => !lightShade(column, row),
    0x2594: top,
    0x2595: right,
    0x1fb7c: union(left, bottom),
    0x1fb7d: union(left, top),
    0x1fb7e: union(right, top),
    0x1fb7f: union(right, bottom),
    0x1fb80: union(top, bottom),
    0x1fb81: union(top, down(2, 3), down(4, 5), bottom),
    0x1fb8c: shaded(across(0, 4)),
    0x1fb8d: shaded(across(4, 8)),
    0x1fb8e: shaded(down(0, 4)),
    0x1fb8f: shaded(down(4, 8)),
    0x1fb95: checker,
    0x1fb96: (column, row) => !checker(column, row),
  };
  return others[code];
}
