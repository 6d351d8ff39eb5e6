// The full model's columns. All are linear between knots, so whatever is fitted to them is one curve per variable.
import { z } from 'zod';
import { inOrder } from '../../kernels/sort';
import { clamp, countMissing, extent, mean, quantile, variance, withoutGaps } from '../../math/vectors';
import type { Variable } from '../../prepare/dataset';
import { commonest, levelCounts } from '../../prepare/donor-pool';
import { addInterpolated, interpolate } from '../additive/interpolate';
import { rankScale } from '../rank-scale';
import { float64s, int32s } from '../stored';

/** A line is level beyond so many standard deviations. */
const REACH = 4;
/** A number with enough values also gets √2·cos(kπu) / k^decay of its rank u, for k from 1 to `count`. */
export const WAVES = { count: 4, decay: 1.25 };

/** The columns of one variable, by their values at its knots. */
export interface Expansion {
  readonly knots: Float64Array;
  readonly functions: readonly Float64Array[];
}

/** The rows are in random order, and the median of more would be much the same. */
const MEDIAN_ROWS = 5000;

/** What stands in for a missing value: the median, or the commonest category. */
export function fillFor(variable: Variable): number {
  if (variable.levels) return commonest(levelCounts(variable));
  const known = inOrder(withoutGaps(variable.values, MEDIAN_ROWS));
  return known.length > 0 ? quantile(known, 0.5) : 0;
}

export function filled(values: Float64Array, fill: number): Float64Array {
  if (countMissing(values) === 0) return values;
  const complete = values.slice();
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row])) complete[row] = fill;
  return complete;
}

function ofCategories(variable: Variable): Expansion {
  const shares = levelCounts(variable).map((count) => count / variable.values.length);
  const knots = Float64Array.from({ length: shares.length + 1 }, (_, level) => level);
  // Together the indicators have the variance of one standardised number.
  const spread = Math.sqrt(shares.reduce((total, share) => total + share * (1 - share), 0)) || 1;
  return {
    knots,
    functions: Array.from(shares, (share, level) =>
      knots.map((knot) => (Number(knot === level) - share) / spread),
    ),
  };
}

/** The variable has no missing value. */
export function expand(variable: Variable, waves: boolean): Expansion {
  if (variable.levels) return ofCategories(variable);
  const { values } = variable;
  const centre = mean(values);
  const spread = Math.sqrt(variance(values)) || 1;
  const [min, max] = extent(values);
  const ends = new Float64Array(2);
  ends[0] = Math.max(min, centre - REACH * spread);
  ends[1] = Math.min(max, centre + REACH * spread);
  const line = (x: number) => (clamp(x, ends[0], ends[1]) - centre) / spread;
  const scale = waves ? rankScale(values) : undefined;
  if (!scale || scale.knots.length <= WAVES.count) return { knots: ends, functions: [ends.map(line)] };

  const knots = Float64Array.from(new Set([...scale.knots, ...ends])).sort();
  const ranks = knots.map((x) => interpolate(scale.knots, scale.ranks, x));
  const wave = (k: number) => ranks.map((u) => (Math.SQRT2 * Math.cos(k * Math.PI * u)) / k ** WAVES.decay);
  return {
    knots,
    functions: [knots.map(line), ...Array.from({ length: WAVES.count }, (_, k) => wave(k + 1))],
  };
}

/** Writes the function with these values at the knots, on the rows. */
export function onRows(
  knots: Float64Array,
  atKnots: Float64Array,
  values: Float64Array,
  column: Float64Array,
): Float64Array {
  if (knots.length > 2) return addInterpolated(column.fill(0), knots, atKnots, values);
  const from = knots[0];
  const to = knots[1];
  const first = atKnots[0];
  const slope = (atKnots[1] - first) / (to - from) || 0;
  for (let row = 0; row < values.length; row++)
    column[row] = first + slope * (clamp(values[row], from, to) - from);
  return column;
}

/** One curve for each variable, packed: variable j has the knots from `starts[j]` to before `starts[j + 1]`. */
export const curvesSchema = z.object({
  starts: int32s,
  knots: float64s,
  /** For each score, the curves' values at the knots. */
  values: z.array(float64s).readonly(),
});
export type Curves = z.infer<typeof curvesSchema>;
