import type { Model } from '../printer/model.js';

export const LINE_ENDS = ['printer', 'cr', 'lf', 'mixed', 'atari', 'asa', 'machine'] as const;
export type LineEnds = (typeof LINE_ENDS)[number];

/** What parts a job's records: line ends, a prefix that holds each one's length, or one length for all. */
export type Records = 'lines' | 'variable' | number;

/** One way to read a job. Printing takes a reading and guesses nothing. The bytes themselves never change. */
export interface Reading {
  readonly model: Model;
  /** The carriage and the form length are among these. */
  readonly switches: Readonly<Record<string, string>>;
  readonly lineEnds: LineEnds;
  readonly records: Records;
  readonly highBit: 'keep' | 'strip';
  /** `printer`, `utf-8`, a code page, or a code that is not ASCII. */
  readonly encoding: string;
  /** The code page gives way wherever the job chooses the upper half for itself. */
  readonly encodingYields: boolean;
  /** The offset of an end mark, after which nothing is printed. */
  readonly endAt: number | undefined;
  /** What becomes of a command that would swallow the text after it. */
  readonly strays: 'obey' | 'skip';
  readonly padding: 'drop' | 'keep';
  /** What a reset does with the line and the page that it interrupts. */
  readonly resets: 'print' | 'discard';
}

/** A part of a reading, as the option that forces it. */
export interface Term {
  name: string;
  value: string;
  isSwitch?: boolean;
}

const termsOf = (reading: Reading): Term[] => [
  { name: 'model', value: reading.model.id },
  { name: 'line-ends', value: reading.lineEnds },
  { name: 'records', value: String(reading.records) },
  { name: 'high-bit', value: reading.highBit },
  { name: 'encoding', value: reading.encoding },
  { name: 'end-at', value: String(reading.endAt ?? 'none') },
  { name: 'strays', value: reading.strays },
  ...Object.entries(reading.switches).map(([name, value]) => ({ name, value, isSwitch: true })),
];

const nameAndValue = ({ name, value }: Term): string => `${name}=${value}`;

export const keyOf = (reading: Reading): string => termsOf(reading).map(nameAndValue).sort().join(' ');

/** What must be said to get `to` in place of `from`. */
export function changesBetween(from: Reading, to: Reading): Term[] {
  const known = new Set(termsOf(from).map(nameAndValue));
  const reverted = to.model.switches
    .filter(({ name }) => name in from.switches && !(name in to.switches))
    .map(({ name, factory }) => ({ name, value: factory, isSwitch: true }));
  return [...termsOf(to).filter((term) => !known.has(nameAndValue(term))), ...reverted];
}

export const asRepairs = (terms: Term[]): string[] => terms.filter(({ name }) => name !== 'model').map(nameAndValue);

export const asFlags = (terms: Term[]): string =>
  terms.map((term) => (term.isSwitch ? `--set ${nameAndValue(term)}` : `--${term.name} ${term.value}`)).join(' ');

/** The same printer with no repair that changes what a byte means. */
export const unrepaired = (reading: Reading): Reading => ({
  ...reading,
  lineEnds: 'printer',
  records: 'lines',
  highBit: 'keep',
  encoding: 'printer',
  encodingYields: false,
  endAt: undefined,
  strays: 'obey',
});
