import { ATARI_EOL } from '../../reading/atascii.js';
import { evidenceOfAtascii } from '../atascii.js';
import { asSent, leavesUpperHalfOpen } from '../given.js';
import type { Proposer } from './proposer.js';

/** Lines that end in 9B and hold what only Atari's screen shows. Graphics that parse were meant for the printer. */
export const atascii: Proposer = ({ reading, sample, landedBands }, given) => {
  const isOpen = leavesUpperHalfOpen(given) && given.highBit !== 'strip' && ['auto', 'atari'].includes(given.lineEnds);
  if (!isOpen || given.model?.ownCode || landedBands > 1 || !sample.bytes.includes(ATARI_EOL)) return [];
  if (evidenceOfAtascii(sample) === undefined) return [];
  const plain = asSent(given, reading.model.ownCode ? given.model : reading.model);
  // It must do better than the line end alone.
  return [
    { ...plain, lineEnds: 'atari' },
    { ...plain, encoding: 'atascii' },
  ];
};
