import { closeSync, createReadStream, existsSync, fdatasync, openSync, rmSync, statSync, writeSync } from 'node:fs';
import { open, rename, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import type { InputFile } from '../batch/inputs.js';
import { readRecord, writeRecord } from './records.js';
import type { Spool } from './spool.js';

/** A job that is being taken out of a capture. If a crash interrupts that, it is done again under the same name. */
interface Cutting {
  name: string;
  end: number;
  /** The captures whose bytes go before it. */
  setUps: string[];
}

/** The watched file that bytes come from, which a config may give options. */
export type Source = Pick<InputFile, 'path' | 'relative'>;

interface Note {
  /** Who sent it. A set-up string joins only a job of the same sender. */
  sender: string;
  source?: Source | undefined;
  /** The bytes before this are in jobs already. */
  start: number;
  cutting?: Cutting | undefined;
}

export const TO_CONVERT = '.todo';
export const SOURCE = '.source';
const [BYTES, NOTE] = ['.bytes', '.note'];
let count = 0;

/** The bytes of one source, on disk from the moment that they arrive until they are in a job's file. */
export class Capture {
  readonly path: string;
  length: number;
  private descriptor: number | undefined;

  private constructor(
    private readonly spool: Spool,
    readonly id: string,
    private note: Note,
  ) {
    this.path = spool.path(id + BYTES);
    this.length = statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
  }

  /** Its ID sorts by the time at which it began. */
  static begin(spool: Spool, sender: string, source?: Source): Capture {
    const id = `${Date.now()}-${String(count++).padStart(9, '0')}-${process.pid}`;
    return new Capture(spool, id, { sender, source, start: 0 });
  }

  static open(spool: Spool, id: string): Capture {
    return new Capture(spool, id, readRecord<Note>(spool.path(id + NOTE)) ?? { sender: '', start: 0 });
  }

  /** What an earlier run left, the oldest first, once its interrupted jobs are whole. */
  static async recover(spool: Spool): Promise<Capture[]> {
    for (const id of spool.list(BYTES)) await Capture.open(spool, id).finishCutting();
    for (const id of spool.list(NOTE)) if (!existsSync(spool.path(id + BYTES))) rmSync(spool.path(id + NOTE));
    return spool.list(BYTES).map((id) => Capture.open(spool, id));
  }

  get sender(): string {
    return this.note.sender;
  }

  get source(): Source | undefined {
    return this.note.source;
  }

  get start(): number {
    return this.note.start;
  }

  /** Gives how many bytes it wrote, which on a disk that is filling up may not be all. */
  append(bytes: Uint8Array): number {
    if (this.length === 0) this.save(this.note);
    this.descriptor ??= openSync(this.path, 'a');
    const written = writeSync(this.descriptor, bytes);
    this.length += written;
    return written;
  }

  /** Waits until the bytes would outlive a power cut. Any that follow open the file again. */
  async settle(): Promise<void> {
    const { descriptor } = this;
    if (descriptor === undefined) return;
    this.descriptor = undefined;
    await promisify(fdatasync)(descriptor).finally(() => closeSync(descriptor));
  }

  /** Makes a job's file of the bytes up to `end`, and gives its name. After a failure it can be called again. */
  async cut(end: number, setUps: Capture[]): Promise<string> {
    const cutting = this.note.cutting ?? { name: this.spool.claimName(), end, setUps: setUps.map(({ id }) => id) };
    this.save({ ...this.note, cutting });
    await this.finishCutting();
    return cutting.name;
  }

  remove(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
    for (const extension of [BYTES, NOTE]) rmSync(this.spool.path(this.id + extension), { force: true });
  }

  private async finishCutting(): Promise<void> {
    const { spool, note } = this;
    if (!note.cutting) return;
    const { name, end } = note.cutting;
    const setUps = note.cutting.setUps.map((id) => Capture.open(spool, id));
    if (note.source) writeRecord(spool.path(name + SOURCE), note.source);
    writeRecord(spool.path(name + TO_CONVERT), 0);
    if (!existsSync(spool.jobPath(name))) {
      const temporary = spool.path(`${name}.part`);
      const file = await open(temporary, 'w');
      try {
        for (const { path, start, length } of [...setUps, { path: this.path, start: note.start, length: end }])
          if (length > start) await writeFile(file, createReadStream(path, { start, end: length - 1 }));
        await file.datasync();
      } finally {
        await file.close();
      }
      await rename(temporary, spool.jobPath(name));
    }
    for (const setUp of setUps) setUp.remove();
    this.save({ sender: note.sender, source: note.source, start: end });
  }

  private save(note: Note): void {
    writeRecord(this.spool.path(this.id + NOTE), note);
    this.note = note;
  }
}
