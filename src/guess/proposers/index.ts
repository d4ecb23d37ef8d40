import { atascii } from './atascii.js';
import { withoutAutoFeed } from './auto-feed.js';
import { widerCarriages } from './carriage.js';
import { encodings } from './encodings.js';
import { endMark } from './end-mark.js';
import { formLength } from './form-length.js';
import { highBit } from './high-bit.js';
import { knowingModels } from './knowing-models.js';
import { lineEnds } from './line-ends.js';
import { lowerCase, otherModels } from './models.js';
import { pairs } from './pairs.js';
import type { ModelProposer, Proposer } from './proposer.js';
import { records } from './records.js';
import { signedModels } from './signed-models.js';
import { strays } from './strays.js';
import { withoutEachRepair } from './undo.js';

/** Those that ask what the bytes mean. The cheap ones come first, since a good lead lets a hopeless model stop early. */
export const OF_MEANING: (Proposer | ModelProposer)[] = [
  signedModels,
  endMark,
  records,
  atascii,
  knowingModels,
  strays,
  highBit,
  encodings,
  pairs,
  lineEnds,
  withoutAutoFeed,
  lowerCase,
  withoutEachRepair,
  otherModels,
];

/** Those that need to see the pages. */
export const OF_PAGES: Proposer[] = [endMark, ...widerCarriages, formLength];
