import type { Choice } from '../data.js';
import { byId, counted } from './dom.js';
import type { Job } from './groups.js';

export const optionsText = ({ options }: Choice): string => JSON.stringify(options, null, 1).replace(/\n\s*/g, ' ');

/** The line under `files` that gives a job a reading. Blanks are escaped where a page would not show them as they are. */
export function lineFor({ glob }: Job, choice: Choice): string {
  const key = JSON.stringify(glob).replace(/[^\S ]|\p{Cf}|\p{Cc}|(?<= ) /gu, (char) =>
    char
      .split('')
      .map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  );
  return `${key}: ${optionsText(choice)}`;
}

/** The readings that have been picked, as one piece of config at the foot of the page. */
export class Picks {
  private readonly choices = new Map<Job, Choice>();

  constructor(private readonly config: string | undefined) {
    byId('copy').addEventListener('click', () => void this.copy());
  }

  has(job: Job, choice: Choice): boolean {
    return this.choices.get(job) === choice;
  }

  toggle(job: Job, choice: Choice): void {
    if (this.has(job, choice)) this.choices.delete(job);
    else this.choices.set(job, choice);
    const { config, choices } = this;
    const lines = Array.from(choices, (pick) => lineFor(...pick)).join(',\n');
    const remedy = config
      ? `Paste at the end of "files" in ${config}, and run again with --skip-existing.`
      : 'Save as pinfeed.json, and run again with --config pinfeed.json --skip-existing.';
    byId('tray').hidden = choices.size === 0;
    byId('picked').textContent = `${counted(choices.size, 'reading')} picked. ${remedy}`;
    byId('lines').textContent = config ? lines : `{ "files": {\n${lines.replace(/^/gm, '  ')}\n} }`;
    byId('copy').textContent = 'Copy';
  }

  /** Where the clipboard is not allowed, the lines are left selected. */
  private async copy(): Promise<void> {
    getSelection()?.selectAllChildren(byId('lines'));
    try {
      await navigator.clipboard.writeText(byId('lines').textContent!);
      byId('copy').textContent = 'Copied';
    } catch {
      byId('copy').textContent = 'Press Ctrl-C';
    }
  }
}
