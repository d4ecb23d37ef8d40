import { inches, POINT } from '../page/units.js';
import type { Head } from './font-spec.js';

/** Box characters are a whole line high, so that they join at six lines an inch. */
export const NINE_PIN: Head = {
  face: 'draft',
  rowStep: POINT,
  dotSize: 1.24 * POINT,
  cellRows: 12,
  underlineRow: 8,
  boldShift: inches(1, 120),
};

export const TWENTY_FOUR_PIN: Head = { ...NINE_PIN, dotSize: 1.16 * POINT, boldShift: inches(1, 180) };

export const SEVEN_PIN: Head = { ...NINE_PIN, face: 'commodore', dotSize: 1.35 * POINT, cellRows: 7 };

export const DAISY_WHEEL: Head = { ...NINE_PIN, face: 'wheel', boldShift: inches(1, 180) };
