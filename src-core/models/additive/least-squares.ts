import { fastCholesky } from '../../kernels/cholesky';
import { solveLower, solveUpper } from '../../math/cholesky';
import { borrowZeros } from '../../math/borrowed';
import { addScaled, dot } from '../../math/vectors';
import { type Design, type DesignColumn, type Term, width } from './design';
import { COLLINEAR, Updates } from './updates';

/** Enters so many of a variable's functions as the columns from `start` on. */
function fillProducts(
  system: Float64Array,
  size: number,
  start: number,
  count: number,
  products: Float64Array,
): void {
  const functions = products.length / (size + 1);
  for (let i = 0; i <= size; i++) {
    for (let j = start; j < start + count; j++) {
      system[i < j ? j * size + i : i * size + j] = products[i * functions + j - start];
    }
  }
}

/** The lower triangle of the terms' Gram matrix, and below it a row of their products with the outcome. */
function normalEquations(design: Design, terms: readonly Term[], all: readonly DesignColumn[]): Float64Array {
  const size = all.length - 1;
  const system = borrowZeros(all.length * size);
  const jumps: number[] = [];
  let start = 0;
  for (const term of terms) {
    const { variable, flexibility } = term;
    fillProducts(system, size, start, flexibility, design.products(all, variable));
    for (let j = flexibility; j < width(term); j++) jumps.push(start + j);
    start += width(term);
  }
  for (const i of [...jumps, size]) {
    for (const j of jumps)
      if (j <= i) system[i * size + j] = dot(design.values(all[i]), design.values(all[j]));
  }
  return system;
}

/** The least-squares fit of some terms. Sums of squares are shares of the outcome's. */
export class LeastSquares {
  readonly columns: readonly DesignColumn[];
  readonly factor: Float64Array;
  /** The outcome's coordinates in the orthonormal basis of the columns. */
  readonly coordinates: Float64Array;
  readonly rss: number;
  /** What a change of one term would do. */
  readonly updates: Updates;

  constructor(
    readonly design: Design,
    readonly terms: readonly Term[],
  ) {
    const columns = (this.columns = terms.flatMap((term) => design.columnsOf(term)));
    const size = columns.length;
    const system = normalEquations(design, terms, [...columns, design.outcome]);
    this.factor = fastCholesky(system, size, COLLINEAR);
    this.coordinates = solveLower(this.factor, system.slice(size * size));
    this.rss = 1 - dot(this.coordinates, this.coordinates);
    this.updates = new Updates(this);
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
      const effect = borrowZeros(this.design.rows);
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

  rssWithout(t: number): number {
    return this.updates.rssWithout[t];
  }
}
