import { createGunzip } from 'node:zlib';
import type { Warn } from '../common/diagnostics.js';

/** Deflate packs a thousand to one at most, so a slice gives no more than a few megabytes. */
const SLICE = 4096;
/** What tapes, CP/M and XMODEM fill a last block with. */
const isPadding = (byte: number): boolean => byte === 0 || byte === 0x1a;

/** zlib's words for the faults that need others. */
const CUT_OFF = 'unexpected end of file';
const NO_MEMBER = 'incorrect header check';
const BAD_CHECKS = ['incorrect data check', 'incorrect length check'];

/** zlib's stream, taken a step at a time. */
class Inflater {
  fault: string | undefined;
  private readonly stream = createGunzip();
  private readonly output: Buffer[] = [];
  private fed = 0;
  private settle = (): void => {};

  constructor() {
    this.stream.on('data', (chunk: Buffer) => this.output.push(chunk));
    this.stream.on('error', ({ message }) => (this.fault ??= message));
    this.stream.on('close', () => this.settle());
  }

  /** How many bytes it took before it stopped. */
  get taken(): number {
    return this.stream.bytesWritten;
  }

  /** Gives what the bytes unpack to. Without bytes, it ends the stream. */
  async step(bytes?: Buffer): Promise<Buffer[]> {
    if (this.stream.destroyed) return [];
    await new Promise<void>((resolve) => {
      this.settle = resolve;
      if (bytes) this.stream.write(bytes, (error) => error ?? resolve());
      else this.stream.end();
    });
    // zlib stops at a NUL after a member, and says nothing.
    if ((this.fed += bytes?.length ?? 0) > this.taken) this.fault ??= NO_MEMBER;
    return this.output.splice(0);
  }

  close(): void {
    this.stream.destroy();
  }
}

function describeFault(fault: string, at: number): string {
  if (fault === CUT_OFF) return `the gzip file is cut off after ${at} bytes, so the rest of the job is missing`;
  if (fault === NO_MEMBER) return 'other bytes follow the gzip data, and are left out';
  if (BAD_CHECKS.includes(fault)) return 'the gzip file fails its checksum, so any part of the job may be wrong';
  return `the gzip file is damaged at or before its byte ${at} (${fault}), so the rest of the job is missing`;
}

/**
 * Unpacks all that can be. Node drops the output of a step that fails, so a scout goes a slice ahead, and the slice in
 * which it fails is taken a byte at a time. The input is read to its end regardless, for its digest and its archive.
 */
export async function* gunzip(chunks: AsyncIterable<Buffer>, warn: Warn): AsyncGenerator<Buffer> {
  const [scout, inflater] = [new Inflater(), new Inflater()];
  let [read, length, isRestPadding] = [0, 0, true];
  let lastByte: Buffer = Buffer.alloc(0);
  async function* unpack(bytes?: Buffer): AsyncGenerator<Buffer> {
    read += bytes?.length ?? 0;
    for (const chunk of await inflater.step(bytes)) {
      length += chunk.length;
      yield chunk;
    }
  }
  try {
    for await (const chunk of chunks) {
      let at = 0;
      while (at < chunk.length && !inflater.fault) {
        const slice = chunk.subarray(at, at + SLICE);
        if (!scout.fault) await scout.step(slice);
        const step = scout.fault ? slice.subarray(0, 1) : slice;
        yield* unpack(step);
        if (!inflater.fault) at += step.length;
      }
      isRestPadding &&= chunk.subarray(at).every(isPadding);
      lastByte = chunk.subarray(-1);
    }
    // It takes two bytes to tell zlib that no member follows.
    if (!scout.fault && lastByte.every(isPadding)) await scout.step(lastByte);
    if (!inflater.fault && scout.fault !== NO_MEMBER) yield* unpack();
  } finally {
    scout.close();
    inflater.close();
  }
  const { fault } = inflater;
  if (fault && !(fault === NO_MEMBER && isRestPadding))
    warn(length, fault === CUT_OFF ? 'truncated' : 'damaged', describeFault(fault, read));
}
