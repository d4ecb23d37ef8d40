/**
 * Every length is an integer count of this unit. It divides by all the feed units and dot pitches of the printers,
 * 63 and 136 dpi included; only 107 dpi is rounded, by less than a millionth of an inch a dot.
 */
export const INCH = 21_600 * 7 * 17;
export const POINT = INCH / 72;

/** `count` steps of 1/`perInch` inch. */
export const inches = (count: number, perInch = 1): number => Math.round((count * INCH) / perInch);

export const toPoints = (length: number): number => Math.round((length * 1000) / POINT) / 1000 + 0;
export const fromPoints = (points: number): number => Math.round(points * POINT);

export const PICA = inches(1, 10);
export const ELITE = inches(1, 12);
export const SIXTH = inches(1, 6);
