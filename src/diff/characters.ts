import { commonEnds, cutWhere, type Match } from './align.js';
import { type Cell, isLetter, overstrikesOf, spacesBetween, textOf, widthOf } from './cells.js';
import { type Change, columnAt, describeShift, isNear, lineAt, quote, shiftBetween, TOLERANCE } from './difference.js';
import { growthOf, lookOfIgnored, unexplainedShifts } from './ignore.js';
import type { Line } from './sheets.js';

/** A part of a line, in points from column 0. */
export type Span = [left: number, right: number];

/** A change within a line, with the parts of the old and the new line that it concerns. */
export interface LineChange extends Change {
  spans: Match<Span | undefined>;
  /** How far the line moved to the right, if it did so as a whole. */
  across?: number;
}

/** More stretches than these that moved differently are a change of spacing, which is said once. */
const MOST_MOVES = 3;

const quoteOf = (letters: Cell[]): string =>
  quote(textOf(letters.some(({ ignored }) => ignored) ? letters.flatMap((cell) => cell.ignored ?? cell) : letters));

const spanOf = (cells: Cell[]): Span | undefined => cells[0] && [cells[0].x, cells.at(-1)!.right];

export function placeOf({ y }: Line, { x, strikes }: Cell): Pick<Change, 'line' | 'column'> {
  const { run } = strikes[0]!;
  const pitch = run.style.includes('proportional')
    ? undefined
    : widthOf(run) / (run.style.includes('double-width') ? 2 : 1);
  return { line: lineAt(y), column: columnAt(x, pitch || undefined) };
}

const lookOf = (cell: Cell, { sheet }: Line): string =>
  cell.ignored ? lookOfIgnored(cell.ignored, sheet.reader.wording) : cell.strikes[0]!.look + overstrikesOf(cell);

/** How far a cell has moved down, beyond its line. */
const dropOf = (a: Cell, b: Cell, [before, after]: Match<Line>): number =>
  shiftBetween(a.strikes[0]!.run.y + shiftBetween(before.y, after.y), b.strikes[0]!.run.y);

/** Whether two cells have the same strikes, wherever the cells are. */
function isStruckAlike(a: Cell, b: Cell): boolean {
  const [across, down] = [shiftBetween(a.x, b.x), shiftBetween(a.strikes[0]!.run.y, b.strikes[0]!.run.y)];
  return (
    a.strikes.length === b.strikes.length &&
    a.strikes.every(({ char, look, x, run }, i) => {
      const other = b.strikes[i]!;
      return (
        char === other.char && look === other.look && isNear(x + across, other.x) && isNear(run.y + down, other.run.y)
      );
    })
  );
}

/** One change for each stretch of letters of which the same is said. */
function stretches(line: Line, letters: Match<Cell>[], kind: Change['kind'], said: string[]): LineChange[] {
  if (!said.some(Boolean)) return [];
  return cutWhere([...said.keys()], (i, j) => said[i] !== said[j])
    .filter(([first]) => said[first!])
    .map((indexes) => {
      const [old, now] = [0, 1].map((side) => indexes.map((i) => letters[i]![side]!)) as Match<Cell[]>;
      const message = `${quoteOf(old)} ${said[indexes[0]!]}`;
      return { ...placeOf(line, old[0]!), kind, message, spans: [spanOf(old), spanOf(now)] };
    });
}

function restyled(lines: Match<Line>, letters: Match<Cell>[]): LineChange[] {
  const said = letters.map(([a, b]) => {
    const [was, is] = [lookOf(a, lines[0]), lookOf(b, lines[1])];
    if (was !== is) return `was ${was}; is ${is}`;
    return a.ignored || isStruckAlike(a, b) ? '' : 'is overstruck differently';
  });
  return stretches(lines[0], letters, 'style', said);
}

/** Beside ignored text of a new length, only the looks of the ruling between each two letters can be compared. */
function isRuledAlike(lines: Match<Line>, cells: Match<Cell[]>, across: number, isResized: boolean): boolean {
  if (isResized) {
    const [was, is] = cells.map((line) => {
      let letters = 0;
      const looks = line.flatMap((cell) => (isLetter(cell) ? (letters++, []) : `${letters} ${cell.strikes[0]!.look}`));
      return [...new Set(looks)].join();
    });
    return was === is;
  }
  const [old, now] = cells.map((line) => line.filter((cell) => !isLetter(cell))) as Match<Cell[]>;
  const isSame = (a: Cell, b: Cell): boolean =>
    isNear(a.x + across, b.x) && dropOf(a, b, lines) === 0 && isStruckAlike(a, b);
  return old.length === now.length && old.every((a, i) => isSame(a, now[i]!));
}

