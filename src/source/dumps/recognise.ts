import { readRow, type Row } from './rows.js';
import { styleOf } from './style.js';
import { decoderFor, linesOf } from './undump.js';

const MOST_LINES = 16;
const LEAST_BYTES = 6;
/** Of the lines, at least this share must read; and of the bytes, this share must be text. */
const [READABLE, TEXT] = [0.75, 0.9];
/** Text in any code page has fewer stray control codes than this, and a program more. */
const MOST_STRAYS = 0.02;

/* eslint-disable no-control-regex -- jobs are known by their control codes */
/** A command after no more than line ends and fill, or gzip. */
const OPENING = /^(?:[\0-\x1a]{0,8}\x1b[ -~]|\x1f\x8b\x08)/;
const NO_TEXT = /[^\b-\x0f\x11\x12\x14\x1b -~\x9b]/g;
const STRAY_CONTROL = /[\0-\x07\x10\x13\x15-\x1a\x1c-\x1f]/g;
const LINE_END = /[\n\r\x9b]/;
/* eslint-enable no-control-regex */
const WORDS = /\b[a-z]{3,} [a-z]{2}/i;

/** Decimal figures read as hex give letters too, so text must have a line end, unless it is surely a dump. */
function isJob(bytes: Buffer, isSurelyDump: boolean): boolean {
  const isText = (text: string): boolean =>
    text.replace(NO_TEXT, '').length >= TEXT * text.length && (isSurelyDump || LINE_END.test(text));
  const [text, sevenBits] = [bytes.toString('latin1'), bytes.toString('ascii')];
  const strays = text.match(STRAY_CONTROL)?.length ?? 0;
  if (isSurelyDump && strays < MOST_STRAYS * text.length && LINE_END.test(text)) return true;
  return OPENING.test(text) || isText(text) || (isText(sevenBits) && WORDS.test(sevenBits));
}

/** Whether it begins at address 0, and a gloss or the next address bears that out. */
function isAddressed([first, second]: Row[]): boolean {
  if (first?.kind !== 'bytes' || first.address !== 0) return false;
  return first.gloss !== '' || (second !== undefined && 'address' in second && second.address === first.bytes.length);
}

/** Whether a text is the dump of a print job, and not a table of numbers or the dump of something else. */
export function isDumpOfJob(head: Buffer, isWhole: boolean): boolean {
  const all = linesOf(decoderFor(head).decode(head));
  const lines = (isWhole || all.length === 1 ? all : all.slice(0, -1)).slice(0, MOST_LINES);
  const style = styleOf(lines);
  const rows = lines.map((line) => readRow(line, style)).filter(({ kind }) => kind !== 'blank');
  const bytes = Buffer.from(rows.flatMap((row) => (row.kind === 'bytes' ? row.bytes : [])));
  const readable = rows.filter((row) => (row.kind === 'bytes' ? row.badWords.length === 0 : row.kind !== 'unreadable'));
  if (style.notation.isDecimal || bytes.length < LEAST_BYTES || readable.length < READABLE * rows.length) return false;
  return isJob(bytes, isAddressed(rows));
}
