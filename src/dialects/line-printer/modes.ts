import type { Modes } from '../../printer/modes.js';
import type { Printer } from '../../printer/printer.js';

export interface LineModes extends Modes {
  /** The job has loaded a form, so that codes 10 to 1D are its channels. */
  hasLoadedForm: boolean;
  /** How far the next LF feeds, if this line is a row of dots. */
  plotFeed: number | undefined;
}

export type LinePrinter = Printer<LineModes>;
