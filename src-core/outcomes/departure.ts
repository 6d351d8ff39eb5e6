import { cholesky, solveLower } from '../math/cholesky';
import { logChiSquareTail } from '../math/special';
import { dot } from '../math/vectors';
import type { Departure } from './kind';

/** The p-value under which an assumption of the model clearly fails. */
export const CLEAR_DEPARTURE = 0.01;

/** One more parameter, at 0: the slope of the log likelihood, and its information with the others and with itself. */
interface Addition {
  readonly gradient: number;
  readonly cross: Float64Array;
  readonly information: number;
}

/** The score test of a parameter beside a fitted model with this information matrix. */
export function departureOf(model: Float64Array, { gradient, cross, information }: Addition): Departure {
  const shared = solveLower(cholesky(model, cross.length), cross.slice());
  const left = information - dot(shared, shared);
  const statistic = left > 1e-9 * information ? gradient ** 2 / left : 0;
  return { logP: logChiSquareTail(statistic, 1), grows: gradient > 0 };
}
