import { compose } from '../../decoder/table.js';
import { DOWNLOADS } from './downloads.js';
import { density, eightDotDensities, letterGraphics, modeGraphics, ninePinGraphics } from './graphics.js';
import { justification } from './justify.js';
import { FX_MOTION, LATER_MOTION, MOTION } from './motion.js';
import { CONTROL, FX_TYPE, LATER_TYPE, TYPE } from './type.js';

export const FX_DENSITIES = eightDotDensities(72);

/** What the first FX printers and their clones share. */
export const FX = compose(
  CONTROL,
  MOTION,
  FX_MOTION,
  TYPE,
  FX_TYPE,
  DOWNLOADS,
  letterGraphics('KLYZ', FX_DENSITIES),
  modeGraphics(FX_DENSITIES),
);

/** ESC/P as the later nine-pin printers have it. */
export const ESC_P = compose(FX, LATER_MOTION, LATER_TYPE, modeGraphics([...FX_DENSITIES, density(144)]), [
  justification,
  ninePinGraphics({ 0: 60, 1: 120 }),
]);
