import { CR, LF } from '../../decoder/codes.js';
import { STYLE } from '../../page/style.js';
import { charsets, type Meaning } from '../../printer/charset.js';
import type { CommodoreModes } from './modes.js';

const QUOTE = 0x22;
const LETTER_KEY_GRAPHICS = [...'─♠🭲🭸🭷🭶🭺🭱🭴╮╰╯🭼╲╱🭽🭾●🭻♥🭰╭╳○♣🭵♦┼🮌│π◥'];
const LOGO_KEY_GRAPHICS = [...' ▌▄▔▁▏▒▕🮏◤🮇├▗└┐▂┌┴┬┤▎▍🮈🮂🮃▃🭿▖▝┘▘▚'];
const NOT_ASCII: Record<number, string> = { 0x5c: '£', 0x5e: '↑', 0x5f: '←' };
const LOWER_CASE_GRAPHICS: Record<number, string> = { 0x7e: '🮖', 0x7f: '🮘', 0xa9: '🮙', 0xba: '✓' };

function petscii(byte: number, lowerCase: boolean): string {
  // C0 to FF repeat 60 to 7F and A0 to BF.
  const code = byte === 0xff ? 0x7e : byte >= 0xe0 ? byte - 0x40 : byte >= 0xc0 ? byte - 0x60 : byte;
  const ascii = String.fromCharCode(code);
  if (lowerCase && /[A-Za-z]/.test(ascii)) return String.fromCharCode(code ^ 0x20);
  const special = (lowerCase ? LOWER_CASE_GRAPHICS[code] : undefined) ?? NOT_ASCII[code];
  return special ?? LOGO_KEY_GRAPHICS[code - 0xa0] ?? LETTER_KEY_GRAPHICS[code - 0x60] ?? ascii;
}

const isControlCode = (byte: number): boolean => (byte & 0x7f) < 0x20;

export const commodoreCharset = charsets(
  (modes: CommodoreModes) => `${modes.lowerCase} ${modes.graphics} ${modes.quotes}`,
  (byte, { lowerCase, graphics, quotes }): Meaning => {
    // `printData` takes these as columns of dots; the shade only stands for them in a trace.
    if (graphics && byte > 0x7f) return '▒';
    if (byte === QUOTE && quotes !== 'none') return byte;
    if (!isControlCode(byte)) return petscii(byte, lowerCase);
    if (quotes !== 'inside' || byte === CR || byte === LF) return byte;
    return { char: petscii(byte < 0x20 ? byte + 0x40 : byte - 0x20, lowerCase), code: byte, style: STYLE.reverse };
  },
);
