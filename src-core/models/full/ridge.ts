// Weighted ridge regression with an intercept. The penalty has the least leave-one-out error, which has a closed form.
import { ridgeFactor } from '../../kernels/cholesky';
import { OuterProducts, quadraticForms } from '../../kernels/gram';
import { solve } from '../../math/cholesky';
import { addScaled, dot, sum } from '../../math/vectors';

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

/** Walks from a guess towards more penalty, or else towards less, while the error falls. */
function search<Trial extends { error: number }>(guess: number, trial: (penalty: number) => Trial): Trial {
  let best = trial(guess);
  for (const factor of [SEARCH.factor, 1 / SEARCH.factor]) {
    let step = 1;
    for (; step <= SEARCH.steps; step++) {
      const next = trial(guess * factor ** step);
      if (!(next.error < best.error * (1 - MIN_GAIN))) break;
      best = next;
    }
    if (step > 1) break;
  }
  return best;
}

/** The problem with its rows scaled by the roots of their weights, and the intercept taken out. */
function whiten(response: Float64Array, weights: Float64Array) {
  const total = sum(weights);
  const centre = dot(response, weights) / total;
  const roots = weights.map(Math.sqrt);
  return { total, centre, roots, target: response.map((y, row) => roots[row] * (y - centre)) };
}

/** For more rows than columns. The penalty is chosen with every row at the mean leverage (generalised cross-validation). */
function byColumns(columns: Columns): Ridge {
  const { rows, count } = columns;
  const matrix = new Float64Array(rows * count);
  columns.forEach((column, j) => column.forEach((value, row) => (matrix[row * count + j] = value)));
  const scaled = new Float64Array(matrix.length);
  const rowOf = (of: Float64Array, row: number) => of.subarray(row * count, (row + 1) * count);

  return (response, weights) => {
    const { total, centre, roots, target } = whiten(response, weights);
    const means = new Float64Array(count);
    weights.forEach((weight, row) => addScaled(means, weight / total, rowOf(matrix, row)));
    const outer = new OuterProducts(count);
    const products = new Float64Array(count);
    for (let row = 0; row < rows; row++) {
      for (let j = 0; j < count; j++)
        scaled[row * count + j] = roots[row] * (matrix[row * count + j] - means[j]);
      outer.add(rowOf(scaled, row));
      addScaled(products, target[row], rowOf(scaled, row));
    }
    const gram = outer.finish();

    const { factor, slopes } = search((3 * count * total) / rows, (penalty) => {
      const { factor, diagonal } = ridgeFactor(gram, count, penalty);
      const slopes = solve(factor, products);
      const used = 1 + count - penalty * sum(diagonal);
      const squares = dot(target, target) - dot(slopes, products) - penalty * dot(slopes, slopes);
      return { factor: factor.slice(), slopes, error: Math.max(squares, 0) / (rows - used) ** 2 };
    });
    const leverages = quadraticForms(factor, count, scaled);
    const leftOut = response.map((y, row) => {
      const residual = (target[row] - dot(rowOf(scaled, row), slopes)) / roots[row];
      return y - residual / Math.max(1 - weights[row] / total - leverages[row], 1e-9);
    });
    return { slopeOf: (_, j) => slopes[j], intercept: centre - dot(means, slopes), leftOut };
  };
}

/** For more columns than rows, from the rows' products with each other. */
function byRows(columns: Columns): Ridge {
  const { rows, count } = columns;
  const outer = new OuterProducts(rows, count > EXACT_UP_TO ? Float32Array : Float64Array);
  columns.forEach((column) => outer.add(column));
  const products = outer.finish();
  const rowOf = (of: Float64Array, row: number) => of.subarray(row * rows, (row + 1) * rows);

  return (response, weights) => {
    const { total, centre, roots, target } = whiten(response, weights);
    const withMean = weights.map((_, row) => dot(rowOf(products, row), weights) / total);
    const ofMean = dot(withMean, weights) / total;
    const kernel = new Float64Array(products.length);
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j <= i; j++) {
        kernel[i * rows + j] =
          roots[i] * roots[j] * (products[i * rows + j] - withMean[i] - withMean[j] + ofMean);
      }
    }

    const { duals, errors } = search((count * total) / rows, (penalty) => {
      const { factor, diagonal } = ridgeFactor(kernel, rows, penalty);
      const duals = solve(factor, target);
      const errors = duals.map((dual, row) => dual / (diagonal[row] - weights[row] / total / penalty));
      return { duals, errors, error: dot(errors, errors) };
    });
    const pulls = duals.map((dual, row) => dual * roots[row]);
    return {
      slopeOf: (column) => dot(column, pulls),
      intercept: centre - dot(withMean, pulls),
      leftOut: response.map((y, row) => y - errors[row] / roots[row]),
    };
  };
}

export function ridgeOn(columns: Columns): Ridge {
  return columns.count < columns.rows ? byColumns(columns) : byRows(columns);
}
