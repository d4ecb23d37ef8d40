import { ESC, nameOfCode } from '../../decoder/codes.js';
import type { Model } from '../../printer/model.js';
import { openModels } from '../given.js';
import { namesBeforeDigits, NEEDING_NO_SIGN, onModel, takesDigits } from './models.js';
import type { ModelProposer } from './proposer.js';

const MANY_UNKNOWN = 100;

/** With many unknown commands, no repair is worth trying before the models that know the job's escape sequences. */
export const knowingModels: ModelProposer = async (proof, given) => {
  const { reading, unknownOffsets, sample } = proof;
  if (unknownOffsets.length < MANY_UNKNOWN || !sample.bytes.includes(ESC)) return [];
  const names = unknownOffsets
    .filter((at) => sample.bytes[at] === ESC)
    .slice(0, MANY_UNKNOWN)
    .map((at) => `ESC ${nameOfCode(sample.bytes[at + 1]! & 0x7f)}`);
  const beforeDigits = namesBeforeDigits(proof);
  const knowsMost = (model: Model): boolean => {
    if (names.length === 0) return takesDigits(model, beforeDigits);
    const known = new Set(model.commands.map(({ name }) => name));
    return names.filter((name) => known.has(name)).length > 0.9 * names.length;
  };
  return (await openModels(given, NEEDING_NO_SIGN))
    .filter(knowsMost)
    .flatMap((model) => onModel(reading, model, given));
};
