import { PICA } from '../../page/units.js';
import { clippedBands } from '../clues.js';
import { WIDE_COLUMNS } from '../given.js';
import { MOST_COLUMNS, wrappedRows } from '../rows.js';
import { type Proposer, withSwitch } from './proposer.js';

/** Rows that wrap, and graphics that run past the carriage. On paper of a fixed width, their ends would be lost. */
const carriageOf =
  (columns: number): Proposer =>
  (proof, given) => {
    if ('columns' in given.switches || wrappedRows(proof) + clippedBands(proof, given) === 0) return [];
    const { end } = proof.printer.carriage;
    const hasRoom = (given.paper.width ?? Infinity) > end + 10 * PICA;
    return columns * PICA > end && hasRoom ? [withSwitch(proof.reading, 'columns', String(columns))] : [];
  };

/** One after the other, so that the widest is not tried once every row fits. */
export const widerCarriages = [WIDE_COLUMNS, MOST_COLUMNS].map(carriageOf);
