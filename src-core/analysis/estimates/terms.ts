// The form in which each variable enters the model of the estimates.
import { inOrder } from '../../kernels/sort';
import { cholesky, solveLower } from '../../math/cholesky';
import { dot, mean, quantile, shift } from '../../math/vectors';
import type { AdditiveFit } from '../../models/additive/additive';
import { createBasis, splineModes } from '../../models/additive/basis';
import { effectAt, effectsAt } from '../../models/additive/term';
import type { Variable } from '../../prepare/dataset';
import type { Points } from './points';

export interface TermForm {
  /** On the rows, with any gap filled once. */
  readonly columns: readonly Float64Array[];
  /** Their values where the variable is x. */
  at(x: number): readonly number[];
  /** Of the columns after the first that bend, and are penalised. */
  readonly roughness: readonly number[];
  readonly straight: boolean;
}

/** Bends with a smaller Wald statistic, plus 2 per further score, leave a line. */
const CLEAR_BEND = 7;
/** Nor may they move a stated effect by more standard errors of the line's than this. */
const MOST_MOVED = 1.5;
/** The fewest functions beside the line in a plain spline. */
const SPLINE_BENDS = 8;
/** In interquartile ranges from the median. */
const LONG_TAIL = 4;
/** No curve has more functions. */
const MOST_FUNCTIONS = 24;

/** Wald's statistic for so many coefficients from the first. */
export function wald(
  { coefficients, covariance }: Pick<AdditiveFit, 'coefficients' | 'covariance'>,
  first: number,
  count: number,
): number {
  const block = new Float64Array(count * count);
  for (let i = 0; i < count; i++) {
    const start = (first + i) * coefficients.length + first;
    block.set(covariance.subarray(start, start + count), i * count);
  }
  const standard = solveLower(cholesky(block, count), coefficients.slice(first, first + count));
  return dot(standard, standard);
}

/** Nothing for a variable with a long tail, over which a spline on its own scale would be too stiff where the rows are. */
function plainSpline(
  { values }: Variable,
  line: Pick<TermForm, 'columns' | 'at'>,
  bends: number,
): TermForm | undefined {
  const sorted = inOrder(values);
  const [min, q1, median, q3, max] = [0, 0.25, 0.5, 0.75, 1].map((share) => quantile(sorted, share));
  if (Math.max(max - median, median - min) > LONG_TAIL * (q3 - q1)) return undefined;
  const { functions, roughness } = splineModes(min, max, Math.max(bends, SPLINE_BENDS));
  const columns = functions.map((mode) => effectsAt(mode, values));
  const centres = columns.map(mean);
  return {
    columns: [...line.columns, ...columns.map((column, j) => shift(column, -centres[j]))],
    at: (x) => [...line.at(x), ...functions.map((mode, j) => effectAt(mode, x) - centres[j])],
    roughness,
    straight: false,
  };
}

/** Whether the curve's bends move its effect between these points by much. */
function bendsMatter(fit: AdditiveFit, t: number, { from, to }: Points): boolean {
  const { coefficients, covariance, likelihood } = fit;
  const { first, values: start } = fit.columnsAt(t, from);
  const change = fit.columnsAt(t, to).values.map((end, j) => end - start[j]);
  return Array.from({ length: likelihood.scores }).some((_, score) => {
    const place = (j: number) => likelihood.start.length + (first + j) * likelihood.scores + score;
    const moved = change.reduce((total, each, j) => (j === 0 ? 0 : total + each * coefficients[place(j)]), 0);
    return (moved / MOST_MOVED) ** 2 > change[0] ** 2 * covariance[place(0) * (coefficients.length + 1)];
  });
}

/**
 * An exact line where the model of the curves shows no clear bend, and tells much the same between the `points`. A smooth curve is a cubic
 * smoothing spline, as other software would fit. Categories, jumps and long tails keep that model's own columns.
 */
export function formOf(
  fit: AdditiveFit,
  t: number,
  variable: Variable,
  turns: boolean,
  points: readonly Points[],
): TermForm {
  const { likelihood, model } = fit;
  const { first, values } = fit.columnsAt(t, variable.values[0]);
  const { length: jumps } = model.scores[0].terms[t].jumps;
  const bends = variable.levels ? 0 : Math.max(values.length - jumps - 1, 0);
  const place = likelihood.start.length + (first + 1) * likelihood.scores;
  const straight =
    !variable.levels &&
    jumps === 0 &&
    !turns &&
    !points.some((pair) => bendsMatter(fit, t, pair)) &&
    wald(fit, place, bends * likelihood.scores) < CLEAR_BEND + 2 * (likelihood.scores - 1);
  const firstColumns = (width: number) => ({
    columns: fit.columns.slice(first, first + width),
    at: (x: number) => fit.columnsAt(t, x).values.slice(0, width),
  });
  if (straight) return { ...firstColumns(Math.min(values.length, 1)), roughness: [], straight };
  const spline = bends > 0 && jumps === 0 ? plainSpline(variable, firstColumns(1), bends) : undefined;
  if (spline) return spline;
  const roughness = bends > 0 ? createBasis(variable, MOST_FUNCTIONS).roughness.slice(1, bends + 1) : [];
  return { ...firstColumns(values.length), roughness, straight };
}
