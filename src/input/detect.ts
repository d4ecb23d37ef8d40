import { isAscii } from 'node:buffer';
import { MODELS } from '../models/index.js';
import type { Model } from '../printer/model.js';
import { textOf } from './line-ends.js';
import type { Sample } from './sample.js';
import { Survey } from './survey.js';

/** How well one model explains a job. */
export interface Candidate {
  model: Model;
  /** The evidence, less the model's rarity. */
  score: number;
  evidence: string[];
  survey: Survey;
}

export interface Verdict {
  /** Best first. */
  candidates: Candidate[];
  confidence: 'high' | 'medium' | 'low';
  /** A model that explains the job as well but would print it differently. */
  rival: Model | undefined;
}

const SIGN_WEIGHT = 6;
const LACKS_SWITCH = 3;

const count = (n: number, one: string, many = `${one}s`): string => `${n} ${n === 1 ? one : many}`;

function lacksUpperHalf({ model, printer }: Survey): boolean {
  const { cells } = model.charset(printer.modes);
  return !model.ownCode && cells[0xc1]?.code === 0x41;
}

/** What the sample holds, whichever model reads it. */
interface Traits {
  text: string;
  /** How many bytes above 127 its text has, unless it has the high bit throughout. */
  upperBytes: number;
  switchNames: string[];
}

function weigh(survey: Survey, { text, upperBytes, switchNames }: Traits): Candidate {
  const { model } = survey;
  const found: [weight: number, says: () => string][] = [
    [
      survey.commands + survey.formEvidence,
      () => `${count(survey.commands, 'escape sequence parses', 'escape sequences parse')}`,
    ],
    [
      2 * survey.landedBands,
      () => `${count(survey.landedBands, 'graphics count lands', 'graphics counts land')} on the next command`,
    ],
    [2 * survey.touchingBands, () => `${count(survey.touchingBands, 'band touches', 'bands touch')} the one above`],
    [Number(survey.setsUsualSpacing), () => 'its feed units give six or eight lines an inch'],
    [-3 * survey.unknownEscapes, () => count(survey.unknownEscapes, 'unknown escape sequence')],
    [-survey.unknownControls, () => count(survey.unknownControls, 'unknown control code')],
    [-2 * survey.badParameters, () => count(survey.badParameters, 'bad parameter')],
    [-1.5 * survey.refusals, () => count(survey.refusals, 'command makes', 'commands make') + ' no sense there'],
    [-3 * survey.cutOff, () => 'the job ends inside a command'],
    [-Math.min(survey.ignoredBytes / 4, 500), () => `it would ignore ${count(survey.ignoredBytes, 'byte')}`],
    [lacksUpperHalf(survey) ? -Math.min(3, upperBytes / 4) : 0, () => 'it has no characters above 127'],
    [model.ownCode ? -survey.pairs : 0, () => 'CR LF would feed twice'],
    [
      switchNames.every((name) => model.switches.some((known) => known.name === name)) ? 0 : -LACKS_SWITCH,
      () => 'it lacks a switch that was set',
    ],
    ...(model.signs ?? []).map(({ pattern, says }): [number, () => string] => [
      survey.unknownEscapes === 0 ? SIGN_WEIGHT * Number(pattern.test(text)) : 0,
      () => says,
    ]),
  ];
  const counted = found.filter(([weight]) => weight !== 0);
  return {
    model,
    survey,
    score: counted.reduce((sum, [weight]) => sum + weight, -model.rarity),
    get evidence(): string[] {
      return counted.length > 0 ? counted.map(([, says]) => says()) : ['plain text with no escape sequences'];
    },
  };
}

/** Decodes a sample with every model and weighs what each makes of it. */
export function detectModel(sample: Sample, stripHighBit: boolean, switchNames: string[], done: Survey): Verdict {
  // Graphics that the first survey took for text would count as letters.
  const upperBytes =
    stripHighBit || done.complaints > 4 || isAscii(sample.bytes)
      ? 0
      : textOf(sample.bytes, done).filter((byte) => byte > 0x7f).length;
  const traits = { text: sample.bytes.toString('latin1'), upperBytes, switchNames };
  const candidates = MODELS.map((model) =>
    weigh(model === done.model ? done : Survey.run(model, sample, stripHighBit), traits),
  );
  candidates.sort((a, b) => b.score - a.score);
  const [best, ...others] = candidates as [Candidate, ...Candidate[]];
  const evidenceOf = ({ score, model }: Candidate): number => score + model.rarity;
  const equals = others.filter((other) => evidenceOf(other) >= evidenceOf(best));
  const feedsDifferently = ({ survey }: Candidate): boolean =>
    survey.printer.paper.travel !== best.survey.printer.paper.travel &&
    best.survey.commands + best.survey.bands > 0 &&
    survey.model.head.face === best.model.head.face;
  const rival = equals.find(feedsDifferently)?.model;
  const isDoubtful = best.survey.complaints > best.survey.commands / 4 + 1;
  const confidence = isDoubtful ? 'low' : rival || evidenceOf(best) <= 0 ? 'medium' : 'high';
  return { candidates, confidence, rival };
}
