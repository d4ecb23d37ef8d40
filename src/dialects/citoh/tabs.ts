import type { Reader } from '../../decoder/reader.js';
import { BadParameter, digits, none, readDigits, shape } from '../../decoder/shapes.js';
import { type Command, command } from '../../decoder/table.js';
import { tab, type Table } from '../common.js';
import { type CitohModes, type CitohPrinter, columnWidth } from './modes.js';

export const COMMA = 0x2c;
export const PERIOD = 0x2e;
const MOST_TABS = 32;

/** Three-digit columns with commas between them and a full stop after. Undefined if it is anything else. */
function readTabList(reader: Reader): number[] | undefined {
  const columns: number[] = [];
  do {
    reader.checkLength();
    const column = readDigits(reader, 3);
    if (column instanceof BadParameter) return undefined;
    columns.push(column);
  } while (reader.accept(COMMA) || reader.accept(COMMA | 0x80));
  return reader.accept(PERIOD) || reader.accept(PERIOD | 0x80) ? columns : undefined;
}

function setTabs(printer: CitohPrinter, stops: number[]): void {
  const distinct = [...new Set(stops)];
  if (distinct.length > MOST_TABS) printer.warn('bad-parameter', `tabs after the first ${MOST_TABS} are ignored`);
  printer.carriage.tabs = distinct.slice(0, MOST_TABS).sort((a, b) => a - b);
}

/** A command that takes a tab list; a wrong list restores the power-on tabs. */
const tabListRow = (
  name: string,
  meaning: string,
  change: (stops: number[], listed: number[]) => number[],
): Command<CitohPrinter> =>
  command(name, shape('nnn,...,nnn.', readTabList), meaning, (printer, columns) => {
    const width = columnWidth(printer);
    const stops = printer.carriage.tabs ?? Array.from({ length: MOST_TABS }, (_, i) => (i + 1) * 8 * width);
    const listed = columns?.map((column) => column * width);
    if (listed) return setTabs(printer, change(stops, listed));
    printer.warn('bad-parameter', `${name} takes three-digit columns, with commas between them and a full stop after`);
    printer.carriage.tabs = undefined;
  });

/** The horizontal tab commands of the whole family. */
export const TABS: Table<CitohModes> = [
  tab,
  tabListRow('ESC (', 'Set the tabs', (_, listed) => listed),
  command('ESC 0', none, 'Clear all tabs', (printer) => (printer.carriage.tabs = [])),
];

export const clearListedTabs = tabListRow('ESC )', 'Clear the listed tabs', (stops, listed) =>
  stops.filter((stop) => !listed.includes(stop)),
);

export const addTab = command('ESC u', digits(3), 'Add a tab at column nnn', (printer: CitohPrinter, n) =>
  setTabs(printer, [...(printer.carriage.tabs ?? []), n * columnWidth(printer)]),
);
