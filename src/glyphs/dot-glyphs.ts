import type { Glyph } from '../page/page.js';
import { STYLE } from '../page/style.js';
import { inches, POINT } from '../page/units.js';
import { type FontSpec, makeGlyph, REPLACEMENT } from './font-spec.js';
import { cellGraphic, type DotColumns, type FaceName, romGlyph, SLASHED_ZERO } from './rom/index.js';

/** A character's dots on their own grid, before styles. */
interface Matrix {
  columns: DotColumns;
  columnsPerCell: number;
  rowStep: number;
  /** `cell` joins its neighbours, `download` keeps the job's own spacing, and only `rom` is fitted to a width. */
  kind: 'rom' | 'cell' | 'download';
  /** Whether italics must be made by slanting it. */
  upright: boolean;
}

const COLUMNS_PER_CELL: Record<FaceName, number> = { draft: 12, italic: 12, nlq: 24, commodore: 6 };
const DOTS_PER_CELL = 6;
const BASELINE_ROW = 6;
const DOUBLE_STRIKE_DROP = inches(1, 216);
const SUBSCRIPT_DROP = inches(4, 72);
const SMALL = STYLE.superscript | STYLE.subscript | STYLE['half-height'];
/** Dots that stand in for a formed character go down to its baseline. */
const FORMED_DROP = 2 * POINT;
const ITALIC_SLANT = 0.22;
/** Dots that crowd each other are drawn smaller, or the counters of the letters would fill. */
const FINE_DOT = 0.92 * POINT;
const FINEST_DOT = 0.62 * POINT;
/** The white of a reversed character is only one dot wide. */
const REVERSED_DOT = 1.08 * POINT;

function faceOf({ head, style }: FontSpec): FaceName {
  if (style & (STYLE.nlq | STYLE.lq)) return 'nlq';
  if (head.face === 'commodore') return 'commodore';
  return style & STYLE.italic ? 'italic' : 'draft';
}

function matrixOf(spec: FontSpec, char: string): Matrix | undefined {
  const { head, style } = spec;
  const download = spec.downloads?.get(char);
  if (download) {
    const columns = download.columns.slice(style & STYLE.proportional ? download.first : 0);
    const rowStep = inches(1, download.rowsPerInch);
    return { columns, columnsPerCell: download.columnsPerCell, rowStep, kind: 'download', upright: true };
  }
  const graphic = char > '\x7f' && cellGraphic(char, DOTS_PER_CELL, head.cellRows);
  if (graphic)
    return { columns: graphic, columnsPerCell: DOTS_PER_CELL, rowStep: head.rowStep, kind: 'cell', upright: false };
  const face = faceOf(spec);
  const columns = romGlyph(face, char === '0' && style & STYLE['slashed-zero'] ? SLASHED_ZERO : char);
  const rowStep = face === 'nlq' ? head.rowStep / 2 : head.rowStep;
  return (
    columns && { columns, columnsPerCell: COLUMNS_PER_CELL[face], rowStep, kind: 'rom', upright: face !== 'italic' }
  );
}

export const hasDotGlyph = (spec: FontSpec, char: string): boolean => matrixOf(spec, char) !== undefined;

/** The dots of the matrix at single width, from the first pin's centre. */
function plot({ pitch, style, head }: FontSpec, matrix: Matrix): number[] {
  const step = pitch / matrix.columnsPerCell;
  const slant = style & STYLE.italic && matrix.upright ? ITALIC_SLANT : 0;
  const negative = style & STYLE.reverse ? (1 << head.cellRows) - 1 : 0;
  const dots: number[] = [];
  for (let column = 0; column < (negative ? matrix.columnsPerCell : matrix.columns.length); column++) {
    for (let bits = (matrix.columns[column] ?? 0) ^ negative, row = 0; bits !== 0; bits >>>= 1, row++) {
      const y = row * matrix.rowStep;
      if (bits & 1) dots.push(column * step + slant * ((BASELINE_ROW * head.rowStep) / 2 - y), y);
    }
  }
  return dots;
}

/** Centres the ink in a proportional cell, squeezing it if the manual's width is narrower than the face's glyph. */
function fit(dots: number[], room: number): void {
  const xs = dots.filter((_, i) => i % 2 === 0);
  const left = Math.min(...xs);
  const span = Math.max(...xs) - left;
  const scale = span > room ? room / span : 1;
  for (let i = 0; i < dots.length; i += 2) dots[i] = (dots[i]! - left) * scale + (room - span * scale) / 2;
}

