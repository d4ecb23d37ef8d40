import { PinfeedError } from '../../errors.js';
import { createWriter, writeJob } from '../../job/convert.js';
import type { Settings } from '../../job/options.js';
import type { Sink } from '../../output/writer.js';
import { openOutput, writeWhole } from '../writing.js';
import type { InputFile } from './inputs.js';
import type { Tally } from './tally.js';
import { resultOf, type Rules, withInput } from './task.js';

/** Writes all jobs into one PDF, with a bookmark for each. A job that fails does not stop the rest. */
export async function mergeJobs(
  inputs: InputFile[],
  path: string,
  settings: Settings,
  rules: Rules,
  tally: Tally,
): Promise<void> {
  const output = openOutput(path, 'pdf', rules.inputIdentities);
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
  await writeWhole(output, async () => {
    const writer = await createWriter(settings, sink);
    const names = new Set<string>();
    let hasPages = false;
    for (const [index, input] of inputs.entries()) {
      const name = names.has(input.relative) ? `${input.relative}~${index + 1}` : input.relative;
      names.add(name);
      const result = await withInput(input, rules.reports, async (source) =>
        resultOf('converted', [path], await writeJob({ ...source, name, bookmark: name }, settings, writer)),
      );
      if (writeFailure) throw writeFailure;
      hasPages ||= result.status === 'converted';
      tally.add(index, result);
    }
    if (!hasPages) throw new PinfeedError('empty', `no job could be converted, so ${path} is not written`);
    await writer.end?.();
  });
}
