import type { Reader } from '../../decoder/reader.js';
import { BadParameter, type Shape, shape } from '../../decoder/shapes.js';
import { type Command, command } from '../../decoder/table.js';
import type { Printer } from '../../printer/printer.js';

/** Commands of the form `ESC ( c nL nH data`, which a printer can skip without knowing them. */

/** HT to SI, ESC and ASCII. */
const isText = (code: number): boolean =>
  (code >= 0x09 && code <= 0x0f) || code === 0x1b || (code >= 0x20 && code < 0x7f);

/**
 * Reads a count and that many bytes. On other printers `ESC (` is followed by text, which as a count would swallow
 * thousands of bytes, so such a count is left to print.
 */
export const readCounted = (reader: Reader): Buffer | BadParameter =>
  isText(reader.peek()) && isText(reader.peek(1))
    ? new BadParameter('is followed by text, and not by a count')
    : reader.take(reader.word());

/** Parameters behind a count, which must be one of `lengths` if there are any. */
export const parameters = (syntax: string, ...lengths: number[]): Shape<Buffer> =>
  shape(
    `nL nH ${syntax}`,
    (reader) => {
      const data = readCounted(reader);
      return data instanceof BadParameter || lengths.length === 0 || lengths.includes(data.length)
        ? data
        : new BadParameter(`takes ${lengths.join(' or ')} bytes, not ${data.length}`);
    },
    2,
  );

function readLetterAndData(reader: Reader): string | BadParameter {
  const letter = reader.peek();
  if (letter >= 0 && (letter <= 0x20 || letter >= 0x7f)) return new BadParameter('is not followed by a letter');
  reader.byte();
  const data = readCounted(reader);
  if (!(data instanceof BadParameter)) return String.fromCharCode(letter);
  reader.at--;
  return data;
}

/** A letter and a count that is no text are seldom there by chance, even if the letter is unknown. */
const letterAndData = shape('c nL nH data', readLetterAndData, 3);

export const skipsUndrawn = (name: string): Command<Printer> =>
  command(
    name,
    letterAndData,
    'Any other command of this form is skipped by its length, with a warning',
    (printer, letter) => printer.warn('unsupported-command', `${name} ${letter} is not drawn and was skipped`),
  );
