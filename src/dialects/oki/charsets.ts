import { CLASS_CODES, SP } from '../../decoder/codes.js';
import { upperHalf } from '../../glyphs/code-pages.js';
import { ASCII_VARIANTS, nationalCharacter, type NationalSets } from '../../glyphs/national.js';
import { charsets, isControl, type Meaning } from '../../printer/charset.js';
import type { OkiModes } from './modes.js';

/** In the order of `ESC ! A` onwards. */
export const OKI_SETS: NationalSets = {
  usa: ASCII_VARIANTS,
  uk: '£$@[\\]^`{|}~',
  germany: '#$§ÄÖÜ^`äöüß',
  france: '£$à°ç§^`éùè¨',
  sweden: '#¤ÉÄÖÅÜéäöåü',
  denmark: '#$@ÆØÅÜ`æøåü',
  norway: '#$@ÆØÅ^`æøå~',
  netherlands: '£$@[Ĳ]^`{ĳ}~',
  italy: '£$§°çé^ùàòèì',
  'french-canada': '#$àâçêîôéùèû',
  spain: '£$§¡Ñ¿^`°ñç~',
};

/** Unicode's sextants leave out the four patterns that it had already. */
const OLDER_BLOCKS: Record<number, string | undefined> = { 0: ' ', 21: '▌', 42: '▐', 63: '█' };

/** Two cells by three: the lowest bit is the upper left. */
function blockOf(byte: number): string {
  const cells = byte & 0x3f;
  return OLDER_BLOCKS[cells] ?? String.fromCodePoint(0x1fb00 + cells - 1 - Math.floor(cells / 21));
}

function meaningOf(byte: number, { graphics, table, shifted, country }: OkiModes): Meaning {
  if (graphics) return CLASS_CODES.GRAPHICS;
  if (byte > 0x7f && table !== 'standard') return table === 'blocks' ? blockOf(byte) : upperHalf(table)[byte & 0x7f]!;
  const code = byte & 0x7f;
  if (shifted && code >= SP) return blockOf(code);
  return isControl(code) ? code : { char: nationalCharacter(OKI_SETS[country], code), code };
}

export const okiCharset = charsets<OkiModes>(
  ({ graphics, table, shifted, country }) => (graphics ? '' : `${table} ${shifted} ${country}`),
  meaningOf,
);
