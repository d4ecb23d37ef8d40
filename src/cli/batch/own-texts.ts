import { createHash } from 'node:crypto';
import { appendFileSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { convertJob, type JobSource } from '../../job/convert.js';
import { fingerprintOf } from '../../job/fingerprint.js';
import type { Outcome } from '../../job/job.js';
import { resolveOptions, type Settings } from '../../job/options.js';
import { statOf } from '../files/paths.js';

/**
 * Text can carry no mark, so a text is known for Pinfeed's own if the job gives it again under plainer options, or if
 * a hidden list beside it has its digest.
 */

const listFor = (output: string): string => join(dirname(output), '.pinfeed-texts');

const entryFor = (output: string): string =>
  `${createHash('sha256').update(readFileSync(output)).digest('hex')}  ${basename(output)}\n`;

const isListed = (output: string): boolean =>
  statOf(listFor(output)) !== undefined && readFileSync(listFor(output), 'utf8').includes(entryFor(output));

export async function textOf(source: JobSource, settings: Settings): Promise<{ text: Buffer; outcome: Outcome }> {
  const parts: Uint8Array[] = [];
  const outcome = await convertJob(source, settings, { startFile: () => {}, write: (bytes) => void parts.push(bytes) });
  return { text: Buffer.concat(parts), outcome };
}

/** Whether a text is surely what an earlier run wrote, under other options than the job's present ones. */
export async function isOwnText(
  output: string,
  { reopen }: JobSource,
  settings: Settings,
  ofRun: Settings,
): Promise<boolean> {
  if (!statOf(output)?.isFile()) return false;
  if (isListed(output)) return true;
  const plainer = new Map([ofRun, resolveOptions({ format: 'txt' }, [])].map((other) => [fingerprintOf(other), other]));
  plainer.delete(fingerprintOf(settings));
  for (const other of reopen ? plainer.values() : []) {
    const { unpackedWith } = settings;
    const earlier = await textOf({ input: reopen!() }, { ...other, format: 'txt', archive: false, unpackedWith }).catch(
      () => undefined,
    );
    if (earlier?.text.equals(readFileSync(output))) return true;
  }
  return false;
}

/** Lists a text that the default options would not give again. */
export function listText(output: string, settings: Settings): void {
  try {
    if (fingerprintOf(settings) && !isListed(output)) appendFileSync(listFor(output), entryFor(output));
  } catch {
    // A text that is not listed is only kept, with a warning, where it could have been replaced.
  }
}
