import { gramMatrix } from '../../kernels/gram';
import { cholesky, inverse, solve } from '../../math/cholesky';
import { dot } from '../../math/vectors';

export interface Subset {
  /** Indices of the columns. */
  readonly kept: readonly number[];
  /** One for every column; 0 for those that are gone. */
  readonly coefficients: Float64Array;
  /** The residual sum of squares. */
  readonly squares: number;
}

/**
 * Backward elimination among centred columns: the least-squares fit of all of them, of all but the least useful, and
 * so on down to none. Each deletion is a rank-one update of the inverse of X'X.
 */
export function eliminate(columns: readonly Float64Array[], outcome: Float64Array): Subset[] {
  const size = columns.length;
  const factor = cholesky(gramMatrix(columns), size);
  const products = Float64Array.from(columns, (column) => dot(column, outcome));
  const coefficients = solve(factor, products);
  const precision = inverse(factor, size);
  const loss = (j: number) => coefficients[j] ** 2 / precision[j * size + j];

  let kept = [...columns.keys()].filter((j) => factor[j * size + j] > 0);
  let squares = Math.max(dot(outcome, outcome) - dot(products, coefficients), 0);
  const subsets = [{ kept, coefficients: coefficients.slice(), squares }];
  while (kept.length > 0) {
    const gone = kept.reduce((least, j) => (loss(j) < loss(least) ? j : least));
    squares += loss(gone);
    kept = kept.filter((j) => j !== gone);
    for (const j of kept) {
      const share = precision[j * size + gone] / precision[gone * size + gone];
      coefficients[j] -= share * coefficients[gone];
      for (const k of kept) precision[j * size + k] -= share * precision[gone * size + k];
    }
    coefficients[gone] = 0;
    subsets.push({ kept, coefficients: coefficients.slice(), squares });
  }
  return subsets;
}
