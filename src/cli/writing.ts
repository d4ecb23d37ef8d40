import {
  closeSync,
  lstatSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  type Stats,
  writeSync,
} from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { PinfeedError, usageError } from '../errors.js';
import type { Format } from '../job/public-types.js';
import type { Sink } from '../output/writer.js';
import { attempt, ioError } from './failure.js';
import { letSignalsIn, STANDARD_STREAM } from './reading.js';
import { isTerminal } from './terminal.js';

/** A sink whose output counts only once it is committed. */
export interface Output extends Sink {
  /** Returns the paths that now exist. */
  commit(): string[] | Promise<string[]>;
  discard(): void;
}

const BUFFERED_BYTES = 65_536;

/** What a file is, whatever path leads to it. */
export const identityOf = ({ dev, ino }: Stats): string => `${dev}:${ino}`;

export const numberedName = (path: string, page: number): string =>
  `${path.slice(0, path.length - extname(path).length)}-${String(page).padStart(3, '0')}${extname(path)}`;

/** How the temporary files of one process begin. They are hidden, so no later batch takes them for jobs. */
export const TEMPORARY_PREFIX = `.pinfeed-${process.pid}-`;

/** The temporary files of this thread, for an interrupted run to remove. */
const unfinished = new Set<string>();

export function removeUnfinished(): void {
  for (const path of unfinished) rmSync(path, { force: true });
  unfinished.clear();
}

/** Writes under temporary names, and renames only when the whole job is there. */
class FileOutput implements Output {
  private readonly files: { temporary: string; page: number }[] = [];
  private readonly target: string;
  private descriptor: number | undefined;
  private buffered: Uint8Array[] = [];
  private bufferedBytes = 0;

  constructor(
    private readonly path: string,
    private readonly inputs: ReadonlySet<string>,
  ) {
    this.target = this.finalPath(path);
  }

  startFile(page: number): void {
    this.close();
    const temporary = join(dirname(this.target), `${TEMPORARY_PREFIX}${Math.random().toString(36).slice(2)}.tmp`);
    this.descriptor = this.attempt(() => openSync(temporary, 'wx'));
    unfinished.add(temporary);
    this.files.push({ temporary, page });
  }

  write(bytes: Uint8Array): Promise<void> | void {
    if (this.files.length === 0) this.startFile(1);
    this.buffered.push(bytes);
    if ((this.bufferedBytes += bytes.length) < BUFFERED_BYTES) return;
    this.flush();
    return letSignalsIn();
  }

  commit(): string[] {
    if (this.files.length === 0) this.startFile(1);
    this.close();
    const paths = this.files.map(({ page }) => (this.files.length > 1 ? numberedName(this.path, page) : this.path));
    const targets = this.files.length > 1 ? paths.map((path) => this.finalPath(path)) : [this.target];
    // The first page comes last, so that a job whose first page exists is whole.
    for (let i = targets.length - 1; i >= 0; i--) {
      this.attempt(() => renameSync(this.files[i]!.temporary, targets[i]!));
      unfinished.delete(this.files[i]!.temporary);
    }
    return paths;
  }

  discard(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
    for (const { temporary } of this.files) if (unfinished.delete(temporary)) rmSync(temporary, { force: true });
  }

  /** Where a symbolic link leads, so that the link is kept. */
  private finalPath(path: string): string {
    const link = this.attempt(() => lstatSync(path, { throwIfNoEntry: false }));
    const stats = link?.isSymbolicLink() ? this.attempt(() => statSync(path, { throwIfNoEntry: false })) : link;
    if (stats && this.inputs.has(identityOf(stats)))
      throw usageError(`the output ${path} is an input and would be overwritten; name another with --output`);
    if (stats?.isDirectory()) throw ioError(`write ${path}`, { code: 'EISDIR' });
    return stats && stats !== link ? realpathSync(path) : path;
  }

  private attempt<T>(operation: () => T): T {
    return attempt(`write ${this.path}`, operation);
  }

  private flush(): void {
    const bytes = Buffer.concat(this.buffered);
    this.buffered = [];
    this.bufferedBytes = 0;
    for (let at = 0; at < bytes.length;) at += this.attempt(() => writeSync(this.descriptor!, bytes, at));
  }

  private close(): void {
    if (this.descriptor === undefined) return;
    this.flush();
    const { descriptor } = this;
    this.descriptor = undefined;
    this.attempt(() => closeSync(descriptor));
  }
}

/** Writes a result to standard output, and waits while a slow reader is behind. */
export function print(result: Uint8Array | string): Promise<void> {
  if (process.stdout.listenerCount('error') === 0) process.stdout.on('error', () => {});
  return new Promise((resolve, reject) => {
    process.stdout.write(result, (error?: NodeJS.ErrnoException | null) => {
      // A reader that has seen enough is no failure.
      if (error?.code === 'EPIPE') process.exit();
      if (error) reject(ioError('write to standard output', error));
      else resolve();
    });
  });
}

/** A pipe or device takes one file, so a PNG is held back until it is known to be the only one. */
function streamOutput(
  name: string,
  format: Format,
  send: (bytes: Uint8Array) => Promise<void> | void,
  close = (): void => {},
): Output {
  const held: Uint8Array[] = [];
  return {
    startFile(): void {
      if (held.length > 0)
        throw new PinfeedError(
          'usage',
          `${name} takes one PNG and the job has more pages; choose one with --pages, or name a file with --output`,
        );
    },
    write: (bytes) => (format === 'png' ? void held.push(bytes) : send(bytes)),
    async commit(): Promise<string[]> {
      for (const bytes of held) await send(bytes);
      close();
      return [name === 'standard output' ? STANDARD_STREAM : name];
    },
    discard: close,
  };
}

function refuseTerminal(descriptor: number, format: Format): void {
  if ((format === 'pdf' || format === 'png') && isTerminal(descriptor)) {
    throw usageError(
      `a ${format.toUpperCase()} is not written to a terminal; redirect it, name a file with --output, or use --format txt`,
    );
  }
}

/** `inputs` are the identities of the files that it must not replace. */
export function openOutput(path: string, format: Format, inputs: ReadonlySet<string> = new Set()): Output {
  if (path === STANDARD_STREAM) {
    refuseTerminal(1, format);
    return streamOutput('standard output', format, print);
  }
  const stats = attempt(`write ${path}`, () => statSync(path, { throwIfNoEntry: false }));
  if (!stats || stats.isFile() || stats.isDirectory()) return new FileOutput(path, inputs);
  // A device or a named pipe must not be replaced by a file.
  const descriptor = attempt(`write ${path}`, () => openSync(path, 'w'));
  refuseTerminal(descriptor, format);
  const send = (bytes: Uint8Array): void => {
    for (let at = 0; at < bytes.length;) at += attempt(`write ${path}`, () => writeSync(descriptor, bytes, at));
  };
  return streamOutput(path, format, send, () => closeSync(descriptor));
}

/** Commits what `fill` writes, or discards it if that fails. */
export async function writeWhole<T>(output: Output, fill: () => Promise<T>): Promise<{ result: T; paths: string[] }> {
  try {
    const result = await fill();
    return { result, paths: await output.commit() };
  } catch (error) {
    output.discard();
    throw error;
  }
}
