import { DC1, ESC, nameOfCode } from '../decoder/codes.js';
import { Decoder, type DecoderOptions, type Listener, type Span, TEXT } from '../decoder/decoder.js';
import type { Branch, Command } from '../decoder/table.js';
import { type PlainLines, printPlainLines, takesPlainLines } from './plain-lines.js';
import type { Printer } from './printer.js';
import { printBytes } from './typing.js';

const DESELECTED = new Int16Array(256).fill(TEXT).fill(DC1, DC1, DC1 + 1);
const DESELECTED_FOLDED = DESELECTED.slice().fill(DC1, DC1 | 0x80, (DC1 | 0x80) + 1);

const offsetOf = (span: Span): number => span.base + span.start;

/** The bytes of a span by name, as far as a message needs them. */
export function nameOfSpan({ bytes, start, at }: Span): string {
  const names = [...bytes.subarray(start, Math.min(at, start + 4))].map((code, i) =>
    nameOfCode(i === 0 && code === (ESC | 0x80) && at > start + 1 ? ESC : code),
  );
  // It is the last byte that names an ANSI sequence.
  if (at > start + 4) names.push('...', nameOfCode(bytes[at - 1]!));
  return names.join(' ');
}

export interface InterpreterOptions extends DecoderOptions {
  /** The offset from which all bytes are padding. */
  endAt?: number | undefined;
  /** Whether CR and LF are the model's own commands, and no repair's. */
  hasOwnLineEnds?: boolean;
}

/** Lets a printer obey a stream. */
export class Interpreter implements Listener<Printer> {
  /** Whether the stream ended in padding. */
  sawPadding = false;
  /** How many bytes it has been given. */
  length = 0;
  private readonly decoder: Decoder<Printer>;
  /** Where the bytes began that a deselected printer has ignored since. */
  private ignoredFrom: number | undefined;
  /** The bytes at hand as one string, which is cheaper than a string for each line. */
  private chunk: { bytes: Buffer; latin1: string } | undefined;

  constructor(
    readonly printer: Printer,
    commands: Branch<Printer>,
    private readonly options: InterpreterOptions,
  ) {
    this.decoder = new Decoder(commands, this, options);
  }

  write(chunk: Buffer): void {
    const base = this.length;
    const start = Math.max(0, (this.options.endAt ?? Infinity) - base);
    this.length += chunk.length;
    if (start >= chunk.length) return this.decoder.write(chunk);
    this.decoder.write(chunk.subarray(0, start));
    this.decoder.end();
    this.padding({ bytes: chunk, base, start, at: chunk.length });
  }

  end(): void {
    this.decoder.end();
    if (this.ignoredFrom !== undefined) {
      this.printer.setup.warn(
        this.ignoredFrom,
        'lost-ink',
        'the printer is deselected from here on and ignores the rest of the job',
      );
    }
    this.printer.end();
  }

  get leads(): Int16Array {
    const { leads } = this.printer.charset;
    if (this.printer.selected) return leads;
    return leads[DC1 | 0x80] === DC1 ? DESELECTED_FOLDED : DESELECTED;
  }

  lines(span: Span): number {
    return this.printLines(span)?.end ?? span.start;
  }

  protected printLines(span: Span): PlainLines | undefined {
    if (!this.options.hasOwnLineEnds || !takesPlainLines(this.printer)) return undefined;
    if (this.chunk?.bytes !== span.bytes) this.chunk = { bytes: span.bytes, latin1: this.latin1Of(span.bytes) };
    return printPlainLines(this.printer, span, this.chunk.latin1);
  }

  protected latin1Of(bytes: Buffer): string {
    return bytes.toString('latin1');
  }

  text(span: Span): void {
    this.printer.offset = offsetOf(span);
    if (this.printer.selected) printBytes(this.printer, span.bytes, span.start, span.at);
    else this.ignoredFrom ??= this.printer.offset;
  }

  command(span: Span, command: Command<Printer>, argument: unknown): void {
    this.printer.offset = offsetOf(span);
    command.effect!(this.printer, argument);
    if (this.printer.selected) this.ignoredFrom = undefined;
  }

  badParameter(span: Span, command: Command<Printer>, reason: string): void {
    this.printer.setup.warn(offsetOf(span), 'bad-parameter', `${command.name} ${reason}; it is ignored`);
  }

  unknown(span: Span): void {
    const { setup, model } = this.printer;
    setup.warn(offsetOf(span), 'unknown-command', `${nameOfSpan(span)} is not a command of the ${model.id}`);
  }

  truncated(span: Span, command: Command<Printer> | undefined, _hasData: boolean): void {
    this.printer.setup.warn(
      offsetOf(span),
      'truncated',
      `the job is cut off inside ${command?.name ?? nameOfSpan(span)}`,
    );
  }

  padding(_span: Span): void {
    this.sawPadding ||= this.options.endAt === undefined;
  }
}
