import { unicodePattern } from '../common/patterns.js';
import { CR, LF } from '../decoder/codes.js';
import type { Span } from '../decoder/decoder.js';
import { shiftedJis } from '../glyphs/double-byte.js';
import type { Charset } from '../printer/charset.js';
import type { Printer } from '../printer/printer.js';
import { type Pair, pairsOf } from '../reading/pairs.js';
import type { Reading } from '../reading/reading.js';
import { costOfText, type Stretch, USUAL } from './language.js';
import { costOfPair } from './pair-costs.js';
import type { Sample } from './sample.js';
import { UpperText } from './upper-text.js';

/** Two DOS box characters often make a valid pair of UTF-8 by chance, but seldom one of these. */
const LIKELY_UNICODE = unicodePattern(
  '[\u00a0-\u017f\u0218-\u021b\u0370-\u05ff\u1e00-\ufffc\u{10000}-\u{1ffff}]|\\p{Mn}',
);

/** What a byte of JIS costs if it is read as ASCII, which no other clue counts. */
const ASCII_AT_RANDOM = 5.5;

const isSmallLetter = (byte: number | undefined): boolean => byte! >= 0x61 && byte! <= 0x7a;

const isLetter = (byte: number | undefined): boolean => isSmallLetter(byte! | 0x20);

/** What became of a proof's bytes above 127. */
export class UpperBytes {
  /** Obeyed as control codes: where a letter is more likely, and elsewhere. */
  controlsInWords = 0;
  controls = 0;
  /** Unknown to a printer with a code of its own, whose computer has them for colours and the cursor. */
  screenCodes = 0;
  atariLineEnds = 0;
  likelyUnicode = 0;
  unlikelyUnicode = 0;
  /** What double-byte characters cost beyond usual text, in nats. */
  costOfPairs = 0;
  /** Read otherwise than the printer would: all, those that it has signs of its own for, and those that the job chose. */
  overridden = 0;
  overriddenSigns = 0;
  overriddenChoices = 0;
  ignored = 0;
  /** Whether the printer has no use for the high bit, although the text has it. */
  wasFolded = false;
  readonly text: UpperText;
  private readonly powerOnCharset: Charset;
  private lastPair = { code: -1, end: -1 };
  private known: { total: number; cost: number } | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly printer: Printer,
    private readonly sample: Sample,
    onNew: (byte: number) => void,
  ) {
    this.text = new UpperText(onNew);
    this.powerOnCharset = printer.ownCharset;
  }

  get total(): number {
    return this.text.total;
  }

  /** The cost of the printed ones, in nats. */
  get cost(): number {
    if (this.total === 0 || this.text.isChart) return 0;
    if (this.known?.total !== this.total) {
      const { ownCode } = this.reading.model;
      const stretches = [...this.text.byCharset].map(([charset, occurrences]): Stretch => ({
        decode: (byte) => charset.cells[byte]?.char,
        kind: ownCode ? 'own-code' : this.folds(charset) ? 'folded' : 'upper-half',
        // Between quotes, a control code is shown as what it is.
        occurrences: ownCode ? occurrences.filter(({ byte }) => !charset.cells[byte]!.style) : occurrences,
      }));
      const cost = costOfText(stretches, this.sample);
      this.known = { total: this.total, cost };
    }
    return this.known.cost;
  }

  /** With `continuesText`, no command stands before the span. */
  addText(span: Span, charset: Charset, continuesText: boolean): void {
    const { bytes, start, at: end } = span;
    const { printer, reading } = this;
    let at = start;
    while (at < end && bytes[at]! <= 0x7f) at++;
    if (at === end || printer.modes.useDownloads) return;
    if (!printer.selected) {
      for (; at < end; at++) if (bytes[at]! > 0x7f && this.text.admits(bytes[at]!)) this.ignored++;
      return;
    }
    const judged = this.text.byCharset.get(charset)?.length ?? 0;
    this.text.add(this.sample.bytes, span.base + start, span.base + end, charset, continuesText);
    // Past the sample, it only matters that there are some.
    if (span.base + end > this.sample.bytes.length) this.text.admits(bytes[at]!);
    const own = printer.ownCharset;
    this.wasFolded ||= reading.highBit === 'keep' && this.folds(own) && !printer.modes.ownsUpperHalf;
    if (own === charset) return;
    for (const { byte } of this.text.byCharset.get(charset)?.slice(judged) ?? [])
      if (own.cells[byte]?.char !== charset.cells[byte]!.char) this.override(byte);
  }

  /** A pair is judged as far as its bytes would be if they were read alone. */
  addPair({ bytes, base, start, at }: Span, pair: Pair | undefined): void {
    const own = [...bytes.subarray(start, at)];
    const upper = own.filter((byte) => byte > 0x7f);
    const isJis = upper.length === 0;
    const judged = upper.filter((byte) => this.text.admits(byte));
    const share = isJis ? 1 : judged.length / upper.length;
    if (!this.printer.modes.doubleByte) for (const byte of judged) this.override(byte);
    const code = isJis && pair ? shiftedJis(own[0]!, own[1]!).readUInt16BE() : (pair?.code ?? -1);
    const followsPair = this.lastPair.end === base + start;
    const neighbours = {
      before: followsPair || isJis ? undefined : this.sample.bytes[base + start - 1],
      after: isJis ? undefined : this.sample.bytes[base + at],
      isRepeated: followsPair && this.lastPair.code === code,
    };
    this.lastPair = { code, end: base + at };
    if (share === 0 || (pair && this.printer.downloads.get(pair.code))) return;
    const cost = costOfPair(pair, code, pairsOf(this.reading.encoding), neighbours);
    this.costOfPairs += share * (cost - own.length * (isJis ? ASCII_AT_RANDOM : USUAL));
  }

  addCommand(span: Span, name: string, argument: unknown): void {
    const byte = span.bytes[span.start]!;
    const [before, after] = [-1, 1].map((step) => this.sample.bytes[span.base + span.start + step]);
    if (name === 'UTF-8') {
      if (!this.text.admits(byte)) return;
      if (LIKELY_UNICODE().test((argument as string | undefined) ?? '')) this.likelyUnicode++;
      else this.unlikelyUnicode++;
      return;
    }
    if (this.reading.model.ownCode) {
      // Its colour codes stand between words.
      const isInWord = isLetter(before) && isLetter(after);
      if ((isInWord || name === 'unknown') && this.text.admits(byte))
        this[isInWord ? 'controlsInWords' : 'screenCodes']++;
      return;
    }
    if (!this.text.admits(byte)) return;
    if (this.printer.ownCharset.cells[byte]) this.override(byte);
    const isInPair = (name === 'CR' && (after! & 0x7f) === LF) || (name === 'LF' && (before! & 0x7f) === CR);
    const isAmongMarked = name !== 'unknown' && this.folds(this.printer.charset) && (before! > 0x7f || after! > 0x7f);
    if (name === 'EOL') this.atariLineEnds++;
    else if (isInPair || isAmongMarked) return;
    else if (isSmallLetter(before) || isSmallLetter(after)) this.controlsInWords += Math.min(2, span.at - span.start);
    else this.controls++;
  }

  private override(byte: number): void {
    const { ownCharset, modes } = this.printer;
    const char = ownCharset.cells[byte]?.char;
    this.overridden++;
    if (char && char > '~') this.overriddenSigns++;
    if (char && char !== this.powerOnCharset.cells[byte]?.char) this.overriddenChoices += modes.ownsUpperHalf ? 3 : 1;
  }

  private folds({ cells }: Charset): boolean {
    return !this.reading.model.ownCode && cells[0xc1]?.code === 0x41;
  }
}
