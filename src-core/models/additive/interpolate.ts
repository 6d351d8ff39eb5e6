// Functions that are linear between knots.
import { clamp } from '../../math/vectors';
import { locate } from '../locate';

/** The last knot at or below x, short of the very last. */
function cellOf(knots: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = knots.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knots[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

function inCell(knots: ArrayLike<number>, values: ArrayLike<number>, k: number, x: number): number {
  const fraction = clamp((x - knots[k]) / (knots[k + 1] - knots[k]) || 0, 0, 1);
  return values[k] + fraction * (values[k + 1] - values[k]);
}

/** The function with these values at the knots, at x; level beyond the ends. */
export function interpolate(knots: ArrayLike<number>, values: ArrayLike<number>, x: number): number {
  return inCell(knots, values, cellOf(knots, x), x);
}

/** Rows that are interpolated together. */
const cells = new Int32Array(1024);

/** `interpolate` for each of x, added to `totals`. */
export function addInterpolated(
  totals: Float64Array,
  knots: Float64Array,
  values: Float64Array,
  x: Float64Array,
): Float64Array {
  const edges = knots.subarray(0, -1);
  for (let first = 0; first < x.length; first += cells.length) {
    const some = x.subarray(first, first + cells.length);
    locate(some, edges, cells.fill(0, 0, some.length));
    for (let i = 0; i < some.length; i++) totals[first + i] += inCell(knots, values, cells[i], some[i]);
  }
  return totals;
}
