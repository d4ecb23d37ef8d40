import type { Box, Glyph, Outline } from '../page/page.js';
import { STYLE } from '../page/style.js';
import { inches, PICA, POINT, SIXTH } from '../page/units.js';
import { type FontSpec, makeGlyph } from './font-spec.js';
import { type BuiltInName, builtInTypeface, type Letter, type Typeface, typefaceInFile } from './typefaces.js';

/** Low enough that accents stay on the page in its first line. */
const BASELINE = 9.3 * POINT;
const RULE_THICKNESS = 0.7 * POINT;
const SHADOW_SHIFT = inches(1, 120);
/** Two strikes never land quite together, which is what makes the letter darker. */
const DOUBLE_STRIKE_SLIP = inches(1, 480);
/** How far, in ems, the built-in fixed-pitch wheel raises these, so that they can be struck over a small letter. */
const ACCENT_LIFTS: Record<string, number> = { '^': 0.16, '~': 0.32 };
const SCRIPT_SCALE = 0.62;
const LARGEST_EM = 13 * POINT;
/** The fallback face draws its box characters this far above and below the baseline, in ems. */
const BOX_ASCENT = 0.928;
const BOX_HEIGHT = 1.164;

const fillsCell = (char: string): boolean => char >= '\u2500' && char <= '\u259f';

function wheelOf({ wheel, style, head }: FontSpec): Typeface {
  if (wheel) return typefaceInFile(wheel);
  if (head.face === 'wheel') return builtInTypeface(style & STYLE.proportional ? 'proportional' : 'typewriter');
  return builtInTypeface(`typewriter${style & STYLE.bold ? 'Bold' : ''}${style & STYLE.italic ? 'Italic' : ''}`);
}

function findLetter(
  spec: FontSpec,
  char: string,
): { typeface: Typeface; letter: Letter; isFallback: boolean } | undefined {
  const sources: (BuiltInName | undefined)[] = fillsCell(char)
    ? ['monoFallback']
    : [undefined, 'monoFallback', 'lastFallback'];
  for (const name of sources) {
    const typeface = name ? builtInTypeface(name) : wheelOf(spec);
    const letter = typeface.letter(char);
    if (letter) return { typeface, letter, isFallback: name !== undefined };
  }
  return undefined;
}

/** A wheel is cut for its pitch. A dot printer's characters keep their height when the pitch changes. */
function emOf(spec: FontSpec, typeface: Typeface, isFallback: boolean): { across: number; down: number } {
  const isWheel = spec.head.face === 'wheel';
  const digit = isWheel && spec.style & STYLE.proportional ? (spec.pitch * 5) / 6 : spec.pitch;
  const across = Math.min(digit / typeface.digitWidth, isWheel ? LARGEST_EM : Infinity);
  const down = isWheel ? across : PICA / typeface.digitWidth;
  // The fallback faces have taller letters than the typewriter face.
  return { across, down: isFallback ? down * 0.84 : down };
}

/** The width that a character takes on a proportional wheel, in whole steps of the carriage. */
export function formedWidth(spec: FontSpec, char: string): number {
  const found = findLetter(spec, char);
  if (!found) return spec.pitch;
  const width = found.letter.advance * emOf(spec, found.typeface, found.isFallback).across;
  return inches(Math.max(2, Math.round(width / inches(1, 120))), 120);
}

function rules({ style, advance }: FontSpec, baseline: number): Box[] {
  const tops = [];
  if (style & STYLE.underline) tops.push(baseline + 1.4 * POINT);
  if (style & STYLE.strikeout) tops.push(baseline - 3.2 * POINT);
  if (style & STYLE.overline) tops.push(0.8 * POINT);
  return tops.map((y) => ({ x: 0, y, width: advance, height: RULE_THICKNESS }));
}

/** A formed character in a style, or undefined if no typeface has it. */
export function formedGlyph(spec: FontSpec, char: string): Glyph | undefined {
  const found = findLetter(spec, char);
  if (!found) return undefined;
  const { typeface, letter, isFallback } = found;
  const { style, head, width } = spec;
  const isWheel = head.face === 'wheel';
  const tall = style & STYLE['double-height'] ? 2 : 1;
  const em = emOf(spec, typeface, isFallback);
  const natural = em.across * (style & STYLE['double-width'] ? 2 : 1);
  const room = isWheel && style & STYLE.proportional ? Infinity : width * (isWheel ? 1.1 : 1);
  // A dot printer's proportional cell is filled, or its wide letters would stand apart like words.
  const emX = Math.min(!isWheel && style & STYLE.proportional ? Infinity : natural, room / letter.advance);
  const outline: Outline = {
    file: typeface.file,
    char,
    path: letter.path,
    unitsPerEm: typeface.unitsPerEm,
    emX,
    emY: em.down * tall,
    slant: isFallback && style & STYLE.italic && !fillsCell(char) ? 0.2 : 0,
    x: (width - letter.advance * emX) / 2,
    y: BASELINE * tall,
  };
  if (isWheel && !spec.wheel && !(style & STYLE.proportional)) outline.y -= (ACCENT_LIFTS[char] ?? 0) * outline.emY;
  if (fillsCell(char)) {
    outline.emY = (SIXTH * tall) / BOX_HEIGHT;
    outline.y = outline.emY * BOX_ASCENT;
  } else if (style & (STYLE.superscript | STYLE.subscript)) {
    outline.emY *= SCRIPT_SCALE;
    outline.y += style & STYLE.superscript ? -3.4 * POINT : 1.2 * POINT;
  } else if (style & STYLE['half-height']) {
    outline.emY *= SCRIPT_SCALE;
  }
  const shifts = [0];
  if (style & STYLE.bold && (isWheel || isFallback)) shifts.push(Math.min(head.boldShift, spec.pitch / 12));
  if (style & STYLE.shadow) shifts.push(SHADOW_SHIFT);
  if (style & STYLE['double-strike']) shifts.push(DOUBLE_STRIKE_SLIP);
  const strikes = shifts.map((shift) => ({ ...outline, x: outline.x + shift }));
  return makeGlyph([], 0, strikes, rules(spec, BASELINE * tall));
}
