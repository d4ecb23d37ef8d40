import { once } from 'node:events';
import type { Writable } from 'node:stream';
import { PinfeedError } from './errors.js';
import { convertJob } from './job/convert.js';
import { describeModel, detectJob } from './job/describe.js';
import { Job, type Outcome } from './job/job.js';
import { resolveOptions } from './job/options.js';
import type { ConvertOptions, Detection, Input, InterpretOptions, ModelInfo, Summary } from './job/public-types.js';
import { MODELS } from './models/index.js';
import type { Sink } from './output/writer.js';
import { layoutPage, type LayoutPage } from './page/layout.js';

export type { Diagnostic } from './diagnostics.js';
export { PinfeedError } from './errors.js';
export type { ConvertOptions, Detection, Input, InterpretOptions, ModelInfo, Summary } from './job/public-types.js';
export type { Layout, LayoutGraphics, LayoutPage, LayoutText } from './page/layout.js';

export interface Conversion extends Summary {
  /** The document, or one image a page for PNG. Empty if the bytes went to `output`. */
  files: Buffer[];
}

/** The pages of a job as they are printed. It can be iterated once. */
export interface Interpretation extends AsyncIterable<LayoutPage> {
  /** Set once the last page has been taken. */
  readonly summary: Summary | undefined;
}

const summaryOf = ({ model, pageCount, repairs, notes, diagnostics }: Outcome): Summary => ({
  model,
  pageCount,
  repairs,
  notes,
  diagnostics,
});

function streamSink(output: Writable): Sink {
  let files = 0;
  return {
    startFile(): void {
      if (files++ > 0) throw new PinfeedError('usage', 'a stream takes one PNG; choose a page with the pages option');
    },
    async write(bytes): Promise<void> {
      // The callback covers a stream that fails or closes while it is full, which never drains.
      const written = new Promise<void>((resolve, reject) =>
        output.write(bytes, (error) => (error ? reject(error) : resolve())),
      );
      const stop = new AbortController();
      const failed = once(output, 'error', { signal: stop.signal }).then(([error]) => Promise.reject(error));
      await Promise.race([written, failed]);
      stop.abort();
    },
  };
}

/** Converts a job. With `output`, the bytes are written there as the pages come, and the stream is left open. */
export async function convert(input: Input, options: ConvertOptions & { output?: Writable } = {}): Promise<Conversion> {
  const settings = resolveOptions(options);
  const files: Uint8Array[][] = settings.format === 'png' || options.output ? [] : [[]];
  const sink: Sink = options.output
    ? streamSink(options.output)
    : { startFile: () => void files.push([]), write: (bytes) => void files.at(-1)!.push(bytes) };
  const outcome = await convertJob({ input }, settings, sink);
  return { ...summaryOf(outcome), files: files.map((parts) => Buffer.concat(parts)) };
}

/** Gives the marks on each page, as the JSON layout has them. */
export function interpret(input: Input, options: InterpretOptions = {}): Interpretation {
  const settings = resolveOptions(options);
  let summary: Summary | undefined;
  async function* print(): AsyncGenerator<LayoutPage> {
    const job = await Job.open(input, settings);
    for await (const page of job.pages()) yield layoutPage(page);
    summary = summaryOf(job.outcome);
  }
  const pages = print();
  return {
    [Symbol.asyncIterator]: () => pages,
    get summary(): Summary | undefined {
      return summary;
    },
  };
}

/** Names the printer that a job was meant for, and the repairs that it needs. */
export async function detect(input: Input, options: InterpretOptions = {}): Promise<Detection> {
  return detectJob(input, resolveOptions(options));
}

/** The printers, with their switches and commands. */
export function models(): ModelInfo[] {
  return MODELS.map(describeModel);
}
