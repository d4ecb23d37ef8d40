/** One way in which the second job's pages differ from the first's. Lines and columns count from 1. */
export interface Difference {
  page: number;
  line: number;
  column: number;
  kind: 'text' | 'position' | 'style' | 'dots' | 'page';
  message: string;
}

export type Change = Omit<Difference, 'page'>;

/** Marks that both pages have, that only the first has, and that only the second has. */
export interface Split<T> {
  common: T[];
  removed: T[];
  added: T[];
}

/** Positions closer than this many points are the same: a layout rounds its numbers. */
export const TOLERANCE = 0.02;

/** Lines are counted at six to the inch. */
export const lineAt = (y: number): number => Math.floor(y / 12 + 0.5) + 1;

export const columnAt = (x: number, pitch = 7.2): number => Math.floor(x / pitch + 0.5) + 1;
