import type { Piscina } from 'piscina';
import { requireDependency } from '../../dependencies.js';
import { resolveOptions } from '../../job/options.js';
import type { ConvertOptions } from '../../job/public-types.js';
import { type Result, type Rules, runTask, type Task } from './task.js';

export interface WorkerSetup {
  options: ConvertOptions;
  rules: Rules;
}

const { options, rules } = (requireDependency('piscina') as typeof Piscina).workerData as WorkerSetup;
const settings = resolveOptions(options);

export default async function runTasks(tasks: Task[]): Promise<Result[]> {
  const results: Result[] = [];
  for (const task of tasks) results.push(await runTask(task, settings, rules));
  return results;
}
