import type { Reader } from '../../decoder/reader.js';
import { BadParameter, byte, byteIn, digits, none, onOff, shape } from '../../decoder/shapes.js';
import { command, noEffect } from '../../decoder/table.js';
import { ELITE, inches, PICA } from '../../page/units.js';
import { bell, idle, selection, sets, setsTo } from '../common.js';
import { OKI_SETS } from './charsets.js';
import { CONDENSED, type OkiModes, type OkiPrinter, type OkiTable } from './modes.js';

const COLON = 0x3a;
const GLYPH_COLUMNS = 11;
const DESCENT = 2;

const STYLES: Record<string, Partial<OkiModes> | undefined> = {
  '/': { italic: true },
  '*': { italic: false },
  0: { table: 'standard', ownsUpperHalf: false },
  1: { table: 'blocks', ownsUpperHalf: true },
  2: { table: 'cp437', ownsUpperHalf: true },
  '@': { country: 'usa', slashedZero: true },
};

function readStyle(reader: Reader): Partial<OkiModes> | BadParameter {
  const code = reader.byte() & 0x7f;
  const country = Object.keys(OKI_SETS)[code - 0x41];
  if (country) return { country, slashedZero: false };
  return STYLES[String.fromCharCode(code)] ?? new BadParameter(`has no setting ${code}`);
}

/** Up to `most` bytes and a colon. */
export function readToColon(reader: Reader, most: number): number[] | BadParameter {
  const values: number[] = [];
  while (!reader.accept(COLON)) {
    if (values.length === most) return new BadParameter('must end in a colon');
    values.push(reader.byte() & 0x7f);
  }
  return values;
}

/** The margins, the tabs and the form stay as they are. */
function resetType(printer: OkiPrinter): void {
  const { carriage, form, paper } = printer;
  const { formLength } = paper;
  printer.reset();
  carriage.x = Math.max(carriage.left, printer.carriage.x);
  form.lineSpacing = printer.form.lineSpacing;
  Object.assign(printer, { carriage, form });
  paper.setNextFormLength(formLength);
}

const pitchRow = (name: string, perInch: string, pitch: number): OkiTable[number] =>
  sets(name, `${perInch} characters an inch, at single width`, { pitch, wide: false });

const qualityRow = (
  name: string,
  meaning: string,
  quality: OkiModes['quality'],
  useDownloads = false,
): OkiTable[number] => sets(name, meaning, { quality, useDownloads });

const glyph = shape('c data', (reader): [number, Buffer] => [reader.byte() & 0x7f, reader.take(GLYPH_COLUMNS)]);

const downloadRow = (name: string, meaning: string, drop: number): OkiTable[number] =>
  command(name, glyph, meaning, (printer: OkiPrinter, [code, data]) => {
    const columns = Array.from(data, (column) => (column & 0x7f) << drop);
    printer.downloads.define(code, { columns, columnsPerCell: 12, rowsPerInch: 72, first: 0, width: 12 });
  });

const unsupported = (name: string, form: OkiTable[number]['shape'], what: string): OkiTable[number] =>
  command(name, form, `${what}; not carried out`, (printer) =>
    printer.warn('unsupported-command', `${name} is not carried out`),
  );

export const typeRows = (): OkiTable => [
  idle,
  bell,
  ...selection,
  command('CAN', none, 'Discard the line buffer, and reset the type and the line spacing', resetType),
  ...['ESC CAN', 'ESC } NUL'].map((name) =>
    command(name, none, 'Discard the line buffer, and reset', (printer: OkiPrinter) => printer.reset()),
  ),
  noEffect('DEL', none, 'Nothing'),
  pitchRow('RS', '10', PICA),
  pitchRow('FS', '12', ELITE),
  pitchRow('ESC g', '15', inches(1, 15)),
  pitchRow('GS', '17.1', CONDENSED),
  pitchRow('ESC # 3', '20', inches(1, 20)),
  sets('US', 'Double width, until a pitch is selected', { wide: true }),
  setsTo('ESC US', onOff, 'Double height on (1) or off (0)', 'tall'),
  setsTo('ESC N', byteIn(0, 11), 'Add n dots between characters', 'gapDots'),
  sets('ESC Y', 'Proportional spacing on', { proportional: true }),
  sets('ESC Z', 'Proportional spacing off', { proportional: false }),
  qualityRow('ESC 0', 'Draft', 'draft'),
  qualityRow('ESC # 0', 'Fast draft', 'draft'),
  qualityRow('ESC 1', 'Near letter quality', 'nlq'),
  qualityRow('ESC 3', 'Near letter quality, Gothic', 'nlq'),
  qualityRow('ESC 2', 'Downloaded characters, in draft', 'draft', true),
  qualityRow('ESC 7', 'Downloaded characters, in near letter quality', 'nlq', true),
  sets('ESC T', 'Emphasized on', { bold: true }),
  sets('ESC H', 'Double strike on', { doubleStrike: true }),
  sets('ESC I', 'Emphasized and double strike off', { bold: false, doubleStrike: false }),
  sets('ESC C', 'Underline on', { underline: true }),
  sets('ESC D', 'Underline off', { underline: false }),
  sets('ESC J', 'Superscript on', { script: 'superscript' }),
  sets('ESC K', 'Superscript off', { script: undefined }),
  sets('ESC L', 'Subscript on', { script: 'subscript' }),
  sets('ESC M', 'Subscript off', { script: undefined }),
  command(
    'ESC !',
    shape('c', readStyle, 0.5),
    '/ and * italic on and off; 0, 1 and 2 the standard, block and IBM upper half; @ slashed zero; A to K a national set',
    (printer: OkiPrinter, changes) => printer.set(changes),
  ),
  sets('SO', 'The lower half prints blocks', { shifted: true }),
  sets('SI', 'The lower half prints letters', { shifted: false }),
  downloadRow('ESC % A', 'Define character c by 11 columns', 0),
  downloadRow('ESC % D', 'Define character c by 11 columns, with a descender', DESCENT),
  command('ESC $', none, "Copy the printer's characters to the download memory", (printer) =>
    printer.downloads.erase(true),
  ),
  unsupported(
    'ESC &',
    shape('n... :', (reader) => readToColon(reader, 4)),
    'Select several styles at once',
  ),
  unsupported(
    'ESC ?',
    shape('n :', (reader) => readToColon(reader, 1)),
    'Choose what CR and LF do',
  ),
  unsupported('ESC {', byte, "Change to another printer's language"),
  noEffect('ESC -', none, 'Print in one direction'),
  noEffect('ESC =', none, 'Print in both directions'),
  noEffect('ESC <', none, 'Half speed'),
  noEffect('ESC >', none, 'Full speed'),
  noEffect('ESC E', digits(1), 'Paper sensor on (0) or off (1)'),
];
