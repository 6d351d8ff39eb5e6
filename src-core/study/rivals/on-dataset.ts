import { modelVariables } from '../../models/prediction';
import type { Predicted } from '../../outcomes/outcome';
import type { Dataset } from '../../prepare/dataset';
import { imputeRows } from '../../prepare/impute';
import { trainingSet } from '../../prepare/training';
import { fitRival, type RivalName } from './index';

export interface RivalProcedure {
  readonly selected: string[];
  /** Predicts these rows, or all, of a dataset with the same variables. */
  readonly predict: (dataset: Dataset, rows?: Int32Array) => Predicted;
}

/** A rival on these rows, or all, with the dropping and imputation that NVSD gets. It sees no other row. */
export function fitRivalOn(
  name: RivalName,
  dataset: Dataset,
  rows: Int32Array | undefined,
  { seed, maxMissing }: { seed: number; maxMissing: number },
): RivalProcedure {
  const { candidates, covariates, outcome, groups } = trainingSet(dataset, rows, maxMissing);
  const predictors = [...candidates, ...covariates];
  const rival = fitRival(name, { predictors, outcome, groups }, seed, covariates.length);
  const { selected } = rival;
  const donors = modelVariables(dataset, selected, rows);
  return {
    selected,
    predict(other, chosen) {
      const filled = imputeRows(donors, modelVariables(other, selected, chosen));
      const byName = new Map(filled.map((variable) => [variable.name, variable.values]));
      const columns = predictors.map((predictor) => byName.get(predictor.name) ?? new Float64Array());
      return { values: rival.predict(columns, chosen?.length ?? other.outcome.values.length) };
    },
  };
}
