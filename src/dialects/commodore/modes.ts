import type { Modes } from '../../printer/modes.js';
import type { Printer } from '../../printer/printer.js';

export interface CommodoreModes extends Modes {
  lowerCase: boolean;
  /** The set that returns at the end of a line. */
  channelLowerCase: boolean;
  graphics: boolean;
  /** Whether the printer has a quote mode, and whether it is in it. */
  quotes: 'none' | 'outside' | 'inside';
}

export type CommodorePrinter = Printer<CommodoreModes>;
