import { deriveSeed } from '../math/random';
import { indices } from '../math/vectors';
import type { VariableSource } from '../models/full/columns';
import { fitFullModel, type FullModel, predictFullModel } from '../models/full/full';
import { type FittedModel, fitModel, type ModelKind } from '../models/model';
import { completed, modelVariables, predictNewRows, trainingData } from '../models/prediction';
import { type Predicted, takeOutcome, withExposure } from '../outcomes/outcome';
import type { Dataset, Heading, Variable } from '../prepare/dataset';
import { headingAt, headingOf, packedIfWide, valuesAt } from '../prepare/packed';
import { observedIn, type TrainingSet, trainingSet } from '../prepare/training';
import type { PathStep } from '../selection/path-result';
import { selectPublished } from '../selection/published';
import { selectRefined } from '../selection/refined';
import type { Selection } from '../selection/selection';
import { selectOnWorkingSet } from '../selection/wide/working-set';
import type { ResolvedSettings } from './settings';

export type ProcedureSettings = Pick<
  ResolvedSettings,
  'method' | 'model' | 'roughening' | 'stepSize' | 'alpha' | 'maxVariables' | 'maxMissing' | 'interactions'
>;

export interface FittedProcedure {
  readonly training: TrainingSet;
  /** The indices of the candidates that were not dropped. Of very many, `training` holds only a working set. */
  readonly usable: Int32Array;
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

/** The dataset in the form that the procedure takes best, and in which to send it to other threads. */
export function readyFor({ method }: Pick<ProcedureSettings, 'method'>, dataset: Dataset): Dataset {
  return method === 'refined' ? packedIfWide(dataset) : dataset;
}

interface FitOptions {
  readonly seed: number;
  readonly onStep?: (step: PathStep) => void;
  readonly possible?: boolean;
}

function select(dataset: Dataset, rows: Int32Array | undefined, settings: ProcedureSettings & FitOptions) {
  const { packed } = dataset;
  if (packed) return selectOnWorkingSet({ ...dataset, packed }, rows, settings);
  const training = trainingSet(dataset, rows, settings.maxMissing);
  const dropped = new Set(training.dropped.map(({ name }) => name));
  const options = {
    ...settings,
    model: selectedModelKind(settings),
    observed: observedIn(dataset, training, rows),
  };
  return {
    training,
    usable: indices(dataset.candidates.length).filter((j) => !dropped.has(dataset.candidates[j].name)),
    selection: (settings.method === 'refined' ? selectRefined : selectPublished)(training, options),
  };
}

/** Everything that is learned from data: dropping, imputation, selection and the model. It sees no other row. */
export function fitProcedure(
  dataset: Dataset,
  rows: Int32Array | undefined,
  settings: ProcedureSettings,
  { seed, onStep, possible }: FitOptions,
): FittedProcedure {
  const { training, usable, selection } = select(readyFor(settings, dataset), rows, {
    ...settings,
    seed,
    onStep,
    possible,
  });
  const model = fitModel(
    selectedModelKind(settings),
    trainingData(training, selection.selected, selection.pairs),
    deriveSeed(seed, 'model'),
  );
  return { training, usable, selection, model, donors: modelVariables(dataset, selection.selected, rows) };
}

/** Predicts these rows, or all, of a dataset with the same variables. */
export function predictProcedure(fitted: FittedProcedure, dataset: Dataset, rows?: Int32Array): Predicted {
  const variables = modelVariables(dataset, fitted.selection.selected, rows);
  const outcome = rows ? takeOutcome(dataset.outcome, rows) : dataset.outcome;
  return withExposure(predictNewRows(fitted, variables, outcome.values.length), outcome);
}

/** The values of these candidates, and after them of the covariates, as observed. */
function wholeOf(dataset: Dataset, usable: Int32Array): VariableSource['whole'] {
  return (v) =>
    v < usable.length ? valuesAt(dataset, usable[v]) : dataset.covariates[v - usable.length].values;
}

/** The model of all candidates, on the same rows as `fitted`. It too sees no other row. */
export function fitFull(
  { training, usable, selection }: FittedProcedure,
  dataset: Dataset,
  rows: Int32Array | undefined,
  seed: number,
): FullModel {
  const { covariates } = dataset;
  const variables = new Array<Heading>(usable.length + covariates.length);
  usable.forEach((index, v) => (variables[v] = headingAt(dataset, index)));
  covariates.forEach((covariate, i) => (variables[usable.length + i] = headingOf(covariate)));
  return fitFullModel(
    { variables, rows, whole: wholeOf(dataset, usable) },
    trainingData(training, selection.selected, selection.pairs),
    { candidates: usable.length, chosen: selection.selected.length },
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
  const all = { variables: full.variables, rows, whole: wholeOf(dataset, fitted.usable) };
  const selected = completed(fitted.donors, modelVariables(dataset, fitted.selection.selected, rows));
  return withExposure(predictFullModel(full, all, selected, outcome.values.length), outcome);
}
