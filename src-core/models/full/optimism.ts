import { cholesky, solveLower } from '../../math/cholesky';
import { dot } from '../../math/vectors';
import type { AdditiveFit } from '../additive/additive';

/** Wald's statistic of term t. */
function strengthOf({ likelihood, coefficients, covariance, columnsAt }: AdditiveFit, t: number): number {
  const { first, values } = columnsAt(t, 0);
  const [start, size] = [
    likelihood.start.length + first * likelihood.scores,
    values.length * likelihood.scores,
  ];
  const block = Float64Array.from(
    { length: size * size },
    (_, i) => covariance[(start + Math.floor(i / size)) * coefficients.length + start + (i % size)],
  );
  const standard = solveLower(cholesky(block, size), coefficients.slice(start, start + size));
  return dot(standard, standard);
}

/**
 * About how much lower a selected model's deviance is on its own rows than on new ones: 2 for each degree of freedom
 * (Akaike), and for the search. A variable that only just got in may be noise, which then loses in new rows what it
 * gained here; one far above the threshold would have been chosen anyway. The first `chosen` terms were searched for.
 */
export function optimismOf(
  fit: AdditiveFit,
  { candidates, chosen }: { candidates: number; chosen: number },
): number {
  let optimism = 2 * fit.freedom;
  for (let t = 0; t < chosen; t++) {
    const threshold = 4 + 2 * Math.log(candidates / (t + 1));
    optimism += 2 * threshold * Math.sqrt(Math.min(threshold / strengthOf(fit, t), 1));
  }
  return optimism;
}
