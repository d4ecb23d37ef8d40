/** A character that the job defined. */
export interface DownloadedGlyph {
  /** Bit r of a column is row r from the top. */
  columns: readonly number[];
  /** How many columns make up a cell of fixed pitch. */
  columnsPerCell: number;
  rowsPerInch: number;
  /** For proportional spacing: the first column that is printed, and the width in columns. */
  first: number;
  width: number;
}

/** The glyphs that a font draws in place of the ROM's, by the character that they stand in for. */
export type DownloadedGlyphs = Map<string, DownloadedGlyph>;

/** As a saved layout records it: the grid, then the columns in hex. */
export function patternOf(glyph: DownloadedGlyph): string {
  const columns = glyph.columns.map((column) => column.toString(16));
  return `${glyph.columnsPerCell}x${glyph.rowsPerInch}+${glyph.first}:${columns.join(' ')}`;
}

export function glyphOfPattern(pattern: string): DownloadedGlyph {
  const [columnsPerCell, rowsPerInch, first, ...hex] = pattern.split(/[x+: ]/).filter(Boolean);
  const columns = hex.map((column) => parseInt(column, 16));
  return {
    columns,
    columnsPerCell: Number(columnsPerCell),
    rowsPerInch: Number(rowsPerInch),
    first: Number(first),
    width: columns.length,
  };
}

/** A pin cannot fire in two neighbouring columns: the second dot is not printed. */
export function withoutAdjacentDots(columns: readonly number[]): number[] {
  let before = 0;
  return columns.map((column) => (before = column & ~before));
}
