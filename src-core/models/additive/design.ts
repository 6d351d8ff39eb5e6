import { radixOrder } from '../../kernels/sort';
import type { RowNumbers } from '../../math/ordering';
import { mean, variance } from '../../math/vectors';
import type { Variable } from '../../prepare/dataset';
import { type Basis, basisFunction, createBasis, expand } from './basis';
import { ProductTable } from './products';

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
  /** Its rows, while they are kept. */
  values: Float64Array | undefined;
}

/** The most basis functions for a number, given the independent rows. */
function flexibilityLimit(rows: number): number {
  return Math.floor(Math.max(3, Math.min(rows / 8, 12), Math.min(rows / 50, 24)));
}

/** Independent rows, each worth 1. */
const MIN_STRETCH = 5;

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
  private readonly tables = new Map<number, ProductTable<DesignColumn>>();
  private readonly orders = new Map<number, RowNumbers>();
  private readonly columns = new Map<string, DesignColumn>();
  private readonly termColumns = new WeakMap<Term, DesignColumn[]>();

  constructor(
    readonly variables: readonly Variable[],
    outcome: Float64Array,
    independentRows: number,
    /** What a row of this outcome is worth. */
    information = 1,
  ) {
    this.rows = outcome.length;
    this.limit = flexibilityLimit(independentRows);
    this.minStretch = Math.ceil((MIN_STRETCH * this.rows) / (independentRows * information || 1));
    const centre = mean(outcome);
    const length = Math.sqrt(variance(outcome) * (this.rows - 1)) || 1;
    const values = outcome.slice();
    for (let row = 0; row < values.length; row++) values[row] = (values[row] - centre) / length;
    this.outcome = { variable: -1, part: { cut: NaN }, values };
  }

  basis(variable: number): Basis {
    return remember(this.bases, variable, () => createBasis(this.variables[variable], this.limit));
  }

  /** The rows, ascending in this variable. */
  order(variable: number): RowNumbers {
    return remember(this.orders, variable, () => radixOrder(this.variables[variable].values));
  }

  /** The least flexible term of a variable. */
  simplest(variable: number): Term {
    const { whole, size } = this.basis(variable);
    return { variable, flexibility: whole ? size : Math.min(1, size), cuts: [] };
  }

  /** The term with at least this flexibility, as far as its variable allows. */
  withRoom(term: Term, flexibility: number): Term {
    const room = Math.min(flexibility, this.basis(term.variable).size);
    return room > term.flexibility ? { ...term, flexibility: room } : term;
  }

  columnsOf(term: Term): DesignColumn[] {
    let columns = this.termColumns.get(term);
    if (!columns) {
      const { variable, flexibility, cuts } = term;
      const column = (key: string, part: DesignColumn['part']) =>
        remember(this.columns, `${variable}${key}`, () => ({ variable, part, values: undefined }));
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
      return (column.values = expand(basis, basisFunction(basis, part.index)));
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

  /** For each column in turn, its products with all basis functions of a variable. They last until the next call. */
  products(columns: readonly DesignColumn[], variable: number): Float64Array {
    let table = this.tables.get(variable);
    if (!table) this.tables.set(variable, (table = new ProductTable(this.basis(variable), this)));
    return table.productsWith(columns);
  }
}
