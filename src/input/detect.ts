import { isAscii } from 'node:buffer';
import { memo } from '../memo.js';
import { MODELS } from '../models/index.js';
import type { Model, Sign } from '../printer/model.js';
import { explain, type Traits, weigh } from './evidence.js';
import { textOf } from './line-ends.js';
import type { Sample } from './sample.js';
import { Survey } from './survey.js';

/** How well one model explains a job. */
export interface Candidate {
  model: Model;
  /** The weight of the evidence, less the model's rarity. */
  score: number;
  evidence(): string[];
}

export interface Verdict {
  /** Best first. */
  candidates: Candidate[];
  confidence: 'high' | 'medium' | 'low';
  /** A model that explains the job as well but would print it differently. */
  rival: Model | undefined;
}

/** After each of these offsets, the models that are too far behind to recover drop out. */
const ROUNDS = [384, 1536, 6144, Infinity];
const HOPELESS = 24;

/** Whole lines of plain text after a line end. They are the same to every model. */
const PLAIN_LINES = /(?<=\n\r?)(?:[ -~]{12,}(?:\r?\n|\n\r))+/g;

function traitsOf(sample: Sample, text: string, first: Survey, stripHighBit: boolean, switchNames: string[]): Traits {
  // Graphics that the first survey took for text would count as letters.
  const countsUpper = !stripHighBit && first.complaints <= 4 && !isAscii(sample.bytes);
  const upperBytes = countsUpper ? textOf(sample.bytes, first).filter((byte) => byte > 0x7f).length : 0;
  const found = new Map<readonly Sign[], string[]>();
  const signsOf = ({ model: { signs } }: Survey): string[] =>
    signs ? memo(found, signs, () => signs.filter(({ pattern }) => pattern.test(text)).map(({ says }) => says)) : [];
  return { upperBytes, switchNames, signsOf };
}

/** Decodes a sample with every model and weighs what each makes of it. `first` is any model's survey of it. */
export function detectModel(sample: Sample, first: Survey, stripHighBit: boolean, switchNames: string[]): Verdict {
  const text = sample.bytes.toString('latin1');
  const traits = traitsOf(sample, text, first, stripHighBit, switchNames);
  const telling = { ...sample, bytes: Buffer.from(text.replace(PLAIN_LINES, ''), 'latin1') };
  let running = MODELS.map((model) => ({ survey: new Survey(model, telling, stripHighBit), weight: 0 }));
  const dropped: typeof running = [];
  for (const end of ROUNDS) {
    for (const entry of running) entry.weight = weigh(entry.survey.run(end), traits);
    running.sort((a, b) => b.weight - b.survey.model.rarity - (a.weight - a.survey.model.rarity));
    if (end >= telling.bytes.length) break;
    // A model in the middle of a long command has had no chance to score, so only faults put one out.
    const least = Math.min(0, running[0]!.weight) - HOPELESS;
    dropped.unshift(...running.filter(({ weight }) => weight < least));
    running = running.filter(({ weight }) => weight >= least);
  }
  const { survey: best, weight: bestWeight } = running[0]!;
  const feedsDifferently = ({ printer, model }: Survey): boolean =>
    printer.paper.travel !== best.printer.paper.travel &&
    best.commands + best.bands > 0 &&
    model.head.face === best.model.head.face;
  const rival = running.find(({ survey, weight }) => weight >= bestWeight && feedsDifferently(survey))?.survey.model;
  const isDoubtful = best.complaints > best.commands / 4 + 1;
  return {
    candidates: [...running, ...dropped].map(({ survey, weight }) => ({
      model: survey.model,
      score: weight - survey.model.rarity,
      evidence: () => explain(survey, traits),
    })),
    confidence: isDoubtful ? 'low' : rival || bestWeight <= 0 ? 'medium' : 'high',
    rival,
  };
}
