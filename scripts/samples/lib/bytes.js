// A job is written as nested lists of parts: a string is text, and a number is one byte.
import iconv from 'iconv-lite';

export const [BS, HT, FF, SO, SI, DC1, DC2, DC4, ESC] = [8, 9, 12, 14, 15, 17, 18, 20, 27];

/** Text goes out in code page 437, so that boxes can be drawn in the source as they print. */
export const bytes = (...parts) =>
  Buffer.concat(
    parts.flat(Infinity).map((part) => (typeof part === 'number' ? Buffer.of(part) : iconv.encode(part, 'cp437'))),
  );

export const esc = (...parts) => [ESC, parts];

/** Makes a function that puts its arguments between the codes `on` and `off`. */
export const style =
  (on, off) =>
  (...parts) => [on, parts, off];

export const lines = (...rows) => rows.map((row) => [row, '\r\n']);

export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

export const spaces = (count) => ' '.repeat(count);

export const joined = (items, between) => items.map((item, index) => (index > 0 ? [between, item] : item));
