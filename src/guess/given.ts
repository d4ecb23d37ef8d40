import { CATALOGUE, loadModels } from '../models/catalogue.js';
import { fx80 } from '../models/fx80.js';
import { inches } from '../page/units.js';
import type { Model } from '../printer/model.js';
import type { Conditions } from '../reading/press.js';
import type { LineEnds, Reading } from '../reading/reading.js';

/** What the user has said of a job. Only what is `auto`, or not named, is guessed. */
export interface Given extends Conditions {
  model: Model | undefined;
  switches: Record<string, string>;
  lineEnds: LineEnds | 'auto';
  records: Reading['records'] | 'auto';
  highBit: Reading['highBit'] | 'auto';
  encoding: string;
  endAt: number | 'none' | 'auto';
  strays: Reading['strays'] | 'auto';
  padding: Reading['padding'];
  resets: Reading['resets'];
}

export const WIDE_COLUMNS = 136;
const WIDE_PAPER = inches(14);

/** The switches that say what the upper half means, and so outrank a guess. */
const UPPER_HALF_SWITCHES = ['character-table', 'character-set', 'data-bits'];

export const leavesUpperHalfOpen = ({ encoding, switches }: Given): boolean =>
  encoding === 'auto' && !UPPER_HALF_SWITCHES.some((name) => name in switches);

export const hasSwitch = (model: Model, name: string): boolean => model.switches.some((known) => known.name === name);

/** Whether a model has each of the switches that the user set, and the position. */
export const takesSwitches = (model: Model, switches: Given['switches']): boolean =>
  Object.entries(switches).every(([name, value]) =>
    model.switches.some(
      (known) => known.name === name && (known.values.includes(value.toLowerCase()) || known.accepts?.(value)),
    ),
  );

/** Those of `listings` that the user has left open. */
export const openModels = async (given: Given, listings = CATALOGUE): Promise<Model[]> =>
  given.model ? [] : (await loadModels(listings)).filter((model) => takesSwitches(model, given.switches));

/** The model that a guess starts from. */
export const firstModel = async (given: Given): Promise<Model | undefined> =>
  given.model ?? (takesSwitches(fx80, given.switches) ? fx80 : (await openModels(given))[0]);

/** The job as it was sent, on a model: no repairs but those that the user forces. */
export function asSent(given: Given, model = given.model ?? fx80): Reading {
  const { lineEnds, records, highBit, encoding, endAt, strays, padding, resets, paper, exact } = given;
  const isWidened = !exact && (paper.width ?? 0) >= WIDE_PAPER && model.columns < WIDE_COLUMNS;
  return {
    model,
    switches: { ...(isWidened && { columns: String(WIDE_COLUMNS) }), ...given.switches },
    lineEnds: lineEnds === 'auto' ? 'printer' : lineEnds,
    records: records === 'auto' ? 'lines' : records,
    highBit: highBit === 'auto' ? 'keep' : highBit,
    encoding: encoding === 'auto' ? 'printer' : encoding,
    encodingYields: false,
    endAt: typeof endAt === 'number' ? endAt : undefined,
    strays: strays === 'auto' ? 'obey' : strays,
    padding,
    resets,
  };
}
