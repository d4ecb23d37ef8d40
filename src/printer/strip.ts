import { limitError, type Limits } from '../common/limits.js';
import { hasInk, sliceRows } from '../page/band.js';
import { type Band, emptySheet, inkEdges, isBlank, type Sheet, type TextRun } from '../page/page.js';
import { STYLE } from '../page/style.js';
import { INCH, POINT } from '../page/units.js';

/** How far the paper can run backwards. Sheets before that are finished. */
const OPEN_LENGTH = 22 * INCH;
const TALLEST_CHARACTER = 26 * POINT;
/** The rim of a dot that reaches over the perforation does not make a page. */
const RIM = POINT / 2;
/** An erasure looks back over this many runs, which is more than a screen holds. */
const MOST_ERASED = 500;
/** Nor does the underline of a last line at eight lines an inch, which lies below the descenders. */
const UNDERLINE_RIM = 3 * POINT;

export const marksInBand = (band: Band): number => 1 + (band.bits.length >> 6);

interface OpenSheet extends Sheet {
  marks: number;
  /** Counted from 1 at the first top of form. */
  number: number;
}

/** The paper: one strip, cut into sheets at the form length. */
export class Strip {
  /** The head's distance from the top of its sheet. */
  y = 0;
  /** Once the job has ended: the length of the finished sheets below the head. */
  unused = 0;
  /** The sheets that the paper has left for good. Their reader empties this list. */
  readonly finished: Sheet[] = [];
  /** Unlike every other length, this one outgrows 32 bits, after 76 pages. */
  private readonly odometer = new Float64Array(1);
  private readonly open: OpenSheet[];
  /** The sheet under the head, and its place among the open ones. */
  private sheet: OpenSheet;
  private index = 0;
  /** The length of the open sheets above the current one. */
  private above = 0;
  private anyFinished = false;

  constructor(
    public formLength: number,
    private readonly limits: Limits,
    /** Whether letters that the perforation cuts are carried over. To know that, they must be drawn. */
    private readonly carries: boolean,
  ) {
    this.open = [(this.sheet = this.newSheet(1))];
  }

  /** The net length fed since the job began. */
  get travel(): number {
    return this.odometer[0]!;
  }

  get sheetNumber(): number {
    return this.sheet.number;
  }

  get sheetHeight(): number {
    return this.sheet.height;
  }

  get hasInk(): boolean {
    return !isBlank(this.sheet);
  }

  /** Where the last text and the last graphics were printed on this sheet. */
  get lastMarks(): { text: TextRun | undefined; band: Band | undefined } {
    return { text: this.sheet.text.at(-1), band: this.sheet.bands.at(-1) };
  }

  /** The sheets that nobody has taken yet, finished or not. */
  get sheets(): Sheet[] {
    return [...this.finished, ...this.open];
  }

  /** Moves the paper. Returns false if it could not go back that far. */
  feed(distance: number): boolean {
    this.y += distance;
    this.odometer[0]! += distance;
    while (this.y >= this.sheet.height) this.enterNextSheet();
    while (this.y < 0) {
      if (this.index === 0 && !this.addSheetAbove()) {
        this.odometer[0]! -= this.y;
        this.y = 0;
        return false;
      }
      this.sheet = this.open[--this.index]!;
      this.y += this.sheet.height;
      this.above -= this.sheet.height;
    }
    return true;
  }

  /** Changes the length of this form and those after it. */
  setFormLength(length: number): void {
    this.formLength = length;
    this.resizeSheet(length);
    this.feed(0);
  }

  /** Changes the length of the forms that have not begun: a page that has keeps the length it began with. */
  setNextFormLength(length: number): void {
    if (this.y === 0) this.setFormLength(length);
    else this.formLength = length;
  }

  /** Makes the current line the top of a form, which ends a page that has begun. */
  startForm(length = this.formLength): void {
    this.formLength = length;
    this.resizeSheet(this.y || length);
    this.feed(0);
  }

  addText(run: TextRun): void {
    run.y += this.y;
    this.count(run.length, run.offset);
    this.sheet.text.push(run);
  }

  addBand(band: Band): void {
    band.y += this.y;
    this.count(marksInBand(band), band.offset);
    this.sheet.bands.push(band);
  }

  /** Takes back the characters of the present line from `x` on, as a screen can. */
  erase(x: number): void {
    const { text } = this.sheet;
    let first = Math.max(0, text.length - MOST_ERASED);
    while (first < text.length && text[first]!.y !== this.y) first++;
    for (const run of text.splice(first)) {
      const length = run.y === this.y ? Math.min(run.length, Math.ceil((x - run.x) / run.advance)) : run.length;
      this.sheet.marks -= run.length - Math.max(0, length);
      if (length === run.length) text.push(run);
      else if (length > 0) text.push({ ...run, length, text: [...run.text].slice(0, length).join('') });
    }
  }

