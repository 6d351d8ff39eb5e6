// The DCOL test of one predictor, in closed form and by the literal permutations of the paper's section 2.4.
import { plainOrdering } from '../math/ordering';
import { randomStream, shuffle } from '../math/random';
import { InputError } from '../work/errors';
import { explained } from './dcol';
import { predictorForm } from './forms';
import { logPermutationP, permutationNull, powerSums } from './null';
import { createPredictor } from './predictor';
import { workingOutcome } from './screen';

export interface DcolTest {
  /** The share of y's variance that DCOL attributes to x. */
  readonly explained: number;
  /** The natural logarithm of the p-value. */
  readonly logP: number;
}

export interface PermutationOptions {
  /** 9,999 unless set. */
  readonly permutations?: number;
  readonly seed?: number;
}

export interface PermutationTest {
  readonly explained: number;
  readonly permutations: number;
  /** How many permutations explained at least as much. */
  readonly asExtreme: number;
  /** (asExtreme + 1)/(permutations + 1): the observed order counts as one, so p is never 0. */
  readonly p: number;
}

/** A permutation that gives the observed value again may differ from it by this much. */
const ROUNDING = 1e-12;

function prepare(x: ArrayLike<number>, y: ArrayLike<number>) {
  const variable = { name: 'x', values: Float64Array.from(x) };
  const z = workingOutcome([variable], Float64Array.from(y));
  if (!variable.values.every(Number.isFinite)) {
    throw new InputError('x has missing or infinite values. Remove those rows.');
  }
  const predictor = createPredictor(variable, plainOrdering(variable.values));
  if (predictor.bounds.length <= 2 || z.every((value) => value === 0)) {
    throw new InputError('Both x and y must take more than one value.');
  }
  return { predictor, z };
}

/** Whether y depends on x, from the exact moments of DCOL over all permutations. It needs no seed. */
export function dcolTest(x: ArrayLike<number>, y: ArrayLike<number>): DcolTest {
  const { predictor, z } = prepare(x, y);
  const share = explained(predictor, z);
  const distribution = permutationNull(predictorForm(predictor), z.length);
  return { explained: share, logP: logPermutationP(share, distribution, powerSums(z)) };
}

/** Whether y depends on x, by shuffling y. The result depends on the seed, but not on the order of the rows. */
export function permutationTest(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  { permutations = 9999, seed = 1 }: PermutationOptions = {},
): PermutationTest {
  if (!Number.isInteger(permutations) || permutations < 1) {
    throw new InputError(`The number of permutations must be a whole number from 1, not ${permutations}.`);
  }
  const { predictor, z } = prepare(x, y);
  const observed = explained(predictor, z);
  const random = randomStream(seed, 'permutation test');
  const inOrder = { ...predictor, order: predictor.order.map((_, position) => position) };
  z.sort();
  let asExtreme = 0;
  for (let i = 0; i < permutations; i++) {
    if (explained(inOrder, shuffle(z, random)) >= observed - ROUNDING) asExtreme++;
  }
  return { explained: observed, permutations, asExtreme, p: (asExtreme + 1) / (permutations + 1) };
}
