import { cholesky, solveLower } from '../../math/cholesky';
import { dot } from '../../math/vectors';
import { COLLINEAR, type LeastSquares } from './least-squares';

/**
 * What one variable would do in a fitted model, added or in the place of a term, at every flexibility. It updates
 * the model's factorisation, and refits nothing.
 */
export class Trial {
  private readonly size: number;
  private readonly ownGram: Float64Array;
  /** Per basis function, its products with the model's columns. */
  private readonly products: Float64Array[];
  /** The Gram matrix of the functions, and their products with the outcome, once the model is projected out. */
  private readonly gram: Float64Array;
  private readonly gradient: Float64Array;

  constructor(
    private readonly fit: LeastSquares,
    variable: number,
  ) {
    const { design, columns } = fit;
    const basis = design.basis(variable);
    const size = (this.size = basis.functions.length);
    this.ownGram = basis.gram;
    this.products = basis.functions.map(() => new Float64Array(columns.length));
    columns.forEach((column, i) => {
      const products = design.productsWith(column, variable);
      for (let j = 0; j < size; j++) this.products[j][i] = products[j];
    });

    const inModel = this.products.map((products) => solveLower(fit.factor, products.slice()));
    this.gram = basis.gram.slice();
    this.gradient = design.productsWith(design.outcome, variable).slice();
    for (let j = 0; j < size; j++) {
      for (let k = 0; k <= j; k++) this.gram[j * size + k] -= dot(inModel[j], inModel[k]);
      this.gradient[j] -= dot(inModel[j], fit.coordinates);
    }
  }

  /** The residual sum of squares at flexibility 1, 2, … */
  added(): Float64Array {
    return this.descend(this.gram.slice(), this.gradient.slice(), this.fit.rss);
  }

  /** The same, with term t taken out. */
  inPlaceOf(t: number): Float64Array {
    const { size } = this;
    const { offsets, transform, outcome } = this.fit.removals;
    const gram = this.gram.slice();
    const gradient = this.gradient.slice();
    const freed = new Float64Array(size);
    for (let i = offsets[t]; i < offsets[t + 1]; i++) {
      for (let j = 0; j < size; j++) {
        freed[j] = dot(transform[i], this.products[j]);
        gradient[j] += freed[j] * outcome[i];
        for (let k = 0; k <= j; k++) gram[j * size + k] += freed[j] * freed[k];
      }
    }
    return this.descend(gram, gradient, this.fit.rssWithout(t));
  }

  private descend(gram: Float64Array, gradient: Float64Array, rss: number): Float64Array {
    const { size } = this;
    for (let j = 0; j < size * size; j += size + 1)
      if (gram[j] < COLLINEAR * this.ownGram[j]) gram[j] = Infinity;
    const steps = solveLower(cholesky(gram, size, COLLINEAR), gradient);
    for (let j = 0; j < size; j++) steps[j] = rss -= steps[j] ** 2;
    return steps;
  }
}
