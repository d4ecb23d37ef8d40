// A folder of generated jobs, as an archive would hold them, for the picture of the index and for its benchmark.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { captureOf } from '../../test/support/captures/index.js';

export function writeJobs(folder, jobs) {
  for (const [name, bytes] of jobs) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
}

/** Names and bytes, a hundred to a folder. */
export const generatedJobs = (count) =>
  Array.from({ length: count }, (_, seed) => {
    const { kind, bytes } = captureOf(seed);
    return [`disk-${Math.floor(seed / 100) + 1}/${kind.toLowerCase().replaceAll(' ', '-')}-${seed}.prn`, bytes];
  });