/** Two lines of the same letters: each stretch that moved or looks different is a change. */
function compareAlike(lines: Match<Line>, cells: Match<Cell[]>, [old, now]: Match<Cell[]>): LineChange[] {
  const letters = old.map((a, i): Match<Cell> => [a, now[i]!]);
  const shifts = unexplainedShifts(old, now);
  const drops = letters.map(([a, b]) => dropOf(a, b, lines));
  // Letters of another width push those after them, which says nothing more.
  const resized = letters.findIndex(([a, b]) => !a.ignored && Math.abs(a.right - a.x - b.right + b.x) > TOLERANCE);
  if (resized >= 0) shifts.fill(shifts[resized]!, resized);
  const said = shifts.map((across, i) => (across || drops[i] ? `moved ${describeShift(across, drops[i]!)}` : ''));
  const moved = stretches(lines[0], letters, 'position', said);
  const spans = cells.map(spanOf) as Match<Span>;
  const across = said[0] && !drops[0] && said.every((words) => words === said[0]) ? shifts[0]! : 0;
  const changes = restyled(lines, letters).concat(
    across ? { ...moved[0]!, across } : moved.length > MOST_MOVES ? { ...moved[0]!, spans } : moved,
  );
  const isResized = growthOf(old, now).some((by) => by !== 0);
  if (changes.some((change) => !change.across) || isRuledAlike(lines, cells, across, isResized)) return changes;
  const message = 'the ruling of the spaces differs';
  return [...changes, { ...placeOf(lines[0], cells[0][0]!), kind: 'style', message, spans }];
}

/** Two lines of different letters: the words between their common start and end are the change. */
function compareText(lines: Match<Line>, [old, now]: Match<Cell[]>): LineChange[] {
  const common = commonEnds(old, now, (a, b) => a.text === b.text);
  let start = common.filter(([a, b], i) => a === old[i] && b === now[i]).length;
  let end = common.length - start;
  const first = old[start] ?? now[start]!;
  const continuesWord = (letters: Cell[], at: number): boolean =>
    at > 0 && at < letters.length && spacesBetween(letters[at - 1], letters[at]!) === 0;
  while (continuesWord(old, start) || continuesWord(now, start)) start--;
  while (end > 0 && (continuesWord(old, old.length - end) || continuesWord(now, now.length - end))) end--;
  const [was, is] = [old.slice(start, old.length - end), now.slice(start, now.length - end)];
  const message =
    was.length === 0
      ? `${quoteOf(is)} was added`
      : is.length === 0
        ? `${quoteOf(was)} was removed`
        : `${quoteOf(was)} became ${quoteOf(is)}`;
  return [
    ...restyled(lines, common.slice(0, start)),
    { ...placeOf(lines[0], first), kind: 'text', message, spans: [spanOf(was), spanOf(is)] },
    ...restyled(lines, common.slice(common.length - end)),
  ];
}

/** How a line differs from what it became, but for its place down the page. */
export function compareLines(...lines: Match<Line>): LineChange[] {
  if (lines[0].key === lines[1].key && !lines[0].hasIgnored) return [];
  const cells = lines.map((line) => line.cells()) as Match<Cell[]>;
  const letters = cells.map((line) => line.filter(isLetter)) as Match<Cell[]>;
  const [old, now] = letters;
  const isAlike = old.length === now.length && old.every(({ text }, i) => text === now[i]!.text);
  return isAlike ? compareAlike(lines, cells, letters) : compareText(lines, letters);
}

/** A line that only one job has. */
export function loneLine(line: Line, fate: 'added' | 'removed'): LineChange {
  const cells = line.cells();
  const letters = cells.filter(isLetter);
  return {
    ...placeOf(line, letters[0] ?? cells[0]!),
    kind: letters.length > 0 ? 'text' : 'style',
    message: `${letters.length > 0 ? quoteOf(letters) : 'a line of ruled spaces'} was ${fate}`,
    spans: fate === 'added' ? [undefined, spanOf(cells)] : [spanOf(cells), undefined],
  };
}
