import { solveLower } from '../../math/cholesky';
import { dot, variance } from '../../math/vectors';
import type { Design, DesignColumn } from '../../models/additive/design';
import { COLLINEAR, type LeastSquares } from '../../models/additive/least-squares';

/** The indices of the few highest scores. Scores that differ only by rounding go by index. */
function highest(scores: Float64Array, count: number): number[] {
  const best: number[] = [];
  scores.forEach((score, j) => {
    let place = best.length;
    while (place > 0 && score > scores[best[place - 1]] * (1 + 1e-9)) place--;
    if (score > 0 && place < count) {
      best.splice(place, 0, j);
      best.length = Math.min(best.length, count);
    }
  });
  return best;
}

/**
 * Every numeric candidate as a straight line, beside a model. Screening the residuals misses a candidate that the
 * model nearly contains; its partial correlation does not.
 */
export class LineScan {
  /** One over each candidate's centred length; 0 for unordered categories. */
  private readonly scales: Float64Array;
  private readonly products = new WeakMap<DesignColumn, Float64Array>();

  /** The candidates are the design's first variables. */
  constructor(
    private readonly design: Design,
    candidates: number,
  ) {
    this.scales = Float64Array.from(design.variables.slice(0, candidates), ({ values, levels }) => {
      const squares = variance(values) * (values.length - 1);
      return (levels?.length ?? 0) > 2 || squares === 0 ? 0 : 1 / Math.sqrt(squares);
    });
  }

  private productsWith(column: DesignColumn): Float64Array {
    let products = this.products.get(column);
    if (!products) {
      const values = this.design.values(column);
      products = this.scales.map((scale, j) => scale * dot(this.design.variables[j].values, values));
      this.products.set(column, products);
    }
    return products;
  }

  /** The candidates most correlated with this one. */
  nearest(variable: number, count: number): number[] {
    const [line] = this.design.columnsOf(this.design.simplest(variable));
    return highest(
      this.productsWith(line).map((product, j) => (j === variable ? 0 : Math.abs(product))),
      count,
    );
  }

  /** The candidates that would gain most as additions, and in the place of each term. */
  best(
    fit: LeastSquares,
    counts: { added: number; inPlace: number },
  ): { added: number[]; inPlace: number[][] } {
    const { offsets, transform, outcome } = fit.removals;
    const withColumns = fit.columns.map((column) => this.productsWith(column));
    const withOutcome = this.productsWith(this.design.outcome);
    const present = new Set(fit.terms.map(({ variable }) => variable));
    const added = new Float64Array(this.scales.length);
    const inPlace = fit.terms.map(() => new Float64Array(added.length));
    const products = new Float64Array(withColumns.length);
    const inModel = new Float64Array(withColumns.length);

    for (let j = 0; j < added.length; j++) {
      if (this.scales[j] === 0 || present.has(j)) continue;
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
