// The full model's columns for all variables. Each is made when it is needed, from values that are read where they stand.
import { addScaled, countMissing, extent, mean, take } from '../../math/vectors';
import type { Heading } from '../../prepare/dataset';
import { type Curves, expand, filled, fillFor, onRows } from './features';
import type { Columns, RidgeFit } from './ridge';

/** Variables that may be too many to copy. */
export interface VariableSource {
  readonly variables: readonly Heading[];
  whole(v: number): Float64Array;
  /** The rows of the whole values that are meant, unless all are. */
  readonly rows?: Int32Array;
}

/** Reads a variable on the source's rows, or on some of those. The values last until the next call. */
export function readerOf(
  { whole, rows: own }: VariableSource,
  some?: Int32Array,
): (v: number) => Float64Array {
  const rows = own && some ? some.map((row) => own[row]) : (own ?? some);
  if (!rows) return whole;
  const room = new Float64Array(rows.length);
  return (v) => take(whole(v), rows, room);
}

/** Numbers that are gathered one array after another. */
class Pile {
  length = 0;
  private room: Float64Array;

  constructor(expected: number) {
    this.room = new Float64Array(expected);
  }

  append(more: Float64Array): void {
    if (this.length + more.length > this.room.length) {
      const larger = new Float64Array(Math.ceil(1.5 * (this.length + more.length)));
      larger.set(this.room);
      this.room = larger;
    }
    for (let i = 0; i < more.length; i++) this.room[this.length++] = more[i];
  }

  all(): Float64Array {
    return this.length < this.room.length ? this.room.slice(0, this.length) : this.room;
  }
}

export class FullColumns implements Columns {
  readonly rows: number;
  readonly count: number = 0;
  /** For each variable, what stands in for a missing value; and its least and its greatest value. */
  readonly fills: Float64Array;
  readonly ends: Float64Array;
  /** Packed as in `Curves`. */
  private readonly starts: Int32Array;
  private readonly knots: Float64Array;
  /** Each variable's number of columns, and all columns' values at their knots. */
  private readonly widths: Uint16Array;
  private readonly functions: Float64Array;
  private readonly read: (v: number) => Float64Array;

  /** The columns are on `rows` of the source's, which ascend. */
  constructor(source: VariableSource, rows: Int32Array, waves: boolean) {
    const { variables } = source;
    this.rows = rows.length;
    this.read = readerOf(source, rows);
    this.fills = new Float64Array(variables.length);
    this.ends = new Float64Array(2 * variables.length);
    this.starts = new Int32Array(variables.length + 1);
    this.widths = new Uint16Array(variables.length);
    const readAll = readerOf(source);
    const [knots, functions] = [new Pile(2 * variables.length), new Pile(2 * variables.length)];
    for (let v = 0; v < variables.length; v++) {
      const { name, levels } = variables[v];
      const values = readAll(v);
      [this.ends[2 * v], this.ends[2 * v + 1]] = extent(values);
      const hasGaps = countMissing(values) > 0;
      this.fills[v] = waves || levels || hasGaps ? fillFor({ name, levels, values }) : mean(values);
      const complete = hasGaps || values.length > rows.length ? this.complete(v) : values;
      const expansion = expand({ name, levels, values: complete }, waves);
      knots.append(expansion.knots);
      for (const own of expansion.functions) functions.append(own);
      this.starts[v + 1] = knots.length;
      this.count += this.widths[v] = expansion.functions.length;
    }
    this.knots = knots.all();
    this.functions = functions.all();
  }

  /** A variable with its gaps filled. It lasts until the next call. */
  complete(v: number): Float64Array {
    return filled(this.read(v), this.fills[v]);
  }

  /** `atKnots` are the column's values at the knots from `start` on. */
  forEach(visit: (column: Float64Array, j: number, atKnots: Float64Array, start: number) => void): void {
    const { starts, widths } = this;
    const column = new Float64Array(this.rows);
    for (let v = 0, j = 0, at = 0; v < widths.length; v++) {
      const values = this.complete(v);
      const knots = this.knots.subarray(starts[v], starts[v + 1]);
      for (const end = j + widths[v]; j < end; j++) {
        const atKnots = this.functions.subarray(at, (at += knots.length));
        visit(onRows(knots, atKnots, values, column), j, atKnots, starts[v]);
      }
    }
  }

  /** The sum of some ridge regressions on these columns, each with a weight, as one curve per variable. */
  toCurves(weighted: readonly { weight: number; fits: readonly RidgeFit[] }[]) {
    const { starts, knots } = this;
    const intercepts = new Float64Array(weighted[0].fits.length);
    for (const { weight, fits } of weighted)
      addScaled(
        intercepts,
        weight,
        Float64Array.from(fits, ({ intercept }) => intercept),
      );
    const values = Array.from(intercepts, () => new Float64Array(knots.length));
    this.forEach((column, j, atKnots, start) => {
      for (let k = 0; k < values.length; k++) {
        let slope = 0;
        for (const { weight, fits } of weighted) slope += weight * fits[k].slopeOf(column, j);
        for (let i = 0; i < atKnots.length; i++) values[k][start + i] += slope * atKnots[i];
      }
    });
    return { curves: { starts, knots, values } satisfies Curves, intercepts };
  }
}
