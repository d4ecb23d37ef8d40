import { WHOLE_CODES } from '../reading/characters.js';
import { keyOf, type Reading } from '../reading/reading.js';
import { PAGE } from './clues.js';
import { sureEndOf } from './end-marks.js';
import type { Given } from './given.js';
import { scoreOf } from './judge.js';
import { Proof } from './proof.js';
import { widerCarriages } from './proposers/carriage.js';
import { formLength, otherForms } from './proposers/form-length.js';
import { obeys } from './proposers/models.js';
import type { Proposer } from './proposers/proposer.js';
import { mayHaveParagraphs } from './rows.js';
import type { Sample } from './sample.js';

/** A repair of the pages takes another print. One that can be foreseen is made early, and taken back if it was wrong. */

/** A shorter job is printed twice in less time than its start takes to try. */
const LONG_JOB = 32_768;
/** The pages so far are looked at after so many bytes, if as many again are to come. */
const LOOKS = [6144, 65_536];
/** Eight rows kept whole, or a dozen pages, outweigh whatever else a repair could change. */
const SURE_GAIN = 28;

const longerOrShorterForms: Proposer = (proof, given) =>
  formLength(proof, given).filter(({ switches }) => 'form-length' in switches);

/** The reading with the end mark that the whole would be found to have, if the printer has no other use for it. */
function withSureEnd(reading: Reading, { bytes, isWhole }: Sample, given: Given): Reading {
  const isOpen = isWhole && given.endAt === 'auto' && reading.records === 'lines' && !reading.model.ownCode;
  const endAt = isOpen && !WHOLE_CODES.has(reading.encoding) ? sureEndOf(bytes) : undefined;
  return endAt === undefined || obeys(reading.model, bytes[endAt]!) ? reading : { ...reading, endAt };
}

/** Prints the sample, and begins again on another carriage or form as soon as that is sure to be better. */
function withSureRepairs(reading: Reading, whole: Sample, given: Given): Proof {
  let best = new Proof(reading, whole, given, false);
  for (const stop of LOOKS.filter((length) => 2 * length <= whole.bytes.length)) {
    best.runTo(stop);
    for (const propose of [...widerCarriages, longerOrShorterForms]) {
      const offers = propose(best, given);
      // No repair can gain more than the faults cost.
      if (offers.length === 0 || scoreOf(best, PAGE, given) > -SURE_GAIN) continue;
      // Paragraphs further on could make it right that the first rows wrap.
      if (propose !== longerOrShorterForms && mayHaveParagraphs(whole)) continue;
      for (const offer of offers) {
        const other = new Proof(offer, whole, given, false).runTo(stop);
        if (scoreOf(other, PAGE, given) - scoreOf(best, PAGE, given) >= SURE_GAIN) best = other;
      }
    }
  }
  return best.run();
}

/** Whether the whole bears out what was foreseen: the end mark stood between commands, and the form suits it all. */
function isBorneOut(proof: Proof, head: Proof): boolean {
  const { reading, printer } = proof;
  const endsCleanly = proof.hasEnded && proof.cutOff === 0 && printer.selected && !printer.charset.isData;
  if (reading.endAt !== head.reading.endAt && !endsCleanly) return false;
  return (
    reading.switches['form-length'] === head.reading.switches['form-length'] ||
    otherForms(proof, head.printer.setup.formLength).some((other) => keyOf(other) === keyOf(reading))
  );
}

/** Prints the whole sample as its head was read. */
export function rehearse(head: Proof, whole: Sample, given: Given): Proof {
  const asRead = (): Proof => new Proof(head.reading, whole, given, false).run();
  if (whole.bytes.length < LONG_JOB) return asRead();
  const proof = withSureRepairs(withSureEnd(head.reading, whole, given), whole, given);
  return isBorneOut(proof, head) ? proof : asRead();
}
