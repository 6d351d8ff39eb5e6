import { borrowZeros } from '../../math/borrowed';
import { type Basis, project } from './basis';

let answer = new Float64Array(0);

/** One basis's products with columns, each computed when it is first asked for. They share one growing array. */
export class ProductTable<Column> {
  private readonly starts = new Map<Column, number>();
  private known: Float64Array = new Float64Array(0);

  constructor(
    private readonly basis: Basis,
    private readonly source: { values(column: Column): Float64Array },
  ) {}

  /** For each column in turn, its products with all the functions. The next call on any table overwrites them. */
  productsWith(columns: readonly Column[]): Float64Array {
    const { size } = this.basis;
    this.learn(columns);
    const { starts, known } = this;
    if (answer.length < columns.length * size) answer = new Float64Array(2 * columns.length * size);
    const products = answer.subarray(0, columns.length * size);
    for (let i = 0; i < columns.length; i++) {
      const start = starts.get(columns[i]) ?? 0;
      for (let j = 0; j < size; j++) products[i * size + j] = known[start + j];
    }
    return products;
  }

  private learn(columns: readonly Column[]): void {
    const { basis, starts } = this;
    const end = starts.size * basis.size;
    const vectors: Float64Array[] = [];
    for (const column of columns) {
      if (starts.has(column)) continue;
      starts.set(column, starts.size * basis.size);
      vectors.push(this.source.values(column));
    }
    if (vectors.length === 0) return;
    if (this.known.length < starts.size * basis.size) {
      const larger = borrowZeros(2 * starts.size * basis.size);
      larger.set(this.known);
      this.known = larger;
    }
    this.known.set(project(basis, vectors), end);
  }
}
