import type { Diagnostic, Warn } from '../common/diagnostics.js';
import { limitError, type Limits } from '../common/limits.js';
import { chunksOf, Lookahead } from './chunks.js';

/** How a job is wrapped, as far as the user has said. */
export interface Wrapping {
  /** Undefined is `raw`, with a note if the job looks like a dump. */
  input: 'raw' | 'hex' | undefined;
  limits: Limits;
  /** Set if the job is out of its wrapping already: what was wrong with that. */
  unpackedWith?: Diagnostic[] | undefined;
}

/** The bytes that the printer was sent. Offsets count these. */
export interface Unpacked {
  stream: Lookahead;
  /** What is wrong with the wrapping. It is complete once the stream has been read. */
  faults: Diagnostic[];
  /** Whether it seems to be a dump still. */
  isDump?: boolean;
}

/** The signature, the one method, and flags without the reserved bits. */
const isGzip = (head: Buffer): boolean => head.length >= 4 && head.readUInt32BE(0) >>> 5 === 0x1f8b0800 >>> 5;

export const isWrapped = (head: Buffer, { input }: Wrapping): boolean => input === 'hex' || isGzip(head);

async function* limited(chunks: AsyncIterable<Buffer>, limits: Limits): AsyncGenerator<Buffer> {
  let length = 0;
  for await (const chunk of chunksOf(chunks)) {
    if ((length += chunk.length) > limits.maxUnpacked) throw limitError(limits, 'maxUnpacked');
    yield chunk;
  }
}

export const DUMP_NOTE =
  'this looks like a hex dump of a job, and is printed as text; to print the job, use --input hex';

const SNIFFED_BYTES = 4096;

/** A quick look, which spares nearly every job the closer one: a first address, or numbers with a line end or ESC. */
function mayBeDump(head: Buffer): boolean {
  if (head.includes(0x1b)) return false;
  const text = head.toString('latin1', 0, 1024).replaceAll('\0', '');
  if (/^\W*0{6,8}:? |^ 033 /.test(text)) return true;
  const hasNumbers = /[\da-f]{12}/i.test(text.replace(/[0\\]x|[\s,:<>$-]+/g, ''));
  return hasNumbers && /0[ad]|[189]b|8d|\b(?:0(?:33|1[25])|[ad]\b)/i.test(text);
}

async function isDump(stream: Lookahead): Promise<boolean> {
  const head = await stream.peek(0, SNIFFED_BYTES);
  return mayBeDump(head) && (await import('./dumps/recognise.js')).isDumpOfJob(head, head.length < SNIFFED_BYTES);
}

/** Takes a job out of gzip and out of a dump, whichever way round. A job that is not wrapped keeps its stream. */
export async function unpack(given: Lookahead, { input, limits, unpackedWith }: Wrapping): Promise<Unpacked> {
  if (unpackedWith)
    return { stream: given, faults: unpackedWith, isDump: input === undefined && (await isDump(given)) };
  const faults: Diagnostic[] = [];
  const warn: Warn = (offset, code, message) => void faults.push({ offset, code, message });
  const streamOf = (chunks: AsyncIterable<Buffer>): Lookahead => new Lookahead(limited(chunks, limits));
  const gunzipped = async (stream: Lookahead): Promise<Lookahead> =>
    isGzip(await stream.peek(0, 4)) ? streamOf((await import('./gzip.js')).gunzip(stream, warn)) : stream;
  const stream = await gunzipped(given);
  if (input !== 'hex') return { stream, faults, isDump: input === undefined && (await isDump(stream)) };
  return { stream: await gunzipped(streamOf((await import('./dumps/undump.js')).undump(stream, warn))), faults };
}
