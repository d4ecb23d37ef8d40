import { ATARI_EOL } from '../../reading/atascii.js';
import type { LineEnds } from '../../reading/reading.js';
import { hasRecords } from '../../reading/records.js';
import { lacksReturns, piledBands, piledLines, stairs } from '../clues.js';
import type { Proposer } from './proposer.js';

/** Lines that pile up, step to the right or run together, and line feeds with no return. */
export const lineEnds: Proposer = (proof, given) => {
  const { reading, lineFeeds, upper } = proof;
  if (given.lineEnds !== 'auto' || reading.model.ownCode || hasRecords(reading)) return [];
  const arePiled = piledLines(proof) + piledBands(proof) > 0 && !('auto-lf' in given.switches);
  const hasOtherEnds = piledBands(proof) === 0 && Math.max(lineFeeds, proof.pairs) > 1;
  const offers: [LineEnds, boolean][] = [
    ['cr', arePiled && !hasOtherEnds],
    ['mixed', (arePiled || reading.lineEnds === 'cr') && hasOtherEnds],
    ['lf', stairs(proof) > 0 || lacksReturns(proof)],
    ['atari', upper.text.counts[ATARI_EOL]! > 0],
  ];
  return offers.filter(([, isOffered]) => isOffered).map(([kind]) => ({ ...reading, lineEnds: kind }));
};
