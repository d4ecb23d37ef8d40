import type { Warn } from '../common/diagnostics.js';
import { limitError } from '../common/limits.js';
import { eachDot } from '../page/band.js';
import { type Band, emptySheet, inkEdges, isBlank, type Page, type Sheet, type TextRun } from '../page/page.js';
import { onStationery } from '../page/stationery.js';
import { INCH, inches } from '../page/units.js';
import type { Model } from '../printer/model.js';
import { marksInBand, type Strip } from '../printer/strip.js';
import type { Settings } from './options.js';

const COLUMN_0 = inches(1, 4);
const LINE = inches(1, 6);
const TOP_MARGINS = [inches(1, 4), LINE];
const PAPER_WIDTHS = [8.5, 11, 14.875, 17].map((width) => inches(width));

function rightEdge(mark: TextRun | Band): number {
  if ('text' in mark) return inkEdges(mark).right;
  let right = 0;
  eachDot(mark, (x) => (right = Math.max(right, x + mark.stepX)));
  return right;
}

/** How far right a run's ink can lie. It is quicker to find than where it does. */
const reachOf = ({ x, length, advance, font }: TextRun): number =>
  x + Math.max(0, (length - 1) * advance) + font.advance + (font.advance >> 1);

/** The mark that reaches furthest past `edge`, if any does. */
function overhang(sheet: Sheet, edge: number): { right: number; offset: number } | undefined {
  let furthest: { right: number; offset: number } | undefined;
  const measure = (mark: TextRun | Band, atMost: number): void => {
    const limit = furthest?.right ?? edge;
    const right = atMost > limit ? rightEdge(mark) : 0;
    if (right > limit) furthest = { right, offset: mark.offset };
  };
  for (const run of sheet.text.concat(sheet.carried).filter((run) => reachOf(run) > edge)) measure(run, reachOf(run));
  for (const band of sheet.bands) measure(band, band.x + band.columns * band.stepX);
  return furthest;
}

const touchesTop = ({ text }: Sheet): boolean => text.length > 0 && text[0]!.y < LINE;

/** How far a sheet's print can move down and still keep clear of the foot. A picture may go on overleaf. */
function dropFor({ text, bands, carried, height }: Sheet): number {
  if (carried.length > 0) return 0;
  let bottom = 0;
  for (const run of text.filter(({ y }) => y + INCH > height)) bottom = Math.max(bottom, inkEdges(run).bottom);
  for (const { y, rows, stepY } of bands) bottom = Math.max(bottom, y + rows * stepY);
  return TOP_MARGINS.find((margin) => bottom + margin + LINE / 4 <= height) ?? 0;
}

/** Makes pages of sheets: drops blank ones, joins a roll, picks the wanted ones and gives them their paper. */
export class Pagination {
  /** How many pages the job has so far, wanted or not. */
  count = 0;
  droppedBlanks = 0;
  /** The heights of the blank sheets since the last ink. They are pages only if more ink follows. */
  private blanks: number[] = [];
  /** The width of the widest page so far, which all pages have unless the job is printed exactly. */
  private width = PAPER_WIDTHS[0]!;
  /** How far column 0 lies from the left edge. */
  private readonly left: number = COLUMN_0;
  /** How far the top of form lies below the top edge. */
  private readonly drop: number;
  /** The sheets that `width` and `drop` are known to suit. */
  private readonly measured: WeakSet<Sheet>;
  private isWidthKept = false;
  private readonly roll = { ...emptySheet(0), marks: 0 };

  constructor(
    private readonly settings: Settings,
    private readonly warn: Warn,
    rehearsed: Strip | undefined,
    loaded: Model['paper'],
  ) {
    if (loaded && (settings.paper.width ?? Infinity) >= loaded.width) ({ width: this.width, left: this.left } = loaded);
    const foreseen = rehearsed?.sheets ?? [];
    this.measured = new WeakSet(settings.exact ? [] : rehearsed?.finished);
    const { exact, paper, clearsTop } = settings;
    for (const sheet of exact || paper.width ? [] : foreseen) this.width = this.widened(sheet).width;
    this.drop = clearsTop && !paper.roll && foreseen.some(touchesTop) ? Math.min(...foreseen.map(dropFor)) : 0;
  }

