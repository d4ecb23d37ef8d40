import { close, open, write } from 'node:fs';
import { promisify } from 'node:util';
import { ioError } from '../failure.js';
import { standardStream } from '../terminal.js';
import { descriptorOf, STANDARD_STREAM } from './paths.js';

/** Pipes and devices. Nothing here blocks the thread, or a signal would go unheard while a reader stalls. */

export interface Channel {
  name: string;
  descriptor: number;
  /** Says whether the reader is still there. */
  send(bytes: Uint8Array | string): Promise<boolean>;
  close(): Promise<void>;
}

function standardChannel(descriptor: 1 | 2): Channel {
  const [name, stream] = [descriptor === 1 ? 'standard output' : 'standard error', standardStream(descriptor)];
  const send = (bytes: Uint8Array | string): Promise<boolean> =>
    new Promise((resolve, reject) => {
      stream.write(bytes, (error?: NodeJS.ErrnoException | null) => {
        if (error && error.code !== 'EPIPE') reject(ioError(`write to ${name}`, error));
        else resolve(!error);
      });
    });
  return { name, descriptor, send, close: async () => {} };
}

/** Opens a path for writing as the bytes come, or takes the descriptor that it stands for. */
export async function openChannel(path: string, mode: 'w' | 'a' = 'w'): Promise<Channel> {
  const fail = (error: unknown): never => {
    throw ioError(`write ${path}`, error);
  };
  const inherited = path === STANDARD_STREAM ? 1 : descriptorOf(path);
  if (inherited === 1 || inherited === 2) return standardChannel(inherited);
  const descriptor = inherited ?? (await promisify(open)(path, mode).catch(fail));
  async function send(data: Uint8Array | string): Promise<boolean> {
    const bytes = Buffer.from(data);
    try {
      for (let at = 0; at < bytes.length;) at += (await promisify(write)(descriptor, bytes.subarray(at))).bytesWritten;
      return true;
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === 'EPIPE' ? false : fail(error);
    }
  }
  return { name: path, descriptor, send, close: async () => (inherited ? undefined : promisify(close)(descriptor)) };
}

/** Sends a result. A reader that has seen enough is no failure, and ends the run. */
export async function sendResult(channel: Channel, result: Uint8Array | string): Promise<void> {
  if (!(await channel.send(result))) process.exit();
}

/** Writes a result to standard output, and waits while a slow reader is behind. */
export const print = (result: Uint8Array | string): Promise<void> => sendResult(standardChannel(1), result);
