import { ESC } from '../decoder/codes.js';
import type { Lookahead } from './source.js';

const BLOCK = 16_384;
/** Plain text is passed over for this long in search of commands. */
const LONGEST_SEARCH = 8 * 1024 * 1024;
const ENOUGH_COMMANDS = 12;
const MOST_BLOCKS = 16;

/** What detection and repairs judge a job by. */
export interface Sample {
  bytes: Buffer;
  /** Whether it runs to the end of the job. */
  isWhole: boolean;
}

export function countOf(bytes: Buffer, code: number): number {
  let count = 0;
  for (let at = bytes.indexOf(code); at >= 0; at = bytes.indexOf(code, at + 1)) count++;
  return count;
}

// eslint-disable-next-line no-control-regex -- it looks for the control codes that plain text does not have
const UNUSUAL_CONTROL = /[\x01-\x08\x0e-\x19\x1c-\x1f]/;

/**
 * The start of a job, in whole blocks so that it is the same from a file and from a pipe. With `search`, it goes on
 * until some commands are in it, and leaves out the blocks of plain text on the way.
 */
export async function takeSample(stream: Lookahead, search: boolean): Promise<Sample> {
  const blocks: Buffer[] = [];
  let escapes = 0;
  let [followsCommand, hasControls] = [true, false];
  for (let at = 0; at < LONGEST_SEARCH && blocks.length < MOST_BLOCKS && escapes < ENOUGH_COMMANDS; at += BLOCK) {
    const block = await stream.peek(at, at + BLOCK);
    const count = countOf(block, ESC);
    const firstControls: boolean = !hasControls && count === 0 && UNUSUAL_CONTROL.test(block.toString('latin1'));
    // The block after a command may hold the rest of its data.
    if (count > 0 || followsCommand || firstControls) blocks.push(block);
    if (block.length < BLOCK) return { bytes: Buffer.concat(blocks), isWhole: true };
    if (!search) break;
    escapes += count;
    followsCommand = count > 0;
    hasControls ||= firstControls;
  }
  return { bytes: Buffer.concat(blocks), isWhole: false };
}
