import { constants, deflateSync } from 'node:zlib';
import PDFDocument from 'pdfkit';
import { PinfeedError } from '../../errors.js';
import { ByteBuffer } from './byte-buffer.js';

/** An indirect object. In its data a plain string is a name, and a `String` object is text. */
export interface Reference {
  data: Record<string, unknown>;
  end(): void;
}

/** A font file that pdfkit subsets and embeds. */
export interface EmbeddedFont {
  id: string;
  ref(): Reference;
  encode(text: string): [codes: string[], positions: { advanceWidth: number }[]];
}

/** The parts of pdfkit that its published types leave out. The build bundles the version that these were read from. */
interface Internals {
  _root: { data: { Pages: { data: { Kids: unknown[]; Count: number } } } };
  _font: EmbeddedFont;
  _offset: number;
  _offsets: number[];
  _write(data: Uint8Array | string): void;
  metadata: { _metadata: string };
  _addInfo(): void;
  endMetadata(): void;
  outline: { addItem(title: string, options: { pageNumber: number; fit: boolean }): void };
}

function sourceDate(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return undefined;
  if (/^\d{1,11}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw new PinfeedError('usage', `SOURCE_DATE_EPOCH is '${seconds}'; set it to whole seconds since 1970, or unset it`);
}

export const compress = (bytes: Uint8Array | string): Buffer =>
  deflateSync(bytes, {
    level: constants.Z_BEST_SPEED,
    chunkSize: 512 + (bytes.length > 16_384 ? bytes.length >> 2 : bytes.length),
  });

/** A PDF file as objects. Its bytes depend on nothing but what is added to it, and SOURCE_DATE_EPOCH. */
export class Document {
  private readonly date = sourceDate();
  private readonly pdf: PDFKit.PDFDocument;
  private readonly internals: Internals;
  private readonly written = new ByteBuffer();

  constructor(isArchive: boolean) {
    const info = { Producer: 'Pinfeed', Creator: 'Pinfeed', CreationDate: this.date ?? new Date(0) };
    this.pdf = new PDFDocument({
      autoFirstPage: false,
      font: '',
      pdfVersion: '1.7',
      info,
      ...(isArchive && { subset: 'PDF/A-3b' }),
    });
    const internals = (this.internals = this.pdf as unknown as Internals);
    // Taking the bytes as they come is much faster than reading them back from the stream.
    this.written.addBytes(this.pdf.read() as Buffer);
    this.pdf.push = (): boolean => true;
    internals._write = (data): void => this.write(typeof data === 'string' ? `${data}\n` : data);
    if (!isArchive) internals.endMetadata = (): void => {};
    if (this.date) return;
    // pdfkit insists on a date, so it is kept out of the dictionary and taken out of the XMP.
    Object.defineProperty(this.pdf.info, 'CreationDate', { enumerable: false });
    const addInfo = internals._addInfo.bind(internals);
    internals._addInfo = (): void => {
      addInfo();
      internals.metadata._metadata = internals.metadata._metadata.replace(/<xmp:CreateDate>.*<\/xmp:CreateDate>/, '');
    };
  }

  /** An object that its owner will end later. */
  reserve(): Reference {
    return this.pdf.ref({}) as unknown as Reference;
  }

  /** Writes a stream that `compress` has packed. `entries` is the rest of its dictionary, as PDF syntax. */
  addStream(compressed: Uint8Array, entries = ''): Syntax {
    const id = this.internals._offsets.push(this.internals._offset);
    this.write(`${id} 0 obj\n<<${entries}/Filter/FlateDecode/Length ${compressed.length}>>\nstream\n`);
    this.write(compressed);
    this.write('\nendstream\nendobj\n');
    return new Syntax(`${id} 0 R`);
  }

  /** `entries` is the page's dictionary, as PDF syntax. Nothing of a page stays in memory but its number. */
  addPage(entries: string, bookmark?: string): void {
    const { Pages } = this.internals._root.data;
    const id = this.internals._offsets.push(this.internals._offset);
    this.write(`${id} 0 obj\n<</Type/Page/Parent ${Pages}${entries}>>\nendobj\n`);
    const page = new Syntax(`${id} 0 R`);
    Pages.data.Count = Pages.data.Kids.push(page);
    if (bookmark === undefined) return;
    // pdfkit reads the page's size even for a bookmark that shows the whole page.
    Object.assign(page, { data: { MediaBox: [] } });
    this.internals.outline.addItem(bookmark, { pageNumber: Pages.data.Count - 1, fit: true });
  }

  embedFont(file: string): EmbeddedFont {
    this.pdf.font(file);
    return this.internals._font;
  }

  attach(name: string, bytes: Buffer): void {
    const dates = this.date && { creationDate: this.date, modifiedDate: this.date };
    const options = {
      name,
      type: 'application/octet-stream',
      relationship: 'Source',
      description: 'The print job',
      ...dates,
    };
    this.pdf.file(bytes, options);
  }

  end(): void {
    this.pdf.end();
  }

  /** The bytes written since the last call. */
  take(): Buffer {
    return Buffer.from(this.written.take());
  }

  private write(data: Uint8Array | string): void {
    if (typeof data === 'string') this.written.add(data);
    else this.written.addBytes(data);
    this.internals._offset += data.length;
  }
}

/** PDF syntax that pdfkit writes as it stands, as it does any object of a class that it does not know. */
export class Syntax {
  constructor(private readonly text: string) {}

  get [Symbol.toStringTag](): string {
    return 'Syntax';
  }

  toString(): string {
    return this.text;
  }
}
