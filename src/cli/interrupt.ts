import { removeUnfinished } from './writing.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let cleanUp: (() => Promise<void>) | undefined;

export function onInterrupt(action: () => Promise<void>): void {
  cleanUp = action;
}

/** Ends the process on a signal without leaving a partial file. */
export function handleInterrupts(): void {
  for (const signal of SIGNALS) {
    process.once(signal, async () => {
      await cleanUp?.();
      removeUnfinished();
      // Dying of the signal itself tells a shell loop to stop too.
      process.kill(process.pid, signal);
    });
  }
  process.on('exit', removeUnfinished);
}
