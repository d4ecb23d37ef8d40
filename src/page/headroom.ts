import { eachCharacter, inkEdges, type Page, type TextRun } from './page.js';
import { INCH, POINT } from './units.js';

/** No letter rises this far above its line's top pin. */
const HIGHEST_RISE = { outsize: INCH, ordinary: 6 * POINT };
/** The rim of a dot may touch the paper's edge. */
const RIM = POINT / 4;
/** A line can drop this far without meeting the next, which is enough for the accent of a capital. */
const LINE_GAP = 3 * POINT;

/** How far a run's ink rises above the paper. */
function riseOf(run: TextRun, originY: number): number {
  if (originY + run.y > HIGHEST_RISE[run.font.isOutsize ? 'outsize' : 'ordinary']) return 0;
  let top = 0;
  eachCharacter(run, (char) => (top = Math.min(top, run.font.glyph(char).bounds?.y ?? 0)));
  return -(originY + run.y + top);
}

function roomBelow({ height, origin, text, bands }: Page): number {
  let bottom = 0;
  for (const run of text) if (run.y + INCH > bottom) bottom = Math.max(bottom, inkEdges(run).bottom);
  for (const band of bands) bottom = Math.max(bottom, band.y + band.rows * band.stepY);
  return Math.max(0, height - origin.y - bottom);
}

/**
 * The page as it is drawn, with room for letters that rise above its first line. Everything moves down, as far as the
 * foot of the page allows; a line that lacks only a little, or still lacks some, moves by itself.
 */
export function withHeadroom(page: Page): Page {
  const rises = new Map<number, number>();
  const lowest = HIGHEST_RISE.outsize - page.origin.y;
  for (const run of page.text.filter(({ y }) => y <= lowest)) {
    const rise = riseOf(run, page.origin.y);
    if (rise > (rises.get(run.y) ?? RIM)) rises.set(run.y, rise);
  }
  if (rises.size === 0) return page;
  const most = Math.max(...rises.values());
  const shift = most > LINE_GAP ? Math.ceil(Math.min(most, roomBelow(page))) : 0;
  const text = page.text.map((run) => {
    const lack = Math.ceil((rises.get(run.y) ?? 0) - shift);
    return lack > 0 ? { ...run, y: run.y + lack } : run;
  });
  return { ...page, origin: { ...page.origin, y: page.origin.y + shift }, text };
}
