import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync, rmSync, type Stats } from 'node:fs';
import { Capture } from './capture.js';
import { Intake, type Station } from './intake.js';
import { readRecord, writeRecord } from './records.js';
import type { Spool } from './spool.js';

/** How far a file has been read. It is saved after the bytes are, so the capture may be ahead of it. */
interface Place {
  offset: number;
  /** A digest of the file's first bytes and of those before `checked`, by which a new file of the same name shows. */
  digest: string;
  checked: number;
  capture?: string;
  captured?: number;
}

const PLACE = '.place';
const [CHUNK, CHECKED] = [1024 * 1024, 65_536];
/** A file's time changes just before its bytes do, so a rewrite counts only if it is seen this many times. */
const LOOKS_AT_REWRITE = 3;
const START: Place = { offset: 0, digest: '', checked: 0 };

export const digestOfName = (name: string | Buffer): string =>
  createHash('sha256').update(name).digest('hex').slice(0, 24);

function read(descriptor: number, start: number, end: number): Buffer {
  const bytes = Buffer.allocUnsafe(end - start);
  return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
}

function digestBefore(descriptor: number, end: number): string {
  if (end === 0) return START.digest;
  const parts = [read(descriptor, 0, Math.min(end, CHECKED)), read(descriptor, Math.max(0, end - CHECKED), end)];
  return createHash('sha256').update(Buffer.concat(parts)).digest('hex');
}

/** Counts the bytes that a crash left captured and not recorded. It must come before any capture is removed. */
export function catchUpPlaces(spool: Spool): void {
  for (const name of spool.list(PLACE)) {
    const place = readRecord<Place>(spool.path(name + PLACE));
    const ahead = place?.capture ? Capture.open(spool, place.capture).length - place.captured! : 0;
    if (place && ahead > 0)
      writeRecord(spool.path(name + PLACE), {
        ...place,
        offset: place.offset + ahead,
        captured: place.captured! + ahead,
      });
  }
}

/** Copies what is added to one file. */
export class Follower {
  readonly intake: Intake;
  /** The file as it was when it had last been read to its end. */
  seen: Pick<Stats, 'ino' | 'size' | 'mtimeMs'> | undefined;
  private place: Place;
  private record: string;
  private rewrites = 0;
  private lastByteAt = performance.now();

  /** It takes the capture that it was filling out of `recovered`. */
  constructor(
    private readonly station: Station,
    private path: string | Buffer,
    name: string,
    recovered: Map<string, Capture>,
  ) {
    this.record = this.recordOf(name);
    this.place = readRecord<Place>(this.record) ?? START;
    const { capture = '' } = this.place;
    this.intake = new Intake(station, '', recovered.get(capture));
    recovered.delete(capture);
  }

  get silentMs(): number {
    return performance.now() - this.lastByteAt;
  }

  hasSeen({ ino, size, mtimeMs }: Stats): boolean {
    return this.seen?.size === size && this.seen.ino === ino && this.seen.mtimeMs === mtimeMs;
  }

  async readOn(): Promise<void> {
    const descriptor = openSync(this.path, 'r');
    try {
      const { ino, size, mtimeMs } = fstatSync(descriptor);
      const { offset, checked, digest } = this.place;
      const isRewritten = size === offset && size > 0 && this.seen !== undefined;
      const isAnother = size < offset || digestBefore(descriptor, checked) !== digest;
      if (!isAnother && isRewritten && ++this.rewrites < LOOKS_AT_REWRITE) return;
      if (isAnother || isRewritten) await this.startOver();
      while (this.place.offset < size) if (!(await this.copyChunk(descriptor, size))) return;
      [this.seen, this.rewrites] = [{ ino, size, mtimeMs }, 0];
    } finally {
      closeSync(descriptor);
    }
  }

  renamed(path: string | Buffer, name: string): void {
    const old = this.record;
    [this.path, this.record] = [path, this.recordOf(name)];
    writeRecord(this.record, this.place);
    rmSync(old, { force: true });
  }

  /** Ends its job, and forgets how far it had read. */
  async startOver(): Promise<void> {
    await this.intake.end();
    rmSync(this.record, { force: true });
    [this.place, this.seen] = [START, undefined];
  }

  private recordOf(name: string): string {
    return this.station.room.spool.path(digestOfName(name) + PLACE);
  }

  private async copyChunk(descriptor: number, size: number): Promise<boolean> {
    const before = this.place;
    const bytes = read(descriptor, before.offset, Math.min(size, before.offset + CHUNK));
    if (bytes.length === 0) return false;
    const offset = before.offset + bytes.length;
    const after = { offset, checked: offset, digest: digestBefore(descriptor, offset) };
    await this.intake.add(bytes, ({ id, length }, written) => {
      const place = { ...(written > 0 ? after : before), capture: id, captured: length };
      writeRecord(this.record, place);
      this.place = place;
    });
    this.lastByteAt = performance.now();
    return true;
  }
}
