import { INCH, inches } from '../../page/units.js';
import type { Reading } from '../../reading/reading.js';
import { recurrence, spiltPages } from '../forms.js';
import type { Proof } from '../proof.js';
import { type Proposer, withSwitch } from './proposer.js';

/** The lengths of continuous paper, in inches. */
const STOCK_LENGTHS = [12, 14, 15];

const inInches = (length: number): string => String(Number((length / INCH).toFixed(7)));

/** Pages that spill over between form feeds on forms of the `usual` length, and a header or footer that comes round. */
export function otherForms(proof: Proof, usual: number): Reading[] {
  const { reading, printer } = proof;
  // The job has said how long its forms are.
  if (printer.paper.formLength !== printer.setup.formLength) return [];
  const spilt = spiltPages(proof, usual);
  // A line printer's pages of more than 12 inches are closer lines on the usual paper.
  const most = Math.max(0, ...spilt);
  const fitsAtEight = most > inches(12) && (most * 6) / 8 <= usual;
  if (reading.model.isLinePrinter && fitsAtEight && !('line-spacing' in reading.switches))
    return [withSwitch(reading, 'line-spacing', '8')];
  const stock = spilt.length > 0 && STOCK_LENGTHS.find((length) => inches(length) > most);
  const period = recurrence(proof)?.period ?? usual;
  const lengths = [...(stock ? [inches(stock)] : []), ...(period === usual ? [] : [period])];
  return lengths.map((length) => withSwitch(reading, 'form-length', inInches(length)));
}

export const formLength: Proposer = (proof, given) =>
  'form-length' in given.switches || given.paper.height || given.paper.roll
    ? []
    : otherForms(proof, proof.printer.paper.formLength);
