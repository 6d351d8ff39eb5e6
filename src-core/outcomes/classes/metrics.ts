import { addScaled } from '../../math/vectors';
import { errorRate, lossInterval, meanLoss, shareExplained, squaredErrors } from '../../validation/losses';
import type { Performance } from '../../validation/performance';
import { countCategories, likeliest, scoreCategory } from '../categories';
import type { Observed } from '../kind';
import type { HeldOutPredictions, Predicted } from '../outcome';
import type { ClassesOutcome } from './types';

const isClass = ({ values }: ClassesOutcome, k: number) => values.map((own) => Number(own === k));

/** Summed over the classes, so from 0 to 2. */
export function classErrors(
  outcome: ClassesOutcome,
  { probabilities = [] }: Pick<Predicted, 'probabilities'>,
): Float64Array {
  const errors = new Float64Array(outcome.values.length);
  probabilities.forEach((chances, k) => addScaled(errors, 1, squaredErrors(isClass(outcome, k), chances)));
  return errors;
}

export function scoreClasses(
  { outcome, groups }: Observed<'classes'>,
  repeats: readonly HeldOutPredictions[],
): Performance {
  const { values, classes } = outcome;
  const rows = values.length;
  const counts = countCategories(values, classes);
  const brier = meanLoss(
    repeats.map((predicted) => classErrors(outcome, predicted)),
    groups,
  );
  const shares = { probabilities: counts.map((count) => new Float64Array(rows).fill(count / rows)) };
  const skill = counts.includes(rows)
    ? undefined
    : shareExplained(brier, classErrors(outcome, shares), groups);

  const guesses = repeats.map(likeliest);
  const errors = errorRate(
    guesses.map((guess) => guess.map((k, row) => Number(k !== values[row]))),
    groups,
  );
  const confusion = counts.map(() => counts.map(() => 0));
  for (const guess of guesses) guess.forEach((k, row) => confusion[values[row]][k]++);
  return {
    rows,
    ...(skill && { brierSkill: skill.estimate }),
    brier: brier.estimate,
    errorRate: errors.estimate,
    intervals: {
      ...(skill && { brierSkill: skill.interval }),
      brier: lossInterval(brier, 2),
      errorRate: errors.interval,
    },
    byClass: counts.map((_, k) =>
      scoreCategory(
        { events: isClass(outcome, k), groups },
        repeats.map(({ probabilities = [], folds }) => ({ values: probabilities[k], folds })),
      ),
    ),
    confusion: confusion.map((row) => row.map((count) => count / repeats.length)),
  };
}
