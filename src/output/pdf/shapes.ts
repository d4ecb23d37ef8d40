import { type Glyph, type Outline, placePoints } from '../../page/page.js';
import { POINT } from '../../page/units.js';

/** The size at which dot fonts are set; glyph space has a thousand units to it. */
export const FONT_SIZE = 12;
export const GLYPH_UNIT = (FONT_SIZE * POINT) / 1000;
/** How far below the top pin text extractors are told that the baseline lies. */
export const BASELINE = 7 * POINT;

const across = (x: number): number => Math.round(x / GLYPH_UNIT);
const up = (y: number): number => Math.round((BASELINE - y) / GLYPH_UNIT);

/** Two cubic curves come within two percent of a circle. */
export function disc(x: number, y: number, radius: number, bulge: number): string {
  const [left, right, top, bottom] = [x - radius, x + radius, y + bulge, y - bulge];
  return `${left} ${y} m ${left} ${top} ${right} ${top} ${right} ${y} c ${right} ${bottom} ${left} ${bottom} ${left} ${y} c\n`;
}

function outlinePath(outline: Outline): string {
  const steps = outline.path.map(({ verb, points }) =>
    [...placePoints(outline, points).map((value, i) => (i % 2 ? up(value) : across(value))), verb].join(' '),
  );
  return steps.length > 0 ? `${steps.join('\n')} f\n` : '';
}

/** The operators that paint a glyph, in glyph space. */
export function glyphOperators({ dots, dotSize, outlines, bars }: Glyph, ink: 'dots' | 'pixel'): string {
  const radius = across(dotSize / 2);
  const bulge = Math.round((radius * 4) / 3);
  const side = across(Math.min(dotSize, POINT));
  let path = '';
  for (let i = 0; i < dots.length; i += 2) {
    const [x, y] = [across(dots[i]!), up(dots[i + 1]!)];
    path += ink === 'dots' ? disc(x, y, radius, bulge) : `${x - side / 2} ${y - side / 2} ${side} ${side} re\n`;
  }
  for (const bar of bars)
    path += `${across(bar.x)} ${up(bar.y + bar.height)} ${across(bar.width)} ${across(bar.height)} re\n`;
  return (path && `${path}f\n`) + outlines.map(outlinePath).join('');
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
