import { CLASS_CODES } from '../../decoder/codes.js';
import { formedWidth } from '../../glyphs/formed-glyphs.js';
import { fontFor } from '../../glyphs/fonts.js';
import { STYLE } from '../../page/style.js';
import { inches, PICA } from '../../page/units.js';
import { type Cell, charsets, isControl } from '../../printer/charset.js';
import type { Model } from '../../printer/model.js';
import { type Modes, standardModes } from '../../printer/modes.js';
import type { Printer } from '../../printer/printer.js';
import type { Switches } from '../../printer/switches.js';

/** How the line in the buffer is to be set. */
export interface Alignment {
  kind: 'centre' | 'justify';
  /** The stream offset from which it applies. */
  from: number;
  /** What applies again after a centred line. */
  resumes?: Alignment | undefined;
}

/** `pitch` is the size that the mounted wheel is cut for; `hmi` is how far the carriage moves. */
export interface DiabloModes extends Modes {
  hmi: number;
  backward: boolean;
  /** Whether underline and strike-out run through spaces. */
  rulesSpaces: boolean;
  /** Whether the right margin ends a line. If not, only the end of the carriage does. */
  wrapsAtMargin: boolean;
  graphics: boolean;
  /** Each character comes with a second byte for the hammer. */
  programMode: boolean;
  alignment: Alignment | undefined;
  /** Extra travel after each character and space. */
  offset: number;
}

export type DiabloPrinter = Printer<DiabloModes>;

/** The characters of codes 20 to 7F. The first and the last are the spokes that only `ESC Y` and `ESC Z` reach. */
export type Wheels = Readonly<Record<string, readonly string[]>>;

export const STEP = inches(1, 120);

export function diabloModes(switches: Switches): DiabloModes {
  const modes = standardModes(switches);
  return Object.assign(modes, {
    hmi: modes.proportional ? inches(1, 12) : modes.pitch,
    lineFeedReturns: false,
    backward: false,
    rulesSpaces: true,
    wrapsAtMargin: false,
    graphics: false,
    programMode: false,
    alignment: undefined,
    offset: 0,
  });
}

/** Moves the carriage in the direction of printing, as far as its stops allow. */
export function moveOn(printer: DiabloPrinter, distance: number): void {
  printer.carriage.x = Math.max(0, printer.carriage.x + (printer.modes.backward ? -distance : distance));
}

export const spaceWidth = ({ graphics, hmi, offset }: DiabloModes): number => (graphics ? 2 * STEP : hmi + offset);

function isLineFull({ carriage, modes }: DiabloPrinter): boolean {
  // A carriage that was sent past the margin goes on to the end of the platen.
  const ranPastMargin = modes.wrapsAtMargin && carriage.x > carriage.right && !carriage.released;
  return !modes.backward && (ranPastMargin || carriage.x >= carriage.end);
}

function print(printer: DiabloPrinter, { char }: Cell): void {
  if (isLineFull(printer)) printer.wrap();
  const { modes, type, carriage } = printer;
  const direction = modes.backward ? -1 : 1;
  let { font } = type;
  let travel = modes.graphics ? 0 : modes.hmi + modes.offset;
  if (char === ' ') {
    travel = spaceWidth(modes);
    const rules = modes.rulesSpaces && travel > 0 ? STYLE.underline | STYLE.strikeout : 0;
    if (font.style & (STYLE.underline | STYLE.strikeout)) {
      const style = font.style & (rules | ~(STYLE.underline | STYLE.strikeout));
      font = fontFor({ ...type.spec, style, ...(rules && { width: travel, advance: travel }) });
    }
  } else if (modes.proportional && !modes.graphics) {
    const width = formedWidth(type.spec, char);
    font = fontFor({ ...type.spec, width, advance: width });
    travel = width + modes.offset;
  }
  // Going backwards, a proportional character still begins at its left edge, one cell of the HMI from its right.
  const shift = modes.backward && modes.proportional && char !== ' ' ? modes.hmi - font.width : 0;
  carriage.x += shift;
  printer.strikeCharacter(char, font, direction * Math.max(0, travel));
  carriage.x = Math.max(0, carriage.x - shift);
}

/** The parts of a model that all daisy wheels share. */
export const diabloFamily = (
  wheels: Wheels,
): Pick<Model<DiabloModes>, 'sevenBit' | 'steering' | 'powerOn' | 'charset' | 'print' | 'prepare'> => ({
  sevenBit: true,
  steering: ['ESC 3', 'ESC 6', 'ESC HT'],
  powerOn: diabloModes,
  prepare(printer): void {
    printer.carriage.tabs = [];
    printer.carriage.right = printer.carriage.end - PICA / 12;
  },
  charset: charsets(
    (modes: DiabloModes) => `${modes.country} ${modes.programMode}`,
    (byte, modes) => {
      const code = byte & 0x7f;
      if (isControl(code)) return code;
      if (code === 0x20) return ' ';
      return modes.programMode ? CLASS_CODES.SPOKE : { char: wheels[modes.country]![code - 0x20]!, code };
    },
  ),
  print,
});
