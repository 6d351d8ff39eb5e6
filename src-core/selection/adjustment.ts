import { indices, take } from '../math/vectors';
import { fitAdditive, predictAdditive } from '../models/additive/additive';
import type { Dataset, Variable } from '../prepare/dataset';
import { takeVariables } from '../prepare/row-subsets';

/** What the path runs on. */
export interface SearchData {
  readonly predictors: readonly Variable[];
  readonly outcome: Float64Array;
}

/** What the covariates' additive model leaves of the outcome. */
function adjustedOutcome({ outcome, binary, covariates, groups }: Dataset): Float64Array {
  if (covariates.length === 0) return outcome;
  const model = fitAdditive({ predictors: covariates, outcome, binary, groups });
  const fitted = predictAdditive(
    model,
    covariates.map(({ values }) => values),
    outcome.length,
  );
  return outcome.map((y, row) => y - fitted[row]);
}

/**
 * The path's tests assume independent rows, so of each group only the first takes part; and of those, the first
 * `maxRows`. A dataset's rows are shuffled, which makes both a random choice.
 */
export function searchData(set: Dataset, maxRows = Infinity): SearchData {
  const { candidates, groups } = set;
  const outcome = adjustedOutcome(set);
  if (!groups && outcome.length <= maxRows) return { predictors: candidates, outcome };

  const seen = new Set<number>();
  const rows = indices(outcome.length)
    .filter((row) => !groups || (!seen.has(groups[row]) && seen.add(groups[row])))
    .slice(0, maxRows);
  return {
    predictors: takeVariables(candidates, rows),
    outcome: take(outcome, rows),
  };
}
