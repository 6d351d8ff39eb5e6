import { gramMatrix, quadraticForms } from '../../kernels/gram';
import { borrowZeros } from '../../math/borrowed';
import { cholesky } from '../../math/cholesky';
import { dot } from '../../math/vectors';
import type { ResidualScreen } from '../screen';
import { highest } from './lines';

/** A candidate that keeps less than this share of its variance beside a model adds nothing to it. */
const CONTAINED = 1e-6;

/** Every numeric candidate as a straight line, beside some columns, against any residuals. */
export class PartialLines {
  private readonly products = new WeakMap<Float64Array, Float64Array>();

  constructor(private readonly screen: ResidualScreen) {}

  /** For each vector of residuals, the candidates with the largest partial correlations. */
  best(columns: readonly Float64Array[], residuals: readonly Float64Array[], count: number): number[] {
    const unknown = columns.filter((column) => !this.products.has(column));
    const found = this.screen.products([...residuals, ...unknown]);
    unknown.forEach((column, j) => this.products.set(column, found[residuals.length + j]));
    const products = columns.flatMap((column) => this.products.get(column) ?? []);

    const factor = cholesky(gramMatrix(columns), columns.length);
    const candidates = found[0].length;
    const matrix = borrowZeros(candidates * columns.length);
    products.forEach((own, j) => {
      for (let candidate = 0; candidate < candidates; candidate++)
        matrix[candidate * columns.length + j] = own[candidate];
    });
    const contained =
      columns.length > 0 ? quadraticForms(factor, columns.length, matrix) : borrowZeros(candidates);
    return residuals.flatMap((each, k) => {
      const gains = borrowZeros(candidates);
      for (let j = 0; j < candidates; j++)
        if (1 - contained[j] > CONTAINED) gains[j] = found[k][j] ** 2 / (1 - contained[j]);
      return highest(gains, count, ((this.screen.floor ?? 0) * dot(each, each)) / each.length);
    });
  }
}
