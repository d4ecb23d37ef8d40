import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import { requireDependency } from '../../common/dependencies.js';
import { PinfeedError } from '../../common/errors.js';
import { packagePath } from '../../common/package-files.js';
import { onInterrupt } from '../interrupt.js';
import { removeTemporaries } from '../files/file-output.js';
import { failedWith, type Result, type Task } from './task.js';
import type { Parcel, WorkerSetup } from './worker.js';

/** Tasks travel to a worker several at a time, since a small job takes less time than its round trip. */
const LARGEST_PARCEL = 16;

/** Pages die young, but later Nodes would let the space for new objects grow by over 100 MB in a long job. */
export const YOUNG_GENERATION_MB = 12;

/** Time for a worker to finish opening a file, and for its last results to arrive. */
const SETTLING_MS = 100;

/** Runs tasks on worker threads, and tells of each result as it comes. */
export async function runInPool(
  tasks: Task[],
  threads: number,
  workerData: WorkerSetup,
  onEachResult: (index: number, result: Result) => void,
  filename = packagePath('dist/worker.cjs'),
): Promise<void> {
  const { Piscina: Pool } = requireDependency('piscina') as { Piscina: typeof Piscina };
  const haltFlag = new Int32Array(new SharedArrayBuffer(4));
  const pool = new Pool<Parcel, Result[]>({
    filename,
    minThreads: threads,
    maxThreads: threads,
    workerData: { ...workerData, haltFlag },
    recordTiming: false,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
  });
  // A worker that dies between tasks is replaced; one that dies in a task fails that task.
  pool.on('error', () => {});
  const ended = new Set<number>();
  function onResult(index: number, result: Result): void {
    if (!ended.has(index)) onEachResult(index, result);
    ended.add(index);
  }
  pool.on('message', ([index, result]: [number, Result]) => onResult(index, result));
  const folders = new Set<string>();
  let [next, hasDied] = [0, false];
  // Node may abort if a worker is terminated in the middle of compressing, so they are left to die with the process.
  onInterrupt(async () => {
    Atomics.store(haltFlag, 0, 1);
    await sleep(SETTLING_MS);
    for (const folder of folders) removeTemporaries(folder);
  });

  async function runParcel(from: number, to: number): Promise<void> {
    try {
      (await pool.run({ first: from, tasks: tasks.slice(from, to) })).forEach((result, i) =>
        onResult(from + i, result),
      );
    } catch (error) {
      if (haltFlag[0] !== 0) return;
      hasDied = true;
      // Only the job that kills its worker should fail, so the others of its parcel get another try.
      if (to - from > 1) for (let i = from; i < to; i++) await runParcel(i, i + 1);
      else
        onResult(
          from,
          failedWith(
            new PinfeedError('io', `its worker died (${(error as Error).message}); convert it alone to see why`),
          ),
        );
    }
  }

  async function feed(): Promise<void> {
    while (next < tasks.length && haltFlag[0] === 0) {
      const from = next;
      next += Math.max(1, Math.min(LARGEST_PARCEL, Math.floor((tasks.length - from) / (8 * threads))));
      for (const { output } of tasks.slice(from, next)) folders.add(dirname(output));
      await runParcel(from, next);
    }
  }

  // Two parcels a thread, so that none waits for the main thread.
  await Promise.all(Array.from({ length: 2 * threads }, feed));
  if (haltFlag[0] !== 0) return new Promise(() => {});
  await pool.destroy();
  for (const folder of hasDied ? folders : []) removeTemporaries(folder);
}
