import type { Entry } from '../data.js';

export interface Group {
  id: string;
  label: string;
  holds(entry: Entry): boolean;
  /** Whether its jobs are shown in full, a row each. */
  isWide: boolean;
}

/** In the order in which they are shown. A job is in the first that holds it. */
export const GROUPS: Group[] = [
  { id: 'failed', label: 'Failed', isWide: true, holds: ({ status }) => status === 'failed' },
  {
    id: 'doubtful',
    label: 'In doubt',
    isWide: true,
    holds: ({ findings }) => (findings?.confidence ?? 'high') !== 'high',
  },
  {
    id: 'warned',
    label: 'With warnings',
    isWide: false,
    holds: ({ findings, notices }) => notices.length + (findings?.warningCount ?? 0) > 0,
  },
  { id: 'clean', label: 'Clean', isWide: false, holds: ({ status }) => status === 'done' },
  { id: 'waiting', label: 'Not reached', isWide: false, holds: () => true },
];

export interface Job extends Entry {
  group: Group;
}

/** The jobs by group, those of low confidence first, and otherwise in the order of the run. */
export function inOrder(entries: Entry[]): Job[] {
  const rank = ({ group, findings }: Job): number => 2 * GROUPS.indexOf(group) - Number(findings?.confidence === 'low');
  return entries
    .map((entry) => ({ ...entry, group: GROUPS.find((group) => group.holds(entry))! }))
    .sort((a, b) => rank(a) - rank(b));
}
