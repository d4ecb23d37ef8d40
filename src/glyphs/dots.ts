/** Dots of one size. `dots` are their centres: x, y, x, y... */
export interface Dots {
  dots: number[];
  size: number;
}

function mapped(dots: readonly number[], scaleX: number, scaleY: number, across: number, down: number): number[] {
  const result: number[] = [];
  for (let i = 0; i < dots.length; i += 2) result.push(dots[i]! * scaleX + across, dots[i + 1]! * scaleY + down);
  return result;
}

export const moved = (dots: readonly number[], across: number, down: number): number[] =>
  mapped(dots, 1, 1, across, down);

export const scaled = (dots: readonly number[], across: number, down: number): number[] =>
  mapped(dots, across, down, 0, 0);

/** The dots, and the same again after a move. */
export const struckAgain = (dots: number[], across: number, down: number): number[] =>
  dots.concat(moved(dots, across, down));

/** Dots `across` and `down` apart, made `by` times as large in that direction and struck often enough to stay as close. */
export function magnified(dots: number[], by: number, across: number, down: number): number[] {
  if (by === 1) return dots;
  const large = scaled(dots, across ? by : 1, down ? by : 1);
  const strikes = Math.ceil(by);
  const step = strikes > 1 ? (by - 1) / (strikes - 1) : 0;
  return Array.from({ length: strikes }, (_, i) => moved(large, i * step * across, i * step * down)).flat();
}

/** Dots counted in whole steps of a matrix, with one more between each two that a stroke joins. */
export function joined(dots: number[]): number[] {
  const points = dots.flatMap((x, i) => (i & 1 ? [] : [[x, dots[i + 1]!] as const]));
  const has = (x: number, y: number): boolean => points.some((point) => point[0] === x && point[1] === y);
  const between = points.flatMap(([x0, y0], i) =>
    points.slice(0, i).flatMap(([x1, y1]) => {
      const [across, down] = [Math.abs(x1 - x0), Math.abs(y1 - y0)];
      const cutsCorner = across === 1 && down === 1 && (has(x0, y1) || has(x1, y0));
      return across > 1 || down > 1 || cutsCorner ? [] : [(x0 + x1) / 2, (y0 + y1) / 2];
    }),
  );
  return dots.concat(between);
}
