import { diff } from '../../src/index.js';
import { CR, CRLF, ESC, FF, job } from './bytes.js';

const GOODS = ['ribbon', 'platen knob', 'tractor', 'daisy wheel', 'fanfold paper', 'cable', 'dust cover'];

/** Lines of a stock list, no two alike. */
export const items = (count) =>
  Array.from({ length: count }, (_, i) => `${1000 + i * 7} ${GOODS[i % GOODS.length]} ${(i * 7919) % 1000}.00`);

export const lines = (all) => all.map((line) => [line, CRLF]);

/** Bands of graphics that join, 8 points high each. */
export const picture = (bands) =>
  Array.from({ length: bands }, (_, band) => [
    band > 0 ? [ESC, 'J', 24] : [],
    [ESC, 'K', 30, 0, Array.from({ length: 30 }, (_, column) => (column * 37 + band * 101) % 256), CR],
  ]);

/** A body cut into pages, each under its header and over its footer. */
export function paginate(body, length, { header = () => [], footer = () => [] }) {
  const count = Math.ceil(body.length / length);
  return Array.from({ length: count }, (_, page) => {
    const part = Array.from({ length }, (_, i) => body[page * length + i] ?? '');
    return [lines([...header(page + 1, count), ...part, '', ...footer(page + 1, count)]), FF];
  });
}

/** Each difference of two jobs as `page:line:column kind: message`. */
export async function differences(a, b, options) {
  const result = await diff(job(a), job(b), { model: 'fx80', exact: true, ...options });
  return result.differences.map(
    ({ page, line, column, kind, message }) => `${page}:${line}:${column} ${kind}: ${message}`,
  );
}