  *add(sheet: Sheet): Generator<Page> {
    if (this.settings.paper.roll) return this.addToRoll(sheet);
    if (isBlank(sheet)) return void this.blanks.push(sheet.height);
    if (this.settings.blankPages === 'drop') this.droppedBlanks += this.blanks.length;
    else for (const height of this.blanks) yield* this.page(emptySheet(height));
    this.blanks = [];
    yield* this.page(sheet);
  }

  /** `unused` is the paper after the place where the job left it. */
  *end(unused: number): Generator<Page> {
    const { roll } = this;
    if (isBlank(roll)) return;
    let inkEnd = 0;
    for (const run of roll.text) if (run.y + INCH > inkEnd) inkEnd = Math.max(inkEnd, inkEdges(run).bottom);
    for (const band of roll.bands) inkEnd = Math.max(inkEnd, band.y + band.rows * band.stepY);
    roll.height = Math.max(roll.height - unused, Math.ceil(inkEnd));
    if (roll.height > this.settings.limits.maxRoll * INCH) throw limitError(this.settings.limits, 'maxRoll');
    yield* this.page(roll);
  }

  private addToRoll(sheet: Sheet): void {
    const { roll } = this;
    const { limits } = this.settings;
    if (roll.height > limits.maxRoll * INCH) throw limitError(limits, 'maxRoll');
    for (const run of sheet.text) {
      roll.text.push({ ...run, y: run.y + roll.height });
      roll.marks += run.length;
    }
    for (const band of sheet.bands) {
      roll.bands.push({ ...band, y: band.y + roll.height });
      roll.marks += marksInBand(band);
    }
    if (roll.marks > limits.maxMarks) throw limitError(limits, 'maxMarks');
    roll.height += sheet.height;
  }

  private *page(sheet: Sheet): Generator<Page> {
    const number = ++this.count;
    const { pages, margin, stationery } = this.settings;
    if (pages && !pages.some(([first, last]) => number >= first && number <= last)) return;
    const { text, carried, bands } = sheet;
    const [width, height] = [this.widthOf(sheet) + 2 * margin, sheet.height + 2 * margin];
    yield onStationery(
      {
        number,
        width,
        height,
        origin: {
          x: this.left + margin,
          y: margin + (this.measured.has(sheet) ? this.drop : Math.min(this.drop, dropFor(sheet))),
        },
        text,
        carried,
        bands,
        stationery: [],
      },
      stationery,
    );
  }

  /** The narrowest paper, no narrower than those before, that holds a sheet, and the offset of the mark that needs it. */
  private widened(sheet: Sheet): { width: number; offset?: number } {
    const past = overhang(sheet, this.width - this.left);
    if (!past) return { width: this.width };
    const width =
      PAPER_WIDTHS.find((wider) => wider >= this.left + past.right) ?? Math.ceil(past.right + 2 * this.left);
    return { width, offset: past.offset };
  }

  private widthOf(sheet: Sheet): number {
    const { paper, margin, exact } = this.settings;
    if (paper.width) {
      const past = overhang(sheet, paper.width - this.left + margin);
      if (past)
        this.warn(past.offset, 'lost-ink', 'ink lies past the right edge of the paper; use a wider --paper, or auto');
      return paper.width;
    }
    const { width, offset } = this.measured.has(sheet) ? { width: this.width } : this.widened(sheet);
    if (exact) return width;
    if (offset !== undefined && this.isWidthKept)
      this.warn(offset, 'unforeseen', 'the pages are wider from here on; for one width, name a --paper');
    this.isWidthKept = true;
    return (this.width = width);
  }
}
