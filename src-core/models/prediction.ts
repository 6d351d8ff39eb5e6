import { take } from '../math/vectors';
import type { Predicted } from '../outcomes/outcome';
import type { Dataset, Variable } from '../prepare/dataset';
import { imputeRows } from '../prepare/impute';
import { type FittedModel, predictModel } from './model';
import type { TrainingData } from './training-data';

/** The named candidates, in that order, then the covariates: what a model takes. With `rows`, only those rows. */
export function modelVariables(dataset: Dataset, selected: readonly string[], rows?: Int32Array): Variable[] {
  const chosen = selected.flatMap(
    (name) => dataset.candidates.find((candidate) => candidate.name === name) ?? [],
  );
  return [...chosen, ...dataset.covariates].map((variable) =>
    rows ? { ...variable, values: take(variable.values, rows) } : variable,
  );
}

export function trainingData(set: Dataset, selected: readonly string[]): TrainingData {
  const { outcome, groups } = set;
  return { predictors: modelVariables(set, selected), outcome, groups };
}

function withoutUnseenLevels(variable: Variable, donor: Variable): Variable {
  if (!variable.levels) return variable;
  const seen = new Set(donor.values);
  return { ...variable, values: variable.values.map((level) => (seen.has(level) ? level : NaN)) };
}

/**
 * Predicts new rows from the model's own variables alone. Their gaps, and categories that training never saw, are
 * filled from the nearest `donors`, the training rows as observed.
 */
export function predictNewRows(
  { model, donors }: { model: FittedModel; donors: readonly Variable[] },
  variables: readonly Variable[],
  rows: number,
): Predicted {
  const known = variables.map((variable, j) => withoutUnseenLevels(variable, donors[j]));
  return predictModel(
    model,
    imputeRows(donors, known).map(({ values }) => values),
    rows,
  );
}
