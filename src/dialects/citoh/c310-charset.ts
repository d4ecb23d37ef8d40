import {
  ASCII_VARIANTS,
  JAPANESE_GRAPHICS,
  japaneseUpperHalf,
  katakana,
  nationalCharacter,
  type NationalSets,
} from '../../glyphs/national.js';
import { charsets, isControl, type Meaning } from '../../printer/charset.js';
import { LQ_BANK } from './downloads.js';
import type { CitohModes } from './modes.js';

/** Section 11.4, in the order of the soft switches. */
export const C310_SETS: NationalSets = {
  japan: '#$@[¥]^`{|}~',
  france: '#$à°ç§^`éùè¨',
  usa: ASCII_VARIANTS,
  uk: '#£@[\\]^`{|}~',
  germany: '#$§ÄÖÜ^`äöüß',
  sweden: '#¤ÉÄÖÅÜéäöåü',
  italy: '#$§°çé^ùàòèì',
  spain: '#$á¡Ñ¿éíóñúü',
  denmark: '#$@ÆØÅ^`æøå~',
  norway: '#$@ÆØÅ^°æøå~',
  netherlands: '#$@[Ĳ]^`{ĳ}~',
  africa: '#êÉÊÖèÜéëöôü',
  'usa-2': ASCII_VARIANTS,
  'french-canada': '#$àâçêîôéùèû',
  'france-2': '#âàîçêûôéúèï',
  'uk-2': '£$@[\\]^`{|}~',
};

const GREEK = 'αβγδεζηθικλμνξοπρστυφχψωΔΓΣΛΩϕ√□↑↓←→±≠≥≤≈·⊕∞∴½¼⁰¹²³⁴⁵⁶⁷⁸⁹⁽⁾⁺⁻·*/';
const HIRAGANA =
  ' 。「」、・をぁぃぅぇぉゃゅょっーあいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわん゛゜';
const SLASH = 0x2f;

export const isJapaneseSevenBit = (modes: CitohModes): boolean => modes.sevenBit && modes.country === 'japan';

function lowerHalf(code: number, modes: CitohModes): string | undefined {
  if (code >= 0x60) return undefined;
  if (modes.characters === 'graphics') return JAPANESE_GRAPHICS[code - 0x20];
  if (modes.characters === 'katakana') return katakana(code);
  if (modes.characters === 'greek') return (isJapaneseSevenBit(modes) ? HIRAGANA : GREEK)[code - 0x20];
  return undefined;
}

const bankOf = (modes: CitohModes): number => (modes.useDownloads && modes.quality === 'lq' ? LQ_BANK : 0);

export const c310Charset = charsets(
  (modes: CitohModes) => `${modes.country} ${modes.characters} ${modes.sevenBit} ${bankOf(modes)}`,
  (byte, modes): Meaning => {
    const code = modes.sevenBit ? byte & 0x7f : byte;
    if (isControl(code)) return code;
    const char =
      code > 0x7f
        ? japaneseUpperHalf(code, modes.country === 'japan' ? katakana : (letter) => GREEK[letter - 0xa0]!)
        : (lowerHalf(code, modes) ?? nationalCharacter(C310_SETS[modes.country], code));
    // A slash may begin a sheet feeder command.
    return {
      char,
      code: bankOf(modes) + (modes.characters === 'upper-downloads' ? code | 0x80 : code),
      ...(code === SLASH && { lead: SLASH }),
    };
  },
);
