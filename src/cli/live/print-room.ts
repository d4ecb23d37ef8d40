import { rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { basename, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import { requireDependency } from '../../common/dependencies.js';
import { packagePath } from '../../common/package-files.js';
import type { Settings } from '../../job/options.js';
import type { ConvertOptions } from '../../job/public-types.js';
import { formatOf } from '../batch/job-settings.js';
import { YOUNG_GENERATION_MB } from '../batch/pool.js';
import type { Report } from '../batch/report.js';
import { failedWith, type Result, type Rules } from '../batch/task.js';
import type { Config } from '../config/config.js';
import { describeFailure, ioError } from '../failure.js';
import { type Flags, threadCount } from '../flags.js';
import { Messages, standardStream } from '../terminal.js';
import { SOURCE, type Source, TO_CONVERT } from './capture.js';
import type { Answer, Question } from './examine.js';
import { readRecord, writeRecord } from './records.js';
import type { Spool } from './spool.js';
import type { Errand } from './worker.js';

/** A job that has been in hand at this many crashes may be their cause. */
const MOST_TRIES = 3;
const RETRY_MS = 1000;
const SPARE_THREAD_MS = 60_000;

/** Examines and converts jobs on worker threads, and tells of each. */
export class PrintRoom {
  readonly messages: Messages;
  private readonly pool: Piscina<Errand, Answer | Result>;
  private readonly inHand = new Set<Promise<unknown>>();
  private failing = 0;

  constructor(
    readonly spool: Spool,
    flags: Flags,
    private readonly settings: Settings,
    private readonly report: Report | undefined,
    private readonly config: Config | undefined,
  ) {
    this.messages = new Messages(flags);
    const rules: Rules = {
      makesFolders: false,
      namesOutput: false,
      skipsExisting: false,
      reports: report !== undefined,
      inputIdentities: new Set(),
      doubtfulOutputs: new Set(),
    };
    const { Piscina: Pool } = requireDependency('piscina') as { Piscina: typeof Piscina };
    this.pool = new Pool({
      filename: packagePath('dist/live-worker.cjs'),
      minThreads: 1,
      // More than there are cores, so that a short job passes slow ones.
      maxThreads: flags.jobs === undefined ? availableParallelism() + 1 : threadCount(flags),
      idleTimeout: SPARE_THREAD_MS,
      workerData: { options: flags, rules },
      recordTiming: false,
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    // A worker that dies between errands is replaced; one that dies in an errand fails that job.
    this.pool.on('error', () => {});
  }

  /** Keeps the command running until the work is done. */
  track<T>(work: Promise<T>): Promise<T | void> {
    const tracked = work
      .catch((error: unknown) => this.messages.error(describeFailure(error)))
      .finally(() => this.inHand.delete(tracked));
    this.inHand.add(tracked);
    return tracked;
  }

  /** Tries a write until it works: a disk that is full now may have room later, and the sender waits meanwhile. */
  async persist<T>(write: () => T | Promise<T>): Promise<T> {
    for (let hasFailed = false; ; hasFailed = true) {
      try {
        const result = await write();
        if (hasFailed && --this.failing === 0) this.messages.info(`${this.spool.output} can be written to again`);
        return result;
      } catch (error) {
        if (!(error as NodeJS.ErrnoException).syscall) throw error;
        if (!hasFailed && this.failing++ === 0)
          this.messages.error(`${ioError(`write to ${this.spool.output}`, error).message}; the jobs wait until then`);
        await sleep(RETRY_MS);
      }
    }
  }

  examine(question: Question, source: Source | undefined): Promise<Answer> {
    return (this.pool.run({ question, options: this.optionsOf(source) }) as Promise<Answer>).catch(() => ({
      ends: [question.end],
      last: 'job',
    }));
  }

  /** Converts the jobs that an earlier run had saved and not finished. */
  resume(): void {
    for (const name of this.spool.list(TO_CONVERT)) {
      const marker = this.spool.path(name + TO_CONVERT);
      const tries = (readRecord<number>(marker) ?? 0) + 1;
      writeRecord(marker, tries);
      if (tries <= MOST_TRIES) this.convert(name);
      else {
        this.messages.error(`${tries} runs could not finish this job; convert it alone`, this.spool.jobPath(name));
        this.forget(name);
      }
    }
  }

  convert(name: string): void {
    void this.track(this.convertAndTell(name));
  }

  async close(): Promise<void> {
    while (this.inHand.size > 0) await Promise.all(this.inHand);
    await this.pool.destroy();
    await this.report?.close();
  }

  /** Rules that clash for a file leave it the options of all, since a job must not be lost for that. */
  private optionsOf(source: Source | undefined): ConvertOptions | undefined {
    try {
      return source && this.config?.applyTo(source).options;
    } catch (error) {
      this.messages.error(describeFailure(error), source?.path);
      return undefined;
    }
  }

  private forget(name: string): void {
    for (const extension of [TO_CONVERT, SOURCE]) rmSync(this.spool.path(name + extension), { force: true });
  }

  private async convertAndTell(name: string): Promise<void> {
    const { spool, messages } = this;
    const path = spool.jobPath(name);
    const options = this.optionsOf(readRecord<Source>(spool.path(name + SOURCE)));
    const input = { path, relative: basename(path), wasFound: false, identity: name, options };
    const task = { input, output: spool.jobPath(name, formatOf(input, this.settings)) };
    const result = await (this.pool.run({ task }) as Promise<Result>).catch(failedWith);
    const { outcome, error, outputs, notices = [] } = result;
    this.report?.add(input, result);
    for (const notice of notices) messages.warning(notice, path);
    if (outcome) messages.outcome(outcome, path);
    if (error) messages.error(result.isIoError ? `${error}; the next start tries again` : error, path);
    // A path that began with a dash would be an option to the program that is given it.
    for (const output of outputs) standardStream(1).write(`${output.replace(/^-/, `.${sep}-`)}\n`);
    if (!result.isIoError) this.forget(name);
  }
}
