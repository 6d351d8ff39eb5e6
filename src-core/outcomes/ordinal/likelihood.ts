// Proportional odds: the log odds of a grade up to the j-th are threshold j less the score.
import type { Likelihood } from '../../math/likelihood';
import { logistic, logit } from '../../math/logistic';
import { addScaled, sum } from '../../math/vectors';
import { countCategories } from '../categories';
import type { Baseline } from '../kind';
import type { Predicted } from '../outcome';
import type { OrdinalOutcome } from './types';

/** A rare grade may have no row in a fold. Only the others have thresholds between them. */
export function gradesPresent({ values, scale }: OrdinalOutcome) {
  const counts = countCategories(values, scale.length);
  const present = [...counts.keys()].filter((grade) => counts[grade] > 0);
  return {
    present,
    counts: present.map((grade) => counts[grade]),
    places: values.map((grade) => present.indexOf(grade)),
  };
}

/** The chance of lying between two log odds, in a form that loses no digits in either tail. */
function between(lower: number, upper: number): number {
  return logistic(upper) * logistic(-lower) * -Math.expm1(lower - upper);
}

/** Of each row's log likelihood, by the thresholds above and below its grade: the slopes, and the information. */
export function thresholdSlopes(places: Float64Array, score: Float64Array, thresholds: Float64Array) {
  const [upper, lower, upperUpper, lowerLower, upperLower] = Array.from(
    { length: 5 },
    () => new Float64Array(places.length),
  );
  places.forEach((place, row) => {
    const [from, to] = [thresholds[place - 1] ?? -Infinity, thresholds[place] ?? Infinity];
    const [below, upTo] = [logistic(from - score[row]), logistic(to - score[row])];
    const narrowness = 1 / Math.expm1(to - from);
    const shared = narrowness * (1 + narrowness);
    upper[row] = 1 - upTo + narrowness;
    lower[row] = -below - narrowness;
    upperUpper[row] = upTo * (1 - upTo) + shared;
    lowerLower[row] = below * (1 - below) + shared;
    upperLower[row] = -shared;
  });
  return { upper, lower, upperUpper, lowerLower, upperLower };
}

/** For each threshold, the sum of `upper` over the rows just below it and of `lower` over those just above. */
export function byThreshold(
  places: Float64Array,
  count: number,
  upper: (row: number) => number,
  lower: (row: number) => number,
): Float64Array {
  const sums = new Float64Array(count);
  places.forEach((place, row) => {
    if (place < count) sums[place] += upper(row);
    if (place > 0) sums[place - 1] += lower(row);
  });
  return sums;
}

export function proportionalOdds(outcome: OrdinalOutcome): Likelihood {
  const { counts, places } = gradesPresent(outcome);
  const count = counts.length - 1;
  return {
    rows: places.length,
    scores: 1,
    start: Float64Array.from({ length: count }, (_, j) => logit(sum(counts.slice(0, j + 1)) / places.length)),
    deviance([score], thresholds) {
      if (thresholds.some((threshold, j) => threshold <= thresholds[j - 1])) return Infinity;
      let total = 0;
      places.forEach((place, row) => {
        const [from, to] = [thresholds[place - 1] ?? -Infinity, thresholds[place] ?? Infinity];
        total += Math.log(between(from - score[row], to - score[row]));
      });
      return -2 * total;
    },
    slopes([score], thresholds) {
      const { upper, lower, upperUpper, lowerLower, upperLower } = thresholdSlopes(places, score, thresholds);
      const sums = (above: (row: number) => number, below: (row: number) => number) =>
        byThreshold(places, count, above, below);
      const withUpper = upperUpper.map((value, row) => value + upperLower[row]);
      const withLower = lowerLower.map((value, row) => value + upperLower[row]);
      const weights = withUpper.map((value, row) => value + withLower[row]);

      const ownInformation = new Float64Array(count * count);
      const neighbours = sums(
        (row) => upperLower[row],
        () => 0,
      );
      sums(
        (row) => upperUpper[row],
        (row) => lowerLower[row],
      ).forEach((value, j) => {
        ownInformation[j * count + j] = value;
        if (j > 0) ownInformation[j * count + j - 1] = ownInformation[(j - 1) * count + j] = neighbours[j];
      });
      return {
        residuals: [upper.map((value, row) => -value - lower[row])],
        weights: [weights],
        ownGradient: sums(
          (row) => upper[row],
          (row) => lower[row],
        ),
        ownInformation,
        curvature: ({ column }) => ({
          rows: [{ score: 0, column: weights.map((weight, row) => weight * column[row]) }],
          own: sums(
            (row) => -withUpper[row] * column[row],
            (row) => -withLower[row] * column[row],
          ),
        }),
      };
    },
  };
}

/** `fixed` holds the scale, and the grades that the thresholds lie between. */
export function thresholdBaseline(outcome: OrdinalOutcome, _: unknown, thresholds: Float64Array): Baseline {
  const fixed = [outcome.scale, gradesPresent(outcome).present].map((numbers) => Float64Array.from(numbers));
  return { parameters: thresholds.slice(), fixed };
}

/** The expected grade, and each grade's probability. */
export function predictGrades(
  { parameters: thresholds, fixed: [scale, present] = [] }: Baseline,
  [score]: readonly Float64Array[],
): Predicted {
  const values = new Float64Array(score.length);
  const probabilities = Array.from(scale, (worth, grade) => {
    const place = present.indexOf(grade);
    const [from, to] = [thresholds[place - 1] ?? -Infinity, thresholds[place] ?? Infinity];
    const chances = score.map((value) => (place < 0 ? 0 : between(from - value, to - value)));
    addScaled(values, worth, chances);
    return chances;
  });
  return { values, probabilities };
}
