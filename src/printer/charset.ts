import { CR, LF, SP } from '../decoder/codes.js';
import { TEXT } from '../decoder/decoder.js';
import { memo } from '../common/memo.js';
import type { Style } from '../page/style.js';

/** What a printable byte prints. `code` is its place in the character generator, where downloads are kept too. */
export interface Cell {
  char: string;
  code: number;
  /** Styles that the byte brings with it, whatever the modes. */
  style?: Style;
  /** It takes two cells, as an ideograph does. */
  isFullWidth?: boolean;
  /** The download of its code prints, if there is one, although downloads are not selected. */
  prefersDownload?: boolean;
  /** Set if the character may also begin a command, by this code. */
  lead?: number;
}

/** A byte is a character, a cell, or the code by which it begins a command. */
export type Meaning = string | Cell | number;

/** What each of the 256 bytes means in one state of a printer. */
export interface Charset {
  /** Undefined where the byte does not print. */
  readonly cells: readonly (Cell | undefined)[];
  readonly leads: Int16Array;
  /** Whether bytes 20 to 7E print as plain ASCII, so that runs of them need no look-up. */
  readonly isAscii: boolean;
  /** Whether, besides, all of those print, and CR and LF are themselves. */
  readonly hasPlainLines: boolean;
  /** No byte is a character: the printer is in the midst of a picture or a string, which no repair may touch. */
  readonly isData: boolean;
}

export function buildCharset(meaningOf: (byte: number) => Meaning): Charset {
  const cells: (Cell | undefined)[] = [];
  const leads = new Int16Array(256);
  let isAscii = true;
  for (let byte = 0; byte < 256; byte++) {
    const meaning = meaningOf(byte);
    const cell =
      typeof meaning === 'string' ? { char: meaning, code: byte } : typeof meaning === 'number' ? undefined : meaning;
    cells.push(cell);
    leads[byte] = typeof meaning === 'number' ? meaning : (cell!.lead ?? TEXT);
    if (byte < 0x7f && cell) isAscii &&= byte >= 0x20 && cell.char.charCodeAt(0) === byte && !cell.style;
  }
  const hasPlainLines =
    isAscii && leads[CR] === CR && leads[LF] === LF && leads.subarray(SP, 0x7f).every((lead) => lead === TEXT);
  return { cells, leads, isAscii, hasPlainLines, isData: !cells.some(Boolean) };
}

export const meaningIn = (charset: Charset, byte: number): Meaning => charset.cells[byte] ?? charset.leads[byte]!;

export const isControl = (code: number): boolean => code < 0x20 || code === 0x7f;

/** The charsets of a model, each built once. `keyOf` must name every mode that `meaningOf` looks at. */
export function charsets<M>(
  keyOf: (modes: M) => string,
  meaningOf: (byte: number, modes: M) => Meaning,
): (modes: M) => Charset {
  const built = new Map<string, Charset>();
  return (modes) => memo(built, keyOf(modes), () => buildCharset((byte) => meaningOf(byte, modes)));
}
