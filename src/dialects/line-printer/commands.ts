import { CLASS_CODES } from '../../decoder/codes.js';
import { none } from '../../decoder/shapes.js';
import { command, noEffect } from '../../decoder/table.js';
import { charsets, isControl } from '../../printer/charset.js';
import { backspace, bell, idle, tab, type Table } from '../common.js';
import { channelRows, isChannelCode, nextForm, nextLine } from './channels.js';
import type { LineModes } from './modes.js';
import { evenDots, oddDots } from './plot.js';

/** Seven bits of ASCII. */
export const lineCharset = charsets<LineModes>(
  ({ hasLoadedForm }) => String(hasLoadedForm),
  (byte, { hasLoadedForm }) => {
    const code = byte & 0x7f;
    if (hasLoadedForm && isChannelCode(code)) return CLASS_CODES.CHANNEL;
    return isControl(code) ? code : { char: String.fromCharCode(code), code };
  },
);

export const lineCommands = (): Table<LineModes> => [
  idle,
  bell,
  backspace,
  tab,
  noEffect('DEL', none, 'Nothing: it fills time'),
  command('CR', none, 'Return, so that the next text is printed over this line', (printer) => printer.returnCarriage()),
  command('LF', none, 'Return and feed one line', (printer) => {
    const { plotFeed } = printer.modes;
    nextLine(printer, plotFeed);
    if (plotFeed !== undefined) printer.set({ plotFeed: undefined });
  }),
  command('FF', none, 'Return and feed to the next top of form', (printer) => {
    nextForm(printer);
    printer.set({ plotFeed: undefined });
  }),
  ...channelRows(),
  oddDots,
  evenDots,
];
