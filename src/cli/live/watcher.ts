import { constants, createReadStream, openSync, type Stats } from 'node:fs';
import { Socket } from 'node:net';
import { basename, dirname } from 'node:path';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { isatty, ReadStream } from 'node:tty';
import { findInputs, type InputFile, pathToRead } from '../batch/inputs.js';
import { ioError } from '../failure.js';
import { STANDARD_STREAM, statOf } from '../files/paths.js';
import type { Flags } from '../flags.js';
import type { Capture } from './capture.js';
import { Follower } from './follower.js';
import type { Station } from './intake.js';
import { LAST_IDLE_MS, LAST_WAIT_MS, receive, TICK_MS } from './receiving.js';
import { JOB_NAME } from './spool.js';

/** A large folder is looked through less often, so that looking takes no more than a tenth of the time. */
const REST_PER_LOOK = 10;
const REOPEN_MS = 1000;

/** A FIFO is opened for writing too, or it would end whenever its writer closes it. A serial line keeps its speed. */
function openDevice(path: string, stats: Stats): Readable {
  const { O_RDONLY, O_RDWR, O_NOCTTY, O_NONBLOCK } = constants;
  const fd = openSync(path, (stats.isFIFO() ? O_RDWR : O_RDONLY) | O_NOCTTY | O_NONBLOCK);
  if (stats.isFIFO()) return new Socket({ fd, writable: false });
  return isatty(fd) ? new ReadStream(fd).setRawMode(true) : createReadStream(path, { fd });
}

/** Follows whatever is at a path. It looks again and again, since shared folders send no word of changes. */
export class Watcher {
  private readonly followers = new Map<string, Follower>();
  /** What could not be read, so that it is said once. */
  private readonly unreadable = new Set<string>();
  private isFolder = false;
  private isFirstLook = true;

  constructor(
    private readonly path: string,
    private readonly flags: Flags,
    private readonly station: Station,
    private readonly recovered: Map<string, Capture>,
    private readonly endRecovered: () => Promise<void>,
  ) {}

  async run(stopping: AbortSignal): Promise<void> {
    let stoppedAt = Infinity;
    for (;;) {
      const began = performance.now();
      if (stopping.aborted) stoppedAt = Math.min(stoppedAt, began);
      const stats = statOf(this.path);
      const isStream = this.path === STANDARD_STREAM || stats?.isFIFO() || stats?.isCharacterDevice();
      await this.look(isStream ? undefined : stats);
      if (isStream && !stopping.aborted) await this.readStream(stats, stopping);
      const isQuiet = [...this.followers.values()].every(
        ({ intake, silentMs }) => !intake.waiting || silentMs > LAST_IDLE_MS,
      );
      if (this.path === STANDARD_STREAM || (began >= stoppedAt && (isQuiet || began > stoppedAt + LAST_WAIT_MS))) break;
      const rest = isStream ? REOPEN_MS : Math.min(REOPEN_MS, REST_PER_LOOK * (performance.now() - began));
      await sleep(this.isFolder || (isStream && !stopping.aborted) ? Math.max(TICK_MS, rest) : TICK_MS);
    }
    for (const { intake } of this.followers.values()) await intake.end();
  }

  private async readStream(stats: Stats | undefined, stopping: AbortSignal): Promise<void> {
    await this.reading(this.path, async () => {
      const stream = this.path === STANDARD_STREAM ? process.stdin : openDevice(this.path, stats!);
      await receive(stream, this.station, '', { stopping });
      stream.destroy();
    });
  }

  private async filesIn(stats: Stats | undefined): Promise<InputFile[]> {
    if (stats) this.isFolder = stats.isDirectory();
    if (!stats?.isDirectory()) return stats ? [{ path: this.path, relative: '', wasFound: false }] : [];
    const { output } = this.station.room.spool;
    const isOwn = ({ path }: InputFile): boolean =>
      (JOB_NAME.test(basename(path)) && statOf(dirname(path))?.ino === statOf(output)?.ino) ||
      (this.flags.report !== undefined && statOf(path)?.ino === statOf(this.flags.report)?.ino);
    return (await findInputs([this.path], this.flags)).filter((file) => file.identity && !isOwn(file));
  }

  private async look(stats: Stats | undefined): Promise<void> {
    const files = await this.filesIn(stats);
    const gone = new Map(this.followers);
    for (const { relative } of files) gone.delete(relative);
    const found = files.flatMap((file) => {
      const now = statOf(pathToRead(file));
      return now ? { file, now, follower: this.followers.get(file.relative) ?? this.follow(file, now, gone) } : [];
    });
    if (this.isFirstLook) await this.endRecovered();
    for (const [name, follower] of gone) {
      await follower.intake.end();
      // What is watched may only be out of reach for a while, as a shared folder can be.
      if (stats && this.followers.delete(name)) await follower.startOver();
    }
    for (const { file, now, follower } of found) {
      // A folder's files are a job each.
      if (this.isFirstLook && !this.isFolder) follower.intake.isBacklog = true;
      if (!follower.hasSeen(now)) await this.reading(file.path, () => follower.readOn());
      if (follower.intake.waiting === 0) follower.intake.isBacklog = false;
      if (follower.silentMs >= this.station.maxSilenceMs) await follower.intake.end();
      else if (follower.silentMs >= this.station.idleMs) follower.intake.pause(this.isFolder);
    }
    this.isFirstLook = false;
  }

  /** A file that has only been renamed goes on where it was. */
  private follow(file: InputFile, now: Stats, gone: Map<string, Follower>): Follower {
    const [oldName, moved] = [...gone].find(([, { seen }]) => seen?.ino === now.ino) ?? [];
    if (oldName !== undefined) for (const map of [gone, this.followers]) map.delete(oldName);
    moved?.renamed(pathToRead(file), file.relative);
    const follower = moved ?? new Follower(this.station, pathToRead(file), file.relative, this.recovered);
    if (this.isFolder && this.flags.config) follower.intake.source = { path: file.path, relative: file.relative };
    this.followers.set(file.relative, follower);
    return follower;
  }

  private async reading(path: string, read: () => Promise<void>): Promise<void> {
    try {
      await read();
      this.unreadable.delete(path);
    } catch (error) {
      if (!this.unreadable.has(path)) this.station.room.messages.error(ioError('read it', error).message, path);
      this.unreadable.add(path);
    }
  }
}
