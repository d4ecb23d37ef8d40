import { upperHalf } from '../glyphs/code-pages.js';
import type { Charset } from '../printer/charset.js';
import { looksLikeUtf8 } from './utf8.js';

/** The letters beyond ASCII that one language uses, its commonest first. A text that keeps to one is plausible. */
const ALPHABETS = [
  'äüöß',
  'éèàêçôîùûâëïœ',
  'áéíóñúü¿¡ºª',
  'ãçéáíóõêâúàôº',
  'àèùòìé',
  'åäöé',
  'åøæé',
  'áíðþéóúýæö',
  'íáěéřýčšžůúňťďó',
  'áíčšžýéľúťôäňďóĺŕ',
  'łęążóśćńź',
  'áéőöóüíúű',
  'čšžćđ',
  'ışüğçöİâ',
  'ăîşţâ',
  'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфъёіїє',
  'αοιετσνηυρπκμλςωδγχθφβξζψάέήίόύώϊϋ',
];
const COMMONEST = 8;

/** Likeliest first: a later page must do better to be taken. */
const CANDIDATES = [
  'cp437',
  'cp850',
  'windows-1252',
  'cp852',
  'kamenicky',
  'cp866',
  'windows-1250',
  'windows-1251',
  'iso-8859-2',
  'cp737',
  'windows-1253',
  'koi8-r',
  'macintosh',
  'atari-st',
  'cp857',
  'cp860',
  'windows-1254',
  'iso-8859-5',
];
/** What a rarer page must win by. */
const HANDICAP = 0.1;
const MOST_JUDGED = 1500;

const JOINS: [toTheRight: string, toTheLeft: string][] = [
  ['─┌└├┬┴┼╓╙╟╥╨╫', '─┐┘┤┬┴┼╖╜╢╥╨╫'],
  ['═╔╚╠╦╩╬╒╘╞╤╧╪', '═╗╝╣╦╩╬╕╛╡╤╧╪'],
  ['░▒▓█▄▀', '░▒▓█▄▀'],
];
const USUAL_SIGNS = '°£€§«»“”„‘’–—…•·½¼±²³µ©®™×¢¥\u00a0';

type Kind = 'ascii' | 'latin' | 'other-script' | 'box' | 'sign';

function kindOf(char: string): Kind {
  if (char < '\x80') return /[a-z]/i.test(char) ? 'ascii' : 'sign';
  if (char >= '\u2500' && char <= '\u259f') return 'box';
  if (!/\p{L}/u.test(char) || char === 'µ') return 'sign';
  return char < '\u0370' ? 'latin' : 'other-script';
}

const isLetter = (kind: Kind): boolean => kind !== 'box' && kind !== 'sign';
const joins = (left: string, right: string): boolean => JOINS.some(([a, b]) => a.includes(left) && b.includes(right));

/** How well a character sits between its neighbours, whatever the language. */
function fit(before: string, char: string, after: string): number {
  const [left, kind, right] = [kindOf(before), kindOf(char), kindOf(after)];
  const letters = Number(isLetter(left)) + Number(isLetter(right));
  if (char === '\ufffd') return -5;
  if (kind === 'box') {
    if (joins(before, char) || joins(char, after)) return 3.5;
    return '│║'.includes(char) ? 2 - letters : -1.5 * letters;
  }
  if (kind === 'sign')
    return char === '’' && letters === 2 ? 2.5 : USUAL_SIGNS.includes(char) ? 1.5 - letters ** 2 / 2 : -letters;
  const capitalInWord = char !== char.toLowerCase() && before !== before.toUpperCase();
  const smallBeforeCapital = char !== 'ß' && char !== char.toUpperCase() && after !== after.toLowerCase();
  let score = (capitalInWord || smallBeforeCapital ? -2.5 : 0) + (before === char && char === after ? -3 : 0);
  if (char === 'σ' && !isLetter(right)) score -= 3;
  if (kind === 'other-script') score += left === 'ascii' || right === 'ascii' ? -3 : letters > 0 ? 0.75 : -0.75;
  else if (kind === 'latin') score += left === 'ascii' || right === 'ascii' ? 1 : -letters;
  return score;
}

