import { STYLE } from '../page/style.js';
import { inches, PICA, POINT } from '../page/units.js';
import { type Dots, joined, magnified, moved, scaled, struckAgain } from './dots.js';
import { baselineOf, type FontSpec, heightOf, ITALIC_SLANT, sizeOf, wideningOf } from './font-spec.js';
import { FINEST_GRID, NLQ_GRID } from './heads.js';
import { cellGraphic, type DotColumns, type FaceName, romGlyph, SLASHED_ZERO } from './rom/index.js';

/** A character's dots on their own grid, before styles. */
export interface Matrix {
  columns: DotColumns;
  /** An accent, which is set clear of the letter's top. */
  mark?: DotColumns | undefined;
  columnsPerCell: number;
  rowStep: number;
  dotSize: number;
  /** `cell` joins its neighbours, `download` keeps the job's own spacing, and only `rom` is fitted to a width. */
  kind: 'rom' | 'cell' | 'download';
  /** Whether it was drawn leaning. */
  isItalic?: boolean;
}

const COLUMNS_PER_CELL: Record<FaceName, number> = { draft: 12, italic: 12, nlq: 24, commodore: 6 };
const DOTS_PER_CELL = 6;
const SMALL = STYLE.superscript | STYLE.subscript | STYLE['half-height'];
/** A script capital is 1.4 mm high, as the SMM804's manual measures it. The NLQ face has too much detail for that. */
const SCRIPT_SCALES = { coarse: 0.57, fine: 2 / 3 };
/** A subscript's baseline lies this far below the line's. */
const SUBSCRIPT_DROP = 1.5 * POINT;
/** The white between a letter and its accent, and how much the accent's own rows close up. */
const [ACCENT_GAP, ACCENT_SCALE] = [0.42 * POINT, 0.92];
/** A letter squeezed to less than this is drawn in smaller dots, or it would be a blot. */
const TIGHT = 0.58;
const SHADES = '░▒▓';
const SCRIPT_DOT = 0.68 * POINT;
const FINE_CELL_DOT = 0.8 * POINT;

function faceOf({ head, style }: FontSpec): FaceName {
  if (style & (STYLE.nlq | STYLE.lq)) return 'nlq';
  if (head.face === 'commodore') return 'commodore';
  return style & STYLE.italic ? 'italic' : 'draft';
}

function downloadedMatrix({ downloads, style, head }: FontSpec, char: string): Matrix | undefined {
  const download = downloads?.get(char);
  if (!download) return undefined;
  const { columnsPerCell } = download;
  const columns = download.columns.slice(style & STYLE.proportional ? download.first : 0);
  const rowStep = inches(1, download.rowsPerInch);
  const fine = style & STYLE.lq ? head.letterGrid : NLQ_GRID;
  return { columns, columnsPerCell, rowStep, dotSize: (rowStep < POINT ? fine : head).dotSize, kind: 'download' };
}

function cellMatrix({ head, style }: FontSpec, char: string): Matrix | undefined {
  const fineness = style & STYLE.lq && !SHADES.includes(char) ? 2 : 1;
  const columnsPerCell = DOTS_PER_CELL * fineness;
  const columns = char > '\x7f' ? cellGraphic(char, columnsPerCell, head.cellRows * fineness) : undefined;
  const dotSize = fineness > 1 ? FINE_CELL_DOT : head.dotSize;
  return columns && { columns, columnsPerCell, rowStep: head.rowStep / fineness, dotSize, kind: 'cell' };
}

/** The matrix of a character that the job defined, or of one that fills its cell. No face replaces these. */
export const fixedMatrix = (spec: FontSpec, char: string): Matrix | undefined =>
  downloadedMatrix(spec, char) ?? cellMatrix(spec, char);

export function romMatrix(spec: FontSpec, char: string): Matrix | undefined {
  const { head, style } = spec;
  const face = faceOf(spec);
  const glyph = romGlyph(face, char === '0' && style & STYLE['slashed-zero'] ? SLASHED_ZERO : char);
  const { stepY: rowStep, dotSize } = face === 'nlq' ? NLQ_GRID : { stepY: head.rowStep, dotSize: head.dotSize };
  const columnsPerCell = COLUMNS_PER_CELL[face];
  if (!glyph) return undefined;
  const { columns, mark } = glyph;
  return { columns, mark, columnsPerCell, rowStep, dotSize, kind: 'rom', isItalic: face === 'italic' };
}

/** The column and row of each dot. */
function placesOf(columns: DotColumns): number[] {
  const places: number[] = [];
  for (let column = 0; column < columns.length; column++)
    for (let bits = columns[column]!, row = 0; bits !== 0; bits >>>= 1, row++) if (bits & 1) places.push(column, row);
  return places;
}

const axisOf = (dots: number[], axis: 0 | 1): number[] => dots.filter((_, i) => (i & 1) === axis);

const leaning = (dots: number[], slant: number, pivot: number): number[] =>
  slant === 0 ? dots : dots.map((value, i) => (i & 1 ? value : value + slant * (pivot - dots[i + 1]!)));

