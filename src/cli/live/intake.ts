import { Capture, type Source } from './capture.js';
import type { Answer } from './examine.js';
import type { PrintRoom } from './print-room.js';
import { LONGEST_SET_UP, type SetUps } from './set-ups.js';

/** What all the sources of a command share. */
export interface Station {
  room: PrintRoom;
  setUps: SetUps;
  /** The silence that ends a job, and the one that ends it even inside a command. */
  idleMs: number;
  maxSilenceMs: number;
  splits: boolean;
}

/** Cuts the bytes of one source into jobs. The source says when it has paused or ended. */
export class Intake {
  /** Whether the bytes at hand piled up unseen, so that the pauses between their jobs are lost. */
  isBacklog = false;
  source: Source | undefined;
  private current: Capture | undefined;
  private writes = 0;
  /** How long the capture was when it was last examined. */
  private examined = -1;

  constructor(
    private readonly station: Station,
    private readonly sender: string,
    resumed?: Capture,
  ) {
    this.current = resumed;
  }

  get capture(): Capture {
    return (this.current ??= Capture.begin(this.station.room.spool, this.sender, this.source));
  }

  /** How many bytes are in no job yet. */
  get waiting(): number {
    return this.current ? this.current.length - this.current.start : 0;
  }

  /** Settles once the bytes are written, and `record` has noted that. Nothing ends their job in between. */
  async add(bytes: Uint8Array, record?: (capture: Capture, written: number) => void): Promise<void> {
    const { capture, station } = this;
    this.writes++;
    try {
      if (record && capture.length === 0) await station.room.persist(() => record(capture, 0));
      for (let at = 0; at < bytes.length;) at += await station.room.persist(() => capture.append(bytes.subarray(at)));
      if (record) await station.room.persist(() => record(capture, bytes.length));
    } finally {
      this.writes--;
    }
  }

  /** Ends the job at hand, unless it has printed nothing yet or is inside a command. With `handsOn`, a set-up string
   * goes to the sender's next job, whichever source that comes from. */
  pause(handsOn = false): void {
    if (this.waiting === 0 || this.writes > 0 || this.examined === this.capture.length) return;
    this.examined = this.capture.length;
    void this.conclude(this.capture, false, handsOn);
  }

  /** Ends the job at hand, whatever it is. Settles once its bytes are safe. */
  async end(): Promise<void> {
    const { current } = this;
    if (!current) return;
    this.letGo(current);
    await this.conclude(current, true);
  }

  private conclude(capture: Capture, isLast: boolean, handsOn = false): Promise<void> {
    const { room, setUps, splits } = this.station;
    const [end, wasBacklog] = [capture.length, this.isBacklog];
    const safe = room.persist(() => capture.settle());
    const step = async (): Promise<void> => {
      await safe;
      const { path, start } = capture;
      const question = { path, start, end, splits: splits || wasBacklog };
      const isPlainlyJob = isLast && !question.splits && end - start > LONGEST_SET_UP;
      const answer: Answer =
        end <= start || isPlainlyJob ? { ends: [end], last: 'job' } : await room.examine(question, capture.source);
      const isSetUp = answer.last === 'set-up' && end - start <= LONGEST_SET_UP;
      const isFree = isLast || (handsOn && this.current === capture && this.writes === 0 && capture.length === end);
      if (isFree && isSetUp && setUps.keep(capture)) return this.letGo(capture);
      const waits = !isLast && (isSetUp || answer.last === 'unfinished');
      for (const cut of waits ? answer.ends.slice(0, -1) : answer.ends) {
        if (cut <= capture.start) continue;
        const before = setUps.takeFor(capture);
        room.convert(await room.persist(() => capture.cut(cut, before)));
      }
      this.tidy(capture, isLast);
    };
    this.isBacklog = false;
    void room.track(setUps.inTurn(this.sender, step));
    return safe;
  }

  private tidy(capture: Capture, isLast: boolean): void {
    if (capture.start < capture.length) return;
    if (!isLast && (this.current !== capture || this.writes > 0)) return;
    this.letGo(capture);
    capture.remove();
  }

  private letGo(capture: Capture): void {
    if (this.current === capture) [this.current, this.examined] = [undefined, -1];
  }
}
