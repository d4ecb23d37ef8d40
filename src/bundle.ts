/** What the bundle in `dist/` offers to the executable, the library and a batch's workers. */
export { runTasks } from './cli/batch/worker.js';
export { main } from './cli/main.js';
export * as library from './index.js';
