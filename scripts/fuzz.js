// Tries the pairs of each model's commands, then runs the robustness properties with fresh seeds for as long as asked, and prints each failure, shrunk.
// Usage: npm run fuzz [MINUTES]
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { differingPages, openSide } from '../src/diff/diff.js';
import { convert, detect } from '../src/index.js';
import { createWriter } from '../src/job/convert.js';
import { FORMATS, loadSettings } from '../src/job/options.js';
import { MODELS } from '../src/models/index.js';
import { streamsFor } from '../test/support/arbitraries.js';
import { captureOf } from '../test/support/captures/index.js';
import { outcomeOf, pairsOf, propertiesOf } from '../test/support/properties.js';

const RUNS = 60;
const PAIRS_A_COMMAND = 400;
const samples = readdirSync('samples')
  .filter((name) => name.endsWith('.prn'))
  .map((name) => readFileSync(`samples/${name}`))
  .concat(['records', 'ATASCII'].flatMap((kind) => [0, 1, 2, 3, 4].map((seed) => captureOf(seed, kind).bytes)));
const settings = await loadSettings({ format: 'png', dpi: 10 });

const damagedSample = fc
  .tuple(fc.constantFrom(...samples), fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 30 }), fc.nat())
  .map(([sample, edits, cut]) => {
    const bytes = Buffer.from(sample);
    for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
    return bytes.subarray(cut % 3 === 0 ? cut % bytes.length : 0);
  });

/** A real layout with one value somewhere in it replaced by any JSON. */
function spoil(layout, path, value) {
  let [parent, key] = [{ layout }, 'layout'];
  const root = parent;
  for (const step of path) {
    const keys = typeof parent[key] === 'object' ? Object.keys(parent[key]) : [];
    if (keys.length > 0) [parent, key] = [parent[key], keys[step % keys.length]];
  }
  parent[key] = value;
  return Buffer.from(JSON.stringify(root.layout));
}

async function compareAndDraw(bytes, layout) {
  const writer = await createWriter(settings, { startFile() {}, write() {} });
  const sides = [await openSide(layout, settings, true), await openSide(bytes, settings, false)];
  for await (const page of differingPages(...sides)) await writer.addPage(page.draw(['layout', 'job']));
  await writer.end();
}

const anyValue = fc.oneof(
  fc.jsonValue({ maxDepth: 1 }),
  fc.double({ min: -2e7, max: 2e7, noNaN: true }),
  fc.integer({ min: -3, max: 3 }),
);
const steps = fc.array(fc.nat(), { minLength: 1, maxLength: 7, size: 'max' });

const properties = [
  [
    'detector',
    fc.asyncProperty(
      fc.oneof(damagedSample, fc.uint8Array({ maxLength: 3000, size: 'max' })),
      async (bytes) => void (await outcomeOf(detect(bytes))),
    ),
  ],
  ...MODELS.flatMap((model) => [
    ...[model.id, 'auto'].flatMap((name) =>
      Object.entries(propertiesOf(model, name)).map(([title, property]) => [
        `${model.id} as ${name}: ${title}`,
        property,
      ]),
    ),
    [
      `layout reader, ${model.id}`,
      fc.asyncProperty(streamsFor(model, 12), steps, anyValue, async (bytes, path, value) => {
        const saved = await outcomeOf(convert(bytes, { model: model.id, format: 'json', pages: '1-2' }));
        if (typeof saved !== 'string')
          await outcomeOf(compareAndDraw(Buffer.from('A'), spoil(JSON.parse(saved.files[0]), path, value)));
      }),
    ],
  ]),
];

let [cases, failures] = [0, 0];
for (const model of MODELS) {
  for (const bytes of pairsOf(model, PAIRS_A_COMMAND)) {
    const format = FORMATS[cases++ % FORMATS.length];
    await outcomeOf(convert(bytes, { model: model.id, exact: true, format, dpi: 10, pages: '1-2' })).catch((error) => {
      failures++;
      console.log(
        `${model.id} to ${format}: ${bytes.toString('hex', 0, 16)}...\n  ${error.stack.split('\n', 3).join('\n  ')}`,
      );
    });
  }
}
const deadline = Date.now() + 60_000 * Number(process.argv[2] ?? 5);
for (let i = 0; Date.now() < deadline; i++) {
  const [title, property] = properties[i % properties.length];
  const result = await fc.check(property, { numRuns: RUNS });
  cases += result.numRuns;
  if (!result.failed) continue;
  failures++;
  const shown = result.counterexample.map((value) =>
    value instanceof Uint8Array ? Buffer.from(value).toString('hex') : JSON.stringify(value),
  );
  console.log(
    `${title}\n  ${shown.join(' ').slice(0, 600)}\n  ${String(result.errorInstance?.stack).split('\n').slice(0, 4).join('\n  ')}`,
  );
}
console.log(`${cases} cases, ${failures} failures`);
process.exitCode = Number(failures > 0);
