import { PinfeedError } from '../common/errors.js';
import { ESC, NUL } from '../decoder/codes.js';
import type { Proof } from './proof.js';
import { HEAD } from './sample.js';
import { type Foreign, receiptFormat, suspectedFormat } from './signatures.js';

/** The share of faulty bytes from which a signature is looked for, and from which a reading makes no sense. */
const [SUSPECT, SENSELESS] = [0.01, 0.04];
/** A Commodore takes any bytes for dots, but a picture's bands end before the line does. */
const FAULTS_OF_A_WRAP = 40;
const LEAST_FAULTS = 12;
/** A character that costs this many nats more than usual is a fault. */
const COST_OF_A_FAULT = 6;
/** This much sound print at the start makes a damaged job, and so does a page of it anywhere. */
const [LINES_AT_START, BANDS_AT_START, LINES_ANYWHERE] = [5, 4, 30];

const LINE = String.raw`(?:[\t -~\x80-\xfe\f]|\x1b[!-~][\0\x01]?){0,255}(?:\r\n|\n|\r)`;
/** Unused sectors of a disk, and the cleared memory of a program. */
const FILL = /([\0\xe5\xf6])\1{255}/;
/** Pictures that are spelt out in letters. */
const ENCODED = /[!-~]{300,}/g;
const TEXT_FILL = /([\x80-\xfe])\1{299,}|\xff{24,}/g;

export const refusal = ([name, reader]: Foreign): PinfeedError =>
  new PinfeedError(
    'not-a-print-job',
    `this is ${name}, which Pinfeed does not read; ${reader ? `use ${reader}, or ` : ''}pass --model or --hex to print it anyway`,
  );

/** The share of a proof's bytes that no printer would be sent. Those of good graphics are left out of account. */
function faultShare(proof: Proof): number {
  const { upper, sample, length, landedBytes, textBytes } = proof;
  const judged = [...upper.text.byCharset.values()].reduce((sum, { length: count }) => sum + count, 0);
  const oddText = judged && (Math.max(0, upper.cost / judged - COST_OF_A_FAULT) / COST_OF_A_FAULT) * upper.total;
  const lengthOf = (pattern: RegExp): number =>
    sample.bytes.toString('latin1', 0, Math.min(length, HEAD)).match(pattern)?.join('').length ?? 0;
  const hasEscapes = proof.commands + proof.unknownEscapes > 0;
  const fill =
    proof.ink.bandBytes + proof.dataBytes > length / 8 ? 0 : lengthOf(TEXT_FILL) + (hasEscapes ? lengthOf(ENCODED) : 0);
  const faults =
    proof.complaints +
    upper.controls +
    upper.controlsInWords +
    upper.unlikelyUnicode +
    oddText +
    proof.skippedBytes / 8 +
    proof.nuls / (proof.complaints > LEAST_FAULTS ? 4 : 16) +
    (proof.complaints > 3 ? proof.ink.bandWraps : 0) * FAULTS_OF_A_WRAP +
    fill / 4;
  // One command that the printer lacks, however often it comes, is not junk.
  const kinds = new Set(
    proof.unknownOffsets.map((at) => (sample.bytes[at] === ESC ? -sample.bytes[at + 1]! : sample.bytes[at])),
  ).size;
  const lines = proof.returns + proof.lineFeeds + upper.atariLineEnds;
  const hasLines = textBytes < 200 * (lines + 1) && proof.badParameters < textBytes / 8;
  if (faults < LEAST_FAULTS || (kinds < 4 && hasLines && faults < 1.5 * proof.complaints)) return 0;
  // Noise soon deselects a printer, or gives it a count that takes all the rest. Those bytes speak for nothing.
  const heard = length - proof.ignoredBytes - proof.cutBytes;
  return faults / Math.max(heard - landedBytes, heard / 2, 1);
}

function holdsPages({ landedBands, ink, landedBytes, length }: Proof, bytes: Buffer): boolean {
  if (landedBands >= BANDS_AT_START && ink.touchingBands >= BANDS_AT_START / 2 && landedBytes > length / 4) return true;
  const text = bytes.toString('latin1');
  const hasWords = (lines: string | undefined, count: number): boolean =>
    (lines?.match(/^.*(?:[A-Za-z]{3}.* |[\x80-\xff]{3} [\x80-\xff]|\d\d.* ).*$/gm)?.length ?? 0) >= count;
  const start = new RegExp(`^[^]{0,24}?(?:${LINE}){${LINES_AT_START},400}`).exec(text)?.[0];
  if (hasWords(start, LINES_AT_START)) return true;
  if (FILL.test(text)) return false;
  for (const [lines] of text.matchAll(new RegExp(`\\n(?:${LINE}){${LINES_ANYWHERE},400}`, 'g')))
    if (hasWords(lines, LINES_ANYWHERE / 2)) return true;
  return false;
}

/** Refuses what reads badly as it was sent and has a signature, before any time is spent on other readings. */
export async function refuseAtSight(proof: Proof, bytes: Buffer): Promise<void> {
  const isSuspect = bytes[0] !== ESC && proof.lowComplaints > LEAST_FAULTS && proof.nuls > LEAST_FAULTS;
  const format = receiptFormat(proof) ?? (isSuspect ? await suspectedFormat(bytes) : undefined);
  if (format) throw refusal(format);
}

/** Refuses what even its best reading makes no sense of. Says whether the job is let through although it is damaged. */
export async function refuseJunk(proof: Proof, bytes: Buffer): Promise<boolean> {
  const share = faultShare(proof);
  const isPadded = proof.nuls > 16 && proof.nuls > proof.textBytes / 64;
  if (share < SUSPECT && !isPadded && proof.complaints < 4) return false;
  // The table of file types takes long to load, and they all have NULs or read badly.
  const mayBeBinary = share >= SUSPECT || bytes.subarray(0, HEAD).includes(NUL);
  const format = mayBeBinary ? await suspectedFormat(bytes) : undefined;
  if (format) throw refusal(format);
  if (share < SENSELESS) return false;
  if (holdsPages(proof, bytes)) return true;
  throw refusal([
    proof.commands + proof.unknownEscapes > proof.length / 100 || bytes[0] === ESC
      ? "another printer's language, or a damaged capture"
      : 'data that makes no sense on any printer',
  ]);
}
