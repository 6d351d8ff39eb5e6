import { dot } from '../../math/vectors';
import type { Design, DesignColumn } from '../../models/additive/design';
import type { LeastSquares } from '../../models/additive/least-squares';
import type { ResidualScreen } from '../screen';

/** The indices of the few highest scores above `least`. Scores that differ only by rounding go by index. */
export function highest(scores: Float64Array, count: number, least = 0): number[] {
  const best: number[] = [];
  for (let j = 0; j < scores.length; j++) {
    const score = scores[j];
    let place = best.length;
    while (place > 0 && score > scores[best[place - 1]] * (1 + 1e-9)) place--;
    if (score > least && place < count) {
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
    private readonly screen: ResidualScreen,
  ) {}

  /** For each column, its products with all candidates at unit length. */
  private productsWith(columns: readonly DesignColumn[]): Float64Array[] {
    const unknown = columns.filter((column) => !this.products.has(column));
    const found =
      unknown.length > 0 ? this.screen.products(unknown.map((column) => this.design.values(column))) : [];
    unknown.forEach((column, i) => this.products.set(column, found[i]));
    return columns.flatMap((column) => this.products.get(column) ?? []);
  }

  /** What a line must explain of this sum of squares to be offered. */
  private least(squares: number): number {
    return ((this.screen.floor ?? 0) * Math.max(squares, 0)) / this.design.rows;
  }

  /** The candidates most correlated with this one. */
  nearest(variable: number, count: number): number[] {
    const [line] = this.design.columnsOf(this.design.simplest(variable));
    const values = this.design.values(line);
    return highest(
      this.productsWith([line])[0]
        .map(Math.abs)
        .fill(0, variable, variable + 1),
      count,
      Math.sqrt(this.least(dot(values, values))),
    );
  }

  /** The candidates that would gain most as additions, and in the place of each term. */
  best(
    fit: LeastSquares,
    counts: { added: number; inPlace: number },
  ): { added: number[]; inPlace: number[][] } {
    const gains = fit.updates.lineGains(this.productsWith([...fit.columns, this.design.outcome]));
    for (const row of gains) for (const { variable } of fit.terms) row.fill(0, variable, variable + 1);
    return {
      added: highest(gains[fit.terms.length], counts.added, this.least(fit.rss)),
      inPlace: fit.terms.map((_, t) => highest(gains[t], counts.inPlace, this.least(fit.rssWithout(t)))),
    };
  }
}
