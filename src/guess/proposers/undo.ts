import type { Reading } from '../../reading/reading.js';
import { asSent } from '../given.js';
import type { Proposer } from './proposer.js';

/** A repair that helped an earlier reading must earn its place in this one too. */
export const withoutEachRepair: Proposer = ({ reading }, given) => {
  const { lineEnds, records, highBit, encoding, encodingYields, endAt, strays, switches } = asSent(
    given,
    reading.model,
  );
  const undone: Partial<Reading>[] = [
    { lineEnds },
    { records },
    { highBit },
    { encoding, encodingYields },
    { endAt },
    { strays },
    { switches },
  ];
  return undone.map((change) => ({ ...reading, ...change }));
};
