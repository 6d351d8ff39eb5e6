import { take } from '../math/vectors';
import type { Predicted } from '../outcomes/outcome';
import type { Dataset, Variable } from '../prepare/dataset';
import { imputeRows } from '../prepare/impute';
import { findCandidate } from '../prepare/packed';
import type { Pair } from './additive/pairs';
import { type FittedModel, predictModel } from './model';
import type { TrainingData } from './training-data';

/** The named candidates, in that order, then the covariates: what a model takes. With `rows`, only those rows. */
export function modelVariables(dataset: Dataset, selected: readonly string[], rows?: Int32Array): Variable[] {
  const chosen = selected.flatMap((name) => findCandidate(dataset, name) ?? []);
  return [...chosen, ...dataset.covariates].map((variable) =>
    rows ? { ...variable, values: take(variable.values, rows) } : variable,
  );
}

/** It keeps those of `pairs` whose members are both in the model. */
export function trainingData(
  set: Dataset,
  selected: readonly string[],
  pairs: readonly Pair[] = [],
): TrainingData {
  const { outcome, groups } = set;
  const predictors = modelVariables(set, selected);
  const isIn = (name: string) => predictors.some((predictor) => predictor.name === name);
  return { predictors, outcome, groups, pairs: pairs.filter(({ variables }) => variables.every(isIn)) };
}

function withoutUnseenLevels(variable: Variable, donor: Variable): Variable {
  if (!variable.levels) return variable;
  const seen = new Set(donor.values);
  return { ...variable, values: variable.values.map((level) => (seen.has(level) ? level : NaN)) };
}

/**
 * New rows of a model's variables, with their gaps, and categories that training never saw, filled from the nearest
 * `donors`, the training rows as observed.
 */
export function completed(donors: readonly Variable[], variables: readonly Variable[]): Float64Array[] {
  const known = variables.map((variable, j) => withoutUnseenLevels(variable, donors[j]));
  return imputeRows(donors, known).map(({ values }) => values);
}

/** Predicts new rows from the model's own variables alone. */
export function predictNewRows(
  { model, donors }: { model: FittedModel; donors: readonly Variable[] },
  variables: readonly Variable[],
  rows: number,
): Predicted {
  return predictModel(model, completed(donors, variables), rows);
}
