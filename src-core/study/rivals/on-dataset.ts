import { modelVariables } from '../../models/prediction';
import type { TrainingData } from '../../models/training-data';
import { kindOf } from '../../outcomes/kinds';
import { type Predicted, takeOutcome, withExposure } from '../../outcomes/outcome';
import type { Dataset } from '../../prepare/dataset';
import { imputeRows } from '../../prepare/impute';
import { trainingSet } from '../../prepare/training';
import { fitRival } from './index';
import { fitLikelihoodLasso, fitOrdinaryRegression, type LinearRival } from './linear';
import type { OtherMethod } from './names';

export interface RivalProcedure {
  readonly selected: string[];
  /** Predicts these rows, or all, of a dataset with the same variables. */
  readonly predict: (dataset: Dataset, rows?: Int32Array) => Predicted;
}

function fitMethod(name: OtherMethod, data: TrainingData, seed: number, covariates: number): LinearRival {
  if (name === 'regression') return fitOrdinaryRegression(data, covariates);
  if (name === 'lasso' && !kindOf(data.outcome).family) return fitLikelihoodLasso(data, covariates, seed);
  const { selected, predict } = fitRival(name, data, seed, covariates);
  return { selected, predict: (columns, rows) => ({ values: predict(columns, rows) }) };
}

/** A rival on these rows, or all, with the dropping and imputation that NVSD gets. It sees no other row. */
export function fitRivalOn(
  name: OtherMethod,
  dataset: Dataset,
  rows: Int32Array | undefined,
  { seed, maxMissing }: { seed: number; maxMissing: number },
): RivalProcedure {
  const { candidates, covariates, outcome, groups } = trainingSet(dataset, rows, maxMissing);
  const predictors = [...candidates, ...covariates];
  const rival = fitMethod(name, { predictors, outcome, groups }, seed, covariates.length);
  const { selected } = rival;
  const donors = modelVariables(dataset, selected, rows);
  return {
    selected,
    predict(other, chosen) {
      const filled = imputeRows(donors, modelVariables(other, selected, chosen));
      const byName = new Map(filled.map((variable) => [variable.name, variable.values]));
      const columns = predictors.map((predictor) => byName.get(predictor.name) ?? new Float64Array());
      const observed = chosen ? takeOutcome(other.outcome, chosen) : other.outcome;
      return withExposure(rival.predict(columns, observed.values.length), observed);
    },
  };
}
