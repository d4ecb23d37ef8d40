import { ESC } from '../decoder/codes.js';
import type { Survey } from './survey.js';

/** A capture device that reads on both edges of the strobe gives every byte twice. */
function isDoubled(bytes: Buffer): boolean {
  let runs = 0;
  let oddRuns = 0;
  let longRuns = 0;
  for (let at = 0; at < bytes.length; runs++) {
    const start = at;
    while (bytes[at] === bytes[start]) at++;
    const isOdd = (at - start) % 2 === 1 && at < bytes.length;
    // Graphics may double their columns, but not the commands before them.
    if (isOdd && (bytes[start] === ESC || ++oddRuns > 8 + runs / 50)) return false;
    if (at - start > 2) longRuns++;
  }
  return runs - longRuns >= 8 && oddRuns <= runs / 50;
}

/** Bits a byte, from 0 for one value to 8 for all values alike. */
function entropy(bytes: Buffer): number {
  const counts = new Uint32Array(256);
  for (const byte of bytes) counts[byte]!++;
  return counts.reduce(
    (sum, count) => (count ? sum - (count / bytes.length) * Math.log2(count / bytes.length) : sum),
    0,
  );
}

function isNoise(bytes: Buffer, survey: Survey): boolean {
  const { complaints, textBytes, commands, landedBands, unknownOffsets } = survey;
  if (complaints === 0 || landedBands > 2) return false;
  // One command that the printer lacks, however often it comes, is not noise.
  const kinds = new Set(unknownOffsets.map((at) => (bytes[at] === ESC ? -bytes[at + 1]! : bytes[at]))).size;
  return (
    (kinds >= 6 && complaints >= 12 && complaints > textBytes / 25 && complaints > commands / 2) || entropy(bytes) > 7.3
  );
}

/** Whether most of its escape sequences set a terminal's colours or move its cursor. */
export function isForTerminal(bytes: Buffer): boolean {
  if (!bytes.includes('\x1b[')) return false;
  const escapes = bytes.toString('latin1').split('\x1b').slice(1);
  return escapes.filter((rest) => /^\[[\d;?]*[mHJ]|^\[K(?![^]\0)/.test(rest)).length > 0.8 * escapes.length;
}

/** What looks wrong with a capture as a whole, if anything does. */
export function describeDamage(bytes: Buffer, survey: Survey): string | undefined {
  if (isForTerminal(bytes))
    return "the text holds a terminal's colour codes, which no printer obeys; take them out with ansi2txt";
  if (isDoubled(bytes))
    return 'the capture looks damaged: every byte is doubled; check the strobe edge of the capture device';
  if (isNoise(bytes, survey))
    return 'the capture looks damaged: it is mostly noise; check the baud rate and cable, or whether it is a print job';
  return undefined;
}
