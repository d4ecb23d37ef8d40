import type { Glyph } from '../page/page.js';
import { INKS_SPACES, type ScoreLine, STYLE } from '../page/style.js';
import { inches, POINT } from '../page/units.js';
import { type Dots, moved, struckAgain } from './dots.js';
import { baselineOf, type FontSpec, FORMED_BASELINE, makeGlyph, REPLACEMENT, sizeOf } from './font-spec.js';
import { NLQ_GRID } from './heads.js';
import { gridOf, hasPlottedLetter, plottedLetter } from './letter-quality/letters.js';
import { readyLetter } from './letter-quality/ready.js';
import { fixedMatrix, matrixLetter, romMatrix } from './matrix-letters.js';
import { inRelief, reversed } from './relief.js';
import { scoresOf } from './scores.js';

const DOUBLE_STRIKE_DROP = inches(1, 216);
/** The underline clears the descenders, or a g would read as a q. */
const SCORE_DEPTHS: Record<ScoreLine, number> = {
  underline: 3 * POINT,
  strikeout: -2.5 * POINT,
  overline: -8.1 * POINT,
};

/** The full-width forms of ASCII are drawn as ASCII. */
const plainFormOf = (char: string): string => (char >= '\uff01' && char <= '\uff5e' ? char.normalize('NFKC') : char);

/** A character that takes two cells is drawn as at double width, so that its lines stay closed. */
function fillingItsCells(spec: FontSpec): FontSpec {
  const { style, width, pitch } = spec;
  const isFullWidth = width === 2 * pitch && !(style & (STYLE.proportional | STYLE.downloaded));
  return isFullWidth ? { ...spec, style: style | STYLE['double-width'] } : spec;
}

export function hasDotGlyph(spec: FontSpec, asked: string): boolean {
  const char = plainFormOf(asked);
  return !!fixedMatrix(spec, char) || !!romMatrix(spec, char) || hasPlottedLetter(spec, char);
}

function romLetter(spec: FontSpec, char: string): Dots {
  const grid = gridOf(spec);
  if (grid && char === ' ') return { dots: [], size: grid.dotSize };
  const plotted = readyLetter(spec, char) ?? plottedLetter(spec, char);
  return plotted ?? matrixLetter(spec, romMatrix(spec, char) ?? romMatrix(spec, REPLACEMENT)!, char);
}

/** The scores in dots of `size`, as thick as they are under the font's ordinary letters. */
function scoreDots(spec: FontSpec, size: number): number[] {
  const { head, style } = spec;
  const thickness = (gridOf(spec) ?? (style & STYLE.nlq ? NLQ_GRID : head)).dotSize * Math.max(1, sizeOf(spec));
  const spread = Math.max(0, thickness - size);
  const rows = 1 + Math.ceil(spread / (0.7 * size));
  const dots: number[] = [];
  for (const { x, y, width } of scoresOf(spec, baselineOf(head), SCORE_DEPTHS, thickness)) {
    const count = Math.max(1, Math.round(width / Math.min(inches(1, 120), 0.65 * size)));
    for (let row = 0; row < rows; row++) {
      const down = rows > 1 ? y + spread * (row / (rows - 1) - 0.5) : y;
      for (let i = 0; i < count; i++) dots.push(x + (i * width) / count + head.rowStep / 2, down);
    }
  }
  return dots;
}

/** A character's dots in a style. */
export function dotGlyph(font: FontSpec, asked: string): Glyph {
  const [spec, char] = [fillingItsCells(font), font.downloads ? asked : plainFormOf(asked)];
  const { head, style } = spec;
  const matrix = fixedMatrix(spec, char);
  const fillsCell = matrix?.kind === 'cell';
  let letter = matrix ? matrixLetter(spec, matrix, char) : romLetter(spec, char);
  if (style & (STYLE.outline | STYLE.shadow) && !fillsCell) letter = inRelief(spec, letter);
  if (style & STYLE.reverse && !fillsCell) letter = reversed(spec, letter);
  let { dots } = letter;
  if (style & INKS_SPACES) dots = dots.concat(scoreDots(spec, letter.size));
  // A second strike would close the thin white of an outline.
  if (style & STYLE['double-strike'] && !(style & STYLE.outline)) dots = struckAgain(dots, 0, DOUBLE_STRIKE_DROP);
  // Dots that stand in for a formed character go down to its baseline.
  if (spec.wheel !== undefined && !fillsCell) dots = moved(dots, 0, FORMED_BASELINE - baselineOf(head));
  return makeGlyph(dots.map(Math.round), letter.size);
}
