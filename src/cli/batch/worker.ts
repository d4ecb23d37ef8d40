import { resolveOptions, type Settings } from '../../job/options.js';
import type { ConvertOptions } from '../../job/public-types.js';
import { type Result, type Rules, runTask, type Task } from './task.js';

export interface WorkerSetup {
  options: ConvertOptions;
  rules: Rules;
}

let settings: Settings | undefined;

/** What a worker thread does with each parcel of tasks. */
export async function runTasks(tasks: Task[], { options, rules }: WorkerSetup): Promise<Result[]> {
  settings ??= resolveOptions(options);
  const results: Result[] = [];
  for (const task of tasks) results.push(await runTask(task, settings, rules));
  return results;
}
