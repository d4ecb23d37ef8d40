/** Horizontal position, margins and tabs. Positions count from column 0. */
export class Carriage {
  x = 0;
  left = 0;
  right: number;
  /** The carriage was sent past the right margin, which then does not end this line. */
  released = false;
  /** Tab stops from the left margin, ascending. Undefined stands for one every eight columns of the current pitch. */
  tabs: number[] | undefined;

  /** `end` is as far as the carriage can print. */
  constructor(readonly end: number) {
    this.right = end;
  }

  nextTab(columnWidth: number): number | undefined {
    if (this.tabs) return this.tabs.map((stop) => this.left + stop).find((x) => x > this.x);
    const interval = 8 * columnWidth;
    return this.left + (Math.floor((this.x - this.left) / interval) + 1) * interval;
  }
}

/** The stops with one more, in order; a full list takes no more. */
export const withStop = (stops: readonly number[], stop: number, most: number): number[] =>
  stops.includes(stop) || stops.length >= most ? [...stops] : [...stops, stop].sort((a, b) => a - b);
