import type { Reader } from '../decoder/reader.js';
import { byte, choice, shape, signedWord, word } from '../decoder/shapes.js';
import { command, compose, noEffect, without } from '../decoder/table.js';
import { moveWithinMargins, setsTo, type Table } from '../dialects/common.js';
import { fxCharset } from '../dialects/epson/charsets.js';
import { columnOfBytes, definitions } from '../dialects/epson/downloads.js';
import { ESC_P2, type Escp2Modes } from '../dialects/epson/escp2.js';
import { ESC_P } from '../dialects/epson/fx.js';
import {
  type Densities,
  density,
  eightDotDensities,
  letterGraphics,
  modeGraphics,
} from '../dialects/epson/graphics.js';
import { combineFreely, epsonModes } from '../dialects/epson/modes.js';
import { fineFeeds, lineFeed } from '../dialects/epson/motion.js';
import { rasterGraphics } from '../dialects/epson/raster.js';
import { plainWidth } from '../dialects/epson/widths.js';
import { TWENTY_FOUR_PIN } from '../glyphs/heads.js';
import { EPSON_SETS } from '../glyphs/national.js';
import { inches, PICA } from '../page/units.js';
import type { Model } from '../printer/model.js';
import type { Printer } from '../printer/printer.js';
import * as dip from './switches.js';

const [PINS_24, PINS_48] = [
  { dpiY: 180, pins: 24 },
  { dpiY: 360, pins: 48 },
];

const DENSITIES: Densities = {
  ...eightDotDensities(60),
  32: density(60, PINS_24),
  33: density(120, PINS_24),
  38: density(90, PINS_24),
  39: density(180, PINS_24),
  40: density(360, { ...PINS_24, noAdjacentDots: true }),
  71: density(180, PINS_48),
  72: density(360, { ...PINS_48, noAdjacentDots: true }),
  73: density(360, PINS_48),
};

/** The step of `ESC SP` and `ESC \`. */
const fineStep = ({ quality }: Escp2Modes): number => inches(1, quality === 'draft' ? 120 : 180);

/** The space before, the columns of three bytes, and the space after. */
function readColumns(reader: Reader): { columns: number[]; width: number } {
  const [before, count, after] = [reader.raw(), reader.raw(), reader.raw()];
  const columns = Array.from({ length: count }, () => columnOfBytes(reader.take(3)));
  return { columns: [...Array<number>(before).fill(0), ...columns], width: Math.max(1, before + count + after) };
}

const OWN: Table<Escp2Modes> = [
  ...fineFeeds(180),
  command('ESC +', byte, 'Set line spacing to n/360 inch', (printer, n) => (printer.form.lineSpacing = inches(n, 360))),
  command(
    'FS 3',
    byte,
    "Set line spacing to n/360 inch, as NEC's printers do",
    (printer, n) => (printer.form.lineSpacing = inches(n, 360)),
  ),
  command('ESC A', byte, 'Set line spacing to n/60 inch', (printer, n) => (printer.form.lineSpacing = inches(n, 60))),
  command('ESC j', byte, 'Feed n/180 inch backwards', (printer, n) => printer.feed(-inches(n, 180))),
  command('ESC $', word, 'Move to n units, or n/60 inch, from the left margin', (printer, n) =>
    moveWithinMargins(printer, printer.carriage.left + n * (printer.modes.units?.across ?? inches(1, 60))),
  ),
  command('ESC \\', signedWord, 'Move by n units, or by n/180 inch (n/120 in draft)', (printer, n) =>
    moveWithinMargins(printer, printer.carriage.x + n * (printer.modes.units?.across ?? fineStep(printer.modes))),
  ),
  command('ESC SP', byte, 'Add n/180 inch (n/120 in draft) after each character', (printer, n) =>
    printer.set({ spacing: n * fineStep(printer.modes) }),
  ),
  setsTo('ESC x', choice(['draft', 'lq'] as const), 'Draft (0) or letter quality (1)', 'quality'),
  command('ESC c', word, 'Set the character width to n/360 inch', (printer, n) => {
    if (n > 0 && n <= 1080) printer.set({ pitch: inches(n, 360), spacing: 0, condensed: false, proportional: false });
    else printer.warn('bad-parameter', `ESC c takes 1 to 1080, not ${n}`);
  }),
  command(
    'ESC X',
    shape('m nL nH', (reader) => [reader.byte(), reader.word()] as const),
    'Select the pitch 360/m, or proportional (1); sizes from 16 points print in double height',
    (printer, [m, halfPoints]) => {
      if (m === 1) printer.set({ proportional: true, pitch: PICA });
      if (m >= 5) printer.set({ proportional: false, condensed: false, pitch: inches(m, 360) });
      if (halfPoints > 0) printer.set({ tall: halfPoints >= 32 });
    },
  ),
  command('ESC q', choice([0, 1, 2, 3]), 'Outline (1) and shadow (2) characters; both print bold', (printer, n) =>
    printer.set({ shadow: n > 0 }),
  ),
  noEffect('ESC a', byte, 'Select justification; lines stay flush left'),
  command('ESC &', definitions(readColumns), 'Define characters of 24 dots', (printer, glyphs) => {
    const { quality, pitch, proportional } = printer.modes;
    const columnsPerCell = Math.round((proportional ? PICA : pitch) / inches(1, quality === 'draft' ? 120 : 360)) || 1;
    for (const [code, glyph] of glyphs)
      printer.downloads.define(code, { ...glyph, columnsPerCell, rowsPerInch: 180, first: 0 });
  }),
  ...letterGraphics('KLYZ', DENSITIES),
  ...modeGraphics(DENSITIES),
  rasterGraphics,
];

export const lq: Model<Escp2Modes> = {
  id: 'lq',
  name: 'Epson 24-pin ESC/P and ESC/P 2',
  head: TWENTY_FOUR_PIN,
  columns: 80,
  rarity: 0.25,
  switches: [
    dip.autoLineFeed,
    dip.formLength,
    dip.skipPerforation,
    dip.country(EPSON_SETS),
    dip.characterTable('cp437', 'cp850', 'italic'),
    dip.pitch(['10', '12', '15', '17']),
    dip.quality('lq', 'draft'),
    dip.slashedZero,
    dip.carriage,
    dip.selectCodes,
  ],
  commands: compose<Printer<Escp2Modes>>(without(ESC_P, 'ESC 1', 'ESC ^', 'ESC I', 'ESC i'), ESC_P2, OWN),
  powerOn: (switches) => ({ ...epsonModes(switches), units: undefined }),
  charset: fxCharset,
  resolve: (modes) => combineFreely({ ...modes, bold: modes.bold || modes.shadow }),
  proportionalWidth: plainWidth,
  wrap: lineFeed,
};
