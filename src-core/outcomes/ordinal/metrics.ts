import { addScaled } from '../../math/vectors';
import { concord } from '../../validation/concordance';
import { lossInterval, meanLoss, squaredErrors } from '../../validation/losses';
import type { Performance } from '../../validation/performance';
import { scoreCategory } from '../categories';
import type { Observed } from '../kind';
import type { HeldOutPredictions, Predicted } from '../outcome';
import type { OrdinalOutcome } from './types';

/** For each grade but the lowest, the probability of it or a higher one. */
function atLeast({ values, probabilities = [] }: Predicted): Float64Array[] {
  const total = new Float64Array(values.length);
  return probabilities
    .slice(1)
    .reverse()
    .map((chances) => {
      addScaled(total, 1, chances);
      return total.map((chance) => Math.min(chance, 1));
    })
    .reverse();
}

const above = ({ values }: OrdinalOutcome, cut: number) => values.map((grade) => Number(grade > cut));

/** The squared error averaged over the cuts between grades: the ranked probability score (Epstein 1969). */
export function rankedErrors(outcome: OrdinalOutcome, predicted: Predicted): Float64Array {
  const errors = new Float64Array(outcome.values.length);
  atLeast(predicted).forEach((chances, cut, all) =>
    addScaled(errors, 1 / all.length, squaredErrors(above(outcome, cut), chances)),
  );
  return errors;
}

export function scoreGrades(
  { outcome, groups }: Observed<'ordinal'>,
  repeats: readonly HeldOutPredictions[],
): Performance {
  const { values, scale } = outcome;
  const concordance = concord(
    { times: values.map((grade) => -grade), ended: values.map(() => 1), groups },
    repeats,
  );
  const brier = meanLoss(
    repeats.map((predicted) => rankedErrors(outcome, predicted)),
    groups,
  );
  const cumulative = repeats.map(atLeast);
  return {
    rows: values.length,
    ...(concordance && { concordance: concordance.estimate }),
    brier: brier.estimate,
    intervals: { ...(concordance && { concordance: concordance.interval }), brier: lossInterval(brier, 1) },
    byClass: scale.slice(1).map((_, cut) =>
      scoreCategory(
        { events: above(outcome, cut), groups },
        repeats.map(({ folds }, r) => ({ values: cumulative[r][cut], folds })),
      ),
    ),
  };
}
