/** Columns from the left; bit r of a column is row r from the top. */
export type DotColumns = readonly number[];

/** Rows from the top; bit c of a row is column c from the left. Glyphs are drawn and reshaped in this form. */
export type DotRows = readonly number[];

export const hasDot = (rows: DotRows, column: number, row: number): boolean =>
  column >= 0 && (((rows[row] ?? 0) >>> column) & 1) === 1;

/** The columns in which a row has a dot, from the left. */
export function dotsOf(row: number): number[] {
  const columns: number[] = [];
  for (let column = 0; row >>> column !== 0; column++) if ((row >>> column) & 1) columns.push(column);
  return columns;
}

/** Moves a row to the right, or to the left when `by` is negative. */
export const shiftRow = (row: number, by: number): number => (by < 0 ? row >>> -by : row << by);

/** Drops each dot that follows another directly, because a pin needs one column to recover. */
export function restPins(row: number): number {
  let kept = 0;
  for (const column of dotsOf(row)) if (((kept << 1) & (1 << column)) === 0) kept |= 1 << column;
  return kept;
}

export function toColumns(rows: DotRows, width: number): DotColumns {
  const columns = new Array<number>(width).fill(0);
  for (let row = 0; row < rows.length; row++) {
    for (let dots = rows[row]!, column = 0; dots !== 0; dots >>>= 1, column++)
      if (dots & 1) columns[column]! |= 1 << row;
  }
  return columns;
}
