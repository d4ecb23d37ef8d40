import { memo } from '../common/memo.js';
import { isNear } from './difference.js';
import type { Line, Sheet } from './sheets.js';

/** Running headers and footers, and the page numbers in them. */

/** The most lines of a header or a footer. */
const DEPTH = 8;
/** Left and right pages may have headers of their own. */
const NEIGHBOURS = [-2, -1, 1, 2];

const numbersOf = ({ text }: Line): number[] => (text.match(/\d+/g) ?? []).map(Number);

const shapes = new WeakMap<Line, string>();

export const withoutNumbers = (line: Line): string =>
  memo(shapes, line, ({ text }) => text.replace(/\d+/g, '#').replaceAll(' ', ''));

/** Whether two lines read alike, but for numbers whose change `isExpected`. */
function isAlike(a: Line, b: Line, isExpected: (from: number, to: number) => boolean): boolean {
  if (withoutNumbers(a) !== withoutNumbers(b)) return false;
  const others = numbersOf(b);
  return numbersOf(a).every((number, i) => number === others[i] || isExpected(number, others[i]!));
}

/** A page's first lines from the top down, and its last from the bottom up. */
export const edgesOf = ({ lines }: Sheet): [Line[], Line[]] => [lines.slice(0, DEPTH), lines.slice(-DEPTH).reverse()];

const isPageNumber = ({ letters, sheet }: Line): boolean =>
  Number(/^\W*(?:page|p\.)?(\d+)\W*$/i.exec(letters)?.[1]) === sheet.number;

/** Marks the lines at the top and foot of each page that a page near it has too, but for the page number. */
export function markRunningLines(sheets: Sheet[]): void {
  const edges = sheets.map(edgesOf);
  edges.forEach((both, i) =>
    both.forEach((edge, end) =>
      edge.forEach((line, depth) => {
        const recurs = (step: number): boolean =>
          (edges[i + step]?.[end] ?? []).some(
            (other, otherDepth) =>
              (otherDepth === depth || isNear(line.y, other.y)) &&
              isAlike(line, other, (from, to) => to - from === step),
          );
        // A row of like lines is the body, although every page has it.
        const isRepeated = [edge[depth - 1], edge[depth + 1]].some((other) => other?.letters === line.letters);
        line.isRunning ||= (depth === 0 && isPageNumber(line)) || (!isRepeated && NEIGHBOURS.some(recurs));
      }),
    ),
  );
}

/** Whether a running line has changed only as its page's number has, or the count of pages. */
export function isRenumbered(old: Line, now: Line, [oldCount, nowCount]: [number, number]): boolean {
  const step = now.sheet.number - old.sheet.number;
  const follows = (from: number, to: number): boolean => to - from === step || (from === oldCount && to === nowCount);
  return old.letters !== now.letters && numbersOf(old).join() !== numbersOf(now).join() && isAlike(old, now, follows);
}
