import { byte, none, shape } from '../decoder/shapes.js';
import { command, compose, noEffect } from '../decoder/table.js';
import { sets, type Table } from '../dialects/common.js';
import { alignLine } from '../dialects/diablo/alignment.js';
import { diabloFamily, type DiabloModes, diabloModes, type DiabloPrinter, STEP } from '../dialects/diablo/carriage.js';
import {
  carriageReturn,
  DIABLO_CORE,
  DIABLO_OFFICE,
  hiddenSpokes,
  SINGLE_STRIKE,
} from '../dialects/diablo/commands.js';
import { DIABLO_WHEELS } from '../dialects/diablo/wheels.js';
import { DAISY_WHEEL } from '../glyphs/heads.js';
import { INCH } from '../page/units.js';
import type { Model } from '../printer/model.js';
import * as dip from './switches.js';

/** Centring lasts for one line, after which justification goes on if it was on. */
function arrangeLine(printer: DiabloPrinter): void {
  alignLine(printer);
  const { alignment } = printer.modes;
  if (alignment?.kind === 'centre') printer.set({ alignment: alignment.resumes });
}

const OWN: Table<DiabloModes> = [
  noEffect('DEL', none, 'Nothing'),
  noEffect('ETX', none, 'Ask for an acknowledgement'),
  command('CR', none, 'Return the carriage; end bold, shadow, graphics, offset and backward printing', (printer) =>
    carriageReturn(printer, { ...SINGLE_STRIKE, graphics: false, offset: 0 }),
  ),
  sets('ESC 3', 'Graphics mode: characters do not advance, a space moves 1/60 inch and LF 1/48', { graphics: true }),
  sets('ESC 4', 'End graphics mode', { graphics: false }),
  command('ESC DC1', byte, 'Add n/120 inch to each advance; bit 6 makes it negative', (printer, n) =>
    printer.set({ offset: (n & 0x3f) * (n & 0x40 ? -STEP : STEP) }),
  ),
  command('ESC =', none, 'Centre the rest of this line between the margins', (printer) => {
    const { alignment } = printer.modes;
    printer.set({
      alignment: {
        kind: 'centre',
        from: printer.offset,
        resumes: alignment?.kind === 'justify' ? alignment : alignment?.resumes,
      },
    });
  }),
  command('ESC M', none, 'Justify each line between the margins', (printer) =>
    printer.set({ alignment: { kind: 'justify', from: printer.offset } }),
  ),
  command('ESC S', none, 'Take the pitch from the switch again', (printer) =>
    printer.set({ hmi: diabloModes(printer.switches).hmi }),
  ),
  sets('ESC X', 'End bold, shadow, underline, offset, centring, justification and program mode', {
    ...SINGLE_STRIKE,
    underline: false,
    offset: 0,
    alignment: undefined,
    programMode: false,
  }),
  sets('ESC SO M', 'Program mode: each character is followed by a byte for the hammer', { programMode: true }),
  command(
    'SPOKE',
    shape('c hammer', (reader) => (reader.byte(), reader.lead & 0x7f)),
    'A character in program mode',
    (printer, code) => printer.printText(DIABLO_WHEELS[printer.modes.country]![code - 0x20]!),
  ),
  ...hiddenSpokes(DIABLO_WHEELS),
];

export const diablo630: Model<DiabloModes> = {
  ...diabloFamily(DIABLO_WHEELS),
  id: 'diablo630',
  name: 'Diablo 630',
  head: { ...DAISY_WHEEL, boldShift: INCH / 240 },
  columns: 132,
  rarity: 0.75,
  switches: [
    dip.pitch(['10', '12', '15', 'proportional']),
    dip.autoLineFeed,
    dip.formLength,
    dip.lineSpacing,
    dip.country(DIABLO_WHEELS),
    dip.wheel,
  ],
  commands: compose(DIABLO_CORE, DIABLO_OFFICE, OWN),
  arrangeLine,
};
