import { types } from 'node:util';
import { usageError } from '../common/errors.js';
import { type Cell, isLetter, overstrikesOf, spacesBetween, widthOf, type Wording } from './cells.js';
import { isNear, shiftBetween, TOLERANCE } from './difference.js';

/** What a stretch of ignored text reads as. */
export const IGNORED = '\ufffc';

const TAB_COLUMNS = 8;

function compile(pattern: unknown): RegExp {
  // A copy, since the caller's may be sticky, or stop at its first match.
  if (types.isRegExp(pattern)) return new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, '')}g`);
  if (typeof pattern !== 'string') throw usageError('the option ignore must be a string, a RegExp or a list of them');
  let cause = '';
  // Unicode mode knows \p{L}, but refuses a needless backslash, as in \-.
  for (const flags of ['gu', 'g']) {
    try {
      return new RegExp(pattern, flags);
    } catch (error) {
      cause = (error as Error).message.split(': ').at(-1)!.toLowerCase();
    }
  }
  throw usageError(
    `--ignore takes a regular expression, and '${pattern}' is none (${cause}); put \\ before a sign that stands for itself`,
  );
}

export const parseIgnore = (given: unknown): RegExp[] => [given ?? []].flat().map(compile);

/** The cells of a line, with one in place of each stretch that the patterns match. */
export function withoutIgnored(cells: Cell[], patterns: RegExp[]): Cell[] {
  if (patterns.length === 0) return cells;
  const letters = cells.filter(isLetter);
  let text = '';
  const starts = letters.map((cell, i) => {
    text += ' '.repeat(spacesBetween(letters[i - 1], cell)) + cell.text;
    return text.length - cell.text.length;
  });
  const matched = new Uint8Array(text.length);
  for (const pattern of patterns)
    for (const { index, 0: match } of text.matchAll(pattern)) matched.fill(1, index, index + match.length);
  const kept: Cell[] = [];
  let stretch: Cell | undefined;
  let [next, end] = [0, 0];
  for (const cell of cells) {
    const start = starts[next] ?? text.length;
    const goesOn = next < starts.length && !matched.subarray(end, start + 1).includes(0);
    if (!goesOn) stretch = undefined;
    if (!isLetter(cell)) {
      if (!stretch) kept.push(cell);
      continue;
    }
    [next, end] = [next + 1, start + cell.text.length];
    if (matched.subarray(start, end).includes(0)) {
      kept.push(cell);
      stretch = undefined;
      continue;
    }
    if (!stretch) kept.push((stretch = { ...cell, text: IGNORED, ignored: [] }));
    stretch.ignored!.push(cell);
    stretch.right = cell.right;
  }
  return kept;
}

/** The looks that ignored text goes through, without all that depends on its letters. */
export function lookOfIgnored(cells: Cell[], wording: Wording): string {
  const looks = cells.map((cell) => {
    const { run } = cell.strikes[0]!;
    const width = run.style.includes('proportional') ? [] : [`${widthOf(run).toFixed(2)} pt wide`];
    return [...wording(run).sort(), run.color, ...width].join(', ') + overstrikesOf(cell);
  });
  return looks.filter((look, i) => look !== looks[i - 1]).join(' and then ');
}

/** How much wider each letter has become: only ignored text can. */
export const growthOf = (old: Cell[], now: Cell[]): number[] =>
  old.map((a, i) => (a.ignored ? shiftBetween(a.right - a.x, now[i]!.right - now[i]!.x) : 0));

const columnOf = (cell: Cell): number => Math.abs(widthOf(cell.strikes[0]!.run));

function isAtNextTab(letters: Cell[], i: number): boolean {
  const tab = TAB_COLUMNS * columnOf(letters[i]!);
  return i > 0 && isNear(letters[i]!.x, (Math.floor((letters[i - 1]!.right + TOLERANCE) / tab) + 1) * tab);
}

/** The last stretch of ignored text that a word makes room for by its shift, as in a right-aligned or centred field. */
function endOfField(growth: number[], from: number, shift: number, column: number): number | undefined {
  for (let i = from, grown = 0; i < growth.length; i++) {
    if (growth[i] === 0) continue;
    grown += growth[i]!;
    const isCentred = shift * grown < 0 && Math.abs(shift + grown / 2) <= column / 2 + TOLERANCE;
    if (isCentred || isNear(shift, -grown)) return i;
  }
  return undefined;
}

/**
 * How far each letter has moved to the right, beyond what a new length of ignored text explains. That text pushes what
 * follows it, up to a word that keeps its column or its tab stop, and may push the words before it to the left.
 */
export function unexplainedShifts(old: Cell[], now: Cell[]): number[] {
  const growth = growthOf(old, now);
  const isResized = growth.some((by) => by !== 0);
  let [pushed, fieldEnd] = [0, -1];
  return old.map((a, i) => {
    const b = now[i]!;
    const shift = shiftBetween(a.x, b.x);
    const mayRealign = isResized && i > fieldEnd && !isNear(shift, pushed);
    if (mayRealign && (i === 0 || spacesBetween(old[i - 1], a) + spacesBetween(now[i - 1], b) > 0)) {
      fieldEnd = endOfField(growth, i, shift, columnOf(a)) ?? -1;
      const isTabbed = pushed !== 0 && isAtNextTab(old, i) && isAtNextTab(now, i);
      if (shift === 0 || isTabbed || fieldEnd >= 0) pushed = shift;
    }
    const rest = shiftBetween(pushed, shift);
    pushed += growth[i]!;
    return rest;
  });
}