/** The best score that the letters get under any one alphabet. */
function languageScore(letters: Map<string, number>): number {
  return Math.max(
    ...ALPHABETS.map((alphabet) => {
      let score = 0;
      for (const [letter, count] of letters) {
        const rank = alphabet.indexOf(letter);
        score += count * (rank < 0 ? -1 : rank < COMMONEST ? 1.5 : 0.75);
      }
      return score;
    }),
  );
}

/** Each byte above 127 with its two neighbours, packed, and how often that occurs. */
function contexts(text: Buffer): Map<number, number> {
  const counts = new Map<number, number>();
  for (let at = 0; at < text.length && counts.size < MOST_JUDGED; at++) {
    if (text[at]! < 0x80) continue;
    const key = ((text[at - 1] ?? 0x20) << 16) | (text[at]! << 8) | (text[at + 1] ?? 0x20);
    counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts;
}

/** `ownScore` judges the bytes that the page does not make a character beyond ASCII. */
function scorePage(
  seen: Map<number, number>,
  upper: readonly string[],
  ownScore?: (before: number, byte: number, after: number) => number | undefined,
): number {
  const decode = (byte: number): string => (byte < 0x80 ? String.fromCharCode(byte) : upper[byte & 0x7f]!);
  const letters = new Map<string, number>();
  let score = 0;
  for (const [key, count] of seen) {
    const [before, byte, after] = [key >> 16, (key >> 8) & 0xff, key & 0xff];
    const char = decode(byte);
    const own = ownScore?.(before, byte, after);
    score += count * (own ?? fit(decode(before), char, decode(after)));
    const lower = char === 'İ' ? char : char.toLowerCase();
    if (own === undefined && isLetter(kindOf(char))) letters.set(lower, (letters.get(lower) ?? 0) + count);
  }
  return score + languageScore(letters);
}

/** The printer's own upper half may be control codes again, ASCII again (in italics), or characters of its own. */
function scorePrinter(seen: Map<number, number>, { cells }: Charset, trust: number): number {
  const upper = cells.slice(0x80).map((cell) => cell?.char ?? ' ');
  const count = [...seen].reduce((sum, [key, times]) => sum + (upper[(key >> 8) & 0x7f]! > '~' ? times : 0), 0);
  return (
    trust * count +
    scorePage(seen, upper, (before, byte, after) => {
      const char = upper[byte & 0x7f]!;
      if (!cells[byte]) {
        const endsLine = (byte === 0x8d && (after & 0x7f) === 0x0a) || (byte === 0x8a && (before & 0x7f) === 0x0d);
        return endsLine
          ? 4
          : byte === 0x9b && /[!-Z]/.test(String.fromCharCode(after & 0x7f))
            ? 1 + trust
            : byte === 0x89
              ? trust
              : -1;
      }
      if (char > '~') return char >= '\u3000' ? 2 : undefined;
      const inHighWord =
        (before > 0x7f || after > 0x7f) &&
        [before, after].every((code) => code > 0x7f || kindOf(String.fromCharCode(code)) !== 'ascii');
      if (!inHighWord || (before === byte && byte === after)) return -1;
      return trust / 2 + (char === ' ' ? 5 : /[etaoinsrhl]/i.test(char) ? 1.75 : /[a-z\d.,]/i.test(char) ? 1 : 0);
    })
  );
}

/**
 * The encoding under which a stretch of text reads best. `charset` is what the printer itself would make of it, and
 * `trust` is what each character of the printer's own counts for in advance.
 */
export function guessEncoding(text: Buffer, charset: Charset, trust: number): string {
  if (looksLikeUtf8(text)) return 'utf-8';
  const seen = contexts(text);
  let best = { name: 'printer', score: scorePrinter(seen, charset, trust) };
  CANDIDATES.forEach((name, rank) => {
    const score = scorePage(seen, upperHalf(name)) - rank * HANDICAP;
    if (score >= best.score) best = { name, score };
  });
  return best.name;
}
