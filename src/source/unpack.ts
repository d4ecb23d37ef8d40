import type { Diagnostic, Warn } from '../common/diagnostics.js';
import { limitError, type Limits } from '../common/limits.js';
import { chunksOf, Lookahead } from './chunks.js';

/** How a job is wrapped, as far as the user has said. */
export interface Wrapping {
  limits: Limits;
  /** Set if the job is out of its wrapping already: what was wrong with that. */
  unpackedWith?: Diagnostic[] | undefined;
}

/** The bytes that the printer was sent. Offsets count these. */
export interface Unpacked {
  stream: Lookahead;
  /** What is wrong with the wrapping. It is complete once the stream has been read. */
  faults: Diagnostic[];
}

/** The signature, the one method, and flags without the reserved bits. */
export const isGzip = (head: Buffer): boolean => head.length >= 4 && head.readUInt32BE(0) >>> 5 === 0x1f8b0800 >>> 5;

export const isWrapped = (head: Buffer, _: Wrapping): boolean => isGzip(head);

async function* limited(chunks: AsyncIterable<Buffer>, limits: Limits): AsyncGenerator<Buffer> {
  let length = 0;
  for await (const chunk of chunksOf(chunks)) {
    if ((length += chunk.length) > limits.maxUnpacked) throw limitError(limits, 'maxUnpacked');
    yield chunk;
  }
}

/** Takes a job out of gzip. A job that is not wrapped keeps its stream. */
export async function unpack(given: Lookahead, { limits, unpackedWith }: Wrapping): Promise<Unpacked> {
  if (unpackedWith) return { stream: given, faults: unpackedWith };
  const faults: Diagnostic[] = [];
  const warn: Warn = (offset, code, message) => void faults.push({ offset, code, message });
  const streamOf = (chunks: AsyncIterable<Buffer>): Lookahead => new Lookahead(limited(chunks, limits));
  const gunzipped = async (stream: Lookahead): Promise<Lookahead> =>
    isGzip(await stream.peek(0, 4)) ? streamOf((await import('./gzip.js')).gunzip(stream, warn)) : stream;
  return { stream: await gunzipped(given), faults };
}
