// A picture is `{ width, height, ink }` in points. `ink(x, y)` gives a ribbon colour, true for black, or nothing.
import { range } from './bytes.js';

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];

/** Whether a dot fires in a tint of `level`, from 0 to 1. */
export const tint = (level, column, row) => level * 16 > BAYER[(row % 4) * 4 + (column % 4)] + 0.5;

/** The distance from a point to a path of straight lines. */
export function distance(x, y, path) {
  const steps = path.slice(1).map(([x2, y2], index) => {
    const [x1, y1] = path[index];
    const [dx, dy] = [x2 - x1, y2 - y1];
    const along = Math.min(1, Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x - x1 - along * dx, y - y1 - along * dy);
  });
  return Math.min(...steps);
}

/** Part of a circle, between two angles in degrees, clockwise from three o'clock. */
const arc = (x, y, radius, from, to) =>
  range(0, 12)
    .map((step) => ((from + ((to - from) * step) / 12) * Math.PI) / 180)
    .map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);

// Only the capitals that the samples need, as pen strokes six units tall.
// prettier-ignore
const LETTERS = {
  ' ': { width: 1, strokes: [] },
  A: { width: 5, strokes: [[[0, 6], [2.5, 0], [5, 6]], [[0.7, 4.5], [4.3, 4.5]]] },
  C: { width: 5, strokes: [arc(3, 3, 3, 48, 312)] },
  E: { width: 4, strokes: [[[4, 0], [0, 0], [0, 6], [4, 6]], [[0, 3], [3.2, 3]]] },
  F: { width: 3.4, strokes: [[[3.8, 0], [0, 0], [0, 6]], [[0, 3], [3, 3]]] },
  I: { width: 0, strokes: [[[0, 0], [0, 6]]] },
  M: { width: 6, strokes: [[[0, 6], [0, 0], [3, 5], [6, 0], [6, 6]]] },
  R: { width: 4, strokes: [[[0, 6], [0, 0], ...arc(2.3, 1.7, 1.7, -90, 90), [0, 3.4]], [[2.2, 3.4], [4, 6]]] },
  S: { width: 4, strokes: [[[3.5, 0], ...arc(1.5, 1.5, 1.5, 270, 90), ...arc(2.5, 4.5, 1.5, -90, 90), [0.2, 6]]] },
  U: { width: 4.4, strokes: [[[0, 0], ...arc(2.2, 3.8, 2.2, 180, 0), [4.4, 0]]] },
};

/** A word in fat, round capitals. */
export function lettering(word, height, pen = 0.8) {
  const unit = height / (6 + 2 * pen);
  let next = pen;
  const placed = [...word].map((char) => {
    const left = next;
    next += LETTERS[char].width + 2 * pen + 0.7;
    return { left, ...LETTERS[char] };
  });
  const ink = (x, y) =>
    placed.some(({ left, width, strokes }) => {
      const [across, down] = [x / unit - left, y / unit - pen];
      return across > -2 && across < width + 2 && strokes.some((stroke) => distance(across, down, stroke) < pen);
    });
  return { width: (next - pen - 0.7) * unit, height, ink };
}

/**
 * Cuts a picture into the bands of a print head. A band is a list of passes, one for each colour in it,
 * and a pass has a number for each column, with the top pin in the highest bit.
 */
export function bands({ width, height, ink }, { dpiX, dpiY = 72, pins = 8 }) {
  const columnCount = Math.ceil((width * dpiX) / 72);
  const rowCount = Math.ceil((height * dpiY) / 72);
  return range(0, Math.ceil(rowCount / pins) - 1).map((band) => {
    const passes = new Map();
    for (let column = 0; column < columnCount; column++) {
      for (let pin = 0, row = band * pins; pin < pins && row < rowCount; pin++, row++) {
        const found = ink(((column + 0.5) * 72) / dpiX, ((row + 0.5) * 72) / dpiY, column, row);
        if (!found) continue;
        const color = found === true ? 'black' : found;
        if (!passes.has(color)) passes.set(color, []);
        passes.get(color)[column] |= 1 << (pins - 1 - pin);
      }
    }
    return [...passes].map(([color, columns]) => ({ color, columns: Array.from(columns, (dots) => dots ?? 0) }));
  });
}

/** Turns a column over, for printers that have the top pin in the lowest bit. */
export const flipped = (dots, pins) => parseInt([...dots.toString(2).padStart(pins, '0')].reverse().join(''), 2);
