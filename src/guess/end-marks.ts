import { CR, ESC, ETX, FF, LF, NUL, SP, SUB } from '../decoder/codes.js';

/** Files were stored in records of these sizes. */
const [RECORD, SECTOR] = [128, 512];
const FILL = [NUL, SUB, ETX, CR, LF, FF];

/** Whether the control code at `at` may be where a file really ends, with only its last record's rest after it. */
export function mayEndFile(bytes: Buffer, at: number): boolean {
  const rest = bytes.subarray(at + 1);
  if (bytes[at] === ETX) return rest.length < SECTOR && rest.every((byte) => FILL.includes(byte));
  if (bytes[at] !== SUB) return false;
  if (bytes.length % RECORD === 0) return rest.length < (bytes.length % SECTOR === 0 ? SECTOR : RECORD);
  return rest.length < RECORD && [CR, LF, FF].includes(bytes[at - 1]!);
}

/** Whether ink follows an end mark in a file that was not filled up to a whole record. */
export const mayBeMeant = (bytes: Buffer, at: number): boolean =>
  bytes.length % RECORD !== 0 && bytes.subarray(at).some((byte) => byte > SP);

/** Where a file surely ends, unless that byte is part of a command: nothing after it could speak against that. */
export function sureEndOf(bytes: Buffer): number | undefined {
  for (let at = Math.max(0, bytes.length - SECTOR); at < bytes.length; at++) {
    if (!mayEndFile(bytes, at)) continue;
    const rest = bytes.subarray(at);
    const isPadding = rest.every((byte) => byte === SUB || byte === NUL);
    return isPadding || rest.includes(ESC) || mayBeMeant(bytes, at) ? undefined : at;
  }
  return undefined;
}
