/** The size of a character cell in whole dots. */
export interface Cell {
  readonly columns: number;
  readonly rows: number;
}

/** Whether a shape has a dot at a place in its cell. */
export type Shape = (column: number, row: number) => boolean;

/** The column that vertical lines run down. */
export const lineColumn = ({ columns }: Cell): number => Math.floor((columns - 1) / 2);

/** The row that horizontal lines run along: level with the middle of the text, which sits high in a tall cell. */
export const lineRow = ({ rows }: Cell): number =>
  Math.max(Math.min(3, Math.floor((rows - 1) / 2)), Math.round(rows / 3));
