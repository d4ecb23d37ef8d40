import { constants, deflateSync } from 'node:zlib';
import PDFDocument from 'pdfkit';
import { PinfeedError } from '../../errors.js';

/** An indirect object. In its data a plain string is a name, and a `String` object is text. */
export interface Reference {
  data: Record<string, unknown>;
  end(stream?: Uint8Array): void;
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
  deflateSync(bytes, { level: constants.Z_BEST_SPEED, chunkSize: Math.max(1024, bytes.length >> 1) });

/** A PDF file as objects. Its bytes depend on nothing but what is added to it, and SOURCE_DATE_EPOCH. */
export class Document {
  private readonly date = sourceDate();
  private readonly pdf: PDFKit.PDFDocument;
  private readonly internals: Internals;
  private written: Uint8Array[] = [];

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
    this.written.push(this.pdf.read() as Buffer);
    this.pdf.push = (bytes: Uint8Array | null): boolean => bytes === null || this.written.push(bytes) > 0;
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

  get pageCount(): number {
    return this.internals._root.data.Pages.data.Count;
  }

  /** An object that its owner will end later. */
  reserve(data: Record<string, unknown> = {}): Reference {
    return this.pdf.ref(data) as unknown as Reference;
  }

  /** Writes a stream that `compress` has packed, and returns a reference that keeps nothing of it in memory. */
  addStream(data: Record<string, unknown>, compressed: Uint8Array): object {
    return this.finish(this.reserve({ ...data, Filter: 'FlateDecode' }), compressed);
  }

  addPage(data: Record<string, unknown>, bookmark?: string): void {
    const { Pages } = this.internals._root.data;
    const page = this.reserve({ Type: 'Page', Parent: Pages, ...data });
    Pages.data.Kids.push(page);
    if (bookmark !== undefined) this.internals.outline.addItem(bookmark, { pageNumber: Pages.data.Count, fit: true });
    Pages.data.Kids[Pages.data.Count++] = this.finish(page);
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
    const bytes = Buffer.concat(this.written);
    this.written = [];
    return bytes;
  }

  private finish(reference: Reference, stream?: Uint8Array): object {
    reference.end(stream);
    return new Finished(String(reference));
  }
}

/** pdfkit writes an object of an unknown class as its string. */
class Finished {
  readonly [Symbol.toStringTag] = 'Finished';

  constructor(private readonly reference: string) {}

  toString(): string {
    return this.reference;
  }
}
