import { LAYOUT_VERSION, type LayoutGraphics, layoutPage } from '../page/layout.js';
import type { Sink, Writer } from './writer.js';

/** On one line, with a space after each comma and colon that is not in a string. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  return `{ ${Object.entries(value)
    .map(([key, item]) => `${JSON.stringify(key)}: ${inline(item)}`)
    .join(', ')} }`;
}

const list = (items: string[], indent: string): string =>
  items.length === 0 ? '[]' : `[\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}]`;

function graphics({ rows, ...rest }: LayoutGraphics): string {
  return `${inline(rest).slice(0, -2)}, "rows": ${list(
    rows.map((row) => `"${row}"`),
    '        ',
  )} }`;
}

/** The JSON layout, with a line for each run of text and each row of dots, so that it reads well in a diff. */
export function jsonWriter(sink: Sink): Writer {
  const write = (text: string): void | Promise<void> => sink.write(Buffer.from(text));
  let pages = 0;
  return {
    startJob: ({ model }) =>
      write(`{\n  "version": ${LAYOUT_VERSION},\n  "model": ${JSON.stringify(model)},\n  "pages": [`),
    addPage(page): void | Promise<void> {
      const layout = layoutPage(page);
      return write(
        `${pages++ > 0 ? ',' : ''}\n    {\n` +
          `      "width": ${layout.width}, "height": ${layout.height}, "origin": ${inline(layout.origin)},\n` +
          `      "text": ${list(layout.text.map(inline), '      ')},\n` +
          `      "graphics": ${list(layout.graphics.map(graphics), '      ')}\n    }`,
      );
    },
    endJob: ({ diagnostics }) =>
      write(`${pages > 0 ? '\n  ' : ''}],\n  "diagnostics": ${list(diagnostics.map(inline), '  ')}\n}\n`),
  };
}
