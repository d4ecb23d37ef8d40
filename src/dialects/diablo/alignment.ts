import { eachCharacter, type TextRun } from '../../page/page.js';
import { type DiabloPrinter, STEP } from './carriage.js';

/** A line is left ragged if its word gaps would have to grow by more than this many characters each. */
const MOST_STRETCH = 3;

function characters(runs: TextRun[]): TextRun[] {
  const single: TextRun[] = [];
  for (const run of runs) eachCharacter(run, (text, x) => single.push({ ...run, text, x, length: 1 }));
  return single;
}

/** Shares `slack` among the spaces between `first` and `last`, in whole steps of the carriage. */
function justify(line: TextRun[], first: number, last: number, slack: number, hmi: number): void {
  const gaps = line.slice(first, last).filter((strike) => strike.text === ' ').length;
  if (gaps === 0 || slack > gaps * MOST_STRETCH * hmi || slack < (-gaps * hmi) / 2) return;
  let passed = 0;
  line.forEach((strike, i) => {
    strike.x += Math.round((slack * passed) / gaps / STEP) * STEP;
    if (i > first && i < last && strike.text === ' ') passed++;
  });
}

/** Centres or justifies what the line buffer has taken in since that was asked for. */
export function alignLine(printer: DiabloPrinter): void {
  const { alignment, hmi } = printer.modes;
  if (!alignment) return;
  const { left, right } = printer.carriage;
  const line = characters(printer.line.runs);
  const isAligned = (strike: TextRun): boolean => strike.text !== ' ' && strike.offset >= alignment.from;
  const [first, last] = [line.findIndex(isAligned), line.findLastIndex(isAligned)];
  if (first < 0) return;
  const [start, end] = [line[first]!.x, line[last]!.x + line[last]!.advance];
  // The right margin is the place of the last character, so the line ends one character after it.
  if (alignment.kind === 'justify') justify(line, first, last, right + hmi - end, hmi);
  else {
    const shift = Math.max(-start, Math.round((left + right + hmi - start - end) / 2 / STEP) * STEP);
    for (const strike of line.slice(first)) strike.x += shift;
  }
  printer.line.clear();
  for (const strike of line) printer.line.addText(strike);
}
