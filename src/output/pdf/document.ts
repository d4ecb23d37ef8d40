import { createHash } from 'node:crypto';
import { constants, deflateSync } from 'node:zlib';
import { ByteBuffer } from './byte-buffer.js';

/** An indirect object, as other objects refer to it: `12 0 R`. */
export type Reference = string;

export const compress = (bytes: Uint8Array | string): Buffer =>
  deflateSync(bytes, {
    level: constants.Z_BEST_SPEED,
    // A small stream is packed as well, and sooner, with less memory to clear.
    ...(bytes.length < 8000 && { windowBits: 13, memLevel: 6 }),
    chunkSize: 512 + (bytes.length > 16_384 ? bytes.length >> 2 : bytes.length),
  });

export const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le').swap16();

/** The bytes of a text string. They decide the order of a name tree too. */
export const textBytes = (text: string): Buffer => (/^[ -~]*$/.test(text) ? Buffer.from(text) : utf16(`\ufeff${text}`));

export function textString(text: string): string {
  const bytes = textBytes(text);
  return bytes.length === text.length ? `(${text.replace(/[()\\]/g, '\\$&')})` : `<${bytes.toString('hex')}>`;
}

const MOST_UNHASHED = 2048;

/** A PDF file as numbered objects, which are handed on as they come. Nothing of one stays in memory but its offset. */
export class Document {
  private readonly offsets: number[] = [];
  private readonly pending = new ByteBuffer();
  private readonly hash = createHash('sha256');
  /** What the identifier has yet to take in. Packed streams count by their checksums, which is far less to hash. */
  private unhashed = '';
  private length = 0;

  constructor() {
    this.write('%PDF-1.7\n%\xff\xff\xff\xff\n');
  }

  /** A number for an object that is added later. */
  reserve(): Reference {
    return `${this.offsets.push(0)} 0 R`;
  }

  /** `entries` is the inside of a dictionary, as PDF syntax. */
  add(entries: string, reference = this.reserve()): Reference {
    this.write(`${this.begin(reference)}<<${entries}>>\nendobj\n`);
    return reference;
  }

  /** Writes a stream that `compress` has packed. `entries` is the rest of its dictionary. */
  addStream(compressed: Buffer, entries = ''): Reference {
    this.unhashed += compressed.readInt32BE(compressed.length - 4);
    return this.writeStream(compressed, `${entries}/Filter/FlateDecode`);
  }

  addPlainStream(bytes: Uint8Array, entries: string): Reference {
    this.hash.update(bytes);
    return this.writeStream(bytes, entries);
  }

  /** Gives the last bytes. `comment` stands just before the cross-reference table, where it is quick to find. */
  end(catalog: Reference, info: Reference, comment: string): Buffer {
    this.write(`%${comment}\n`);
    this.hashSyntax();
    const body = this.take();
    const id = `<${this.hash.digest('hex').slice(0, 32)}>`;
    const size = this.offsets.length + 1;
    const table = this.offsets.map((offset) => `${String(offset).padStart(10, '0')} 00000 n \n`).join('');
    const trailer = `<</Size ${size}/Root ${catalog}/Info ${info}/ID [${id} ${id}]>>`;
    const tail = `xref\n0 ${size}\n0000000000 65535 f \n${table}trailer\n${trailer}\nstartxref\n${this.length}\n%%EOF\n`;
    return Buffer.concat([body, Buffer.from(tail)]);
  }

  /** The bytes written since the last call. */
  take(): Buffer {
    if (this.unhashed.length > MOST_UNHASHED) this.hashSyntax();
    return Buffer.from(this.pending.take());
  }

  private hashSyntax(): void {
    this.hash.update(this.unhashed, 'latin1');
    this.unhashed = '';
  }

  private writeStream(bytes: Uint8Array, entries: string): Reference {
    const reference = this.reserve();
    this.write(`${this.begin(reference)}<<${entries}/Length ${bytes.length}>>\nstream\n`);
    this.pending.addBytes(bytes);
    this.length += bytes.length;
    this.write('\nendstream\nendobj\n');
    return reference;
  }

  private begin(reference: Reference): string {
    const number = parseInt(reference);
    this.offsets[number - 1] = this.length;
    return `${number} 0 obj\n`;
  }

  private write(syntax: string): void {
    this.pending.add(syntax);
    this.unhashed += syntax;
    this.length += syntax.length;
  }
}
