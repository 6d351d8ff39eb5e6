import { radixOrder } from '../../kernels/sort';
import { dot, extent, mean, variance } from '../../math/vectors';
import type { Variable } from '../../prepare/dataset';
import { type Basis, createBasis, expand, project } from './basis';

/** One variable's part in an additive model. */
export interface Term {
  /** An index into the design's variables. */
  readonly variable: number;
  /** How many of its basis functions are used: 1 is a straight line. */
  readonly flexibility: number;
  /** The effect jumps at these values. */
  readonly cuts: readonly number[];
}

export function width({ flexibility, cuts }: Term): number {
  return flexibility + cuts.length;
}

/** A column of a design matrix: one basis function of a variable, or one jump. It has mean zero. */
export interface DesignColumn {
  readonly variable: number;
  /** The index of the basis function, or the value at which it jumps. */
  readonly part: { readonly index: number } | { readonly cut: number };
  /** Its products with other variables' basis functions, as far as they have been asked for. */
  readonly products: Map<number, Float64Array>;
  values?: Float64Array;
}

/** The most basis functions for a number, given the independent rows. */
function flexibilityLimit(rows: number): number {
  return Math.floor(Math.max(3, Math.min(rows / 8, 12), Math.min(rows / 50, 24)));
}

/** Independent rows, for a continuous outcome or a balanced binary one. */
const MIN_STRETCH = 5;

/** The share of the rarer value, if there are just two; otherwise a half. */
function rarerShare(outcome: Float64Array): number {
  const [min, max] = extent(outcome);
  if (min === max || outcome.some((y) => y !== min && y !== max)) return 0.5;
  const share = (mean(outcome) - min) / (max - min);
  return Math.min(share, 1 - share);
}

function remember<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

/**
 * The columns of all additive models of one outcome, and their products. Each product is computed when first needed
 * and then kept, so trying another model costs nothing that grows with the number of rows.
 */
export class Design {
  readonly rows: number;
  /** The outcome, with mean zero and unit length. */
  readonly outcome: DesignColumn;
  /** The fewest rows between two jumps. */
  readonly minStretch: number;
  private readonly limit: number;
  private readonly bases = new Map<number, Basis>();
  private readonly orders = new Map<number, ArrayLike<number>>();
  private readonly columns = new Map<string, DesignColumn>();
  private readonly termColumns = new WeakMap<Term, DesignColumn[]>();

  constructor(
    readonly variables: readonly Variable[],
    outcome: Float64Array,
    independentRows: number,
  ) {
    this.rows = outcome.length;
    this.limit = flexibilityLimit(independentRows);
    this.minStretch = Math.ceil((MIN_STRETCH * this.rows) / independentRows / (2 * rarerShare(outcome)));
    const centre = mean(outcome);
    const length = Math.sqrt(variance(outcome) * (this.rows - 1)) || 1;
    const values = outcome.map((y) => (y - centre) / length);
    this.outcome = { variable: -1, part: { cut: NaN }, products: new Map(), values };
  }

  basis(variable: number): Basis {
    return remember(this.bases, variable, () => createBasis(this.variables[variable], this.limit));
  }

  /** The rows, ascending in this variable. */
  order(variable: number): ArrayLike<number> {
    return remember(this.orders, variable, () => radixOrder(this.variables[variable].values));
  }

  /** The least flexible term of a variable. */
  simplest(variable: number): Term {
    const { whole, functions } = this.basis(variable);
    return { variable, flexibility: whole ? functions.length : Math.min(1, functions.length), cuts: [] };
  }

  columnsOf(term: Term): DesignColumn[] {
    let columns = this.termColumns.get(term);
    if (!columns) {
      const { variable, flexibility, cuts } = term;
      const column = (key: string, part: DesignColumn['part']) =>
        remember(this.columns, `${variable}${key}`, () => ({ variable, part, products: new Map() }));
      columns = [
        ...Array.from({ length: flexibility }, (_, index) => column(`#${index}`, { index })),
        ...cuts.map((cut) => column(`>${cut}`, { cut })),
      ];
      this.termColumns.set(term, columns);
    }
    return columns;
  }

  values(column: DesignColumn): Float64Array {
    if (column.values) return column.values;
    const { variable, part } = column;
    if ('index' in part) {
      const basis = this.basis(variable);
      return (column.values = expand(basis, basis.functions[part.index]));
    }
    const above = this.variables[variable].values.map((x) => +(x > part.cut));
    const share = mean(above);
    return (column.values = above.map((x) => x - share));
  }

  /** Frees the rows of every column that these terms do not use. Their products are kept. */
  release(terms: readonly Term[]): void {
    const used = new Set(terms.flatMap((term) => this.columnsOf(term)));
    for (const column of this.columns.values()) if (!used.has(column)) column.values = undefined;
  }

  /** A column's products with all basis functions of a variable. */
  productsWith(column: DesignColumn, variable: number): Float64Array {
    let products = column.products.get(variable);
    if (!products)
      column.products.set(variable, (products = project(this.basis(variable), this.values(column))));
    return products;
  }

  product(a: DesignColumn, b: DesignColumn): number {
    if ('index' in a.part) return this.productsWith(b, a.variable)[a.part.index];
    if ('index' in b.part) return this.productsWith(a, b.variable)[b.part.index];
    return dot(this.values(a), this.values(b));
  }
}