/** The dots of a letter and its accent in a cell of `width`, from the first pin's centre. */
function plot({ head, style }: FontSpec, matrix: Matrix, width: number, joins: boolean): number[] {
  const { columnsPerCell, rowStep, kind } = matrix;
  const columnsPerDot = columnsPerCell / DOTS_PER_CELL;
  const place = (columns: DotColumns): number[] => {
    const places = scaled(placesOf(columns), 1 / columnsPerDot, 1);
    return scaled(joins ? joined(places) : places, width / DOTS_PER_CELL, rowStep);
  };
  const negative = (1 << head.cellRows) - 1;
  const isNegative = kind === 'cell' && style & STYLE.reverse;
  const letter = place(isNegative ? matrix.columns.map((pins) => pins ^ negative) : matrix.columns);
  if (!matrix.mark) return letter;
  const mark = scaled(place(matrix.mark), 1, ACCENT_SCALE);
  const lift = Math.max(...axisOf(mark, 1)) + matrix.dotSize + ACCENT_GAP - Math.min(...axisOf(letter, 1));
  return letter.concat(moved(mark, matrix.isItalic ? ITALIC_SLANT * Math.max(0, lift) : 0, -lift));
}

/** Moves each dot to the nearest of fewer columns, alike on either side of the cell's middle. */
function onColumns(dots: number[], width: number, count: number): number[] {
  const step = width / count;
  const middle = (width * (COLUMNS_PER_CELL.nlq / 2 - 1)) / COLUMNS_PER_CELL.nlq;
  const snapped = (from: number): number => Math.sign(from) * Math.round(Math.abs(from) / step - 0.01) * step;
  return dots.map((value, i) => (i & 1 ? value : middle + snapped(value - middle)));
}

/** Where a letter's ink begins and how wide it is. An italic may lean over its neighbours, so it is measured upright. */
function spanOf(dots: number[], slant: number, pivot: number): { left: number; span: number } {
  const xs = axisOf(leaning(dots, -slant, pivot), 0);
  const left = Math.min(...xs);
  return { left, span: Math.max(...xs) - left };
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

/** How wide a matrix's cell is plotted, and how many times that is then widened. */
function widthsOf(spec: FontSpec, { kind }: Matrix): { single: number; widening: number } {
  const growth = spec.style & STYLE.proportional ? sizeOf(spec) : 1;
  const full = kind === 'cell' ? spec.width : spec.pitch * wideningOf(spec) * growth;
  const widening = spec.points ? Math.max(1, full / PICA) : wideningOf(spec);
  return { single: full / widening, widening };
}

/** A matrix in the font's size, made the way the printers make it: by striking the same dots again. */
export function matrixLetter(spec: FontSpec, matrix: Matrix, char: string): Dots {
  const { head, style } = spec;
  const { kind, rowStep, columnsPerCell } = matrix;
  const { single, widening } = widthsOf(spec, matrix);
  const isFine = rowStep < POINT;
  const script = kind === 'cell' ? 0 : style & SMALL;
  const canJoin = kind === 'rom' && !isFine;
  const lowest = baselineOf(head) - head.rowStep;
  const middle = lowest / 2;
  let boldShift = style & STYLE.bold ? Math.min(head.boldShift, single / 12) * (isFine ? widening : 1) : 0;
  let size = matrix.dotSize;
  let dots = plot(spec, matrix, single, canJoin && (script !== 0 || (style & STYLE.reverse) !== 0));
  if (kind === 'rom' && isFine && head.nlqColumns) dots = onColumns(dots, single, head.nlqColumns);
  if (style & STYLE.proportional && kind === 'rom' && dots.length > 0) {
    const room = Math.max(0, spec.width / widening - boldShift - 1.15 * size);
    const { left, span } = spanOf(dots, matrix.isItalic ? ITALIC_SLANT : 0, middle);
    const squeeze = span > room ? room / span : 1;
    const scale = squeeze < TIGHT && canJoin ? Math.max(squeeze, FINEST_GRID.dotSize / size) : 1;
    if (scale < 1) dots = plot(spec, matrix, single, true);
    const roomGained = (1 - scale) * (size + boldShift);
    const across = span > room ? (room + roomGained) / span : 1;
    [size, boldShift] = [size * scale, boldShift * scale];
    dots = moved(scaled(dots, across, 1), (room + roomGained - span * across) / 2 - left * across, 0);
  }
  if (style & STYLE.italic && kind !== 'cell' && !matrix.isItalic) dots = leaning(dots, ITALIC_SLANT, middle);
  // A letter may not fire neighbouring columns, but a box line fires them all.
  const again = ((kind === 'cell' ? 1 : 2) * single) / columnsPerCell;
  dots = magnified(dots, widening, Math.min(single / DOTS_PER_CELL, again), 0);
  dots = moved(dots, 0, -lowest);
  if (script) {
    // A downloaded script was defined for half height.
    const scale = kind === 'download' && !isFine ? 0.5 : SCRIPT_SCALES[isFine ? 'fine' : 'coarse'];
    const drop = script & STYLE.subscript ? SUBSCRIPT_DROP : script & STYLE.superscript ? (scale - 1) * lowest : 0;
    dots = moved(scaled(dots, 1, scale), 0, drop);
    size = Math.min(size, canJoin || isFine ? SCRIPT_DOT : NLQ_GRID.dotSize);
  }
  // A small size keeps the full height of box lines, so that they still join.
  const height = kind === 'cell' ? Math.max(1, heightOf(spec)) : heightOf(spec);
  dots = magnified(dots, height, 0, -rowStep / (script && canJoin ? 4 : 1));
  // Box lines are struck at half-dot steps, so that they run solid from cell to cell.
  if (kind === 'cell' && !isFine && head.face !== 'commodore' && !SHADES.includes(char))
    dots = closeGaps(dots, single / DOTS_PER_CELL, spec.width);
  if (boldShift) dots = struckAgain(dots, script ? boldShift / 2 : boldShift, 0);
  return { dots: moved(dots, head.rowStep / 2, lowest + head.rowStep / 2), size };
}
