import { memo } from '../common/memo.js';
import { CLASS_CODES } from '../decoder/codes.js';
import { upperHalf } from '../glyphs/code-pages.js';
import { isDoubleByte } from '../glyphs/double-byte.js';
import { buildCharset, type Charset, type Meaning, meaningIn } from '../printer/charset.js';
import type { Modes } from '../printer/modes.js';
import { ATARI_EOL, atasciiMeaning } from './atascii.js';
import { EBCDIC_PAGES, ebcdicMeaning } from './ebcdic.js';
import { JIS, meaningAmongPairs, withPairing } from './pairs.js';
import type { Reading } from './reading.js';

/** The encodings that differ from ASCII below 128 too, and have a line end of their own. */
export const WHOLE_CODES = new Map<string, (byte: number, reading: Reading) => Meaning>([
  ['atascii', atasciiMeaning],
  ...Object.keys(EBCDIC_PAGES).map((name) => [name, ebcdicMeaning] as const),
]);

const adjusted = new WeakMap<Charset, Map<string, Charset>>();

function adjust(own: Charset, encoding: string, reading: Reading): Charset {
  const { lineEnds, highBit } = reading;
  const whole = WHOLE_CODES.get(encoding);
  const [isAtari, strips] = [lineEnds === 'atari', highBit === 'strip'];
  const isPaired = encoding === JIS || isDoubleByte(encoding);
  if (own.isData || (encoding === 'printer' && !isAtari && !strips)) return own;
  return memo(
    memo(adjusted, own, () => new Map<string, Charset>()),
    `${encoding} ${lineEnds} ${strips}`,
    () =>
      buildCharset((byte): Meaning => {
        if (whole) return whole(byte, reading);
        if (isAtari && byte === ATARI_EOL) return CLASS_CODES.EOL;
        if (isPaired && !strips) return meaningAmongPairs(byte, encoding) ?? meaningIn(own, byte);
        if (byte < 0x80 || strips) return meaningIn(own, byte & 0x7f);
        if (encoding === 'utf-8') return CLASS_CODES['UTF-8'];
        return encoding === 'printer' ? meaningIn(own, byte) : upperHalf(encoding)[byte & 0x7f]!;
      }),
  );
}

/** What each byte means under a reading, from what it means to the printer. */
export function charsetAdjuster(reading: Reading): (own: Charset, modes: Modes) => Charset {
  let last: { own: Charset; encoding: string; charset: Charset } | undefined;
  return (own, modes) => {
    const yields = reading.encodingYields && (modes.ownsUpperHalf || modes.useDownloads);
    const encoding = withPairing(yields ? 'printer' : reading.encoding, modes);
    if (last?.own !== own || last.encoding !== encoding)
      last = { own, encoding, charset: adjust(own, encoding, reading) };
    return last.charset;
  };
}
