import type { Box } from '../page/page.js';
import { STYLE } from '../page/style.js';
import { inches, POINT } from '../page/units.js';
import { type Dots, moved } from './dots.js';
import { type FontSpec, heightOf } from './font-spec.js';

/** Outline, shadow and reverse: the styles that are drawn around a letter's ink. */

const STEP = inches(1, 360);
const EDGE_DOT = 0.52 * POINT;
const FIELD_DOT = 0.66 * POINT;
/** How far a shadow falls at the standard size, and the white between it and a solid letter. */
const [SHADOW_FALL, SHADOW_GAP] = [0.75 * POINT, 0.2 * POINT];
/** A reversed letter has this much black above and below it, and its strokes are this wide. */
const [BORDER, REVERSED_STROKE] = [0.7 * POINT, 1.05 * POINT];

/** Tells whether a place on a fine grid is covered. */
type Area = (column: number, row: number) => boolean;

/** The places within `radius` of any dot. */
function around(dots: number[], radius: number): Area {
  const box = boxAround(dots, radius + STEP);
  const [left, top] = [Math.floor(box.x / STEP), Math.floor(box.y / STEP)];
  const [width, height] = [Math.ceil(box.width / STEP) + 1, Math.ceil(box.height / STEP) + 1];
  const covered = new Uint8Array(width * height);
  const reach = radius / STEP;
  for (let i = 0; i < dots.length; i += 2) {
    const x = dots[i]! / STEP;
    const y = dots[i + 1]! / STEP;
    for (let row = Math.ceil(y - reach); row <= y + reach; row++) {
      const half = Math.sqrt(Math.max(0, reach ** 2 - (row - y) ** 2));
      const start = (row - top) * width - left;
      covered.fill(1, start + Math.ceil(x - half), start + Math.floor(x + half) + 1);
    }
  }
  return (column, row) => column >= left && column < left + width && covered[(row - top) * width + column - left] === 1;
}

function dotsIn({ x, y, width, height }: Box, area: Area): number[] {
  const dots: number[] = [];
  for (let row = Math.ceil(y / STEP); row * STEP <= y + height; row++)
    for (let column = Math.ceil(x / STEP); column * STEP < x + width; column++)
      if (area(column, row)) dots.push(column * STEP, row * STEP);
  return dots;
}

function boxAround(dots: number[], margin: number): Box {
  const edge = (axis: number, pick: (a: number, b: number) => number): number =>
    dots.reduce((most, value, i) => ((i & 1) === axis ? pick(most, value) : most), dots[axis] ?? 0);
  const [x, y] = [edge(0, Math.min) - margin, edge(1, Math.min) - margin];
  return { x, y, width: edge(0, Math.max) + margin - x, height: edge(1, Math.max) + margin - y };
}

/** As few places as print an area solid: its rim, and a staggered quarter of the rest. */
function solid(area: Area): Area {
  const outside: Area = (column, row) => !area(column, row);
  return (column, row) =>
    area(column, row) && (((row & 1) === 0 && ((column + row / 2) & 1) === 0) || isBeside(outside, column, row));
}

const isBeside = (area: Area, column: number, row: number): boolean =>
  area(column - 1, row) || area(column + 1, row) || area(column, row - 1) || area(column, row + 1);

/** A letter in outline, with a shadow, or both. */
export function inRelief(spec: FontSpec, { dots, size }: Dots): Dots {
  const isHollow = (spec.style & STYLE.outline) !== 0;
  const fall = spec.style & STYLE.shadow ? SHADOW_FALL * Math.sqrt(heightOf(spec)) : 0;
  const core = Math.max(size - EDGE_DOT, 0) / 2 + STEP * 0.8;
  const clear = around(dots, (size + EDGE_DOT) / 2 + (isHollow ? -STEP / 2 : SHADOW_GAP));
  const letter: Area = isHollow ? (x, y) => !clear(x, y) && isBeside(clear, x, y) : around(dots, core);
  const path = fall ? [0.5, 0.75, 1].flatMap((share) => moved(dots, share * fall, share * fall)) : [];
  const cast = around(path, isHollow ? size / 2 : core);
  const ink = solid((x, y) => letter(x, y) || (cast(x, y) && !clear(x, y)));
  return { dots: dotsIn(boxAround(dots, 2 * size + fall), ink), size: EDGE_DOT };
}

/** A letter left white in a black cell. */
export function reversed({ head, advance }: FontSpec, { dots }: Dots): Dots {
  // The matrix stands at the left of its cell, and needs black on that side too.
  const letter = around(moved(dots, head.rowStep / 2, 0), (REVERSED_STROKE + FIELD_DOT) / 2);
  const rows = head.face === 'commodore' ? head.cellRows : 9;
  const top = FIELD_DOT / 2 - BORDER;
  const cell = { x: 0, y: top - STEP / 2, width: advance, height: rows * head.rowStep - 2 * top + STEP };
  const isInCell = (row: number): boolean => row * STEP >= cell.y && row * STEP <= cell.y + cell.height;
  const field = solid((column, row) => isInCell(row) && !letter(column, row));
  return { dots: dotsIn(cell, field), size: FIELD_DOT };
}