/** The dots, and the same again after a move. */
const struckAgain = (dots: number[], across: number, down: number): number[] =>
  dots.concat(dots.map((value, i) => value + (i % 2 === 0 ? across : down)));

const scaled = (dots: number[], across: number, down: number, drop = 0): number[] =>
  dots.map((value, i) => (i % 2 === 0 ? value * across : value * down + drop));

function rules({ style, head, advance }: FontSpec): number[] {
  const rows = [];
  if (style & STYLE.underline) rows.push(head.underlineRow * (style & STYLE['double-height'] ? 2 : 1));
  if (style & STYLE.strikeout) rows.push(4);
  if (style & STYLE.overline) rows.push(-1.25);
  const count = Math.max(1, Math.round(advance / inches(1, 120)));
  return rows.flatMap((row) =>
    Array.from({ length: count }, (_, i) => [(i * advance) / count, row * head.rowStep]).flat(),
  );
}

/** A character's dots in a style, made the way the printers make them: by striking the same matrix again. */
export function dotGlyph(spec: FontSpec, char: string): Glyph {
  const { head, style, pitch } = spec;
  const matrix = matrixOf(spec, char) ?? matrixOf(spec, REPLACEMENT)!;
  const wide = style & STYLE['double-width'] ? 2 : 1;
  const script = matrix.kind === 'cell' ? 0 : style & SMALL;
  const isFineFace = matrix.rowStep < POINT;
  const boldShift = style & STYLE.bold ? Math.min(head.boldShift, pitch / 12) * (isFineFace ? wide : 1) : 0;
  let dots = plot(spec, matrix);
  if (style & STYLE.proportional && matrix.kind === 'rom' && dots.length > 0) {
    fit(dots, Math.max(0, spec.width / wide - boldShift - 1.5 * head.dotSize));
  }
  if (wide > 1)
    dots = struckAgain(scaled(dots, 2, 1), Math.min(pitch / DOTS_PER_CELL, (2 * pitch) / matrix.columnsPerCell), 0);
  if (script) {
    const scale = isFineFace ? 2 / 3 : 0.5;
    const toBaseline = (1 - scale) * BASELINE_ROW * head.rowStep;
    dots = scaled(
      dots,
      1,
      scale,
      script & STYLE.subscript ? SUBSCRIPT_DROP : script & STYLE.superscript ? 0 : toBaseline,
    );
  }
  if (style & STYLE['double-height']) dots = struckAgain(scaled(dots, 1, 2), 0, matrix.rowStep);
  // Box lines are struck at half-dot steps, so that they run solid from cell to cell.
  if (matrix.kind === 'cell' && head.face !== 'commodore' && !'░▒▓'.includes(char))
    dots = closeGaps(dots, pitch / DOTS_PER_CELL, spec.width);
  if (boldShift) dots = struckAgain(dots, boldShift, 0);
  dots.push(...rules(spec));
  if (style & STYLE['double-strike']) dots = struckAgain(dots, 0, DOUBLE_STRIKE_DROP);
  if (spec.wheel !== undefined && matrix.kind !== 'cell') dots = scaled(dots, 1, 1, FORMED_DROP);
  const largest =
    script && isFineFace
      ? FINEST_DOT
      : script || isFineFace
        ? FINE_DOT
        : style & STYLE.reverse
          ? REVERSED_DOT
          : Infinity;
  const centred = dots.map((value) => Math.round(value + head.rowStep / 2));
  return makeGlyph(centred, Math.min(head.dotSize, largest));
}

/** Adds a dot half-way between each two that neighbour across, and after one at the right edge. */
function closeGaps(dots: number[], step: number, width: number): number[] {
  const key = (x: number, y: number): string => `${Math.round(x / step)},${y}`;
  const present = new Set(dots.flatMap((x, i) => (i % 2 === 0 ? [key(x, dots[i + 1]!)] : [])));
  const between = dots.flatMap((x, i) => {
    const y = dots[i + 1]!;
    return i % 2 === 0 && (present.has(key(x + step, y)) || x + step * 1.5 > width) ? [x + step / 2, y] : [];
  });
  return dots.concat(between);
}
