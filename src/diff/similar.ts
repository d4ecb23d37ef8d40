import type { Match } from './align.js';
import type { Line } from './sheets.js';

/** Lines that share less than this are not one line, changed. */
const LEAST_LIKENESS = 0.5;
/** A changed line is looked for as far up and down as lines came or went, within these bounds. */
const REACH = { least: 5, most: 100 };
/** More lines than these are cut in two where nothing alike is found, which bounds the time. */
const FEW = 12;
const BUCKETS = 1024;

/** Gives the share of their pairs of neighbouring letters that other texts have in common with one. */
function likenessTo(text: string): (other: string) => number {
  const bucket = (of: string, i: number): number =>
    ((of.charCodeAt(i - 1) || 0) * 97 + (of.charCodeAt(i) || 0)) % BUCKETS;
  const counts = new Int16Array(BUCKETS);
  for (let i = 0; i <= text.length; i++) counts[bucket(text, i)]!++;
  return (other) => {
    let shared = 0;
    for (let i = 0; i <= other.length; i++) if (counts[bucket(other, i)]!-- > 0) shared++;
    for (let i = 0; i <= other.length; i++) counts[bucket(other, i)]!++;
    return (2 * shared) / (text.length + other.length + 2);
  };
}

/** The index of the line that is most like `line`; of equals, the nearest to `around`. */
function mostAlike(line: Line, others: Line[], around: number, reach: number): number | undefined {
  const likeness = likenessTo(line.letters);
  let [best, most]: [number | undefined, number] = [undefined, LEAST_LIKENESS];
  for (let i = Math.max(0, around - reach); i < Math.min(others.length, around + reach); i++) {
    const score = likeness(others[i]!.letters) - Math.abs(i - around) * 1e-6;
    if (score >= most) [best, most] = [i, score];
  }
  return best;
}

/** Matches changed lines with what they became, without crossing. */
export function alignSimilar(old: Line[], now: Line[]): Match<Line>[] {
  if (old.length === 0 || now.length === 0) return [];
  const middle = old.length >> 1;
  const across = Math.floor((middle * now.length) / old.length);
  const reach = Math.min(REACH.most, REACH.least + Math.abs(old.length - now.length));
  const j = mostAlike(old[middle]!, now, across, reach);
  if (j === undefined)
    return old.length <= FEW
      ? alignSimilar(old.toSpliced(middle, 1), now)
      : alignSimilar(old.slice(0, middle), now.slice(0, across)).concat(
          alignSimilar(old.slice(middle), now.slice(across)),
        );
  // The middle line may be a removed one, and only resemble what its neighbour became.
  const i = mostAlike(now[j]!, old, middle, reach) ?? middle;
  const k = mostAlike(old[i]!, now, j, reach) ?? j;
  return alignSimilar(old.slice(0, i), now.slice(0, k)).concat(
    [[old[i]!, now[k]!]],
    alignSimilar(old.slice(i + 1), now.slice(k + 1)),
  );
}
