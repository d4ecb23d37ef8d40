import type { Model } from '../printer/model.js';
import type { Survey } from './survey.js';

/** What the sample holds, whichever model reads it. */
export interface Traits {
  /** How many bytes above 127 its text has, unless it has the high bit throughout. */
  upperBytes: number;
  /** The switches that the user set. */
  switchNames: string[];
  /** What the signs of a model find in it. */
  signsOf(model: Model): string[];
}

/** One kind of evidence: how often a survey shows it, what each time counts for, and how to say so. */
interface Clue {
  weight: number;
  count(survey: Survey, traits: Traits): number;
  says(count: number, survey: Survey, traits: Traits): string;
}

const clue = (weight: number, count: Clue['count'], says: Clue['says']): Clue => ({ weight, count, says });

const counting =
  (one: string, many = `${one}s`) =>
  (count: number): string =>
    `${count} ${count === 1 ? one : many}`;

function lacksUpperHalf({ model, printer }: Survey): boolean {
  return !model.ownCode && model.charset(printer.modes).cells[0xc1]?.code === 0x41;
}

const CLUES: Clue[] = [
  clue(1, (survey) => survey.commands, counting('escape sequence parses', 'escape sequences parse')),
  clue(
    1,
    (survey) => survey.formEvidence,
    () => 'parameters have the form that it expects',
  ),
  clue(
    2,
    (survey) => survey.landedBands,
    counting('graphics count lands on the next command', 'graphics counts land on the next command'),
  ),
  clue(2, (survey) => survey.touchingBands, counting('band touches the one above', 'bands touch the one above')),
  clue(
    1,
    (survey) => Number(survey.setsUsualSpacing && !survey.stretchesBands),
    () => 'its feed units give six or eight lines an inch',
  ),
  clue(
    6,
    (survey, { signsOf }) => (survey.unknownEscapes > 0 ? 0 : signsOf(survey.model).length),
    (_, survey, { signsOf }) => signsOf(survey.model).join('; '),
  ),
  clue(-3, (survey) => survey.unknownEscapes, counting('unknown escape sequence')),
  clue(-1, (survey) => survey.unknownControls, counting('unknown control code')),
  clue(-2, (survey) => survey.badParameters, counting('bad parameter')),
  clue(-1.5, (survey) => survey.refusals, counting('command makes no sense there', 'commands make no sense there')),
  clue(
    -3,
    (survey) => survey.cutOff,
    () => 'the job ends inside a command',
  ),
  clue(
    -0.25,
    (survey) => Math.min(survey.ignoredBytes, 2000),
    () => 'it would be deselected and ignore text',
  ),
  clue(
    -0.25,
    (survey, { upperBytes }) => (upperBytes > 0 && lacksUpperHalf(survey) ? Math.min(12, upperBytes) : 0),
    () => 'it has no characters above 127',
  ),
  clue(
    -1,
    (survey) => (survey.model.ownCode ? survey.pairs : 0),
    () => 'CR LF would feed twice',
  ),
  clue(
    -3,
    ({ model }, { switchNames }) =>
      switchNames.filter((name) => !model.switches.some((known) => known.name === name)).length,
    () => 'it lacks a switch that was set',
  ),
];

export function weigh(survey: Survey, traits: Traits): number {
  let sum = 0;
  for (const { weight, count } of CLUES) sum += weight * count(survey, traits);
  return sum;
}

export const isFaultless = (survey: Survey, traits: Traits): boolean =>
  CLUES.every(({ weight, count }) => weight > 0 || count(survey, traits) === 0);

export function explain(survey: Survey, traits: Traits): string[] {
  const found = CLUES.flatMap(({ count, says }) =>
    count(survey, traits) > 0 ? says(count(survey, traits), survey, traits) : [],
  );
  return found.length > 0 ? found : ['plain text with no escape sequences'];
}
