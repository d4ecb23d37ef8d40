/** What the bundle in `dist/` offers to the executable, the library and the workers. */
export { runTasks } from '../../src/cli/batch/worker.js';
export const runErrand = async (...args) => (await import('../../src/cli/live/worker.js')).runErrand(...args);
export { main } from '../../src/cli/main.js';
export * as library from '../../src/index.js';
