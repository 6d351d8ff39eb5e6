// Multiple imputation by chained equations, with predictive mean matching (van Buuren and Groothuis-Oudshoorn 2011).
import { fitLikelihood } from '../../fitting/newton';
import { gramMatrix } from '../../kernels/gram';
import { radixOrder } from '../../kernels/sort';
import { cholesky, solve } from '../../math/cholesky';
import type { Random } from '../../math/random';
import { addScaled, clamp, dot, indices, mean, take, variance } from '../../math/vectors';
import { kindOf } from '../../outcomes/kinds';
import type { Outcome } from '../../outcomes/outcome';

/** A variable of the model. A gap is filled by copying from a row that has it. */
export interface Imputable {
  /** As observed: NaN where missing. */
  readonly values: Float64Array;
  /** What a donor should match and other variables are predicted from, most telling first: its effect, then its value or category. */
  readonly traits: readonly Float64Array[];
}

const DONORS = 5;
/** Donors are sought among so many rows on either side in the first trait. */
const WINDOW = 25;
/** Rounds over all variables before the first imputation, and between two. */
const ROUNDS = { first: 5, between: 2 };
/** Keeps the regression defined where predictors repeat one another. */
const RIDGE = 1e-5;

/** As many as there are per cent of incomplete rows (White, Royston and Wood 2011), within what the rows afford. */
export function imputationCount(rows: number, incomplete: number): number {
  return Math.round(clamp((100 * incomplete) / rows, 20, 40) * clamp(2000 / rows, 0.25, 1));
}

/** Centred and scaled; nothing if it is constant. */
function standardised(column: Float64Array): Float64Array[] {
  const [centre, sd] = [mean(column), Math.sqrt(variance(column))];
  return sd > 1e-9 * Math.abs(centre) ? [column.map((value) => (value - centre) / sd)] : [];
}

/**
 * The residuals and weights of a model without variables. For a time to an event they span the status and the
 * Nelson-Aalen estimate, as White and Royston (2009) advise.
 */
function outcomePredictors(outcome: Outcome): Float64Array[] {
  const likelihood = kindOf(outcome).likelihood(outcome);
  const { scores, own } = fitLikelihood(likelihood, []);
  const { residuals, weights } = likelihood.slopes(scores, own);
  return [...residuals, ...weights].flatMap(standardised);
}

/** Each trait on every row, by least squares on the rows of `sample`. */
function predictTraits(
  traits: readonly Float64Array[],
  predictors: readonly Float64Array[],
  sample: Int32Array,
) {
  const taken = predictors.map((column) => take(column, sample));
  const gram = gramMatrix(taken);
  taken.forEach((_, j) => (gram[j * taken.length + j] *= 1 + RIDGE));
  const factor = cholesky(gram, taken.length);
  return traits.map((trait) => {
    const target = take(trait, sample);
    const predicted = new Float64Array(trait.length);
    solve(
      factor,
      Float64Array.from(taken, (column) => dot(column, target)),
    ).forEach((slope, j) => addScaled(predicted, slope, predictors[j]));
    return predicted;
  });
}

/** The first place in `sorted` whose key is not below (or with `past`, is above) the value. */
function placeOf(sorted: Int32Array, keys: Float64Array, value: number, past: boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (keys[sorted[middle]] < value || (past && keys[sorted[middle]] === value)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The nearest donors so far, with room for one that falls out. */
const [nearest, distances] = [new Int32Array(DONORS + 1), new Float64Array(DONORS + 1)];

/** One of the rows in `sorted` whose predicted traits are nearest to this row's. */
function donorFor(
  row: number,
  sorted: Int32Array,
  predicted: readonly Float64Array[],
  random: Random,
): number {
  const [keys] = predicted;
  const [from, to] = [false, true].map((past) => placeOf(sorted, keys, keys[row], past));
  // Among many rows with the very same prediction, any will do.
  if (to - from >= DONORS) return sorted[from + Math.floor(random() * (to - from))];
  const reach = predicted.length > 1 ? WINDOW : DONORS;
  let count = 0;
  for (let place = Math.max(from - reach, 0); place < Math.min(from + reach, sorted.length); place++) {
    const donor = sorted[place];
    let distance = 0;
    for (const trait of predicted) distance += (trait[donor] - trait[row]) ** 2;
    let at = count;
    for (; at > 0 && distances[at - 1] > distance; at--) {
      nearest[at] = nearest[at - 1];
      distances[at] = distances[at - 1];
    }
    nearest[at] = donor;
    distances[at] = distance;
    count = Math.min(count + 1, DONORS);
  }
  return nearest[Math.floor(random() * count)];
}

/**
 * Yields, for each imputation and each variable, the row from which every row takes its value. The regression and
 * the donors come from a bootstrap sample, so that the imputations differ by what is not known of either.
 */
export function* imputations(
  variables: readonly Imputable[],
  outcome: Outcome,
  count: number,
  random: Random,
): Generator<Int32Array[]> {
  const all = indices(outcome.values.length);
  const fixed = [new Float64Array(all.length).fill(1), ...outcomePredictors(outcome)];
  const drawFrom = (rows: Int32Array) => rows[Math.floor(random() * rows.length)];
  const states = variables.map(({ values, traits: given }) => {
    const known = all.filter((row) => !Number.isNaN(values[row]));
    const gaps = all.filter((row) => Number.isNaN(values[row]));
    const sources = all.map((row) => (Number.isNaN(values[row]) ? drawFrom(known) : row));
    const traits = given.flatMap(standardised);
    return { known, gaps, sources, traits, filled: traits.map((trait) => take(trait, sources)) };
  });
  const incomplete = states.filter(({ gaps, traits }) => gaps.length > 0 && traits.length > 0);

  for (let done = 0; done < count; done++) {
    const rounds = incomplete.length === 1 ? 1 : done === 0 ? ROUNDS.first : ROUNDS.between;
    for (const state of Array.from({ length: rounds }, () => incomplete).flat()) {
      const { known, gaps, sources, traits } = state;
      const sample = known.map(() => drawFrom(known));
      const others = states.flatMap((other) => (other === state ? [] : other.filled));
      const predicted = predictTraits(traits, [...fixed, ...others], sample);
      const sorted = new Int32Array(radixOrder(take(predicted[0], sample))).map((place) => sample[place]);
      for (const row of gaps) sources[row] = donorFor(row, sorted, predicted, random);
      state.filled = traits.map((trait) => take(trait, sources));
    }
    yield states.map(({ sources }) => sources.slice());
  }
}
