import type { AdditiveModel } from '../../models/additive/additive';
import { fromSingleScore } from '../../models/additive/stored';
import { confine } from '../../models/inputs';
import type { FittedModel } from '../../models/model';
import { assertIntact } from '../../models/stored';
import { kindOf } from '../../outcomes/kinds';
import type { Predicted } from '../../outcomes/outcome';
import type { Variable } from '../../prepare/dataset';
import type { Performance } from '../../validation/performance';
import type { AnalysisResult } from '../result';
import { fullModelInUse } from '../rows';
import type { ModelErrors } from './errors';
import { type Intervals, intervalsFor, type Uncertainty } from './intervals';

export function additiveOf(model: FittedModel): AdditiveModel | undefined {
  if (model.kind === 'scores') return model.fit;
  return model.kind === 'additive' ? fromSingleScore(model.fit) : undefined;
}

function belongsTo(
  { baseline, scores }: AdditiveModel,
  { terms, products, covariance }: ModelErrors,
): boolean {
  const size = baseline.parameters.length + (terms.flat().length + products.length) * scores.length;
  return (
    terms.length === scores[0].terms.length &&
    covariance.length === size * size &&
    products.every(({ variables }) => Math.max(...variables) < terms.length)
  );
}

type Fitted = Pick<
  AnalysisResult,
  'outcome' | 'settings' | 'model' | 'fullFit' | 'errors' | 'validation' | 'fullModel'
>;

/** The run's own validation is of the model that it was run with, which need not be the one that now predicts. */
export function heldOutPerformance({ settings, validation, fullModel }: Fitted): Performance | undefined {
  return settings.model === 'full' ? fullModel?.validation : (fullModel?.selectedModel ?? validation);
}

/** What is known of the error of the model that predicts. Runs of version 0.1 kept only their validation. */
export function uncertaintyOf(result: Fitted): Uncertainty {
  const { outcome, model, errors } = result;
  const additive = fullModelInUse(result) ? undefined : additiveOf(model);
  const heldOutError = heldOutPerformance(result)?.rmse;
  if (additive && errors) assertIntact(belongsTo(additive, errors));
  return {
    quantity: kindOf(outcome).quantities(outcome)[0],
    ...(additive && errors && { additive: { model: additive, errors } }),
    ...(heldOutError !== undefined && { heldOutError }),
  };
}

/** Of a variable's values, so many stand for what a missing one could have been. The rows are in random order. */
const MOST_ALTERNATIVES = 200;

/** `variables` are the selected model's own on the new rows, and `filled` their values with no gap left. */
export function intervalsOf(
  result: Fitted & Pick<AnalysisResult, 'rows'>,
  predicted: Predicted,
  variables: readonly Variable[],
  filled: readonly Float64Array[],
): Intervals {
  const { model } = result;
  const donors = result.rows.variables;
  const gaps = variables.map(({ values }, variable) => ({
    variable,
    rows: [...values.keys()].filter((row) => Number.isNaN(values[row])),
    observed: donors[variable].values.filter((value) => !Number.isNaN(value)).subarray(0, MOST_ALTERNATIVES),
  }));
  const columns = filled.map((column, j) => confine(model.inputs[j], column));
  return intervalsFor(uncertaintyOf(result), columns, predicted, gaps);
}
