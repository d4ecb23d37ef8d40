import type V8 from 'node:v8';
import { requireDependency } from '../dependencies.js';

/** A run that reads less than this is over before any tuning would pay for itself. */
const SMALL_RUN = 65_536;

/** Pages die young, but V8 would still let the space for new objects grow by 30 MB over a long job. */
const FLAT_MEMORY = '--semi-space-growth-factor=1';

/** Node 20 has no middle tier of compiler, and most jobs end before its optimizer does, unless that attempts less. */
const QUICK_COMPILES =
  '--ticks-before-optimization=1 --max-inlined-bytecode-size-cumulative=60 --max-inlined-bytecode-size-absolute=120';

let bytesRead = 0;

/** Counts input, and tunes V8 once the run has proved long. Only the command line does this: it owns its process. */
export function tuneEngineAfter(bytes: number): void {
  if (bytesRead >= SMALL_RUN || (bytesRead += bytes) < SMALL_RUN) return;
  // Once a flag has changed, Node can no longer use the compiled code that it has for its own modules.
  requireDependency('node:zlib');
  const { setFlagsFromString } = requireDependency('node:v8') as typeof V8;
  setFlagsFromString(FLAT_MEMORY);
  if (process.versions.node.startsWith('20.')) setFlagsFromString(QUICK_COMPILES);
}
