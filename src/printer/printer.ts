import type { DiagnosticCode, Warn } from '../diagnostics.js';
import type { Limits } from '../limits.js';
import { clipColumns } from '../page/band.js';
import type { Band, Font } from '../page/page.js';
import { INCH, inches, PICA } from '../page/units.js';
import { Carriage } from './carriage.js';
import type { Cell, Charset } from './charset.js';
import { DownloadMemory } from './download-memory.js';
import { Form } from './form.js';
import { LineBuffer } from './line-buffer.js';
import type { Model } from './model.js';
import { type ModeState, ModeStates } from './mode-states.js';
import type { Modes } from './modes.js';
import { type ColumnFormat, rowsOfColumns } from './pin-columns.js';
import { Strip } from './strip.js';
import type { Switches } from './switches.js';
import { Typesetter } from './typesetter.js';

export interface Setup {
  switches: Switches;
  formLength: number;
  limits: Limits;
  warn: Warn;
  /** Print formed characters, whatever the printer. */
  outline?: boolean;
  /** Changes what bytes mean, for a code page or a repair. */
  adjustCharset?(charset: Charset, modes: Modes): Charset;
  /** Is shown the stream from its first byte above 127, if the encoding is still to be guessed. */
  settleEncoding?(printer: Printer, ahead: Buffer): void;
  /** Is shown each band of graphics as it arrives. */
  onBand?(band: Band): void;
}

/** The rows of a band, before it has a place. */
export type Dots = Pick<Band, 'stepX' | 'stepY' | 'columns' | 'rows' | 'bits'>;

/** The mechanism that every model's commands drive. */
export class Printer<M extends Modes = Modes> {
  readonly paper: Strip;
  readonly line: LineBuffer;
  readonly downloads = new DownloadMemory();
  carriage!: Carriage;
  form!: Form;
  selected = true;
  /** The stream offset of the byte being obeyed. */
  offset = 0;
  private readonly states: ModeStates<M>;
  private state!: ModeState<M>;
  private currentCharset: Charset | undefined;
  /** For formed characters: the file of a mounted wheel, or '' for the built-in one. */
  private readonly wheel: string | undefined;

  constructor(
    readonly model: Model<M>,
    readonly setup: Setup,
  ) {
    this.paper = new Strip(setup.formLength, setup.limits);
    this.line = new LineBuffer(setup.limits);
    this.states = ModeStates.of(model);
    const mounted = setup.switches.value('wheel') ?? 'built-in';
    if (setup.outline || model.head.face === 'wheel') this.wheel = mounted === 'built-in' ? '' : mounted;
    this.reset();
  }

  get modes(): Readonly<M> {
    return this.state.modes;
  }

  get switches(): Switches {
    return this.setup.switches;
  }

  /** Builds the power-on state. The paper stays where it is, and downloads are kept. */
  reset(): void {
    const { model, switches, paper } = this;
    this.line.clear();
    this.state = this.states.atPowerOn(model, switches);
    this.currentCharset = undefined;
    this.carriage = new Carriage((switches.number('columns') ?? model.columns) * PICA);
    this.form = new Form(paper, inches(1, switches.number('line-spacing') ?? 6));
    paper.setNextFormLength(this.setup.formLength);
    if (switches.isOn('skip-perforation')) this.form.skipPerforation(INCH);
    model.prepare?.(this);
  }

  set(changes: Partial<M>): void {
    this.state = this.states.after(this.state, changes);
    this.currentCharset = undefined;
  }

  get type(): Typesetter<M> {
    const { state, wheel } = this;
    if (!state.typesetter || state.typesetter.spec.wheel !== wheel)
      state.typesetter = new Typesetter(this.model, state.modes, wheel);
    return state.typesetter;
  }

  get charset(): Charset {
    if (this.currentCharset) return this.currentCharset;
    const charset = (this.state.charset ??= this.model.charset(this.modes));
    return (this.currentCharset = this.setup.adjustCharset?.(charset, this.modes) ?? charset);
  }

  /** The width that margins and tabs are counted in. */
  get columnWidth(): number {
    return this.type.font.advance || PICA;
  }

  get atLineStart(): boolean {
    return this.line.isEmpty && this.carriage.x === this.carriage.left;
  }

  warn(code: DiagnosticCode, message: string): void {
    this.setup.warn(this.offset, code, message);
  }

  /** Prints `bytes[from]` up to `bytes[to]`, the first of which is at `this.offset`. */
  printBytes(bytes: Buffer, from: number, to: number): void {
    const base = this.offset - from;
    if (this.model.printData?.(this, bytes, from, to)) return;
    for (let at = from; at < to;) {
      this.offset = base + at;
      const end = this.endOfPlainRun(bytes, at, to);
      if (end > at) {
        const { font } = this.type;
        this.strike(bytes.toString('latin1', at, end), end - at, font, font.advance);
        at = end;
      } else {
        this.print(this.charset.cells[bytes[at++]!]!);
      }
    }
  }

