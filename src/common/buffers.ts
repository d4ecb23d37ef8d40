const follows = (chunk: Buffer, before: Buffer): boolean =>
  chunk.buffer === before.buffer && chunk.byteOffset === before.byteOffset + before.length;

/** The first `most` bytes of some chunks, as one buffer. Chunks that were cut from one are not copied. */
export function joined(chunks: readonly Buffer[], most = Infinity): Buffer {
  const [first] = chunks;
  let length = 0;
  let isWhole = true;
  for (let i = 0; i < chunks.length && length < most; i++) {
    isWhole &&= i === 0 || follows(chunks[i]!, chunks[i - 1]!);
    length = Math.min(most, length + chunks[i]!.length);
  }
  return first && isWhole ? Buffer.from(first.buffer, first.byteOffset, length) : Buffer.concat(chunks, length);
}
