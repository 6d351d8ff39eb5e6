// A fold shares the table's columns. Of thousands, it copies only the few whose values are asked for; and each column
// is sorted once per thread, for a fold only filters that order.
import { radixOrder } from '../kernels/sort';
import type { RowNumbers } from '../math/ordering';
import { take } from '../math/vectors';
import type { Variable } from './dataset';

/** Values that are these rows of a whole column. */
export interface Origin {
  readonly whole: Float64Array;
  readonly rows: Int32Array;
}

/** In doubles. Copies share buffers of about this length: thousands of small ones keep the garbage collector busy. */
const BLOCK = 2 ** 15;

/** Gives room for one column of so many rows after another. */
function roomFor(rows: number, columns: number): () => Float64Array {
  const length = rows * Math.min(columns, Math.ceil(BLOCK / rows));
  let [block, used] = [new Float64Array(0), 0];
  return () => {
    if (used + rows > block.length) [block, used] = [new Float64Array(length), 0];
    return block.subarray(used, (used += rows));
  };
}

/** Some rows of a variable. It can be spread, compared and sent to a thread like any other. */
class TakenVariable implements Variable {
  declare readonly name: string;
  declare readonly values: Float64Array;
  readonly #origin: Origin;
  readonly #room: () => Float64Array;
  #values?: Float64Array;

  static readonly #VALUES = {
    enumerable: true,
    get(this: TakenVariable) {
      return (this.#values ??= take(this.#origin.whole, this.#origin.rows, this.#room()));
    },
  };

  constructor(variable: Variable, origin: Origin, room: () => Float64Array) {
    this.#origin = origin;
    this.#room = room;
    for (const key in variable) if (key !== 'values') Reflect.set(this, key, Reflect.get(variable, key));
    Object.defineProperty(this, 'values', TakenVariable.#VALUES);
  }

  static originOf(variable: Variable): Origin | undefined {
    return #origin in variable ? variable.#origin : undefined;
  }

  static isCopied(variable: Variable): boolean {
    return !(#values in variable) || variable.#values !== undefined;
  }
}

/** Where a variable's ascending rows came from, if `takeVariables` made it. */
export const { originOf } = TakenVariable;

/** These rows of each variable, which must not change afterwards. If they ascend, a screen has nothing to sort. */
export function takeVariables(variables: readonly Variable[], rows: Int32Array): Variable[] {
  const room = roomFor(rows.length, variables.length);
  if (rows.some((row, i) => i > 0 && row <= rows[i - 1]))
    return variables.map((variable) => ({ ...variable, values: take(variable.values, rows, room()) }));

  const inWhole = new Map<Int32Array, Int32Array>();
  return variables.map((variable) => {
    const parent = originOf(variable);
    if (!parent) return new TakenVariable(variable, { whole: variable.values, rows }, room);
    const wholeRows = inWhole.get(parent.rows) ?? rows.map((row) => parent.rows[row]);
    inWhole.set(parent.rows, wholeRows);
    return new TakenVariable(variable, { whole: parent.whole, rows: wholeRows }, room);
  });
}

export const rowCount = (variable: Variable): number => (originOf(variable)?.rows ?? variable.values).length;

let glimpsed = new Float64Array(0);

/** A variable's values for one look, without making a copy that stays. They last until the next call. */
export function glimpse(variable: Variable): Float64Array {
  const origin = originOf(variable);
  if (!origin || TakenVariable.isCopied(variable)) return variable.values;
  if (glimpsed.length !== origin.rows.length) glimpsed = new Float64Array(origin.rows.length);
  return take(origin.whole, origin.rows, glimpsed);
}

const orders = new WeakMap<Float64Array, RowNumbers>();

/** The order that these values had when they were first asked about. */
export function rememberedOrder(values: Float64Array): RowNumbers {
  let order = orders.get(values);
  if (!order) orders.set(values, (order = radixOrder(values)));
  return order;
}
