import { jobEnds } from '../../guess/seams/split.js';
import type { Settings } from '../../job/options.js';
import { describeFailure } from '../failure.js';
import { partName } from '../files/paths.js';
import { letSignalsIn, readInput, readWhole } from '../files/reading.js';
import { type InputFile, pathToRead } from './inputs.js';

/** The jobs that a stream holds, each as an input of its own. */
export async function partsOf(input: InputFile, settings: Settings): Promise<InputFile[]> {
  const parts: InputFile[] = [];
  const add = (start: number, end: number, bytes: Buffer | undefined, more?: Partial<InputFile>): number => {
    const number = parts.length + 1;
    // A copy, since a worker would be sent all that a view is a part of.
    const part = { number, start, end, ...(bytes && { bytes: new Uint8Array(bytes.subarray(start, end)) }) };
    return parts.push({ ...input, relative: partName(input.relative, number), part, ...more });
  };
  try {
    const bytes = input.failure ? Buffer.alloc(0) : await readWhole(readInput(pathToRead(input)));
    for await (const end of jobEnds(bytes, settings)) {
      add(parts.at(-1)?.part!.end ?? 0, end, input.identity ? undefined : bytes);
      await letSignalsIn();
    }
  } catch (error) {
    const start = parts.at(-1)?.part!.end ?? 0;
    add(start, start, undefined, { failure: describeFailure(error) });
  }
  return parts;
}
