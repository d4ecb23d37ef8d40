import { CR, ESC, LF, SP } from '../../decoder/codes.js';
import { none, shape } from '../../decoder/shapes.js';
import { command, noEffect } from '../../decoder/table.js';
import { sets } from '../common.js';
import type { DecPrinter, DecTable } from './modes.js';
import { endPicture } from './sixel.js';
import { isEightBitControl, readRun, type Sequence, sequence, ST } from './syntax.js';

/** Control strings, which may be of any length, and are skipped unless they are pictures. */

const BACKSLASH = 0x5c;

/** The code of ST also comes within characters of UTF-8. */
const continuesString = (byte: number, before: number): boolean => byte >= SP && (byte !== ST || before > 0x7f);

/** Whether the end is a proper one. A code that has a meaning of its own is left to be read again. */
const ending = shape('', (reader) => {
  const { lead } = reader;
  // A multiplexer doubles the ESC of a sequence that it passes on in a string.
  const isProper = lead === ST || (lead === ESC && [BACKSLASH, ESC].includes(reader.peek()));
  if (lead === ESC || lead === CR || lead === LF || (isEightBitControl(lead) && lead !== ST)) reader.at--;
  return isProper;
});

function endString(printer: DecPrinter, isProper = true): void {
  const { reads } = printer.modes;
  if (reads === 'sixel') endPicture(printer);
  if (reads === 'string' && !isProper)
    printer.warn('truncated', 'a control string is broken off here, and any text in it is not printed');
  printer.set({ reads: 'text' });
}

export function finishString(printer: DecPrinter): void {
  const { reads } = printer.modes;
  if (reads === 'text') return;
  printer.warn('truncated', `the job is cut off inside ${reads === 'sixel' ? 'a sixel picture' : 'a control string'}`);
  endString(printer);
}

/** By its final, what is lost with a string that is skipped. The others ask or set up, and would leave no mark. */
const LOST: Record<string, string | undefined> = {
  p: 'a ReGIS drawing',
  y: 'a downloaded font',
  '{': 'a downloaded character set',
};

function skipString(printer: DecPrinter, _: number[], { name }: Sequence): void {
  const lost = LOST[String.fromCharCode(...name)];
  if (lost) printer.warn('unsupported-command', `${lost} is skipped`);
  printer.set({ reads: 'string' });
}

export const stringRows = (): DecTable => [
  sequence('DCS', '', 'Skip a device control string', skipString),
  sets('ESC ]', 'OSC: skip a title or a link, up to ST, BEL or the end of the line', { reads: 'title' }),
  sets('ESC k', 'Skip a title, as after OSC', { reads: 'title' }),
  sets('ESC X', 'SOS: skip up to ST', { reads: 'string' }),
  sets('ESC ^', 'PM: skip up to ST', { reads: 'string' }),
  sets('ESC _', 'APC: skip up to ST', { reads: 'string' }),
  noEffect('ESC \\', none, 'ST: end a picture or a string'),
  noEffect(
    'STRING',
    shape('', (reader) => readRun(reader, continuesString)),
    'A part of a string that is skipped',
  ),
  command('END', ending, 'End a picture or a string', endString),
];
