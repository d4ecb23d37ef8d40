import fc from 'fast-check';
import { CLASS_CODES, codeOfName } from '../../src/decoder/codes.js';
import { job } from './bytes.js';

const anyByte = fc.integer({ min: 0, max: 255 });
const likelyParameter = fc.oneof(
  anyByte,
  fc.integer({ min: 0, max: 8 }),
  fc.integer({ min: 0x30, max: 0x39 }),
  fc.constant(0x30),
  fc.constant(0),
);

/** Streams that reach deep into a model: its own commands with random parameters, between text and noise. */
export function streamsFor(model, maxLength = 40) {
  const names = model.commands
    .filter(({ name }) => !(name in CLASS_CODES))
    .map(({ name }) => name.split(' ').map(codeOfName));
  const piece = fc.oneof(
    { weight: 5, arbitrary: fc.tuple(fc.constantFrom(...names), fc.array(likelyParameter, { maxLength: 7 })) },
    { weight: 3, arbitrary: fc.string({ maxLength: 12 }) },
    { weight: 2, arbitrary: fc.constantFrom('\r\n', '\r', '\n', '\f', '\x1a\x1a', '\xc3\xa9') },
    { weight: 1, arbitrary: fc.array(anyByte, { maxLength: 12 }) },
  );
  return fc.array(piece, { maxLength, size: 'max' }).map((pieces) => job(pieces));
}

/** The bytes in chunks of these sizes, round and round. */
export function* chunked(bytes, sizes) {
  for (let at = 0, i = 0; at < bytes.length; at += sizes[i++ % sizes.length])
    yield bytes.subarray(at, at + sizes[i % sizes.length]);
}

export const chunkSizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 5 });
