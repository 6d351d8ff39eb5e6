import { mean, variance } from '../math/vectors';
import type { Pair } from '../models/additive/pairs';
import { fitModel, type ModelKind } from '../models/model';
import { modelVariables, predictNewRows, trainingData } from '../models/prediction';
import { kindOf } from '../outcomes/kinds';
import { type Predicted, takeOutcome, withExposure } from '../outcomes/outcome';
import type { Dataset } from '../prepare/dataset';
import type { Split } from '../prepare/folds';
import type { SizeCurve } from './selection';

export interface SizeTrial {
  readonly dataset: Dataset;
  readonly split: Split;
  /** The split's training rows, prepared. */
  readonly training: Dataset;
  readonly model: ModelKind;
  /** Each is in every model that has both its members. */
  readonly pairs?: readonly Pair[];
  readonly seed: number;
}

/** The held-out rows, by a model of these candidates and the covariates. */
export function predictHeldOut(trial: SizeTrial, selected: readonly string[]): Predicted {
  const { dataset, split, training } = trial;
  const model = fitModel(trial.model, trainingData(training, selected, trial.pairs), trial.seed);
  const donors = modelVariables(dataset, selected, split.training);
  const predicted = predictNewRows(
    { model, donors },
    modelVariables(dataset, selected, split.heldOut),
    split.heldOut.length,
  );
  return withExposure(predicted, takeOutcome(dataset.outcome, split.heldOut));
}

/** The held-out rows' losses with the first k of these variables, for k = 0, 1, … `byAll` spares the last fit. */
export function errorsBySize(
  trial: SizeTrial,
  ordered: readonly string[],
  byAll?: Predicted,
): Float64Array[] {
  const observed = takeOutcome(trial.dataset.outcome, trial.split.heldOut);
  return Array.from({ length: ordered.length + 1 }, (_, size) =>
    kindOf(observed).rowLoss(
      observed,
      byAll && size === ordered.length ? byAll : predictHeldOut(trial, ordered.slice(0, size)),
    ),
  );
}

/** The squared errors of one size in each fold. A fold that ran out of variables stays at its largest model. */
export function errorsAt(folds: readonly (readonly Float64Array[])[], size: number): Float64Array[] {
  return folds.map((bySize) => bySize[Math.min(size, bySize.length - 1)]);
}

/** From each fold's squared errors at sizes 0, 1, … */
export function sizePoints(
  folds: readonly (readonly Float64Array[])[],
  largest: number,
): SizeCurve['points'] {
  return Array.from({ length: largest + 1 }, (_, size) => {
    const errors = errorsAt(folds, size);
    const rows = errors.reduce((total, fold) => total + fold.length, 0);
    const rmse = Math.sqrt(errors.reduce((total, fold) => total + (mean(fold) * fold.length) / rows, 0));
    const standardError = Math.sqrt(variance(errors.map((fold) => Math.sqrt(mean(fold)))) / errors.length);
    return { size, rmse, standardError };
  });
}
