const [OPEN, CLOSE, BACKSLASH] = [0x28, 0x29, 0x5c];

/** The operators of one page, gathered as bytes in a buffer that the next page uses again. */
export class Content {
  private bytes = Buffer.allocUnsafeSlow(16_384);
  private length = 0;

  add(operators: string): void {
    this.reserve(operators.length);
    const { bytes } = this;
    let at = this.length;
    for (let i = 0; i < operators.length; i++) bytes[at++] = operators.charCodeAt(i);
    this.length = at;
  }

  /** Adds the inside of a string literal and marks its codes in `used`. Adds nothing unless all of it is ASCII. */
  addAscii(text: string, used: Uint8Array): boolean {
    this.reserve(2 * text.length);
    const { bytes } = this;
    let at = this.length;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 0x7e) return false;
      if (code === OPEN || code === CLOSE || code === BACKSLASH) bytes[at++] = BACKSLASH;
      bytes[at++] = code;
      used[code] = 1;
    }
    this.length = at;
    return true;
  }

  /** Adds one code to a string literal. */
  addCode(code: number): void {
    this.add((code === OPEN || code === CLOSE || code === BACKSLASH ? '\\' : '') + String.fromCharCode(code));
  }

  /** The page's bytes, which are valid until more is added. */
  take(): Buffer {
    const page = this.bytes.subarray(0, this.length);
    this.length = 0;
    return page;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(2 * (this.length + count));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}
