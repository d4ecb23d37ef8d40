import { expect, it } from 'vitest';
import { asSent } from '../src/guess/given.js';
import { isOutclassed } from '../src/guess/outclassed.js';
import { Proof } from '../src/guess/proof.js';
import { loadSettings } from '../src/job/options.js';
import { modelById } from '../src/models/index.js';
import { CRLF, ESC, job } from './support/bytes.js';

const TWO_OF_24_PINS = [ESC, '+', 60, ESC, 'q', 1, 'Text', CRLF];

it.each([
  ['lacks two commands of a clean job', 'fx80', 'lq', TWO_OF_24_PINS, 2, true],
  ['lacks only one', 'fx80', 'lq', [ESC, '+', 60, ESC, 'E', 'Text', CRLF], 2, false],
  ['lacks two of a job with a fault', 'fx80', 'lq', [TWO_OF_24_PINS, ESC, '~'], 2, false],
  ['lacks one that comes twice', 'fx80', 'lq', [ESC, 'q', 1, 'Text', ESC, 'q', 0, CRLF], 2, true],
  ['lacks four of a job with a fault', 'fx80', 'lq', [TWO_OF_24_PINS, TWO_OF_24_PINS, ESC, '~'], 2, true],
  ['lacks ANSI sequences', 'fx80', 'la75', [ESC, '[1mText', ESC, '[0m', CRLF], 2, true],
  ['has its own code, and the text reads well', 'mps803', 'lq', TWO_OF_24_PINS, 2, true],
  ['has its own code, and the text reads badly', 'mps803', 'lq', TWO_OF_24_PINS, -20, false],
  ['has its own code, against lines of ASCII', 'mps803', 'fx80', 'Small letters\x02\r\n'.repeat(9), -9, true],
  ['has its own code, against a few words', 'mps803', 'fx80', 'Small letters\x02\r\n', -1, false],
  ['has its sign in the job', 'mps803', 'lq', [TWO_OF_24_PINS, '\rREADY.\r'], 2, false],
  ['prints ASCII, against signed PETSCII', 'c310', 'mps803', ['\rREADY.\r'], 2, true],
  ['prints ASCII, against unsigned PETSCII', 'c310', 'mps803', ['HELLO\r'], 2, false],
])('a model that %s', async (_, rival, best, parts, score, expected) => {
  const given = await loadSettings({});
  const proof = new Proof(asSent(given, modelById(best)), { bytes: job(parts), isWhole: true }, given, true).run();
  expect(isOutclassed(modelById(rival), proof, score)).toBe(expected);
});
