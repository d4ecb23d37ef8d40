import { compose } from '../../decoder/table.js';
import type { DecPrinter, DecTable, Host } from './modes.js';

/** The table with rows that take effect only on one host. Each has the shape of the row that it stands in for. */
export function onHost(host: Host, table: DecTable, rows: DecTable): DecTable {
  const merged = rows.map((row) => {
    const usual = table.find(({ name }) => name === row.name)!;
    return {
      ...usual,
      meaning: `${usual.meaning}. For \`${host}\`: ${row.meaning}`,
      effect: (printer: DecPrinter, argument: unknown) =>
        (printer.modes.host === host ? row : usual).effect!(printer, argument),
    };
  });
  return compose(table, merged);
}
