import { expect, it } from 'vitest';
import { interpret } from '../../src/index.js';
import { Job } from '../../src/job/job.js';
import { loadSettings } from '../../src/job/options.js';
import { Tracer } from '../../src/job/trace.js';
import { modelById } from '../../src/models/index.js';
import { job } from './bytes.js';

const round = (value) => Math.round(value * 100) / 100 + 0;

/** Everything that a job prints, in forms that are easy to compare. Positions are points, to two places. */
export async function printout(input, options = {}) {
  const interpretation = interpret(job(input), options);
  const pages = [];
  for await (const page of interpretation) pages.push(page);
  const strikes = pages.flatMap((page, index) =>
    page.text.flatMap((run) =>
      [...run.text].map((char, i) => ({
        ...run,
        char,
        x: round(run.x + i * run.advance),
        y: round(run.y),
        page: index + 1,
      })),
    ),
  );
  const chars = strikes.filter(({ char }) => char !== ' ');
  return {
    ...interpretation.summary,
    pages,
    /** Each strike but spaces, in the order struck: char, x, y, page, advance, style, color. */
    chars,
    text: chars.map(({ char }) => char).join(''),
    /** `A@7.2,12` for each strike, with `#2` after it on page 2. */
    places: chars.map(({ char, x, y, page }) => `${char}@${x},${y}${page > 1 ? `#${page}` : ''}`).join(' '),
    /** `7.2,12` for each dot of graphics, row by row in each band. */
    dots: pages.flatMap((page, index) => page.graphics.flatMap((band) => dotsOf(band, index + 1))).join(' '),
    bands: pages.flatMap((page) => page.graphics),
    /** `unknown-command@17` for each warning. */
    warnings: interpretation.summary.diagnostics.map(({ code, offset }) => `${code}@${offset}`),
    /** The first strike of a character, a space too. */
    at: (char) => strikes.find((strike) => strike.char === char),
  };
}

function dotsOf({ x, y, dpiX, dpiY, rows }, page) {
  return rows.flatMap((hex, row) =>
    [...Buffer.from(hex, 'hex')]
      .flatMap((byte) => [...byte.toString(2).padStart(8, '0')])
      .flatMap((bit, column) =>
        bit === '1'
          ? `${round(x + (column * 72) / dpiX)},${round(y + (row * 72) / dpiY)}${page > 1 ? `#${page}` : ''}`
          : [],
      ),
  );
}

export async function trace(input, options = {}) {
  let tracer;
  await (await Job.open(input, await loadSettings(options), (...parts) => (tracer = new Tracer(...parts)))).drain();
  return tracer.take(true);
}

/**
 * A model under test. `print(parts, switches)` runs a job with no repairs, and `itCoversEveryCommand()`, called last,
 * adds a test that fails for each row of the model's table that no job has used.
 */
export function printerUnderTest(model) {
  const used = new Set();
  return {
    async print(parts, set = {}) {
      const options = { model, set, exact: true };
      for (const { command } of await trace(job(parts), options)) used.add(command);
      return printout(parts, options);
    },
    itCoversEveryCommand() {
      it('has a test for every command', () => {
        const rows = modelById(model).commands.filter((row) => row.effect);
        expect(rows.map(({ name }) => name).filter((name) => !used.has(name))).toEqual([]);
      });
    },
  };
}
