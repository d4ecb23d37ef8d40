export type Utf16 = 'utf-16le' | 'utf-16be';

const isTextByte = (byte: number): boolean => byte >= 0x20 || (byte >= 9 && byte <= 13);

/** By its byte-order mark, or by text whose every other byte is mostly NUL. */
export function sniffUtf16(head: Buffer): Utf16 | undefined {
  if (head.length < 4) return undefined;
  if (head.readUInt16BE(0) === 0xfffe) return 'utf-16le';
  if (head.readUInt16BE(0) === 0xfeff) return 'utf-16be';
  const pairs = Math.min(head.length, 512) >> 1;
  const share = (low: number): number => {
    let fitting = 0;
    for (let i = 0; i < pairs; i++) {
      const [byte, high] = [head[2 * i + low]!, head[2 * i + 1 - low]!];
      if (high === 0 ? isTextByte(byte) : high <= 4) fitting++;
    }
    return fitting / pairs;
  };
  return share(0) > 0.9 ? 'utf-16le' : share(1) > 0.9 ? 'utf-16be' : undefined;
}

/** The same text as UTF-8. Offsets in warnings and traces then count those bytes. */
export async function* asUtf8(chunks: AsyncIterable<Buffer>, encoding: Utf16): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(encoding);
  for await (const chunk of chunks) yield Buffer.from(decoder.decode(chunk, { stream: true }));
  yield Buffer.from(decoder.decode());
}
