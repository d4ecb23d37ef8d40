import { byte, choice, digits, none } from '../decoder/shapes.js';
import { command, compose, noEffect } from '../decoder/table.js';
import { APPLE, appleCharset } from '../dialects/citoh/apple.js';
import {
  CITOH_CORE,
  CITOH_FULL,
  citohWidth,
  columnWidth,
  countedData,
  dotSpaces,
  formFeed,
  MOST_TABS,
  repeated,
  tabStops,
  wrap,
} from '../dialects/citoh/commands.js';
import { appleDefinitions } from '../dialects/citoh/downloads.js';
import { type CitohModes, citohModes, type CitohPrinter, proportionalPitch } from '../dialects/citoh/modes.js';
import { moveWithinMargins, selection, sets, setsTo, type Table } from '../dialects/common.js';
import { NINE_PIN } from '../glyphs/heads.js';
import { APPLE_SETS } from '../glyphs/national.js';
import { inches } from '../page/units.js';
import { withStop } from '../printer/carriage.js';
import type { Model } from '../printer/model.js';
import { select } from '../printer/switches.js';
import * as dip from './switches.js';

/** The ImageWriter LQ prints twice as many columns, and 107 dpi doubles to 216. */
const fineDpi = ({ pitchDpi }: CitohModes): number => (pitchDpi === 107 ? 216 : 2 * pitchDpi);

function printFine(printer: CitohPrinter, data: Buffer): void {
  printer.printColumns(
    data,
    { dpiX: fineDpi(printer.modes), dpiY: 216, pins: 24, lowBitOnTop: true },
    printer.modes.graphicsDrop,
  );
}

const OWN: Table<CitohModes> = [
  ...selection,
  command('VT', none, 'Feed to the next top of form, as no vertical tabs are kept', formFeed),
  noEffect('EOT', none, 'End a download'),
  noEffect('DEL', none, 'Nothing'),
  sets('ESC p', 'Proportional pica; graphics at 144 dpi', proportionalPitch(144, inches(1, 9))),
  ...dotSpaces((modes) => modes.pitchDpi),
  command('ESC s', digits(1), 'Put n dots between proportional characters', (printer, n) =>
    printer.set({ spacing: inches(n, printer.modes.pitchDpi) }),
  ),
  setsTo(
    'ESC a',
    choice(['draft', 'draft', 'nlq', 'lq'] as const),
    'Correspondence (0), draft (1) or near letter quality (2)',
    'quality',
  ),
  sets('ESC m', 'Correspondence quality', { quality: 'draft' }),
  sets('ESC M', 'Near letter quality', { quality: 'nlq' }),
  sets('ESC w', 'Half-height characters on', { script: 'subscript' }),
  sets('ESC W', 'Half-height characters off', { script: undefined }),
  sets('ESC x', 'Superscript', { script: 'superscript' }),
  sets('ESC y', 'Subscript', { script: 'subscript' }),
  sets('ESC z', 'End superscript and subscript', { script: undefined }),
  sets('ESC &', 'Print MouseText for codes 40 to 5F', { characters: 'mousetext', useDownloads: false }),
  command('ESC -', none, 'Erase the custom characters; new ones are up to 8 dots wide', (printer) =>
    printer.downloads.erase(false),
  ),
  command('ESC +', none, 'Erase the custom characters; new ones are up to 16 dots wide', (printer) =>
    printer.downloads.erase(false),
  ),
  command('ESC I', appleDefinitions, 'Define custom characters', (printer, definitions) => {
    for (const [code, glyph] of definitions) printer.downloads.define(code, glyph);
  }),
  command('ESC H', digits(4), 'Set the form length to nnnn/144 inch', (printer, n) => {
    if (n > 0) printer.paper.setFormLength(inches(n, 144));
    else printer.warn('bad-parameter', 'a form length of zero is ignored');
  }),
  command('ESC v', none, 'Make this line the top of form', (printer) => printer.paper.startForm()),
  command('ESC u', digits(3), 'Add a tab at column nnn', (printer, n) => {
    printer.carriage.tabs = withStop(tabStops(printer), n * columnWidth(printer), MOST_TABS + 1);
  }),
  command('ESC C', countedData(digits(4), 3), 'ImageWriter LQ graphics of nnnn columns of 24 dots', printFine),
  command('ESC U', repeated(digits(4), 3), 'Print a column of 24 dots nnnn times', printFine),
  command('ESC h', digits(4), 'Move to fine dot nnnn from the left margin', (printer, n) =>
    moveWithinMargins(printer, printer.carriage.left + inches(n, fineDpi(printer.modes))),
  ),
  command('ESC t', digits(1), 'Lower 24-dot graphics by n/216 inch', (printer, n) =>
    printer.set({ graphicsDrop: inches(n, 216) }),
  ),
  noEffect('ESC ?', none, 'Ask the printer for its identity'),
  noEffect('ESC @', byte, 'Select a sheet feeder bin'),
];

/** A custom character is as wide as its columns, at the dot density of the pitch. */
function resolve(modes: CitohModes): CitohModes {
  if (modes.useDownloads)
    return {
      ...modes,
      proportional: true,
      pitch: inches(8, modes.pitchDpi),
      spacing: modes.proportional ? modes.spacing : 0,
    };
  return modes.proportional ? modes : { ...modes, spacing: 0 };
}

export const imagewriter: Model<CitohModes> = {
  id: 'imagewriter',
  name: 'Apple DMP, ImageWriter I and II',
  head: { ...NINE_PIN, cellRows: 9 },
  columns: 80,
  rarity: 0.5,
  switches: [
    dip.country(APPLE_SETS),
    dip.formLength,
    dip.skipPerforation,
    dip.pitch(['10', '12', '17', 'proportional'], '12'),
    dip.autoLineFeed,
    dip.wrapLineFeed,
    dip.quality('draft', 'nlq'),
    dip.slashedZero,
    select('data-bits', 'Whether text has an eighth bit; graphics always do', ['7', '8']),
    { ...dip.selectCodes, factory: 'off' },
  ],
  commands: compose(CITOH_CORE, CITOH_FULL, APPLE, OWN),
  powerOn: citohModes,
  charset: appleCharset,
  resolve,
  proportionalWidth: (cell, modes) => Math.round((citohWidth(cell.char) * modes.pitch) / 12),
  wrap,
};
