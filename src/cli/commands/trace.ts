import { Job } from '../../job/job.js';
import { loadSettings } from '../../job/options.js';
import { type TraceEntry, Tracer } from '../../job/trace.js';
import { loadConfig, settingsOfPath } from '../config/load.js';
import { aboutFile } from '../failure.js';
import type { Flags } from '../flags.js';
import { STANDARD_STREAM } from '../files/paths.js';
import { nameOfInput, readInput } from '../files/reading.js';
import { EXIT, jsonLine, Messages, printable } from '../terminal.js';
import { print } from '../files/streams.js';

const BYTES_SHOWN = 6;

const row = (
  offset: string,
  bytes: string,
  page: string,
  x: string,
  y: string,
  command: string,
  meaning: string,
): string =>
  `${offset.padStart(8)}  ${bytes.padEnd(3 * BYTES_SHOWN + 8)} ${page.padStart(4)} ${x.padStart(7)} ${y.padStart(7)}  ${command.padEnd(9)} ${printable(meaning)}\n`;

function describeEntry({ offset, length, bytes, page, x, y, command, meaning }: TraceEntry): string {
  const shown = length > BYTES_SHOWN ? `${bytes.slice(0, 3 * BYTES_SHOWN)}+${length - BYTES_SHOWN}` : bytes;
  return row(
    String(offset),
    shown,
    String(page),
    x.toFixed(1),
    y.toFixed(1),
    command,
    command === 'text' ? `"${meaning}"` : meaning,
  );
}

export async function traceCommand(path = STANDARD_STREAM, given: Flags): Promise<number> {
  const { flags, config } = await loadConfig(given);
  const settings = await settingsOfPath(path, await loadSettings(flags), config);
  await aboutFile(nameOfInput(path), async () => {
    let tracer!: Tracer;
    const job = await Job.open(readInput(path), settings, (...parts) => (tracer = new Tracer(...parts)));
    const list = (isLast: boolean): Promise<void> =>
      print(
        tracer
          .take(isLast)
          .map(flags.json ? jsonLine : describeEntry)
          .join(''),
      );
    if (!flags.json) await print(row('offset', 'bytes', 'page', 'x', 'y', 'command', `meaning on the ${job.model.id}`));
    await job.drain(() => list(false));
    await list(true);
    new Messages(flags).outcome(job.outcome, nameOfInput(path));
  });
  return EXIT.done;
}
