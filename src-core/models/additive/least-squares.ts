import { cholesky, inverse, solveLower, solveUpper } from '../../math/cholesky';
import { addScaled, dot } from '../../math/vectors';
import { type Design, type DesignColumn, type Term, width } from './design';

/** A column that keeps less than this share of its variance beside the model adds nothing to it. */
export const COLLINEAR = 1e-7;

/** What taking one term out gives back, in an orthonormal basis of the space that only this term spans. */
interface Removals {
  /** Where each term's columns start, and at last their number. */
  readonly offsets: readonly number[];
  /** Row i turns a vector's products with the model's columns into its i-th coordinate. */
  readonly transform: readonly Float64Array[];
  /** The outcome's coordinates. */
  readonly outcome: Float64Array;
}

/** The least-squares fit of some terms. Sums of squares are shares of the outcome's. */
export class LeastSquares {
  readonly columns: readonly DesignColumn[];
  readonly factor: Float64Array;
  /** The outcome's coordinates in the orthonormal basis of the columns. */
  readonly coordinates: Float64Array;
  readonly rss: number;
  private knownRemovals?: Removals;

  constructor(
    readonly design: Design,
    readonly terms: readonly Term[],
  ) {
    const columns = (this.columns = terms.flatMap((term) => design.columnsOf(term)));
    const size = columns.length;
    const gram = new Float64Array(size * size);
    const products = new Float64Array(size);
    for (let j = 0; j < size; j++) {
      for (let k = 0; k <= j; k++) gram[j * size + k] = design.product(columns[j], columns[k]);
      products[j] = design.product(columns[j], design.outcome);
    }
    this.factor = cholesky(gram, size, COLLINEAR);
    this.coordinates = solveLower(this.factor, products);
    this.rss = 1 - dot(this.coordinates, this.coordinates);
  }

  /** The sum of squares that the model explains of any centred vector. */
  explains(v: Float64Array): number {
    const products = Float64Array.from(this.columns, (column) => dot(this.design.values(column), v));
    solveLower(this.factor, products);
    return dot(products, products);
  }

  /** Each term's fitted values. */
  effects(): Float64Array[] {
    const coefficients = solveUpper(this.factor, this.coordinates.slice());
    let j = 0;
    return this.terms.map((term) => {
      const effect = new Float64Array(this.design.rows);
      for (const column of this.design.columnsOf(term)) {
        addScaled(effect, coefficients[j++], this.design.values(column));
      }
      return effect;
    });
  }

  residuals(effects = this.effects()): Float64Array {
    const residuals = this.design.values(this.design.outcome).slice();
    for (const effect of effects) addScaled(residuals, -1, effect);
    return residuals;
  }

  /** The model with term t taken out, or another put in its place. */
  replace(t: number, ...replacement: Term[]): LeastSquares {
    return new LeastSquares(this.design, [
      ...this.terms.slice(0, t),
      ...replacement,
      ...this.terms.slice(t + 1),
    ]);
  }

  /** With H the inverse Gram matrix and J a term's columns, its rows of the transform are chol(H_JJ)⁻¹ H_J·. */
  get removals(): Removals {
    if (this.knownRemovals) return this.knownRemovals;
    const size = this.columns.length;
    const h = inverse(this.factor, size);
    const offsets = [0];
    const transform = this.columns.map(() => new Float64Array(size));
    for (const term of this.terms) {
      const start = offsets[offsets.length - 1];
      const m = width(term);
      offsets.push(start + m);
      const block = new Float64Array(m * m);
      for (let j = 0; j < m; j++)
        for (let k = 0; k <= j; k++) block[j * m + k] = h[(start + j) * size + start + k];
      const factor = cholesky(block, m);
      const column = new Float64Array(m);
      for (let k = 0; k < size; k++) {
        for (let j = 0; j < m; j++) column[j] = h[k * size + start + j];
        solveLower(factor, column);
        for (let j = 0; j < m; j++) transform[start + j][k] = column[j];
      }
    }
    const products = Float64Array.from(this.columns, (column) =>
      this.design.product(column, this.design.outcome),
    );
    const outcome = Float64Array.from(transform, (row) => dot(row, products));
    return (this.knownRemovals = { offsets, transform, outcome });
  }

  rssWithout(t: number): number {
    const { offsets, outcome } = this.removals;
    let rss = this.rss;
    for (let i = offsets[t]; i < offsets[t + 1]; i++) rss += outcome[i] ** 2;
    return rss;
  }
}
