import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { PinfeedError } from '../../errors.js';
import { convertJob, type JobSource } from '../../job/convert.js';
import { Job, type Outcome } from '../../job/job.js';
import type { Settings } from '../../job/options.js';
import type { Sink } from '../../output/writer.js';
import { attempt, describeFailure } from '../failure.js';
import { readInput, STANDARD_STREAM } from '../reading.js';
import { numberedName, openOutput, writeWhole } from '../writing.js';
import type { InputFile } from './inputs.js';

export interface Task {
  input: InputFile;
  output: string;
}

/** What all the tasks of a run share. It can be sent to a worker. */
export interface Rules {
  makesFolders: boolean;
  skipsExisting: boolean;
  /** Whether a report wants each job's digest and outcome, a skipped job's too. */
  reports: boolean;
  /** The files that no output may replace. */
  inputIdentities: Set<string>;
  /** Text files beside the inputs that may be an earlier run's outputs, or the user's own. */
  doubtfulOutputs: Set<string>;
}

export interface Result {
  status: 'converted' | 'skipped' | 'failed';
  outputs: string[];
  sha256?: string | undefined;
  outcome?: Omit<Outcome, 'diagnostics'>;
  error?: string;
  isUsageError?: boolean;
}

const IMAGES_BEFORE_TRIAL = 250;

export const failedWith = (error: unknown): Result => ({
  status: 'failed',
  outputs: [],
  error: describeFailure(error),
  isUsageError: error instanceof PinfeedError && error.code === 'usage',
});

export const pathToRead = ({ path, rawPath }: InputFile): string | Buffer => (rawPath ? Buffer.from(rawPath) : path);

/** Gives `work` the input, and adds the digest of all of it to the result, even if `work` stops early. */
export async function withInput(
  file: InputFile,
  wantsDigest: boolean,
  work: (source: JobSource) => Promise<Result>,
): Promise<Result> {
  if (file.failure) return failedWith(new PinfeedError('io', file.failure));
  const chunks = readInput(pathToRead(file));
  const name = file.path === STANDARD_STREAM ? 'job.prn' : basename(file.path);
  if (!wantsDigest) return work({ input: chunks, name }).catch(failedWith);
  const hash = (await import('node:crypto')).createHash('sha256');
  let isUnreadable = false;
  /** Leaves the file open when its reader stops, so that the rest can still be hashed. */
  async function* hashed(): AsyncGenerator<Buffer> {
    try {
      for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
        hash.update(next.value);
        yield next.value;
      }
    } catch (error) {
      isUnreadable = true;
      throw error;
    }
  }
  const result = await work({ input: hashed(), name }).catch(failedWith);
  try {
    for await (const chunk of hashed()) void chunk;
  } catch {
    // The job has failed already, and has no digest.
  }
  return { ...result, sha256: isUnreadable ? undefined : hash.digest('hex') };
}

export function resultOf(status: Result['status'], outputs: string[], written: Outcome): Result {
  const { model, pageCount, repairs, notes, warnings, warningCount } = written;
  return { status, outputs, outcome: { model, pageCount, repairs, notes, warnings, warningCount } };
}

function existingOutputs(output: string, settings: Settings): string[] {
  if (output === STANDARD_STREAM) return [];
  if (existsSync(output)) return [output];
  const pages: string[] = [];
  const first = Math.min(...(settings.pages ?? [[1]]).map(([from]) => from!));
  while (settings.format === 'png' && existsSync(numberedName(output, first + pages.length)))
    pages.push(numberedName(output, first + pages.length));
  return pages;
}

/** A text file that may be the user's own is never replaced: the job passes only if it would write the same. */
async function confirmText(source: JobSource, output: string, settings: Settings): Promise<Result> {
  const parts: Uint8Array[] = [];
  const written = await convertJob(source, settings, { startFile: () => {}, write: (bytes) => void parts.push(bytes) });
  if (Buffer.concat(parts).equals(readFileSync(output))) return resultOf('converted', [output], written);
  throw new PinfeedError(
    'io',
    `${output} exists and may be a job of its own; remove it, or name a folder with --output`,
  );
}

/** Images are slow to make, so a long job in a file is first read to its end, to meet any limit within seconds. */
function withTrialRun(sink: Sink, input: InputFile, settings: Settings): Sink {
  let images = 0;
  return {
    async startFile(page): Promise<void> {
      if (++images === IMAGES_BEFORE_TRIAL && input.identity)
        await (await Job.open(readInput(pathToRead(input)), settings)).drain();
      await sink.startFile(page);
    },
    write: (bytes) => sink.write(bytes),
  };
}

export async function runTask({ input, output }: Task, settings: Settings, rules: Rules): Promise<Result> {
  const existing = rules.skipsExisting ? existingOutputs(output, settings) : [];
  if (existing.length > 0 && !rules.reports) return { status: 'skipped', outputs: existing };
  return withInput(input, rules.reports, async (source) => {
    if (existing.length > 0)
      return resultOf('skipped', existing, await (await Job.open(source.input, settings)).drain());
    if (rules.doubtfulOutputs.has(output)) return confirmText(source, output, settings);
    if (rules.makesFolders)
      attempt(`make the folder ${dirname(output)}`, () => mkdirSync(dirname(output), { recursive: true }));
    const sink = openOutput(output, settings.format, rules.inputIdentities);
    const { result, paths } = await writeWhole(sink, () =>
      convertJob(source, settings, withTrialRun(sink, input, settings)),
    );
    return resultOf('converted', paths, result);
  });
}
