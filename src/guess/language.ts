import { memo } from '../common/memo.js';
import { unicodePattern } from '../common/patterns.js';
import { addPair, costOfPairs, languagePriors, type Pairs } from './letters.js';
import type { Sample } from './sample.js';
import { costOfSign, isDigit, isLetter, type Place } from './signs.js';
import type { Occurrence } from './upper-text.js';

/** How unlikely a reading makes the bytes above 127, in nats. */

/** Bytes that were printed under one character set. */
export interface Stretch {
  /** What a byte prints, if it prints. */
  decode(byte: number): string | undefined;
  /** Whether the set has an upper half, drops the high bit, or is not ASCII at all. */
  kind: 'upper-half' | 'folded' | 'own-code';
  occurrences: readonly Occurrence[];
}

/** What a character of ordinary text costs. It is taken off, so that printing a byte is no worse than hiding it. */
export const USUAL = 2.5;
const COST = {
  capitalInWord: 7,
  smallAfterCapitals: 2,
  letterBesideDigit: 4,
  twoScripts: 5,
  thrice: 4,
  /** A letter of a script that there are no statistics for. */
  unknownScript: 8,
  /** Of ASCII that came with the high bit set: the start of a run of it, and one such byte in mid-word. */
  markedRun: 4,
  markedAlone: 9,
  /** A graphic on a printer that has little else above its letters, and for each letter beside it. */
  ownGraphic: 6,
  loneForeignLetter: 4,
  greekSymbol: 9.5,
  space: 2,
  digit: 3.5,
  punctuation: 5,
};

const KNOWN_SCRIPTS = unicodePattern('[\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Greek}]');
const isLatin = (char: string): boolean => char < '\u0370';
const isCapital = (char: string): boolean => char !== char.toLowerCase();
const isSmall = (char: string): boolean => char !== 'ß' && char !== char.toUpperCase();
const folded = (char: string): string => (char === 'İ' ? 'i' : isLetter(char) ? char.toLowerCase() : ' ');

/** The Greek letters that stand for quantities, and are no words. */
const isSymbol = ({ before, char, after }: Place): boolean =>
  'αβγδεθλμπστφΔΣΩ'.includes(char) && !isLetter(before) && !isLetter(after);

interface Traits {
  priors: number[];
  /** What it costs that a word's last letter has the high bit: little if most have, as WordStar writes them. */
  markedWordEnd: number;
  /** Even the spaces and returns have it, so that it says nothing. */
  isMarkedThroughout: boolean;
}

const traitsBySample = new WeakMap<Sample, Traits>();

function traitsOf(sample: Sample): Traits {
  return memo(traitsBySample, sample, () => {
    const text = sample.bytes.toString('latin1', 0, 32_768);
    const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
    const marked = count(/[\xa1-\xfe][ \xa0]/g);
    const share = (marked + 0.1) / (marked + count(/[!-~][ \xa0]/g) + 3);
    return {
      priors: languagePriors(text),
      markedWordEnd: -2 * Math.log(share),
      isMarkedThroughout: count(/[\xa0\x8d]/g) > 1 + 8 * count(/[ \r\n]/g),
    };
  });
}

/** What a letter costs beyond its pairs. */
function costOfLetter({ before, char, after }: Place, isBeforeJudged: boolean): number {
  const neighbours = isBeforeJudged ? [after] : [before, after];
  return (
    COST.capitalInWord *
      (Number(!isBeforeJudged && isSmall(before) && isCapital(char)) + Number(isSmall(char) && isCapital(after))) +
    COST.smallAfterCapitals * Number(isCapital(before) && isCapital(char) && isSmall(after)) +
    COST.letterBesideDigit * Number(isDigit(before) || isDigit(after)) +
    COST.twoScripts * neighbours.filter((other) => isLetter(other) && isLatin(other) !== isLatin(char)).length +
    COST.loneForeignLetter * Number(!isLatin(char) && !isLetter(before) && !isLetter(after)) +
    COST.thrice * Number(before === char && char === after)
  );
}

/** What it costs that an ASCII character came with the high bit set. Italics come in runs. */
function costOfMark({ before, after }: Occurrence, place: Place, isFolded: boolean, sample: Sample): number {
  if (before > 0x7f) return 0;
  if (after > 0x7f && place.after !== ' ') return COST.markedRun;
  return isFolded && (place.after === ' ' || place.char === ' ') ? traitsOf(sample).markedWordEnd : COST.markedAlone;
}

function costOfOther(place: Place, kind: Stretch['kind']): number {
  const { char, after } = place;
  if (char === ' ') return COST.space;
  if (char <= '~') return (isDigit(char) ? COST.digit : COST.punctuation) + (isLetter(after) ? COST.punctuation : 0);
  return Math.min(
    costOfSign(place),
    kind === 'own-code'
      ? COST.ownGraphic * (1 + 1.5 * Number(isLetter(after)) + 0.5 * Number(isLetter(place.before)))
      : Infinity,
  );
}

export function costOfText(stretches: Stretch[], sample: Sample): number {
  const pairs: Pairs = new Map();
  let cost = 0;
  for (const { decode, kind, occurrences } of stretches) {
    if (kind === 'folded' && traitsOf(sample).isMarkedThroughout) continue;
    const charOf = (byte: number): string => decode(byte) ?? ' ';
    for (const occurrence of occurrences) {
      const { byte, before, after, above, isFirstInLine } = occurrence;
      const place = {
        before: charOf(before),
        char: charOf(byte),
        after: charOf(after),
        above: charOf(above),
        isFirstInLine,
      };
      const { char } = place;
      cost -= USUAL;
      if (char <= '~' && kind !== 'own-code') cost += costOfMark(occurrence, place, kind === 'folded', sample);
      if (!isLetter(char)) {
        cost += costOfOther(place, kind);
      } else if (isSymbol(place)) {
        cost += COST.greekSymbol;
      } else if (!KNOWN_SCRIPTS().test(char)) {
        cost += COST.unknownScript + costOfLetter(place, false);
      } else {
        cost += costOfLetter(place, before > 0x7f && isLetter(place.before));
        addPair(pairs, folded(place.before) + folded(char));
        // A judged letter after it brings this pair itself.
        if (after <= 0x7f || !isLetter(place.after)) addPair(pairs, folded(char) + folded(place.after));
      }
    }
  }
  return cost + costOfPairs(pairs, () => traitsOf(sample).priors);
}
