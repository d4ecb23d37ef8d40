import { CATALOGUE } from '../../models/catalogue.js';
import { EBCDIC_PAGES } from '../../reading/ebcdic.js';
import type { Reading } from '../../reading/reading.js';
import { hasRecords } from '../../reading/records.js';
import { ebcdicPageOf } from '../ebcdic.js';
import { mayHaveControl } from '../first-column.js';
import { asSent, type Given, leavesUpperHalfOpen, openModels } from '../given.js';
import type { Proof } from '../proof.js';
import { layoutOf } from '../records.js';
import { onModel } from './models.js';
import type { ModelProposer } from './proposer.js';

function inEbcdic({ reading, sample, upper }: Proof, given: Given): Reading | undefined {
  if (reading.encoding in EBCDIC_PAGES) return reading;
  const isOpen = leavesUpperHalfOpen(given) && given.highBit !== 'strip' && upper.total > 0;
  const encoding = isOpen && ebcdicPageOf(sample);
  return encoding ? { ...asSent(given), encoding } : undefined;
}

/** The reading with the records and the control that its sample shows. */
function withLayout(reading: Reading, { sample }: Proof, given: Given): Reading[] {
  const { records, control, evidence, strays } = layoutOf(sample, reading, given.records);
  if (given.lineEnds !== 'auto' || evidence <= 0) return [{ ...reading, records }];
  const controlled = { ...reading, records, lineEnds: control };
  return strays > 0 && given.strays === 'auto' ? [{ ...controlled, strays: 'skip' }, controlled] : [controlled];
}

/** EBCDIC, records with no line ends, and carriage control: on the model at hand, and on a line printer. */
export const records: ModelProposer = async (proof, given) => {
  const { reading, sample, returns, lineFeeds, commands } = proof;
  const ebcdic = inEbcdic(proof, given);
  const isUnbroken = returns + lineFeeds <= 2 && commands === 0;
  const isPrefixed = sample.bytes[2] === 0 && sample.bytes[3] === 0;
  const isSuspect = hasRecords(reading) || isUnbroken || isPrefixed || mayHaveControl(sample.bytes);
  if (!ebcdic && (!isSuspect || reading.model.ownCode || reading.encoding === 'atascii')) return [];
  const offers = withLayout(ebcdic ?? reading, proof, given).filter((offer) => ebcdic || hasRecords(offer));
  if (offers.length === 0) return [];
  const printers = await openModels(
    given,
    CATALOGUE.filter(({ triedOn }) => triedOn === 'records'),
  );
  return offers.flatMap((offer) => [...printers.map((model) => onModel(offer, model, given)[0]!), offer]);
};
