import { describeDamage, isForTerminal } from '../input/damage.js';
import { detectModel, type Verdict } from '../input/detect.js';
import { refuseForeignFormat, refuseReceipt } from '../input/foreign.js';
import { guessLineEnds, hasHighBitThroughout } from '../input/line-ends.js';
import { Repairs } from '../input/repairs.js';
import { takeSample } from '../input/sample.js';
import { chunksOf, Lookahead } from '../input/source.js';
import { Survey } from '../input/survey.js';
import { asUtf8, sniffUtf16, type Utf16 } from '../input/utf16.js';
import { fx80 } from '../models/fx80.js';
import type { Model } from '../printer/model.js';
import type { Settings } from './options.js';

/** What the start of a stream says about how to print it. */
export interface Plan {
  stream: Lookahead;
  model: Model;
  switches: Record<string, string>;
  repairs: Repairs;
  utf16: Utf16 | undefined;
  widensCarriage: boolean;
  verdict: Verdict | undefined;
  damage: string | undefined;
}

/** The switches that say what the upper half means, and so outrank a guess. */
const UPPER_HALF_SWITCHES = ['character-table', 'character-set', 'data-bits'];
const SNIFFED_BYTES = 512;

/** A report with several lines that only the wide printer holds was meant for that one. Prose runs on past it. */
const needsWideCarriage = (survey: Survey): boolean =>
  survey.model.switches.some(({ name, factory }) => name === 'columns' && factory === '80') &&
  (survey.clippedBands > 0 || (survey.wideLines >= 3 && survey.overlongLines === 0));

async function decodeUtf16(plan: Plan, { encoding, exact, model }: Settings): Promise<void> {
  const isNamed = encoding.startsWith('utf-16');
  if (!isNamed && (encoding !== 'auto' || exact || model?.ownCode)) return;
  const head = await plan.stream.peek(0, SNIFFED_BYTES);
  const sniffed = sniffUtf16(head);
  plan.utf16 = isNamed ? (sniffed ?? (encoding as Utf16)) : sniffed;
  if (plan.utf16) plan.stream = new Lookahead(chunksOf(asUtf8(plan.stream, plan.utf16)));
}

async function examine(plan: Plan, settings: Settings): Promise<void> {
  const { repairs } = plan;
  const isSet = (name: string): boolean => Object.hasOwn(settings.switches, name);
  const sample = await takeSample(plan.stream, !settings.model);
  if (!settings.model) refuseForeignFormat(sample.bytes);
  let survey = new Survey(plan.model, sample, repairs.stripHighBit).run();
  const mayStrip =
    settings.highBit === 'auto' &&
    settings.encoding === 'auto' &&
    !plan.utf16 &&
    !plan.model.ownCode &&
    !UPPER_HALF_SWITCHES.some(isSet);
  if (mayStrip && hasHighBitThroughout(sample.bytes, survey)) {
    repairs.stripHighBit = true;
    survey = new Survey(plan.model, sample, true).run();
  }
  if (!settings.model && !isForTerminal(sample.bytes)) {
    refuseReceipt(sample.bytes, survey);
    plan.verdict = detectModel(sample, survey, repairs.stripHighBit, Object.keys(settings.switches));
    plan.model = plan.verdict.model;
    if (plan.model !== survey.model) survey = new Survey(plan.model, sample, repairs.stripHighBit).run();
    plan.widensCarriage = !settings.exact && !isSet('columns') && needsWideCarriage(survey);
    if (plan.widensCarriage) plan.switches = { ...plan.switches, columns: '136' };
  }
  plan.damage = describeDamage(sample.bytes, survey);
  if (settings.lineEnds !== 'auto' || plan.model.ownCode) return;
  const lineEnds = guessLineEnds(sample.bytes, survey, repairs.stripHighBit);
  if (lineEnds !== 'cr' || !isSet('auto-lf')) repairs.lineEnds = lineEnds;
}

/** Looks at the start of a stream, as far as the settings leave anything to find out. */
export async function planJob(stream: Lookahead, settings: Settings): Promise<Plan> {
  const repairs = new Repairs();
  const plan: Plan = {
    stream,
    model: settings.model ?? fx80,
    switches: settings.switches,
    repairs,
    utf16: undefined,
    widensCarriage: false,
    verdict: undefined,
    damage: undefined,
  };
  if (settings.hex) return plan;
  repairs.dropPadding = settings.padding === 'drop';
  repairs.stripHighBit = settings.highBit === 'strip';
  if (settings.lineEnds !== 'auto') repairs.lineEnds = settings.lineEnds;
  await decodeUtf16(plan, settings);
  if (!settings.model || settings.lineEnds === 'auto' || settings.highBit === 'auto') await examine(plan, settings);
  const mayGuess =
    !settings.exact &&
    !plan.model.ownCode &&
    !repairs.stripHighBit &&
    !UPPER_HALF_SWITCHES.some((name) => name in settings.switches);
  repairs.encoding = plan.utf16 ? 'utf-8' : settings.encoding !== 'auto' || mayGuess ? settings.encoding : 'printer';
  return plan;
}
