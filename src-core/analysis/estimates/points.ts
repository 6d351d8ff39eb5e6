// The values of a variable that its effect is stated between.
import { inOrder } from '../../kernels/sort';
import { distinctValues, quantile, withoutGaps } from '../../math/vectors';
import { type AdditiveTerm, effectAt } from '../../models/additive/additive';
import type { Variable } from '../../prepare/dataset';
import { MAX_DISCRETE } from '../effects/curve';
import type { Shape } from '../result';

export interface Points {
  readonly from: number;
  readonly to: number;
}

export const TURNING: readonly Shape[] = ['u-shaped', 'inverted-u', 'complex'];

/** Comparisons that show less than this share of what happens between the median and a tail get that as a further line. */
const LEAST_SHOWN = 1 / 3;

function ofCategories({ values, levels = [], reference = 0 }: Variable): Points[] {
  const seen = new Set(values);
  const present = [...levels.keys()].filter((level) => seen.has(level));
  const from = present.includes(reference) ? reference : present[0];
  return present.filter((level) => level !== from).map((to) => ({ from, to }));
}

/** Quantiles as people would write them: values that occur, whole numbers, or else to a hundredth of the spread. */
function quantileRounder(sorted: Float64Array): (some: Float64Array, share: number) => number {
  if (distinctValues(sorted, MAX_DISCRETE))
    return (some, share) => some[Math.round((some.length - 1) * share)];
  const spread = quantile(sorted, 0.75) - quantile(sorted, 0.25);
  const whole = sorted.every(Number.isInteger);
  return (some, share) => {
    const value = quantile(some, share);
    const step = 10 ** Math.floor(Math.log10((spread || Math.abs(value) || 1) / 10));
    const rounded = whole ? Math.round(value) : Number((Math.round(value / step) * step).toPrecision(12));
    // Rounding must not leave the range, nor turn the low end of a skewed variable into zero.
    const isSound =
      rounded >= some[0] &&
      rounded <= some[some.length - 1] &&
      (rounded !== 0 || value <= 0 || sorted[0] < 0);
    return isSound ? rounded : some[Math.round((some.length - 1) * share)];
  };
}

/**
 * Each category against the reference; a number's upper quartile against its lower; or, for a curve that turns, its
 * 10th and 90th percentiles against the median. `curve` is its effect, unless that is a straight line.
 */
export function pointsOf(variable: Variable, shape: Shape, curve?: AdditiveTerm): Points[] {
  if (variable.levels) return ofCategories(variable);
  const sorted = inOrder(withoutGaps(variable.values));
  const round = quantileRounder(sorted);
  const at = (share: number) => round(sorted, share);
  /** The median of the values beyond a place. */
  function beyond(place: number, side: 1 | -1): number {
    const some = sorted.filter((x) => (x - place) * side > 0);
    return some.length > 0 ? round(some, 0.5) : place;
  }
  const median = at(0.5);
  function withMissedTail(shown: Points[], tail: number): Points[] {
    if (!curve || shape === 'flat') return shown;
    const size = ({ from, to }: Points) => Math.abs(effectAt(curve, to) - effectAt(curve, from));
    const [further] = [tail, 1 - tail]
      .map((share) => ({ from: median, to: at(share) }))
      .sort((a, b) => size(b) - size(a));
    return shown.every((points) => size(points) < LEAST_SHOWN * size(further)) ? [...shown, further] : shown;
  }
  if (TURNING.includes(shape)) {
    const ends = [
      at(0.1) < median ? at(0.1) : beyond(median, -1),
      at(0.9) > median ? at(0.9) : beyond(median, 1),
    ];
    return withMissedTail(
      ends.filter((to) => to !== median).map((to) => ({ from: median, to })),
      0.025,
    );
  }

  let [from, to] = [at(0.25), at(0.75)];
  if (from === to) {
    const above = sorted.filter((x) => x > median).length;
    const below = sorted.filter((x) => x < median).length;
    [from, to] = above >= below ? [from, beyond(to, 1)] : [beyond(from, -1), to];
  }
  if (!curve) return from < to ? [{ from, to }] : [];
  // The quartiles would miss a step that lies outside them.
  const jumps = curve.jumps.map((jump) => jump.at);
  if (shape.startsWith('steps') && jumps.length > 0 && !jumps.some((jump) => jump >= from && jump < to)) {
    const above = jumps.find((jump) => jump >= to);
    [from, to] = above === undefined ? [beyond(jumps[0], -1), to] : [from, beyond(above, 1)];
  }
  return withMissedTail([{ from, to }], 0.05).filter((points) => points.from !== points.to);
}

/** The greatest power of ten that fits between the two points. */
export function roundUnit({ from, to }: Points): number {
  return Number(`1e${Math.floor(Math.log10(to - from) + 1e-9)}`);
}
