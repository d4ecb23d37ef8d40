import { unicodePattern } from '../common/patterns.js';
import { isUtf8 } from 'node:buffer';
import { shape } from '../decoder/shapes.js';
import { type Command, command } from '../decoder/table.js';
import type { Printer } from '../printer/printer.js';
import { printText } from '../printer/typing.js';

/** Byte-order marks, joiners, direction marks and variation selectors take no room. */
const INVISIBLE = unicodePattern(
  '[\u0080-\u009f\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]|\\p{Variation_Selector}',
);
const [MARK, SPACE] = [unicodePattern('\\p{M}'), unicodePattern('\\p{Z}')];

const sequence = shape('', (reader) => {
  const { lead } = reader;
  const length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : lead >= 0xc2 ? 2 : 1;
  reader.mask = 0xff;
  while (reader.at - reader.start < length && reader.peek() >> 6 === 2) reader.at++;
  const bytes = reader.bytes.subarray(reader.start, reader.at);
  return isUtf8(bytes) ? bytes.toString() : undefined;
});

/** A combining mark joins the letter before it, if Unicode has the two as one character. */
function combine(printer: Printer, mark: string): boolean {
  const base = printer.line.runs.at(-1)?.text.at(-1);
  const combined = `${base}${mark}`.normalize('NFC');
  if (!base || combined.length !== 1) return false;
  printer.deleteCharacter();
  printText(printer, combined);
  return true;
}

export const utf8Character: Command<Printer> = command('UTF-8', sequence, 'A character', (printer, char) => {
  if (char === undefined) {
    printer.warn(
      'bad-encoding',
      'these bytes are not UTF-8 and are printed as a box; name the code page with --encoding',
    );
    printText(printer, '□');
  } else if (!INVISIBLE().test(char) && !(MARK().test(char) && combine(printer, char))) {
    printText(printer, SPACE().test(char) ? ' ' : char.replace(/[\u2010\u2011\u2212]/, '-'));
  }
});
