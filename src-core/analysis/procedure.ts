import { deriveSeed } from '../math/random';
import { fitFullModel, type FullModel, predictFullModel } from '../models/full/full';
import { type FittedModel, fitModel, type ModelKind } from '../models/model';
import { completed, modelVariables, predictNewRows, trainingData } from '../models/prediction';
import { type Predicted, takeOutcome, withExposure } from '../outcomes/outcome';
import type { Dataset, Variable } from '../prepare/dataset';
import { takeVariables } from '../prepare/row-subsets';
import { type TrainingSet, trainingSet } from '../prepare/training';
import type { PathStep } from '../selection/path-result';
import { selectPublished } from '../selection/published';
import { selectRefined } from '../selection/refined';
import type { Selection } from '../selection/selection';
import type { ResolvedSettings } from './settings';

export type ProcedureSettings = Pick<
  ResolvedSettings,
  'method' | 'model' | 'roughening' | 'stepSize' | 'alpha' | 'maxVariables' | 'maxMissing' | 'interactions'
>;

export interface FittedProcedure {
  readonly training: TrainingSet;
  readonly selection: Selection;
  readonly model: FittedModel;
  /** The model's variables on the training rows, as observed. */
  readonly donors: readonly Variable[];
}

/** What predicts from the selected variables. The full model has the additive one within it. */
export function selectedModelKind({ model }: Pick<ResolvedSettings, 'model'>): ModelKind {
  return model === 'full' ? 'additive' : model;
}

export function hasFullModel({ model, fullModel }: Pick<ResolvedSettings, 'model' | 'fullModel'>): boolean {
  return fullModel || model === 'full';
}

/** Everything that is learned from data: dropping, imputation, selection and the model. It sees no other row. */
export function fitProcedure(
  dataset: Dataset,
  rows: Int32Array | undefined,
  settings: ProcedureSettings,
  { seed, onStep, possible }: { seed: number; onStep?: (step: PathStep) => void; possible?: boolean },
): FittedProcedure {
  const training = trainingSet(dataset, rows, settings.maxMissing);
  function observed({ name, values }: Variable): Float64Array {
    if (!training.imputed.some((column) => column.name === name)) return values;
    return modelVariables(dataset, [name], rows).find((variable) => variable.name === name)?.values ?? values;
  }
  const kind = selectedModelKind(settings);
  const select = settings.method === 'refined' ? selectRefined : selectPublished;
  const selection = select(training, { ...settings, model: kind, seed, onStep, possible, observed });
  const model = fitModel(
    kind,
    trainingData(training, selection.selected, selection.pairs),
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

/** The named candidates and covariates on these rows, or all, as observed. */
function observedVariables(
  { candidates, covariates }: Dataset,
  named: readonly { name: string }[],
  rows?: Int32Array,
): Variable[] {
  const names = new Set(named.map(({ name }) => name));
  const variables = [...candidates, ...covariates].filter(({ name }) => names.has(name));
  return rows ? takeVariables(variables, rows) : variables;
}

/** The model of all candidates, on the same rows as `fitted`. It too sees no other row. */
export function fitFull(
  { training, selection }: FittedProcedure,
  dataset: Dataset,
  rows: Int32Array | undefined,
  seed: number,
): FullModel {
  const all = [...training.candidates, ...training.covariates];
  return fitFullModel(
    training.imputed.length > 0 ? observedVariables(dataset, all, rows) : all,
    trainingData(training, selection.selected, selection.pairs),
    { candidates: training.candidates.length, chosen: selection.selected.length },
    deriveSeed(seed, 'full model'),
  );
}

export function predictFull(
  full: FullModel,
  fitted: FittedProcedure,
  dataset: Dataset,
  rows?: Int32Array,
): Predicted {
  const outcome = rows ? takeOutcome(dataset.outcome, rows) : dataset.outcome;
  const all = observedVariables(dataset, full.variables, rows).map(({ values }) => values);
  const selected = completed(fitted.donors, modelVariables(dataset, fitted.selection.selected, rows));
  return withExposure(predictFullModel(full, all, selected, outcome.values.length), outcome);
}
