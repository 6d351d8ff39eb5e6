import { distinctValues } from '../../math/vectors';
import { addInterpolated, interpolate } from './interpolate';

/** One variable's effect: a curve through values at knots, plus jumps. It has mean zero over the training rows. */
export interface AdditiveTerm {
  readonly knots: Float64Array;
  readonly values: Float64Array;
  readonly jumps: readonly { readonly at: number; readonly size: number }[];
}

export function effectAt({ knots, values, jumps }: AdditiveTerm, x: number): number {
  let effect = interpolate(knots, values, x);
  for (const { at, size } of jumps) if (x > at) effect += size;
  return effect;
}

/** The same on many rows, added to `totals`. */
export function effectsAt(
  term: AdditiveTerm,
  x: Float64Array,
  totals: Float64Array = new Float64Array(x.length),
): Float64Array {
  for (const { at, size } of term.jumps)
    for (let row = 0; row < x.length; row++) if (x[row] > at) totals[row] += size;
  return addInterpolated(totals, term.knots, term.values, x);
}

const SET_VALUES = { most: 40, rowsEach: 5 };

/** The values of a variable that is recorded at a few set ones, such as days of follow-up. */
export function setValuesOf(x: Float64Array): Float64Array | undefined {
  return distinctValues(x, Math.min(x.length / SET_VALUES.rowsEach, SET_VALUES.most));
}

/** The same term at these values, and straight between them, where no row holds a spline and it swings freely. */
export function throughValues(term: AdditiveTerm, knots: Float64Array): AdditiveTerm {
  return { knots, values: knots.map((x) => interpolate(term.knots, term.values, x)), jumps: term.jumps };
}
