import { codeOfName } from '../../src/decoder/codes.js';

const NAMES = 'NUL SOH ETX EOT BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 CAN EM SUB ESC FS GS RS US DEL';

export const {
  NUL,
  SOH,
  ETX,
  EOT,
  BEL,
  BS,
  HT,
  LF,
  VT,
  FF,
  CR,
  SO,
  SI,
  DLE,
  DC1,
  DC2,
  DC3,
  DC4,
  CAN,
  EM,
  SUB,
  ESC,
  FS,
  GS,
  RS,
  US,
  DEL,
} = Object.fromEntries(NAMES.split(' ').map((name) => [name, codeOfName(name)]));

export const CRLF = [CR, LF];

/** One Buffer of byte values, Latin-1 strings, Buffers and nested lists of them. */
export function job(...parts) {
  const toBuffer = (part) => (typeof part === 'number' ? Buffer.of(part) : Buffer.from(part, 'latin1'));
  return Buffer.concat(parts.flat(Infinity).map(toBuffer));
}

export const repeat = (count, ...parts) => Array.from({ length: count }, () => parts);
