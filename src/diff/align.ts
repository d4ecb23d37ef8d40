import type * as JsDiff from 'diff';
import { requireDependency } from '../common/dependencies.js';
import { memo } from '../common/memo.js';

export type Match<T> = [old: T, now: T];
export type KeyOf<T> = (item: T) => string;

/** The time of an alignment grows with the square of its edits, so one with more than these is cut in two. */
const MOST_EDITS = 400;

export function groupBy<T, K>(items: T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) memo(groups, keyOf(item), () => []).push(item);
  return groups;
}

/** Cuts a list wherever `isCut` says so of two neighbours. */
export function cutWhere<T>(items: T[], isCut: (before: T, item: T) => boolean): T[][] {
  const parts: T[][] = [];
  items.forEach((item, i) => (i === 0 || isCut(items[i - 1]!, item) ? parts.push([item]) : parts.at(-1)!.push(item)));
  return parts;
}

/** The items whose key occurs once in each list, in the order of the first. */
export function uniqueMatches<T>(old: T[], now: T[], keyOf: KeyOf<T>): Match<T>[] {
  const others = groupBy(now, keyOf);
  return [...groupBy(old, keyOf)].flatMap(([key, items]): Match<T>[] =>
    items.length === 1 && others.get(key)?.length === 1 ? [[items[0]!, others.get(key)![0]!]] : [],
  );
}

/** The items that two lists begin with and end with alike. */
export function commonEnds<T>(old: T[], now: T[], isSame: (a: T, b: T) => boolean): Match<T>[] {
  const shorter = Math.min(old.length, now.length);
  const [start, end]: [Match<T>[], Match<T>[]] = [[], []];
  for (let i = 0; i < shorter && isSame(old[i]!, now[i]!); i++) start.push([old[i]!, now[i]!]);
  for (let i = 1; i <= shorter - start.length && isSame(old.at(-i)!, now.at(-i)!); i++)
    end.push([old.at(-i)!, now.at(-i)!]);
  return start.concat(end.reverse());
}

/** Adds to matches that are in order those that `align` finds in each gap before, between and after them. */
export function fillGaps<T>(
  old: T[],
  now: T[],
  matches: Match<T>[],
  align: (old: T[], now: T[]) => Match<T>[],
): Match<T>[] {
  const all: Match<T>[] = [];
  let [i, j] = [0, 0];
  for (const match of [...matches, undefined]) {
    const [oldEnd, nowEnd] = match ? [old.indexOf(match[0], i), now.indexOf(match[1], j)] : [old.length, now.length];
    if (oldEnd > i && nowEnd > j)
      for (const found of align(old.slice(i, oldEnd), now.slice(j, nowEnd))) all.push(found);
    if (match) all.push(match);
    [i, j] = [oldEnd + 1, nowEnd + 1];
  }
  return all;
}

function shortestEdit<T>(old: T[], now: T[], keyOf: KeyOf<T>): Match<T>[] | undefined {
  const { diffArrays } = requireDependency('diff') as typeof JsDiff;
  const ids = new Map<string, number>();
  const idOf = (item: T): number => memo(ids, keyOf(item), () => ids.size);
  const parts = diffArrays(old.map(idOf), now.map(idOf), { maxEditLength: MOST_EDITS });
  if (!parts) return undefined;
  const matches: Match<T>[] = [];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of parts) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let k = 0; k < count; k++) matches.push([old[i++]!, now[j++]!]);
  }
  return matches;
}

function alignHalves<T>(old: T[], now: T[], keyOf: KeyOf<T>): Match<T>[] {
  const unique = uniqueMatches(old, now, keyOf);
  const middle = unique[unique.length >> 1];
  const isCentral = (items: T[], item: T): boolean => Math.abs(items.indexOf(item) / items.length - 0.5) < 0.4;
  const [i, j] =
    middle && isCentral(old, middle[0]) && isCentral(now, middle[1])
      ? [old.indexOf(middle[0]), now.indexOf(middle[1])]
      : [old.length >> 1, now.length >> 1];
  return alignByKey(old.slice(0, i), now.slice(0, j), keyOf).concat(alignByKey(old.slice(i), now.slice(j), keyOf));
}

/** As many items of one key as can be matched without crossing. */
export function alignByKey<T>(old: T[], now: T[], keyOf: KeyOf<T>): Match<T>[] {
  const isSame = (a: T, b: T): boolean => keyOf(a) === keyOf(b);
  const sharedWith = (items: T[], others: T[]): T[] => {
    const keys = new Set(others.map(keyOf));
    return items.filter((item) => keys.has(keyOf(item)));
  };
  return fillGaps(old, now, commonEnds(old, now, isSame), (oldRest, nowRest) => {
    const [a, b] = [sharedWith(oldRest, nowRest), sharedWith(nowRest, oldRest)];
    if (a.length === 0) return [];
    const matches = shortestEdit(a, b, keyOf) ?? alignHalves(a, b, keyOf);
    if (oldRest.length !== nowRest.length) return matches;
    // Among repeated items many alignments are as short, and the plainest moves nothing.
    const abreast = oldRest.map((item, i): Match<T> => [item, nowRest[i]!]).filter((match) => isSame(...match));
    return abreast.length >= matches.length ? abreast : matches;
  });
}

/** Matches items of one key in their order, wherever they are. */
export function matchAnywhere<T>(old: T[], now: T[], keyOf: KeyOf<T>): Match<T>[] {
  const waiting = groupBy(now.toReversed(), keyOf);
  return old.flatMap((item): Match<T>[] => {
    const other = waiting.get(keyOf(item))?.pop();
    return other ? [[item, other]] : [];
  });
}
