import { indices, take } from '../math/vectors';
import { additiveScores, fitAdditive, workingResiduals } from '../models/additive/additive';
import type { Dataset, Variable } from '../prepare/dataset';
import { takeVariables } from '../prepare/row-subsets';

/** What the path runs on. */
export interface SearchData {
  readonly predictors: readonly Variable[];
  /** Working residuals: one vector, or one for each class. */
  readonly residuals: readonly Float64Array[];
}

/** What the covariates' additive model leaves of the outcome. */
export function adjustedOutcome(set: Dataset): readonly Float64Array[] {
  const { outcome, covariates, groups } = set;
  if (covariates.length === 0) return workingResiduals(set);
  const model = fitAdditive({ predictors: covariates, outcome, groups });
  const scores = additiveScores(
    model,
    covariates.map(({ values }) => values),
    outcome.values.length,
  );
  return workingResiduals(set, scores);
}

/**
 * The path's tests assume independent rows, so of each group only the first takes part; and of those, the first
 * `maxRows`. A dataset's rows are shuffled, which makes both a random choice.
 */
export function searchRows({ outcome, groups }: Dataset, maxRows = Infinity): Int32Array {
  const seen = new Set<number>();
  return indices(outcome.values.length)
    .filter((row) => !groups || (!seen.has(groups[row]) && seen.add(groups[row])))
    .slice(0, maxRows);
}

/** On the rows of `searchRows`. */
export function searchData(set: Dataset, maxRows = Infinity): SearchData {
  const { candidates, groups } = set;
  const residuals = adjustedOutcome(set);
  if (!groups && residuals[0].length <= maxRows) return { predictors: candidates, residuals };

  const rows = searchRows(set, maxRows);
  return {
    predictors: takeVariables(candidates, rows),
    residuals: residuals.map((each) => take(each, rows)),
  };
}
