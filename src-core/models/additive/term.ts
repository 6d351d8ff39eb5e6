import { interpolate } from './basis';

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
