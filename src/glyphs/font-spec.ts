import { type Box, type Glyph, type Outline, placePoints } from '../page/page.js';
import type { Style } from '../page/style.js';
import type { DownloadedGlyphs } from './downloads.js';

/** How a printer puts ink on paper. */
export interface Head {
  /** The face of its draft characters, or `wheel` for formed ones. */
  face: 'draft' | 'commodore' | 'wheel';
  /** The distance between pins, as nine-pin characters are laid out. */
  rowStep: number;
  dotSize: number;
  /** The height of box and block characters, in rows. */
  cellRows: number;
  underlineRow: number;
  /** How far to the right the second strike of bold falls, at most. */
  boldShift: number;
}

/** Everything that decides the shapes of a font. */
export interface FontSpec {
  head: Head;
  style: Style;
  pitch: number;
  width: number;
  advance: number;
  /** Set for formed characters: the file of a mounted wheel, or '' for the built-in one. */
  wheel?: string | undefined;
  downloads?: DownloadedGlyphs | undefined;
}

export const REPLACEMENT = '\ufffd';

export function makeGlyph(dots: number[], dotSize: number, outlines: Outline[] = [], bars: Box[] = []): Glyph {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  const cover = (x: number, y: number, radius = 0): void => {
    left = Math.min(left, x - radius);
    right = Math.max(right, x + radius);
    top = Math.min(top, y - radius);
    bottom = Math.max(bottom, y + radius);
  };
  for (let i = 0; i < dots.length; i += 2) cover(dots[i]!, dots[i + 1]!, dotSize / 2);
  for (const outline of outlines) {
    for (const step of outline.path) {
      const points = placePoints(outline, step.points);
      for (let i = 0; i < points.length; i += 2) cover(points[i]!, points[i + 1]!);
    }
  }
  for (const bar of bars) {
    cover(bar.x, bar.y);
    cover(bar.x + bar.width, bar.y + bar.height);
  }
  const bounds = left > right ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
  return { dots, dotSize, outlines, bars, bounds };
}