  /** How far the bytes are plain ASCII in one font and fit on the line. */
  private endOfPlainRun(bytes: Buffer, from: number, to: number): number {
    const { type } = this;
    if (this.model.print || !this.charset.isAscii || !type.isUniform) return from;
    const last = Math.min(to, from + this.roomFor(type.font));
    let at = from;
    while (at < last && bytes[at]! < 0x7f) at++;
    return at;
  }

  /** Prints characters that did not come through the charset. */
  printText(text: string): void {
    for (const char of text) this.print({ char, code: -1 });
  }

  print(cell: Cell): void {
    if (this.model.print) this.model.print(this, cell);
    else this.printAndAdvance(cell);
  }

  /** Prints one character many times, a line's worth at a time. */
  printRepeated(cell: Cell, count: number): void {
    for (let left = count - 1; left >= 0; left--) {
      this.print(cell);
      const { char, font } = this.type.choose(cell, this.downloads);
      const more = this.model.print ? 0 : Math.min(left, this.roomFor(font));
      if (more > 0) this.strike(char.repeat(more), more, font, font.advance);
      left -= more;
    }
  }

  /** How many more characters of a font the line holds. */
  private roomFor(font: Font): number {
    const room = Math.min(this.carriage.right, this.type.modes.lineEnd) - this.carriage.x - font.width;
    return Math.max(0, Math.floor(room / font.advance) + 1);
  }

  printAndAdvance(cell: Cell): void {
    const { carriage } = this;
    let { char, font } = this.type.choose(cell, this.downloads);
    if (carriage.x + font.width > Math.min(carriage.right, this.type.modes.lineEnd) && carriage.x > carriage.left) {
      this.wrap();
      ({ char, font } = this.type.choose(cell, this.downloads));
    }
    this.strikeCharacter(char, font, font.advance);
  }

  strikeCharacter(char: string, font: Font, advance: number): void {
    if (char > '~' && (char === '\ufffd' || !font.has(char))) {
      const code = char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
      this.warn('missing-glyph', `U+${code} has no glyph and is printed as a box`);
    }
    this.strike(char === '\u00a0' ? ' ' : char, 1, font, advance);
  }

  strike(text: string, length: number, font: Font, advance: number): void {
    const { carriage } = this;
    this.line.addText({
      x: carriage.x,
      y: 0,
      advance,
      text,
      length,
      font,
      color: this.modes.color,
      offset: this.offset,
    });
    carriage.x += length * advance;
  }

  /** Prints graphics given as pin columns. `drop` lowers them for a second pass. */
  printColumns(data: Uint8Array, format: ColumnFormat, drop = 0): void {
    const { columns, bits } = rowsOfColumns(data, format);
    const dots = { stepX: inches(1, format.dpiX), stepY: inches(1, format.dpiY), columns, rows: format.pins, bits };
    this.printDots(dots, drop, format.joins);
  }

  /** Prints graphics; what lies past the right margin is dropped. */
  printDots({ stepX, stepY, columns, rows, bits }: Dots, drop = 0, joins = false): void {
    const { carriage } = this;
    let band: Band = {
      x: carriage.x,
      y: drop,
      stepX,
      stepY,
      columns,
      rows,
      bits,
      color: this.modes.color,
      offset: this.offset,
    };
    const room = Math.max(0, Math.round((carriage.right - carriage.x) / stepX));
    if (columns > room) {
      const clipped = clipColumns(band, room);
      band = clipped.band;
      if (clipped.lostInk) this.warn('lost-ink', 'graphics past the right margin are not printed');
    }
    this.setup.onBand?.(band);
    if (band.columns > 0) this.line.addBand(band, joins);
    carriage.x += band.columns * stepX;
  }

  /** Prints the line buffer. */
  flush(): void {
    if (this.line.isEmpty) return;
    this.model.arrangeLine?.(this);
    this.line.printOn(this.paper);
  }

  cancelLine(): void {
    if (!this.line.isEmpty) this.carriage.x = this.line.startX;
    this.line.clear();
  }

  deleteCharacter(): void {
    this.carriage.x = this.line.removeLast()?.x ?? this.carriage.x;
  }

  /** Steps back one character, unless that would pass the left margin. */
  backspace(): void {
    this.flush();
    const x = this.carriage.x - this.columnWidth;
    if (x >= this.carriage.left) this.carriage.x = x;
  }

  returnCarriage(): void {
    this.flush();
    this.carriage.x = this.carriage.left;
    this.carriage.released = false;
  }

  /** Prints the line buffer and feeds, with the form's margins in force. */
  feed(distance = this.form.lineSpacing): void {
    this.flush();
    this.movePaper(distance);
  }

  movePaper(distance: number): void {
    if (!this.form.advance(distance)) this.warn('bad-parameter', 'the paper cannot run back more than 22 inches');
  }

  /** Ends a line that is full. */
  wrap(): void {
    this.returnCarriage();
    if (this.model.wrap) this.model.wrap(this);
    else if (this.modes.wrapFeeds) this.feed();
  }

  /** Sets the left margin; a line that has not begun starts there. */
  setLeftMargin(x: number): void {
    if (this.atLineStart) this.carriage.x = x;
    this.carriage.left = x;
  }

  end(): void {
    this.flush();
    this.paper.end();
  }
}
