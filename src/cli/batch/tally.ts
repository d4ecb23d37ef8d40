import { nameOfInput } from '../reading.js';
import { EXIT, jsonLine, type Messages, plural } from '../terminal.js';
import type { InputFile } from './inputs.js';
import type { Result } from './task.js';

const REPORT_VERSION = 1;

const BAR_WIDTH = 30;

function reportLine(input: InputFile, { status, sha256, outcome, outputs, error }: Result): string {
  return jsonLine({
    version: REPORT_VERSION,
    input: input.path,
    sha256: sha256 ?? null,
    status,
    model: outcome?.model ?? null,
    repairs: outcome?.repairs ?? [],
    pages: outcome?.pageCount ?? 0,
    warnings: outcome?.warnings ?? [],
    notes: outcome?.notes ?? [],
    output: outputs[0] ?? null,
    outputs,
    error: error ?? null,
  });
}

/** Takes results in any order, and tells of them in the order of the inputs. */
export class Tally {
  readonly reportLines: string[] = [];
  private readonly early = new Map<number, Result>();
  private readonly counts = { converted: 0, skipped: 0, failed: 0, pages: 0, warned: 0 };
  private told = 0;
  private isUsageError = false;

  constructor(
    private readonly inputs: InputFile[],
    private readonly messages: Messages,
    private readonly isBatch: boolean,
    private readonly reports: boolean,
  ) {}

  readonly add = (index: number, result: Result): void => {
    this.early.set(index, result);
    for (; this.early.has(this.told); this.early.delete(this.told++))
      this.tell(this.inputs[this.told]!, this.early.get(this.told)!);
    const [done, total] = [this.told + this.early.size, this.inputs.length];
    if (this.isBatch)
      this.messages.showStatus(`[${'#'.repeat((BAR_WIDTH * done) / total).padEnd(BAR_WIDTH, '-')}] ${done}/${total}`);
  };

  /** Writes the closing summary, and gives the exit code. */
  close(): number {
    const { converted, skipped, failed, pages, warned } = this.counts;
    this.messages.showStatus('');
    if (!this.isBatch) return this.isUsageError ? EXIT.usage : failed > 0 ? EXIT.failed : EXIT.done;
    this.messages.info(
      `${converted} converted (${plural(pages, 'page')}, ${warned} with warnings), ${skipped} skipped, ${failed} failed`,
    );
    return failed > 0 ? EXIT.failed : EXIT.done;
  }

  private tell(input: InputFile, result: Result): void {
    const { status, outcome, error } = result;
    this.counts[status]++;
    this.isUsageError ||= result.isUsageError === true;
    if (this.reports) this.reportLines.push(reportLine(input, result));
    if (error) this.messages.error(error, nameOfInput(input.path));
    if (status !== 'converted' || !outcome) return;
    this.counts.pages += outcome.pageCount;
    this.counts.warned += Number(outcome.warningCount > 0);
    this.messages.outcome(outcome, nameOfInput(input.path));
  }
}
