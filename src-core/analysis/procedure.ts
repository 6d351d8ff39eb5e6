import { deriveSeed } from '../math/random';
import { type FittedModel, fitModel } from '../models/model';
import { modelVariables, predictNewRows, trainingData } from '../models/prediction';
import { type Predicted, takeOutcome, withExposure } from '../outcomes/outcome';
import type { Dataset, Variable } from '../prepare/dataset';
import { type TrainingSet, trainingSet } from '../prepare/training';
import type { PathStep } from '../selection/path-result';
import { selectPublished } from '../selection/published';
import { selectRefined } from '../selection/refined';
import type { Selection } from '../selection/selection';
import type { ResolvedSettings } from './settings';

export type ProcedureSettings = Pick<
  ResolvedSettings,
  'method' | 'model' | 'roughening' | 'stepSize' | 'alpha' | 'maxVariables' | 'maxMissing'
>;

export interface FittedProcedure {
  readonly training: TrainingSet;
  readonly selection: Selection;
  readonly model: FittedModel;
  /** The model's variables on the training rows, as observed. */
  readonly donors: readonly Variable[];
}

/** Everything that is learned from data: dropping, imputation, selection and the model. It sees no other row. */
export function fitProcedure(
  dataset: Dataset,
  rows: Int32Array | undefined,
  settings: ProcedureSettings,
  { seed, onStep }: { seed: number; onStep?: (step: PathStep) => void },
): FittedProcedure {
  const training = trainingSet(dataset, rows, settings.maxMissing);
  function observed({ name, values }: Variable): Float64Array {
    if (!training.imputed.some((column) => column.name === name)) return values;
    return modelVariables(dataset, [name], rows).find((variable) => variable.name === name)?.values ?? values;
  }
  const select = settings.method === 'refined' ? selectRefined : selectPublished;
  const selection = select(training, { ...settings, seed, onStep, observed });
  const model = fitModel(
    settings.model,
    trainingData(training, selection.selected),
    deriveSeed(seed, 'model'),
  );
  return { training, selection, model, donors: modelVariables(dataset, selection.selected, rows) };
}

/** Predicts these rows, or all, of a dataset with the same variables. */
export function predictProcedure(fitted: FittedProcedure, dataset: Dataset, rows?: Int32Array): Predicted {
  const variables = modelVariables(dataset, fitted.selection.selected, rows);
  const outcome = rows ? takeOutcome(dataset.outcome, rows) : dataset.outcome;
  return withExposure(predictNewRows(fitted, variables, outcome.values.length), outcome);
}
