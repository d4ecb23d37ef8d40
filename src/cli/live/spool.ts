import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PinfeedError } from '../../common/errors.js';
import { attempt } from '../failure.js';
import { removeTemporaries } from '../files/file-output.js';
import { readRecord, writeRecord } from './records.js';

/** The names of jobs, of their outputs and of those outputs' pages. */
export const JOB_NAME = /^job-(\d{6,})[.-]/;
const COUNTER = /^(\d+)\.last$/;
const OWNER = 'owner';

/** Process numbers are used again, above all in containers, so one's own says nothing. */
function liveOwnerOf(folder: string): number | undefined {
  const pid = readRecord<number>(join(folder, OWNER));
  try {
    return pid && pid !== process.pid && process.kill(pid, 0) ? pid : undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? pid : undefined;
  }
}

const highest = (folder: string, pattern: RegExp): number =>
  readdirSync(folder).reduce((most, name) => Math.max(most, Number(pattern.exec(name)?.[1] ?? 0)), 0);

/** An output folder, with the hidden one in which a command keeps what is not yet converted. Commands may share it. */
export class Spool {
  /** This command's own part of the hidden folder. */
  readonly folder: string;
  private readonly root: string;
  private last = 0;

  constructor(
    readonly output: string,
    name: string,
  ) {
    this.root = join(output, '.pinfeed-spool');
    this.folder = join(this.root, name);
    const owner = liveOwnerOf(this.folder);
    if (owner)
      throw new PinfeedError(
        'io',
        `process ${owner} already prints these jobs into ${output}; stop it, or if it is not Pinfeed remove ${this.path(OWNER)}`,
      );
    attempt(`write to the folder ${output}`, () => {
      mkdirSync(this.folder, { recursive: true });
      this.clearAfter(this.folder);
      writeRecord(this.path(OWNER), process.pid);
      this.last = highest(output, JOB_NAME);
    });
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  /** The files of a kind, without their extension. */
  list(extension: string): string[] {
    return readdirSync(this.folder)
      .filter((name) => name.endsWith(extension))
      .map((name) => name.slice(0, -extension.length))
      .sort();
  }

  /** Takes over what dead commands have left in their parts. */
  adopt(prefix: string): void {
    for (const name of readdirSync(this.root)) {
      const other = join(this.root, name);
      if (!name.startsWith(prefix) || other === this.folder || liveOwnerOf(other)) continue;
      this.clearAfter(other);
      for (const file of readdirSync(other)) if (file !== OWNER) renameSync(join(other, file), this.path(file));
      rmSync(other, { recursive: true, force: true });
    }
  }

  /** A name that no job in this folder has had, even one that has been removed since. */
  claimName(): string {
    const counted = highest(this.root, COUNTER);
    for (let number = Math.max(counted, this.last) + 1; ; number++) {
      const name = `job-${String(number).padStart(6, '0')}`;
      if (existsSync(this.jobPath(name))) continue;
      try {
        writeFileSync(join(this.root, `${number}.last`), '', { flag: 'wx' });
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code === 'EEXIST') continue;
        throw error;
      }
      rmSync(join(this.root, `${counted}.last`), { force: true });
      this.last = number;
      return name;
    }
  }

  jobPath(name: string, extension = 'prn'): string {
    return join(this.output, `${name}.${extension}`);
  }

  release(): void {
    rmSync(this.path(OWNER), { force: true });
  }

  private clearAfter(folder: string): void {
    const killed = readRecord<number>(join(folder, OWNER));
    if (killed) removeTemporaries(this.output, killed);
  }
}
