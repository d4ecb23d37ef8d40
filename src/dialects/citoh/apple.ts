import { BadParameter, none, shape, twoBytes } from '../../decoder/shapes.js';
import { command } from '../../decoder/table.js';
import { APPLE_SETS, nationalCharacter } from '../../glyphs/national.js';
import { INCH } from '../../page/units.js';
import { charsets, isControl } from '../../printer/charset.js';
import { colorRow, type Table } from '../common.js';
import { lineFeed } from './commands.js';
import type { CitohModes, CitohPrinter } from './modes.js';

const MOUSETEXT = [...'\uf8ff\ue001🮰⌛✓🮱🮲🮳←…↓↑▔↲▉🮵🮶🮷🮸─🭼→▒🮖🮹🮺▕◆🮀🮻🮼▏'];
const COUNTRIES = Object.keys(APPLE_SETS);

export const appleCharset = charsets(
  (modes: CitohModes) => `${modes.country} ${modes.characters} ${modes.sevenBit} ${modes.useDownloads}`,
  (byte, modes) => {
    const low = byte & 0x7f;
    if (isControl(low)) return low;
    const code = modes.characters === 'upper-downloads' ? byte | 0x80 : modes.sevenBit ? low : byte;
    const picture = code > 0x7f || modes.characters === 'mousetext' ? MOUSETEXT[low - 0x40] : undefined;
    return { char: (!modes.useDownloads && picture) || nationalCharacter(APPLE_SETS[modes.country], low), code };
  },
);

/** Sets the soft switches that `a` and `b` mask to `on`. */
function flipSwitches(printer: CitohPrinter, [a, b]: [number, number], on: boolean): void {
  const index = COUNTRIES.indexOf(printer.modes.country);
  printer.set({ country: COUNTRIES[on ? index | (a & 7) : index & ~(a & 7)]! });
  if (a & 0x20) printer.set({ wrapFeeds: on });
  if (a & 0x40) printer.set({ feedsPrint: on });
  if (a & 0x80) printer.set({ autoLineFeed: on });
  if (a & 0x10) printer.set({ ignoresSelection: on });
  if (b & 0x01) printer.set({ slashedZero: on });
  if (b & 0x20) printer.set({ sevenBit: on, ownsUpperHalf: !on });
  if (b & 0x04 && on) printer.form.clearMargins();
  if (b & 0x04 && !on) printer.form.skipPerforation(INCH);
}

const lineCount = shape('n', (reader) => {
  const n = reader.byte() & 0x7f;
  return n > 0x30 && n <= 0x3f ? n & 15 : new BadParameter(`takes a count from '1' to '?', not ${n}`);
});

/** What Apple's printers add to the C.Itoh commands. */
export const APPLE: Table<CitohModes> = [
  command('US', lineCount, 'Feed 1 to 15 lines', lineFeed),
  command('ESC D', twoBytes, 'Close the soft switches that a and b mask', (printer, masks) =>
    flipSwitches(printer, masks, true),
  ),
  command('ESC Z', twoBytes, 'Open the soft switches that a and b mask', (printer, masks) =>
    flipSwitches(printer, masks, false),
  ),
  colorRow('ESC K', ['black', 'yellow', 'magenta', 'cyan', 'orange', 'green', 'purple']),
  command('ESC c', none, 'Print the line and return to the power-on state', (printer) => {
    printer.flush();
    printer.reset();
  }),
];
