import type { Writable } from 'node:stream';
import { convertJob } from './job/convert.js';
import { describeModel, detectJob } from './job/describe.js';
import { Job, type Outcome } from './job/job.js';
import { checkOptions } from './job/option-types.js';
import { resolveOptions } from './job/options.js';
import type { ConvertOptions, Detection, Input, InterpretOptions, ModelInfo, Summary } from './job/public-types.js';
import { holdErrors, streamSink } from './job/streams.js';
import { MODELS } from './models/index.js';
import type { Sink } from './output/writer.js';
import { layoutPage, type LayoutPage } from './page/layout.js';

export type { Diagnostic } from './common/diagnostics.js';
export { PinfeedError } from './common/errors.js';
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

const summaryOf = ({ model, pageCount, repairs, notes, diagnostics }: Outcome, slips: string[]): Summary => ({
  model,
  pageCount,
  repairs,
  notes: [...slips, ...notes],
  diagnostics,
});

/** Converts a job. With `output`, the bytes are written there as the pages come, and the stream is left open. */
export async function convert(input: Input, options: ConvertOptions & { output?: Writable } = {}): Promise<Conversion> {
  holdErrors(input);
  const releaseErrors = holdErrors(options?.output);
  const slips = checkOptions(options, ['output']);
  const settings = resolveOptions(options, MODELS);
  const files: Uint8Array[][] = settings.format === 'png' || options.output ? [] : [[]];
  const sink: Sink = options.output
    ? streamSink(options.output)
    : { startFile: () => void files.push([]), write: (bytes) => void files.at(-1)!.push(bytes) };
  const outcome = await convertJob({ input }, settings, sink);
  releaseErrors();
  return { ...summaryOf(outcome, slips), files: files.map((parts) => Buffer.concat(parts)) };
}

/** Gives the marks on each page, as the JSON layout has them. */
export function interpret(input: Input, options: InterpretOptions = {}): Interpretation {
  holdErrors(input);
  const slips = checkOptions(options);
  const settings = resolveOptions(options, MODELS);
  let summary: Summary | undefined;
  async function* print(): AsyncGenerator<LayoutPage> {
    const job = await Job.open(input, settings);
    for await (const page of job.pages()) yield layoutPage(page);
    summary = summaryOf(job.outcome, slips);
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
  holdErrors(input);
  const slips = checkOptions(options);
  const detection = await detectJob(input, resolveOptions(options, MODELS));
  return { ...detection, notes: [...slips, ...detection.notes] };
}

/** The printers, with their switches and commands. */
export function models(): ModelInfo[] {
  return MODELS.map(describeModel);
}
