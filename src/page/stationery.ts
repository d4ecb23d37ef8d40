import type { Rgb } from './colors.js';
import type { Decoration, Page } from './page.js';
import { inches, POINT } from './units.js';

export type Stationery = 'plain' | 'tractor' | 'greenbar';

const STRIP = inches(1, 2);
const HOLE = inches(5, 32);
const BAR = inches(1, 2);
const TEAR = { length: 2 * POINT, every: 4 * POINT, thickness: POINT / 2 };
const GREEN: Rgb = [219, 240, 219];
const HOLE_GREY: Rgb = [196, 196, 196];
const TEAR_GREY: Rgb = [176, 176, 176];

const steps = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.max(0, Math.ceil((to - from) / step)) }, (_, i) => from + i * step);

/** The page with a sprocket strip at each side, and bars three lines high behind its print. */
export function onStationery(page: Page, stationery: Stationery): Page {
  if (stationery === 'plain') return page;
  const { height } = page;
  const width = page.width + 2 * STRIP;
  const bars = steps(page.origin.y, stationery === 'greenbar' ? height : 0, 2 * BAR).map((y): Decoration => ({
    shape: 'rectangle',
    x: STRIP,
    y,
    width: page.width,
    height: BAR,
    color: GREEN,
  }));
  const holes = [STRIP / 2, width - STRIP / 2].flatMap((x) =>
    steps(STRIP / 2, height, STRIP).map((y): Decoration => ({
      shape: 'circle',
      x: x - HOLE / 2,
      y: y - HOLE / 2,
      width: HOLE,
      height: HOLE,
      color: HOLE_GREY,
    })),
  );
  const tears = [STRIP, width - STRIP].flatMap((x) =>
    steps(POINT, height, TEAR.every).map((y): Decoration => ({
      shape: 'rectangle',
      x: x - TEAR.thickness / 2,
      y,
      width: TEAR.thickness,
      height: TEAR.length,
      color: TEAR_GREY,
    })),
  );
  return {
    ...page,
    width,
    origin: { ...page.origin, x: page.origin.x + STRIP },
    stationery: [...bars, ...holes, ...tears],
  };
}
