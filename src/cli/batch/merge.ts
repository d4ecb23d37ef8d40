import { PinfeedError } from '../../common/errors.js';
import { createWriter, writeJob } from '../../job/convert.js';
import type { Settings } from '../../job/options.js';
import { digestOfAll } from '../../output/provenance.js';
import type { Sink } from '../../output/writer.js';
import { writeWhole } from '../files/output.js';
import { openOutput } from '../files/writing.js';
import type { InputFile } from './inputs.js';
import { settingsOf } from './job-settings.js';
import { digestOf, finishedOutputs } from './resume.js';
import type { Tally } from './tally.js';
import { failedWith, type Result, resultOf, type Rules, skip, withInput } from './task.js';

async function digestOfInputs(inputs: InputFile[]): Promise<string> {
  const digests: string[] = [];
  for (const input of inputs) digests.push((await digestOf(input)) ?? '');
  return digestOfAll(digests);
}

/** Writes all jobs into one PDF, with a bookmark for each. A job that fails does not stop the rest. */
export async function mergeJobs(
  inputs: InputFile[],
  path: string,
  settings: Settings,
  rules: Rules,
  tally: Tally,
): Promise<void> {
  const existing = rules.skipsExisting && (await finishedOutputs(path, settings, () => digestOfInputs(inputs)));
  if (existing) {
    for (const [index, input] of inputs.entries())
      tally.add(
        index,
        await skip(input, { ...existing, ...(index > 0 && { notices: [] }) }, settingsOf(input, settings), rules),
      );
    return;
  }
  const output = await openOutput(path, 'pdf', { inputs: rules.inputIdentities, isNamed: !rules.skipsExisting });
  let writeFailure: unknown;
  const sink: Sink = {
    startFile: () => {},
    async write(bytes): Promise<void> {
      try {
        await output.write(bytes);
      } catch (error) {
        throw (writeFailure = error);
      }
    },
  };
  // No job counts as converted until the PDF is there.
  const results: Result[] = [];
  try {
    const { kept, notices } = await writeWhole(output, async () => {
      const writer = await createWriter(settings, sink);
      const names = new Set<string>();
      for (const input of inputs) {
        const name = names.has(input.relative) ? `${input.relative}~${results.length + 1}` : input.relative;
        names.add(name);
        const result = await withInput(input, rules.reports, async (source) =>
          resultOf(
            'converted',
            [path],
            await writeJob({ ...source, name, bookmark: name }, settingsOf(input, settings), writer),
          ),
        );
        if (writeFailure) throw writeFailure;
        tally.showProgress(results.push(result));
      }
      if (results.every(({ status }) => status === 'failed'))
        throw new PinfeedError('empty', `no job could be converted, so ${path} is not written`);
      await writer.end?.();
    });
    Object.assign(
      results.find(({ status }) => status === 'converted')!,
      { kept, notices },
    );
  } catch (error) {
    results.forEach((result, index) =>
      tally.add(index, result.error ? result : { ...failedWith(error), sha256: result.sha256 }),
    );
    throw error;
  }
  results.forEach((result, index) => tally.add(index, result));
}
