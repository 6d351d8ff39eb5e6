// The part of a curve that enough rows support.
import { clamp, quantile } from '../../math/vectors';
import type { Curve } from '../result';

/** The share of rows at each end, where the curve rests on little, that its description leaves out if it can. */
const TAIL = 0.025;

export const FEW_ROWS = 10;

export function partOf(curve: Curve, includes: (x: number) => boolean): Curve {
  const kept = curve.x.map(includes);
  const keep = (values: readonly number[]) => values.filter((_, i) => kept[i]);
  return { x: keep(curve.x), y: keep(curve.y), low: keep(curve.low), high: keep(curve.high) };
}

const between = (curve: Curve, from: number, to: number) => partOf(curve, (x) => x >= from && x <= to);

/** Its points with ten rows at or beyond them on either side; in a small table, with a tenth of the rows. */
export function supportedPart(curve: Curve, sorted: Float64Array): Curve {
  const rows = clamp(Math.floor(sorted.length / 10), 1, FEW_ROWS);
  return between(curve, sorted[rows - 1], sorted[sorted.length - rows]);
}

export function centralPart(curve: Curve, sorted: Float64Array): Curve {
  const [low, high] = [TAIL, 1 - TAIL].map((share) => quantile(sorted, share));
  return between(curve, curve.x.findLast((x) => x <= low) ?? low, curve.x.find((x) => x >= high) ?? high);
}
