import { limitError, type Limits } from '../common/limits.js';
import type { Command } from './table.js';

/** Thrown when a command runs past the bytes at hand. It is made once, because it is thrown for every chunk. */
export const OUT_OF_BYTES = new Error('out of bytes');

/** A command that no byte announces, such as the start of a record. */
export interface Due {
  /** The stream offset. If another command runs past it, this one follows that. */
  at: number;
  /** Reads the command, if there is one after all. Its last act is to set `reader.due` to the next. */
  read(reader: Reader): [command: Command<never>, argument: unknown] | undefined;
}

/** A cursor over the arguments of one command. */
export class Reader {
  bytes: Buffer = Buffer.alloc(0);
  /** The stream offset of `bytes[0]`. */
  base = 0;
  start = 0;
  at = 0;
  /** Whether `bytes` ends where the stream does. */
  final = false;
  /** 0x7f while parameters are seven bits wide. Graphics data is never masked. */
  mask = 0xff;
  /** The end of the stream cut the last `take` short. */
  cut = false;
  /** After OUT_OF_BYTES, how long the command is at least. */
  needed = 0;
  due: Due | undefined;

  constructor(private readonly limits: Limits) {}

  /** The byte that began the command. */
  get lead(): number {
    return this.bytes[this.start]!;
  }

  /** The stream offset of the next byte. */
  get offset(): number {
    return this.base + this.at;
  }

  raw(): number {
    if (this.at >= this.bytes.length) this.runOut(this.at + 1);
    return this.bytes[this.at++]!;
  }

  byte(): number {
    return this.raw() & this.mask;
  }

  /** Two bytes, the low one first. */
  word(): number {
    return this.byte() + 256 * this.byte();
  }

  /** A byte still to be read, or -1 past the end of the stream. */
  peek(ahead = 0): number {
    const at = this.at + ahead;
    if (at < this.bytes.length) return this.bytes[at]! & this.mask;
    return this.final ? -1 : this.runOut(at + 1);
  }

  /** Reads the next byte if it is `code`. */
  accept(code: number): boolean {
    const found = this.peek() === code;
    if (found) this.at++;
    return found;
  }

  /** `count` bytes of data, or all that the stream still has. */
  take(count: number): Buffer {
    if (this.at + count > this.bytes.length) {
      if (!this.final) this.runOut(this.at + count);
      this.cut = true;
    }
    const data = this.bytes.subarray(this.at, this.at + count);
    this.at += data.length;
    return data;
  }

  /** Every loop that waits for a terminator calls this, so that no command grows without end. */
  checkLength(): void {
    if (this.at - this.start > this.limits.maxList) throw limitError(this.limits, 'maxList', this.base + this.start);
  }

  /** The condition of such a loop: false once `terminator` has been read. */
  until(terminator: number): boolean {
    this.checkLength();
    return !this.accept(terminator);
  }

  private runOut(end: number): never {
    this.needed = end - this.start;
    throw OUT_OF_BYTES;
  }
}
