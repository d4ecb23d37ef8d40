import { memo } from '../../common/memo.js';
import type { DoubleByteName } from '../../glyphs/double-byte.js';
import type { Model } from '../../printer/model.js';
import type { Reading } from '../../reading/reading.js';
import { type Given, leavesUpperHalfOpen, openModels } from '../given.js';
import type { Proof } from '../proof.js';
import { HEAD, type Sample } from '../sample.js';
import { NEEDING_NO_SIGN, onModel } from './models.js';
import type { ModelProposer } from './proposer.js';

/** The pairs that most of a text is made of, and in Shift JIS its half-width kana. */
const USUAL: Record<DoubleByteName, RegExp> = {
  gbk: /(?:[\xa1-\xa9\xb0-\xf7][\xa1-\xfe])+/g,
  big5: /(?:[\xa1-\xc6\xc9-\xf9][\x40-\x7e\xa1-\xfe])+/g,
  shift_jis: /(?:[\x81-\x84\x88-\x9f\xe0-\xea][\x40-\x7e\x80-\xfc])+[\xa1-\xdf]*/g,
  'euc-kr': /(?:[\xa1-\xa7\xb0-\xfd][\xa1-\xfe])+/g,
};
const LEAST_SHARE = 0.75;
const UPPER = /[\x80-\xff]/g;
/** Box lines come in runs, which pair by chance. */
const RUN = /([\x80-\xff])\1{2,}/g;

const candidates = new WeakMap<Sample, Map<number, DoubleByteName[]>>();

/** Loading the tables of an encoding takes longer than most jobs, so the form of the bytes decides which are tried. */
function fittingEncodings(text: string): DoubleByteName[] {
  const countUpper = (part: string): number => part.match(UPPER)?.length ?? 0;
  const total = countUpper(text);
  return (Object.keys(USUAL) as DoubleByteName[]).filter((name) => {
    const words = text.match(USUAL[name])?.filter((word) => word.length >= 4) ?? [];
    return (
      words.length > 0 &&
      countUpper(text.match(USUAL[name])!.join('')) >= LEAST_SHARE * total &&
      countUpper(words.join('')) > total / 2
    );
  });
}

/** The models that would read JIS in the sample. */
async function japaneseModels({ sample }: Proof, given: Given): Promise<Model[]> {
  if (!sample.bytes.includes('\x1c&') || !sample.bytes.includes('\x1c.')) return [];
  const models = given.model ? [given.model] : await openModels(given, NEEDING_NO_SIGN);
  return models.filter(({ commands }) => commands.some(({ name }) => name === 'FS &'));
}

/** Chinese, Japanese or Korean text. Between `FS &` and `FS .`, Japanese needs no byte above 127. */
export const pairs: ModelProposer = async (proof, given) => {
  const { reading, upper, sample, names, dataSpans } = proof;
  if (!leavesUpperHalfOpen(given) || given.highBit === 'strip' || reading.model.ownCode) return [];
  const fitting = (): DoubleByteName[] =>
    memo(
      memo(candidates, sample, () => new Map()),
      dataSpans.length,
      () =>
        fittingEncodings(
          proof
            .textOnly()
            .toString('latin1', 0, 16 * HEAD)
            .replace(RUN, ' '),
        ),
    );
  const encodings = new Set(upper.total > 0 ? fitting() : []);
  if (names.has('FS &')) encodings.add('gbk');
  const offers: Reading[] = [...encodings].map((encoding) => ({ ...reading, encoding }));
  const models = upper.total + proof.unknownControls > 0 || names.has('FS &') ? await japaneseModels(proof, given) : [];
  for (const model of models) offers.push({ ...onModel(reading, model, given)[0]!, encoding: 'shift_jis' });
  return offers.map((offer) => ({ ...offer, highBit: 'keep', encodingYields: false }));
};
