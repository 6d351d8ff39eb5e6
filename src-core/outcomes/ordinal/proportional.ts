import { fitLikelihood } from '../../fitting/newton';
import { inEveryScore } from '../../math/likelihood';
import { dot } from '../../math/vectors';
import { departureOf } from '../departure';
import type { Departure } from '../kind';
import { byThreshold, gradesPresent, proportionalOdds, thresholdSlopes } from './likelihood';
import type { OrdinalOutcome } from './types';

/**
 * For each column of a proportional odds model, the score test of a coefficient that changes in step with the
 * thresholds (Peterson and Harrell 1990).
 */
export function testProportionalOdds(outcome: OrdinalOutcome, columns: readonly Float64Array[]): Departure[] {
  const likelihood = proportionalOdds(outcome);
  const fit = fitLikelihood(likelihood, inEveryScore(columns, 1), { tolerance: 1e-11 });
  const { places } = gradesPresent(outcome);
  const { upper, lower, upperUpper, lowerLower, upperLower } = thresholdSlopes(
    places,
    fit.scores[0],
    fit.own,
  );
  return columns.map((column) => {
    // How far the new parameter moves each row's two thresholds.
    const [above, below] = [0, 1].map((down) =>
      column.map((x, row) => -x * (likelihood.start[places[row] - down] ?? 0)),
    );
    const withUpper = above.map((move, row) => upperUpper[row] * move + upperLower[row] * below[row]);
    const withLower = below.map((move, row) => lowerLower[row] * move + upperLower[row] * above[row]);
    const own = byThreshold(
      places,
      fit.own.length,
      (row) => withUpper[row],
      (row) => withLower[row],
    );
    return departureOf(fit.information, {
      gradient: dot(above, upper) + dot(below, lower),
      cross: Float64Array.of(
        ...own,
        ...columns.map((other) => -dot(other, withUpper) - dot(other, withLower)),
      ),
      information: dot(above, withUpper) + dot(below, withLower),
    });
  });
}
