import { isUtf8 } from 'node:buffer';
import { memo } from '../../common/memo.js';
import { SP } from '../../decoder/codes.js';
import { upperHalf } from '../../glyphs/code-pages.js';
import { leavesUpperHalfOpen } from '../given.js';
import { CODE_PAGE_COSTS, MARGIN_OF_DOUBT } from '../judge.js';
import { costOfText } from '../language.js';
import type { Proof } from '../proof.js';
import type { Sample } from '../sample.js';
import { UpperText } from '../upper-text.js';
import type { Proposer } from './proposer.js';

const MOST_OFFERED = 3;
const AT_A_GLANCE = 200;
/** The proof may know what a glance does not, such as which bytes were parameters. */
const WORTH_A_PROOF = 4 * MARGIN_OF_DOUBT;
/** With more bytes above 127 than this for each valid sequence, UTF-8 has too many faults to win. */
const MOST_BYTES_A_SEQUENCE = 8;

const rankings = new WeakMap<Sample, Map<string, string[]>>();

/** The likeliest code pages at a glance, each printing the text differently. */
function rankCodePages(proof: Proof): string[] {
  const bytes = proof.textOnly();
  const upper = new UpperText();
  upper.add(bytes, 0, bytes.length, proof.printer.charset);
  const [all = []] = upper.byCharset.values();
  const counts = new Uint8Array(256);
  const most = Math.max(2, AT_A_GLANCE / new Set(all.map(({ byte }) => byte)).size);
  const occurrences = all.filter(({ byte }) => counts[byte]!++ < most);
  const used = [...new Set(occurrences.map(({ byte }) => byte))];
  const distinct = new Map<string, { name: string; cost: number }>();
  for (const [name, rarity] of Object.entries(CODE_PAGE_COSTS)) {
    const page = upperHalf(name);
    const decode = (byte: number): string | undefined =>
      byte > 0x7f ? page[byte & 0x7f] : byte > SP ? String.fromCharCode(byte) : ' ';
    memo(distinct, used.map(decode).join(''), () => ({
      name,
      cost: rarity + costOfText([{ decode, kind: 'upper-half', occurrences }], proof.sample),
    }));
  }
  const ranked = [...distinct.values()].sort((a, b) => a.cost - b.cost);
  const names = ranked.filter(({ cost }) => cost < ranked[0]!.cost + WORTH_A_PROOF).map(({ name }) => name);
  return [...(mayBeUtf8(bytes) ? ['utf-8'] : []), ...(upper.isChart ? ['cp437'] : names.slice(0, MOST_OFFERED))];
}

/** Whether valid sequences are more than the few that any code has by chance. */
function mayBeUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('latin1');
  const valid = text.match(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/g)?.length ?? 0;
  return valid > 0 && MOST_BYTES_A_SEQUENCE * valid >= text.length - text.replace(/[\x80-\xff]+/g, '').length;
}

/** A head may end in the middle of a character. */
function isAllUtf8({ bytes, isWhole }: Sample): boolean {
  const cut = isWhole ? '' : (/[\xc2-\xf4][\x80-\xbf]*$/.exec(bytes.subarray(-3).toString('latin1'))?.[0] ?? '');
  return isUtf8(bytes.subarray(0, bytes.length - cut.length));
}

/** Bytes above 127 in the text. */
export const encodings: Proposer = (proof, given) => {
  const { reading, upper, sample } = proof;
  if (!leavesUpperHalfOpen(given) || given.highBit === 'strip' || reading.model.ownCode || upper.total === 0) return [];
  const ranked = memo(
    memo(rankings, sample, () => new Map<string, string[]>()),
    `${proof.dataSpans.length} ${reading.lineEnds === 'atari'}`,
    () => (isAllUtf8(sample) && upper.total > 8 ? ['utf-8'] : rankCodePages(proof)),
  );
  return ranked.map((encoding) => ({
    ...reading,
    highBit: 'keep',
    encoding,
    encodingYields: encoding !== 'utf-8',
  }));
};
