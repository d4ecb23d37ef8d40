import { Job } from '../../job/job.js';
import type { Settings } from '../../job/options.js';
import type { ConvertOptions } from '../../job/public-types.js';
import { otherReadings } from '../../job/rival-sheet.js';
import { asFlags, changesBetween } from '../../reading/reading.js';
import type { Choice } from './data.js';

/** `--line-ends cr --set columns=136` as a config has it. */
function optionsOf(flags: string): ConvertOptions {
  const options: Record<string, unknown> & Pick<ConvertOptions, 'set'> = {};
  for (const [, flag, name, value] of flags.matchAll(/--([\w-]+) (?:([\w-]+)=)?(\S+)/g)) {
    if (flag === 'set') options.set = { ...options.set, [name!]: value! };
    else options[flag!.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())] = value;
  }
  return options;
}

const choice = (standing: Choice['standing'], flags: string, example?: string): Choice => ({
  standing,
  flags,
  options: optionsOf(flags),
  example,
});

/** The ways to read a job that begins with `head`, the chosen one first. */
export async function choicesFor(head: Buffer, settings: Settings): Promise<Choice[]> {
  const job = await Job.open(head, settings).catch(() => undefined);
  if (!job) return settings.model ? [] : [choice('forced', '--model fx80')];
  if (job.isDump) return [choice('chosen', '--input raw'), choice('nearly as likely', '--input hex')];
  const { reading, verdict } = job.choice;
  const others = verdict?.rivals.length ? verdict.rivals : otherReadings(verdict);
  if (others.length === 0) return [];
  // To keep the chosen reading, name all that sets it apart from the others.
  const terms = new Map(
    others.flatMap((other) => changesBetween(other.reading, reading)).map((term) => [term.name, term]),
  );
  return [
    choice('chosen', asFlags([...terms.values()]), others.find(({ example }) => example)?.example![0]),
    ...others.map(({ isRival, flags, example }) =>
      choice(isRival ? 'nearly as likely' : 'less likely', flags, example?.[1]),
    ),
  ];
}
