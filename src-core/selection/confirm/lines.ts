import { solveLower } from '../../math/cholesky';
import { dot } from '../../math/vectors';
import type { Design, DesignColumn } from '../../models/additive/design';
import { COLLINEAR, type LeastSquares } from '../../models/additive/least-squares';
import type { Screen } from '../screen';

/** The indices of the few highest scores. Scores that differ only by rounding go by index. */
function highest(scores: Float64Array, count: number): number[] {
  const best: number[] = [];
  for (let j = 0; j < scores.length; j++) {
    const score = scores[j];
    let place = best.length;
    while (place > 0 && score > scores[best[place - 1]] * (1 + 1e-9)) place--;
    if (score > 0 && place < count) {
      best.splice(place, 0, j);
      best.length = Math.min(best.length, count);
    }
  }
  return best;
}

/**
 * Every numeric candidate as a straight line, beside a model. Screening the residuals misses a candidate that the
 * model nearly contains; its partial correlation does not.
 */
export class LineScan {
  private readonly products = new WeakMap<DesignColumn, Float64Array>();

  /** The screen's predictors are the design's first variables. */
  constructor(
    private readonly design: Design,
    private readonly screen: Screen,
  ) {}

  /** For each column, its products with all candidates at unit length. */
  private productsWith(columns: readonly DesignColumn[]): Float64Array[] {
    const unknown = columns.filter((column) => !this.products.has(column));
    const found =
      unknown.length > 0 ? this.screen.products(unknown.map((column) => this.design.values(column))) : [];
    unknown.forEach((column, i) => this.products.set(column, found[i]));
    return columns.flatMap((column) => this.products.get(column) ?? []);
  }

  /** The candidates most correlated with this one. */
  nearest(variable: number, count: number): number[] {
    const [line] = this.design.columnsOf(this.design.simplest(variable));
    return highest(
      this.productsWith([line])[0].map((product, j) => (j === variable ? 0 : Math.abs(product))),
      count,
    );
  }

  /** The candidates that would gain most as additions, and in the place of each term. */
  best(
    fit: LeastSquares,
    counts: { added: number; inPlace: number },
  ): { added: number[]; inPlace: number[][] } {
    const { offsets, transform, outcome } = fit.removals;
    const [withOutcome, ...withColumns] = this.productsWith([this.design.outcome, ...fit.columns]);
    const present = new Set(fit.terms.map(({ variable }) => variable));
    const added = new Float64Array(withOutcome.length);
    const inPlace = fit.terms.map(() => new Float64Array(added.length));
    const products = new Float64Array(withColumns.length);
    const inModel = new Float64Array(withColumns.length);

    for (let j = 0; j < added.length; j++) {
      if (present.has(j)) continue;
      for (let i = 0; i < products.length; i++) inModel[i] = products[i] = withColumns[i][j];
      solveLower(fit.factor, inModel);
      const rest = 1 - dot(inModel, inModel);
      const gradient = withOutcome[j] - dot(inModel, fit.coordinates);
      if (rest > COLLINEAR) added[j] = gradient ** 2 / rest;
      for (let t = 0; t < inPlace.length; t++) {
        let restWithout = rest;
        let gradientWithout = gradient;
        for (let i = offsets[t]; i < offsets[t + 1]; i++) {
          const freed = dot(transform[i], products);
          restWithout += freed * freed;
          gradientWithout += freed * outcome[i];
        }
        if (restWithout > COLLINEAR) inPlace[t][j] = gradientWithout ** 2 / restWithout;
      }
    }
    return {
      added: highest(added, counts.added),
      inPlace: inPlace.map((gains) => highest(gains, counts.inPlace)),
    };
  }
}
