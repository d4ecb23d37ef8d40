import fc from 'fast-check';
import { CLASS_CODES, codeOfName } from '../../src/decoder/codes.js';
import { job } from './bytes.js';
import { wellFormed } from './well-formed.js';

const anyByte = fc.integer({ min: 0, max: 255 });
const likelyParameter = fc.oneof(
  anyByte,
  fc.integer({ min: 0, max: 8 }),
  fc.integer({ min: 0x30, max: 0x39 }),
  fc.constant(0x30),
  fc.constant(0),
);

const filling = fc.constantFrom('Ag ', 'word and word', 'W'.repeat(90), '\xe9\xff', '\r\n', '\r', '\n', '\f', '\t');

/** Well-formed commands in sequence. Each job draws on a few commands only, so that they meet one another. */
export function jobsFor(model, maxLength = 40) {
  const commands = wellFormed(model);
  const use = fc.record({ command: fc.nat(), isLikely: fc.boolean(), index: fc.nat() });
  const pieces = fc.array(fc.oneof({ weight: 3, arbitrary: use }, filling), { maxLength, size: 'max' });
  const few = fc.array(fc.constantFrom(...commands), { minLength: 2, maxLength: 12, size: 'max' });
  return fc.tuple(few, pieces).map(([chosen, parts]) =>
    job(
      parts.map((part) => {
        if (typeof part === 'string') return part;
        const uses = chosen[part.command % chosen.length][part.isLikely ? 'likely' : 'all'];
        return uses[part.index % uses.length];
      }),
    ),
  );
}

export const streamsFor = (model, maxLength = 40) => fc.oneof(jobsFor(model, maxLength), noiseFor(model, maxLength));

/** A model's own commands with random parameters, between text and noise. */
function noiseFor(model, maxLength) {
  const names = model.commands
    .filter(({ name }) => !(name in CLASS_CODES))
    .map(({ name }) => name.split(' ').map(codeOfName))
    // The decoder takes a name with its high bit set too.
    .flatMap((codes) => [codes, codes, codes.with(-1, codes.at(-1) | 0x80)]);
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
