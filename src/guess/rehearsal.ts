import type { Reading } from '../reading/reading.js';
import type { Given } from './given.js';
import { Proof } from './proof.js';
import { widerCarriages } from './proposers/carriage.js';
import { mayHaveParagraphs, wrappedRows } from './rows.js';
import type { Sample } from './sample.js';

/** Keeping so many rows whole outweighs whatever else a wider carriage could change. */
const SURE_GAIN = 8;
/** A shorter job is printed twice in less time than its head takes to try. */
const LONG_JOB = 32_768;

/** The reading of a head, on the carriage that the whole would be found to need at the least. */
function onSureCarriage(head: Proof, whole: Sample, given: Given): Reading {
  if (whole.bytes.length < LONG_JOB) return head.reading;
  let best = head;
  for (const propose of widerCarriages) {
    if (wrappedRows(best) < SURE_GAIN) break;
    for (const reading of propose(best, given)) {
      const wider = new Proof(reading, head.sample, given, true).run();
      if (wrappedRows(best) - wrappedRows(wider) >= SURE_GAIN) best = wider;
    }
  }
  // Paragraphs further on could make it right that the rows of the head wrap.
  return best === head || mayHaveParagraphs(whole) ? head.reading : best.reading;
}

/** Prints the whole sample as its head was read. A long listing is spared a print on a carriage that is too narrow. */
export const rehearse = (head: Proof, whole: Sample, given: Given): Proof =>
  new Proof(onSureCarriage(head, whole, given), whole, given, false).run();
