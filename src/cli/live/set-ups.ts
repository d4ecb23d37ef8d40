import type { Capture } from './capture.js';

/** More than this, or longer, is no set-up string. */
const MOST_WAITING = 64;
export const LONGEST_SET_UP = 1024 * 1024;

/** What printed nothing, and waits to join its sender's next job. */
export class SetUps {
  private readonly waiting = new Map<string, Capture[]>();
  /** By sender: settles when it is known of all that it has finished sending whether that is a set-up string. */
  private readonly turns = new Map<string, Promise<unknown>>();

  /** Says whether there was room. */
  keep(capture: Capture): boolean {
    const kept = this.waiting.get(capture.sender) ?? [];
    if (kept.length < MOST_WAITING) this.waiting.set(capture.sender, [...kept, capture]);
    return kept.length < MOST_WAITING;
  }

  /** Takes those that began before a capture did. */
  takeFor({ sender, id }: Capture): Capture[] {
    const kept = this.waiting.get(sender) ?? [];
    const later = kept.filter((other) => other.id > id);
    if (later.length > 0) this.waiting.set(sender, later);
    else this.waiting.delete(sender);
    return kept.filter((other) => other.id < id);
  }

  /** Runs a sender's steps in the order in which they were asked for. */
  inTurn(sender: string, step: () => Promise<void>): Promise<void> {
    const result = (this.turns.get(sender) ?? Promise.resolve()).then(step);
    const turn = result.catch(() => {}).finally(() => this.turns.get(sender) === turn && this.turns.delete(sender));
    this.turns.set(sender, turn);
    return result;
  }
}
