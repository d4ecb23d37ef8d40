import { hasColor, type Page } from '../../page/page.js';
import { readLines } from '../../page/reading.js';
import { toPoints } from '../../page/units.js';
import type { JobEnd, JobStart, Sink, Writer, WriterOptions } from '../writer.js';
import { ByteBuffer } from './byte-buffer.js';
import { compress, Document } from './document.js';
import { masksOf } from './masks.js';
import { Painter } from './painter.js';
import { Resources } from './resources.js';

/** Viewers take no side longer than this many units, so a longer page gets a larger unit. */
const LONGEST_SIDE = 14_400;
const MULTIPLY = '/ExtGState<</Ink<</Type/ExtGState/BM/Multiply>>>>';

function dictionary(key: string, references: Map<string, object>): string {
  let entries = '';
  references.forEach((reference, name) => (entries += `/${name} ${reference}`));
  return entries && `/${key}<<${entries}>>`;
}

export class PdfWriter implements Writer {
  private readonly document: Document;
  private readonly resources: Resources;
  private readonly content = new ByteBuffer();
  private bookmark: string | undefined;

  constructor(
    private readonly sink: Sink,
    private readonly options: WriterOptions,
  ) {
    this.document = new Document(options.archive);
    this.resources = new Resources(this.document, options.ink);
  }

  startJob({ bookmark }: JobStart): void {
    this.bookmark = bookmark;
  }

  addPage(page: Page): void | Promise<void> {
    const { document, content } = this;
    const width = toPoints(page.width);
    const height = toPoints(page.height);
    const unit = Math.ceil(Math.max(width, height) / LONGEST_SIDE);
    const mixesInks = hasColor(page);
    if (unit > 1) content.add(`${(1 / unit).toFixed(9)} 0 0 ${(1 / unit).toFixed(9)} 0 0 cm\n`);
    const painter = this.paint(page, mixesInks);
    document.addPage(
      `/MediaBox[0 0 ${(width / unit).toFixed(3)} ${(height / unit).toFixed(3)}]${unit > 1 ? `/UserUnit ${unit}` : ''}` +
        `/Contents ${document.addStream(compress(content.take()))}` +
        `/Resources<<${dictionary('Font', painter.fonts)}${dictionary('XObject', painter.objects)}${mixesInks ? MULTIPLY : ''}>>`,
      this.bookmark,
    );
    this.bookmark = undefined;
    this.resources.endPage();
    return this.sink.write(document.take());
  }

  endJob({ original }: JobEnd): void {
    if (original) this.document.attach(original.name, original.bytes);
  }

  end(): void | Promise<void> {
    this.resources.end();
    this.document.end();
    return this.sink.write(this.document.take());
  }

  private paint(page: Page, mixesInks: boolean): Painter {
    const painter = new Painter(this.content, this.resources, page);
    for (const decoration of page.stationery) painter.decorate(decoration);
    if (mixesInks) this.content.add('/Ink gs\n');
    for (const mask of masksOf(page.bands, this.options.ink)) {
      const { width, height, bits } = mask.bitmap;
      const entries = `/Type/XObject/Subtype/Image/ImageMask true/Width ${width}/Height ${height}/Decode[1 0]`;
      painter.mask(mask, this.document.addStream(compress(bits), entries));
    }
    const lines = readLines(page.text);
    for (const line of lines) for (const run of line.runs) painter.read(run);
    painter.endText();
    for (const line of lines) for (const run of line.unread) painter.draw(run);
    for (const run of page.carried) painter.draw(run);
    return painter;
  }
}
