import { CR, ESC, SP } from '../decoder/codes.js';
import { ATARI_EOL, type LineEnds } from './repairs.js';
import { countOf } from './sample.js';
import type { Survey } from './survey.js';
import { looksLikeUtf8 } from './utf8.js';

/** The bytes that a survey took for text, with `between` for each stretch of commands. */
export function textOf(bytes: Buffer, survey: Survey, between = SP): Buffer {
  const { textSpans } = survey;
  const text = Buffer.alloc(survey.textBytes + textSpans.length / 2, between);
  for (let i = 0, at = 0; i < textSpans.length; i += 2) at += 1 + bytes.copy(text, at, textSpans[i], textSpans[i + 1]);
  return text;
}

/** The Apple II sends its text, spaces and returns too, with the eighth bit set. */
export function hasHighBitThroughout(bytes: Buffer, survey: Survey): boolean {
  if (!bytes.includes(SP | 0x80) && !bytes.includes(CR | 0x80)) return false;
  const start = bytes.subarray(0, 12);
  const opensWithHighCommand = start[0]! > 0x7f && start.includes(ESC | 0x80) && start.some((byte) => byte > 0xa0);
  if (
    opensWithHighCommand &&
    countOf(bytes, ESC | 0x80) > countOf(bytes, ESC) &&
    countOf(bytes, CR | 0x80) > countOf(bytes, CR) / 2
  )
    return true;
  const text = textOf(bytes, survey, 0);
  const high = text.reduce((sum, byte) => sum + (byte >> 7), 0);
  const highBreaks = countOf(text, SP | 0x80) + countOf(text, CR | 0x80);
  const hasReturns = text.includes(CR | 0x80) && survey.returns < countOf(text, CR | 0x80);
  return (
    high > 0.8 * survey.textBytes &&
    highBreaks > 2 * countOf(text, SP) &&
    (hasReturns || (high > 8 && !text.includes(SP)))
  );
}

const FEW_PASSES = 4;
const ENDLESS_PASSES = 200;

/** A few passes that underline or repeat the first, or the very same pass without end, are no lines of their own. */
function isOneOverprintedLine(bytes: Buffer): boolean {
  const [first = '', ...passes] = bytes.toString('latin1').split('\r').filter(Boolean);
  if (passes.length > ENDLESS_PASSES) return new Set(passes.slice(-ENDLESS_PASSES, -1)).size === 1;
  const addsNothing = (pass: string): boolean =>
    [...pass].every((char, i) => '_/ \f'.includes(char) || char === first[i]);
  return passes.length > 0 && passes.length < FEW_PASSES && first.length > 1 && passes.every(addsNothing);
}

export function guessLineEnds(bytes: Buffer, survey: Survey, stripHighBit: boolean): LineEnds {
  const { returns, lineFeeds, pairs, overprints, feedsAfterInk, model } = survey;
  if (!stripHighBit && bytes.includes(ATARI_EOL)) {
    const text = textOf(bytes, survey);
    if (countOf(text, ATARI_EOL) > 4 * Math.max(lineFeeds, returns - survey.bands) && !looksLikeUtf8(text))
      return 'atari';
  }
  // Colour and high-density graphics take up to eight passes between two feeds.
  const leastOverprints = survey.bands > 0 ? 8 * (feedsAfterInk + 1) : lineFeeds > 0 ? 4 * lineFeeds : 0;
  if (overprints > leastOverprints && pairs < FEW_PASSES && !isOneOverprintedLine(bytes)) return 'cr';
  if (lineFeeds === 0 || pairs > 0 || model.steering?.some((name) => survey.names.has(name))) return 'printer';
  const { modes, switches } = survey.printer;
  return !model.powerOn(switches).lineFeedReturns || (returns === 0 && modes.lineFeedReturns) ? 'lf' : 'printer';
}
