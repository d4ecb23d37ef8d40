import { INCH, inches } from '../../page/units.js';
import { recurrence, spiltPages } from '../forms.js';
import { type Proposer, withSwitch } from './proposer.js';

/** The lengths of continuous paper, in inches. */
const STOCK_LENGTHS = [12, 14, 15];

const inInches = (length: number): string => String(Number((length / INCH).toFixed(7)));

/** Pages that spill over between form feeds, and a header or footer that comes round. */
export const formLength: Proposer = (proof, given) => {
  const { reading, printer } = proof;
  if ('form-length' in given.switches || given.paper.height || given.paper.roll) return [];
  // The job has said how long its forms are.
  if (printer.paper.formLength !== printer.setup.formLength) return [];
  const spilt = spiltPages(proof);
  // A line printer's pages of more than 12 inches are closer lines on the usual paper.
  const most = Math.max(0, ...spilt);
  const fitsAtEight = most > inches(12) && (most * 6) / 8 <= printer.paper.formLength;
  if (reading.model.isLinePrinter && fitsAtEight && !('line-spacing' in reading.switches))
    return [withSwitch(reading, 'line-spacing', '8')];
  const stock = spilt.length > 0 && STOCK_LENGTHS.find((length) => inches(length) > most);
  const period = recurrence(proof)?.period ?? printer.paper.formLength;
  const lengths = [...(stock ? [inches(stock)] : []), ...(period === printer.paper.formLength ? [] : [period])];
  return lengths.map((length) => withSwitch(reading, 'form-length', inInches(length)));
};
