import { gramMatrix } from '../../kernels/gram';
import { cholesky, solveLower } from '../../math/cholesky';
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
    const shared = new Float64Array(columns.length);
    const left = found[0].map((_, candidate) => {
      for (let j = 0; j < shared.length; j++) shared[j] = products[j][candidate];
      solveLower(factor, shared);
      return 1 - dot(shared, shared);
    });
    return residuals.flatMap((each, k) =>
      highest(
        found[k].map((product, candidate) =>
          left[candidate] > CONTAINED ? product ** 2 / left[candidate] : 0,
        ),
        count,
        ((this.screen.floor ?? 0) * dot(each, each)) / each.length,
      ),
    );
  }
}
