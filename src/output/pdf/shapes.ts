import { memo } from '../../memo.js';
import { type Glyph, type Outline, placePoints } from '../../page/page.js';
import { POINT } from '../../page/units.js';

/** The size at which dot fonts are set; glyph space has a thousand units to it. */
export const FONT_SIZE = 12;
export const GLYPH_UNIT = (FONT_SIZE * POINT) / 1000;
/** How far below the top pin text extractors are told that the baseline lies. */
export const BASELINE = 7 * POINT;

const across = (x: number): number => Math.round(x / GLYPH_UNIT);
const up = (y: number): number => Math.round((BASELINE - y) / GLYPH_UNIT);

/** Poppler draws a small curve as its chord, so a circle of fewer curves would come out thin and pale. */
const ARCS = 8;
const discs = new Map<number, string>();

/** Fills a circle around the origin. Every dot is these same bytes after a move, which compress to almost nothing. */
function disc(radius: number): string {
  const turn = (2 * Math.PI) / ARCS;
  const handle = (4 / 3) * Math.tan(turn / 4);
  const point = (arc: number, along: number): string => {
    const cos = Math.cos(arc * turn);
    const sin = Math.sin(arc * turn);
    return `${Math.round(radius * (cos - along * sin))} ${Math.round(radius * (sin + along * cos))}`;
  };
  const arcs = Array.from(
    { length: ARCS },
    (_, i) => `${point(i, handle)} ${point(i + 1, -handle)} ${point(i + 1, 0)} c`,
  );
  return `${radius} 0 m ${arcs.join(' ')} f\n`;
}

function outlinePath(outline: Outline): string {
  const steps = outline.path.map(({ verb, points }) =>
    [...placePoints(outline, points).map((value, i) => (i % 2 ? up(value) : across(value))), verb].join(' '),
  );
  return steps.length > 0 ? `${steps.join('\n')} f\n` : '';
}

/** The operators that paint a glyph, in glyph space. */
export function glyphOperators({ dots, dotSize, outlines, bars }: Glyph, ink: 'dots' | 'pixel'): string {
  const side = across(Math.min(dotSize, POINT));
  const dot =
    ink === 'dots' ? memo(discs, across(dotSize / 2), disc) : `${-side / 2} ${-side / 2} ${side} ${side} re f\n`;
  let operators = outlines.map(outlinePath).join('');
  for (const bar of bars)
    operators += `${across(bar.x)} ${up(bar.y + bar.height)} ${across(bar.width)} ${across(bar.height)} re f\n`;
  for (let i = 0, x = 0, y = 0; i < dots.length; i += 2) {
    const toX = across(dots[i]!);
    const toY = up(dots[i + 1]!);
    operators += `1 0 0 1 ${toX - x} ${toY - y} cm ${dot}`;
    x = toX;
    y = toY;
  }
  return operators;
}

/** Left, bottom, right and top in glyph space, with a unit to spare for rounding. */
export function glyphBox({ bounds }: Glyph): number[] {
  if (!bounds) return [0, 0, 0, 0];
  return [
    across(bounds.x) - 2,
    up(bounds.y + bounds.height) - 2,
    across(bounds.x + bounds.width) + 2,
    up(bounds.y) + 2,
  ];
}