  /** Finishes every sheet. */
  end(): void {
    this.unused = 0 - this.above - this.y;
    while (this.open.length > 0) {
      this.unused += this.open[0]!.height;
      this.finishFirstSheet();
    }
  }

  private count(marks: number, offset: number): void {
    if ((this.sheet.marks += marks) > this.limits.maxMarks) throw limitError(this.limits, 'maxMarks', offset);
  }

  private newSheet(number: number): OpenSheet {
    // The head may rest on the sheet after the last.
    if (number > this.limits.maxPages + 1) throw limitError(this.limits, 'maxPages');
    return { height: this.formLength, text: [], carried: [], bands: [], marks: 0, number };
  }

  private sheetAfter(sheet: OpenSheet, index: number): OpenSheet {
    return (this.open[index] ??= this.newSheet(sheet.number + 1));
  }

  private enterNextSheet(): void {
    const { sheet } = this;
    this.y -= sheet.height;
    this.above += sheet.height;
    this.sheet = this.sheetAfter(sheet, ++this.index);
    while (this.above - this.open[0]!.height >= OPEN_LENGTH) {
      this.above -= this.open[0]!.height;
      this.index--;
      this.finishFirstSheet();
    }
  }

  private addSheetAbove(): boolean {
    const { number } = this.open[0]!;
    if (this.anyFinished || (1 - number) * this.formLength >= OPEN_LENGTH) return false;
    this.open.unshift(this.newSheet(number - 1));
    this.index++;
    this.above += this.formLength;
    return true;
  }

  /** Later sheets give their marks to this one; they are handed down again when it is finished. */
  private resizeSheet(height: number): void {
    const { sheet } = this;
    let top = sheet.height;
    for (const later of this.open.splice(this.index + 1)) {
      for (const run of later.text) sheet.text.push({ ...run, y: run.y + top });
      for (const band of later.bands) sheet.bands.push({ ...band, y: band.y + top });
      sheet.marks += later.marks;
      top += later.height;
    }
    sheet.height = height;
  }

  private finishFirstSheet(): void {
    const sheet = this.open.shift()!;
    const overflow = cutAtPerforation(sheet, this.carries);
    if (!isBlank(overflow)) {
      const next = this.sheetAfter(sheet, 0);
      next.text = overflow.text.concat(next.text);
      next.bands = overflow.bands.concat(next.bands);
      next.carried = overflow.carried;
    }
    if (sheet.number > this.limits.maxPages && !isBlank(sheet)) throw limitError(this.limits, 'maxPages');
    // Paper above the first top of form is a page only if something was printed on it.
    if (sheet.number < 1 && isBlank(sheet)) return;
    this.anyFinished = true;
    this.finished.push(sheet);
  }
}

/** Takes what lies below the sheet's end off it, and returns that as the next sheet sees it. */
function cutAtPerforation(sheet: Sheet, carries: boolean): Sheet {
  const { height } = sheet;
  const overflow = emptySheet(0);
  const moved = <Mark extends { y: number }>(mark: Mark): Mark => ({ ...mark, y: mark.y - height });
  const crosses = (run: TextRun): boolean =>
    run.y + TALLEST_CHARACTER > height &&
    inkEdges(run).bottom > height + (run.font.style & STYLE.underline ? UNDERLINE_RIM : RIM);
  const reachesEnd =
    sheet.carried.length > 0 ||
    sheet.text.some((run) => run.y + TALLEST_CHARACTER > height) ||
    sheet.bands.some((band) => band.y + band.rows * band.stepY > height);
  if (!reachesEnd) return overflow;
  overflow.text = sheet.text.filter((run) => run.y >= height).map(moved);
  if (overflow.text.length > 0) sheet.text = sheet.text.filter((run) => run.y < height);
  if (carries) overflow.carried = [...sheet.carried.filter(crosses), ...sheet.text.filter(crosses)].map(moved);
  sheet.bands = sheet.bands.flatMap((band) => {
    const rowsAbove = Math.max(0, Math.ceil((height - band.y) / band.stepY));
    if (rowsAbove >= band.rows) return band;
    const [upper, lower] = [sliceRows(band, 0, rowsAbove), sliceRows(band, rowsAbove, band.rows)];
    if (hasInk(lower.bits)) overflow.bands.push(moved(lower));
    return hasInk(upper.bits) ? upper : [];
  });
  return overflow;
}
