import { solveLower } from '../../math/cholesky';
import { dot } from '../../math/vectors';
import { COLLINEAR, type LeastSquares } from './least-squares';

/** Vectors of one length on one buffer: allocating each by itself would cost more than the arithmetic. */
function vectors(count: number, length: number): Float64Array[] {
  const buffer = new Float64Array(count * length);
  return Array.from({ length: count }, (_, j) => buffer.subarray(j * length, (j + 1) * length));
}

/**
 * What one variable would do in a fitted model, added or in the place of a term, at every flexibility. It updates
 * the model's factorisation, and refits nothing. Each answer holds until the next question.
 */
export class Trial {
  private readonly size: number;
  /** Per basis function: its products with the model's columns, and its own sum of squares. */
  private readonly products: Float64Array[];
  private readonly squares: number[];
  /** The Gram matrix of the functions, and in a last row their products with the outcome, beside the model. */
  private readonly system: Float64Array;
  private readonly work: Float64Array;
  private readonly rss: Float64Array;

  constructor(
    private readonly fit: LeastSquares,
    variable: number,
    mostFlexible = Infinity,
  ) {
    const { design, columns } = fit;
    const { gram, functions, whole } = design.basis(variable);
    const size = (this.size = whole ? functions.length : Math.min(functions.length, mostFlexible));
    [this.system, this.work] = vectors(2, (size + 1) * size);
    this.rss = new Float64Array(size);
    this.products = vectors(2 * size, columns.length);
    const inModel = this.products.splice(size);
    for (let i = 0; i < columns.length; i++) {
      const products = design.productsWith(columns[i], variable);
      for (let j = 0; j < size; j++) inModel[j][i] = this.products[j][i] = products[j];
    }

    const withOutcome = design.productsWith(design.outcome, variable);
    this.squares = inModel.map((coordinates, j) => {
      solveLower(fit.factor, coordinates);
      const row = j * functions.length;
      for (let k = 0; k <= j; k++) this.system[j * size + k] = gram[row + k] - dot(coordinates, inModel[k]);
      this.system[size * size + j] = withOutcome[j] - dot(coordinates, fit.coordinates);
      return gram[row + j];
    });
  }

  /** The residual sum of squares at flexibility 1, 2, … */
  added(): Float64Array {
    this.work.set(this.system);
    return this.eliminate(this.fit.rss);
  }

  /** The same, with term t taken out. */
  inPlaceOf(t: number): Float64Array {
    const { size, work, rss: freed } = this;
    const { offsets, transform, outcome } = this.fit.removals;
    work.set(this.system);
    for (let i = offsets[t]; i < offsets[t + 1]; i++) {
      for (let j = 0; j < size; j++) {
        freed[j] = dot(transform[i], this.products[j]);
        work[size * size + j] += freed[j] * outcome[i];
        for (let k = 0; k <= j; k++) work[j * size + k] += freed[j] * freed[k];
      }
    }
    return this.eliminate(this.fit.rssWithout(t));
  }

  /** Cholesky's method in place, column by column. The last row becomes what each function adds to the fit. */
  private eliminate(rss: number): Float64Array {
    const { size, work } = this;
    for (let j = 0; j < size; j++) {
      let scale = 0;
      for (let i = j; i <= size; i++) {
        let value = work[i * size + j];
        for (let k = 0; k < j; k++) value -= work[i * size + k] * work[j * size + k];
        if (i === j && value > COLLINEAR * this.squares[j]) scale = 1 / Math.sqrt(value);
        work[i * size + j] = value * scale;
      }
      this.rss[j] = rss -= work[size * size + j] ** 2;
    }
    return this.rss;
  }
}
