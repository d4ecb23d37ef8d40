import { asRepairs, changesBetween, type Reading } from '../reading/reading.js';
import type { Clue } from './clues.js';
import { asSent, type Given } from './given.js';
import type { Proof } from './proof.js';

/** What each repair must earn back, so that the job as sent wins ties. A model and a code page cost their rarity. */
const COSTS: Record<string, number> = {
  'line-ends=lf': 0.2,
  'line-ends=cr': 0.4,
  'line-ends=atari': 1,
  'line-ends=mixed': 1,
  'line-ends=asa': 4,
  'line-ends=machine': 4,
  'encoding=atascii': 4,
  'high-bit=strip': 2,
  'strays=skip': 0.2,
  'lower-case=on': 0.5,
  'columns=136': 1,
  'columns=255': 1.2,
  'encoding=utf-8': 0.2,
  'encoding=gbk': 3,
  'encoding=shift_jis': 3,
  'encoding=big5': 3.5,
  'encoding=euc-kr': 3.5,
};
const OTHER_REPAIR = 1;

/** The code pages that are guessed, by their rarity in print jobs. */
export const CODE_PAGE_COSTS: Record<string, number> = {
  cp437: 0.2,
  cp850: 1,
  'windows-1252': 1,
  cp852: 2,
  cp866: 2,
  'windows-1250': 2.5,
  'windows-1251': 2.5,
  kamenicky: 3,
  'iso-8859-2': 3,
  cp737: 3,
  'koi8-r': 3,
  macintosh: 3.5,
  'atari-st': 3.5,
  cp865: 3.5,
  'windows-1253': 3.5,
  cp857: 4,
  cp860: 4,
  'windows-1254': 4,
  'iso-8859-7': 4,
  'iso-8859-5': 4,
  cp869: 4,
  mik: 4,
  mazowia: 4,
  cp775: 5,
  'windows-1257': 5,
  cp861: 5,
  cp863: 5,
  cp855: 5,
};

/** A reading that scores within this much of the best is in doubt with it: one chance in twelve. */
export const MARGIN_OF_DOUBT = 2.5;

export function costOf(reading: Reading, given: Given): number {
  const repairs = asRepairs(changesBetween(asSent(given, reading.model), reading));
  const costs = repairs.map(
    (repair) => COSTS[repair] ?? CODE_PAGE_COSTS[repair.replace('encoding=', '')] ?? OTHER_REPAIR,
  );
  return costs.reduce((sum, cost) => sum + cost, given.model ? 0 : reading.model.rarity);
}

export function scoreOf(proof: Proof, clues: readonly Clue[], given: Given): number {
  let score = -costOf(proof.reading, given);
  for (const { weight, count } of clues) score += weight * count(proof, given);
  return score;
}

export function explain(proof: Proof, clues: readonly Clue[], given: Given): string[] {
  const found = clues.flatMap(({ count, says }) => {
    const times = count(proof, given);
    if (times <= 0) return [];
    if (typeof says === 'function') return says(proof);
    return typeof says === 'string' ? says : `${times} ${says[times === 1 ? 0 : 1]}`;
  });
  return found.length > 0 ? found : ['plain text with no escape sequences'];
}
