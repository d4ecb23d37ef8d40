import { memo } from '../../common/memo.js';
import type { Outcome } from '../../job/job.js';
import { print } from '../files/streams.js';
import type { Flags } from '../flags.js';
import { firstWarnings, Messages, plural, printable } from '../terminal.js';

type Warnings = Pick<Outcome, 'warnings' | 'warningCount'>;

const MOST_LINES_A_JOB = 50;
/** What is longer than this scrolls out of sight, so it is summed up. */
const MOST_LINES = 20;
const MOST_NAMED = 3;

function linesOf(file: string, job: Warnings): string[] {
  const { shown, rest } = firstWarnings(job, MOST_LINES_A_JOB);
  const lines = shown.map(({ offset, code, message }) => `at byte ${offset}, ${code}: ${message}`);
  return [...lines, ...(rest > 0 ? [`and ${rest} more`] : [])].map((line) => `${file}: ${line}`);
}

function briefly(file: string, { warnings: [first], warningCount }: Warnings): string {
  const more = warningCount > 1 ? ` (and ${warningCount - 1} more)` : '';
  return `${file}: at byte ${first!.offset}, ${first!.code}: ${first!.message}${more}`;
}

const someOf = (files: string[]): string =>
  files.slice(0, MOST_NAMED).join(', ') + (files.length > MOST_NAMED ? ` and ${files.length - MOST_NAMED} more` : '');

const printLines = (lines: string[]): Promise<void> => print(lines.map((line) => `${printable(line)}\n`).join(''));

/** What `check` says: every warning of one job or a few, and a summary of a messy tree. */
export class Findings {
  private readonly warned: (Warnings & { file: string })[] = [];
  private readonly filesByError = new Map<string, string[]>();
  private readonly jobsByCode = new Map<string, number>();
  private readonly messages: Messages;
  /** Whether each job is told of at once, in full. */
  private readonly isFull: boolean;

  constructor(
    private readonly flags: Flags,
    private readonly total: number,
  ) {
    this.messages = new Messages(flags);
    this.isFull = total === 1 || Boolean(flags.verbose || flags.json);
  }

  async add(file: string, { warnings, warningCount }: Warnings): Promise<void> {
    if (warningCount === 0 || this.flags.quiet || this.flags.json) return;
    for (const code of new Set(warnings.map((warning) => warning.code)))
      this.jobsByCode.set(code, (this.jobsByCode.get(code) ?? 0) + 1);
    const job = { file, warnings: warnings.slice(0, MOST_LINES_A_JOB), warningCount };
    this.warned.push(job);
    if (this.isFull) await printLines(linesOf(file, job));
  }

  fail(file: string, error: string): void {
    memo(this.filesByError, error, (): string[] => []).push(file);
    if (this.isFull) this.messages.error(error, file);
  }

  async close(): Promise<void> {
    const { warned, total } = this;
    const failed = [...this.filesByError.values()].flat().length;
    if (total === 1 || this.flags.json || warned.length + failed === 0) return;
    const isCut = !this.isFull && (await this.tellHeld(failed));
    const codes = [...this.jobsByCode].sort(([, a], [, b]) => b - a).map(([code, jobs]) => `${code} in ${jobs}`);
    this.messages.info(
      `${plural(total, 'job')}: ${total - warned.length - failed} clean, ${warned.length} with warnings` +
        `${codes.length > 0 ? ` (${codes.join(', ')})` : ''}, ${failed} failed${isCut ? '; -v lists everything' : ''}`,
    );
  }

  /** Says whether it left anything out. */
  private async tellHeld(failed: number): Promise<boolean> {
    const { warned, messages } = this;
    const lines = warned.flatMap((job) => linesOf(job.file, job));
    const isCut = lines.length + failed > MOST_LINES;
    if (isCut) {
      const worst = warned.toSorted((a, b) => b.warningCount - a.warningCount);
      const rest = worst.splice(MOST_LINES).length;
      await printLines(worst.map((job) => briefly(job.file, job)));
      if (rest > 0) await printLines([`and ${plural(rest, 'more job')} with warnings`]);
    } else await printLines(lines);
    for (const [error, files] of this.filesByError)
      for (const name of isCut ? [someOf(files)] : files) messages.error(error, name);
    return isCut;
  }
}
