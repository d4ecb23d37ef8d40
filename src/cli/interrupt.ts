import { setTimeout as sleep } from 'node:timers/promises';
import { removeUnfinished } from './files/file-output.js';
import type { Messages } from './terminal.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A worker or a report may wait for a pipe that never opens. */
const LONGEST_CLEAN_UP_MS = 1500;
/** `timeout` and `npx` signal the process and then its group. */
const SAME_SIGNAL_MS = 300;

const cleanUps: (() => Promise<void>)[] = [];

/** The action that was added last comes first. */
export function onInterrupt(action: () => Promise<void>): void {
  cleanUps.unshift(action);
}

let gentleStop: (() => boolean) | undefined;

/** Makes the first signal a request to finish the work in hand. A later one ends the process as usual. */
export function stopGently(messages: Messages): AbortSignal {
  const stop = new AbortController();
  let askedAt: number | undefined;
  gentleStop = (): boolean => {
    if (askedAt === undefined) messages.info('finishing the jobs in hand; Ctrl-C again leaves them for the next start');
    askedAt ??= Date.now();
    stop.abort();
    return Date.now() - askedAt < SAME_SIGNAL_MS;
  };
  return stop.signal;
}

/** Ends the process on a signal without leaving a partial file. */
export function handleInterrupts(): void {
  let isEnding = false;
  for (const signal of SIGNALS) {
    process.on(signal, async () => {
      if (isEnding || gentleStop?.()) return;
      isEnding = true;
      for (const cleanUp of cleanUps) await Promise.race([cleanUp().catch(() => {}), sleep(LONGEST_CLEAN_UP_MS)]);
      removeUnfinished();
      // Dying of the signal itself tells a shell loop to stop too.
      process.removeAllListeners(signal);
      process.kill(process.pid, signal);
    });
  }
  process.on('exit', removeUnfinished);
}
