// Weighted ridge regression with an intercept. The penalty has the least leave-one-out error, which has a closed form.
import { ridgeFactor } from '../../kernels/cholesky';
import { OuterProducts, quadraticForms } from '../../kernels/gram';
import { borrowZeros } from '../../math/borrowed';
import { solve } from '../../math/cholesky';
import { times } from '../../math/likelihood';
import { addScaled, dot, mean, sum } from '../../math/vectors';

/** Columns that are made when they are asked for, since a wide table's would not all fit in memory. */
export interface Columns {
  readonly rows: number;
  readonly count: number;
  /** Each column lasts only until the next. */
  forEach(visit: (column: Float64Array, j: number) => void): void;
}

export interface RidgeFit {
  /** That of column j, which is given again, so that several fits can share one pass over the columns. */
  slopeOf(column: Float64Array, j: number): number;
  readonly intercept: number;
  /** Each row by the fit to all the others. */
  readonly leftOut: Float64Array;
}

export type Ridge = (response: Float64Array, weights: Float64Array) => RidgeFit;

/** Penalties are tried in steps of this factor, at most so many steps from the first guess. */
const SEARCH = { factor: Math.sqrt(10), steps: 10 };
/** A step must lower the error by this share. */
const MIN_GAIN = 2e-4;

/** Beyond so many columns their products are most of the work, and single precision is lost in the penalty. */
const EXACT_UP_TO = 5000;

/** Walks from step 0 towards more penalty, or else towards less, while the error falls. */
function search<Trial extends { error: number }>(trial: (step: number) => Trial): Trial {
  let best = trial(0);
  for (const direction of [1, -1]) {
    let step = 1;
    for (; step <= SEARCH.steps; step++) {
      const next = trial(direction * step);
      if (!(next.error < best.error * (1 - MIN_GAIN))) break;
      best = next;
    }
    if (step > 1) break;
  }
  return best;
}

/** For each step from a first guess: its penalty, and the factor and the inverse's diagonal of the matrix with it. */
function penalising(matrix: Float64Array, size: number, guess: number) {
  const known = new Map<number, { penalty: number; factor: Float64Array; diagonal: Float64Array }>();
  return (step: number) => {
    const penalty = guess * SEARCH.factor ** step;
    const found = known.get(step) ?? { penalty, ...ridgeFactor(matrix, size, penalty) };
    known.set(step, found);
    return found;
  };
}

/** Ridge regressions of any response, with weights that average 1. `target` is it centred, times the weights' roots. */
type Weighted = (target: Float64Array) => {
  slopeOf: RidgeFit['slopeOf'];
  /** What the slopes add to the mean response. */
  lift: number;
  /** On the scale of `target`, each row by the fit to all the others. */
  errors: Float64Array;
};

const rowOf = (matrix: Float64Array, width: number, row: number) =>
  matrix.subarray(row * width, (row + 1) * width);

/** For more rows than columns. The penalty is chosen with every row at the mean leverage (generalised cross-validation). */
function byColumns(columns: Columns): (weights: Float64Array, roots: Float64Array) => Weighted {
  const { rows, count } = columns;
  const scaled = new Float64Array(rows * count);
  return (weights, roots) => {
    const means = new Float64Array(count);
    columns.forEach((column, j) => {
      means[j] = dot(column, weights) / rows;
      for (let row = 0; row < rows; row++) scaled[row * count + j] = roots[row] * (column[row] - means[j]);
    });
    const outer = new OuterProducts(count);
    for (let row = 0; row < rows; row++) outer.add(rowOf(scaled, count, row));
    const at = penalising(outer.finish(), count, 3 * count);

    return (target) => {
      const products = new Float64Array(count);
      for (let row = 0; row < rows; row++) addScaled(products, target[row], rowOf(scaled, count, row));
      const { factor, slopes } = search((step) => {
        const { penalty, factor, diagonal } = at(step);
        const slopes = solve(factor, products);
        const used = 1 + count - penalty * sum(diagonal);
        const squares = dot(target, target) - dot(slopes, products) - penalty * dot(slopes, slopes);
        return { factor, slopes, error: Math.max(squares, 0) / (rows - used) ** 2 };
      });
      const errors = quadraticForms(factor, count, scaled).map(
        (leverage, row) =>
          (target[row] - dot(rowOf(scaled, count, row), slopes)) /
          Math.max(1 - weights[row] / rows - leverage, 1e-9),
      );
      return { slopeOf: (_, j) => slopes[j], lift: dot(means, slopes), errors };
    };
  };
}

/** For more columns than rows, from the rows' products with each other. */
function byRows(columns: Columns): (weights: Float64Array, roots: Float64Array) => Weighted {
  const { rows, count } = columns;
  const outer = new OuterProducts(rows, count > EXACT_UP_TO ? Float32Array : Float64Array);
  columns.forEach((column) => outer.add(column));
  const products = outer.finish();

  return (weights, roots) => {
    const withMean = weights.map((_, row) => dot(rowOf(products, rows, row), weights) / rows);
    const ofMean = dot(withMean, weights) / rows;
    const kernel = borrowZeros(products.length);
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j <= i; j++) {
        kernel[i * rows + j] =
          roots[i] * roots[j] * (products[i * rows + j] - withMean[i] - withMean[j] + ofMean);
      }
    }
    const at = penalising(kernel, rows, count);

    return (target) => {
      const { duals, errors } = search((step) => {
        const { penalty, factor, diagonal } = at(step);
        const duals = solve(factor, target);
        const errors = duals.map((dual, row) => dual / (diagonal[row] - weights[row] / rows / penalty));
        return { duals, errors, error: dot(errors, errors) };
      });
      const pulls = times(duals, roots);
      return { slopeOf: (column) => dot(column, pulls), lift: dot(withMean, pulls), errors };
    };
  };
}

/** Fits with weights in the same proportions as the last, as in least squares, share most of their work. */
export function ridgeOn(columns: Columns): Ridge {
  const weigh = columns.count < columns.rows ? byColumns(columns) : byRows(columns);
  let last: { weights: Float64Array; roots: Float64Array; fit: Weighted } | undefined;
  return (response, given) => {
    const scale = mean(given);
    const weights = given.map((weight) => weight / scale);
    if (!last?.weights.every((weight, row) => Math.abs(weight - weights[row]) < 1e-12)) {
      const roots = weights.map(Math.sqrt);
      last = { weights, roots, fit: weigh(weights, roots) };
    }
    const { roots, fit } = last;
    const centre = dot(response, weights) / columns.rows;
    const { slopeOf, lift, errors } = fit(response.map((y, row) => roots[row] * (y - centre)));
    return {
      slopeOf,
      intercept: centre - lift,
      leftOut: response.map((y, row) => y - errors[row] / roots[row]),
    };
  };
}
