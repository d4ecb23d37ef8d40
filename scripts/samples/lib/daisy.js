// The commands that daisy-wheel printers took from Diablo.
import { esc, style } from './bytes.js';

export const reset = esc('\rP');
export const bold = style(esc('O'), esc('&'));
export const shadow = style(esc('W'), esc('&'));
export const underline = style(esc('E'), esc('R'));
export const red = style(esc('A'), esc('B'));
export const raised = style(esc('D'), esc('U'));
export const lowered = style(esc('U'), esc('D'));

/** Sets the step from one character to the next, in 1/120 inch. */
export const step = (n) => esc(0x1f, n + 1);

/** Moves to a column; the first is 0. */
export const column = (n) => esc('\t', n + 1);
