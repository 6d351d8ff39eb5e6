import { effectiveRows } from '../math/clustering';
import { deriveSeed } from '../math/random';
import { mean, variance } from '../math/vectors';
import type { ModelKind } from '../models/model';
import type { Dataset } from '../prepare/dataset';
import { assignFolds, type Split, splitAt } from '../prepare/folds';
import { trainingSet } from '../prepare/training';
import { FOLDS, MAX_SIZE, MIN_ADVANTAGE } from '../work/constants';
import { searchData } from './adjustment';
import type { Path } from './path-result';
import { tracePaths } from './paths';
import { createScreen } from './screen';
import type { Selection, SelectionOptions } from './selection';
import { errorsAt, errorsBySize, sizePoints } from './size';

export interface PublishedOptions extends SelectionOptions {
  readonly model: ModelKind;
  readonly seed: number;
}

/** Box 1 of the paper. `set` has no missing values. */
export function publishedPath(set: Dataset, options: SelectionOptions): Path {
  const { predictors, residuals } = searchData(set);
  const screen = createScreen(predictors, { smooth: false });
  return tracePaths(screen, residuals, options);
}

/** How many standard errors better than the empty model this size predicts, row by row. */
function advantage(set: Dataset, splits: readonly Split[], errors: Float64Array[][], size: number): number {
  const gains = new Float64Array(set.outcome.values.length);
  errorsAt(errors, size).forEach((atSize, fold) =>
    splits[fold].heldOut.forEach((row, i) => (gains[row] = errors[fold][0][i] - atSize[i])),
  );
  return mean(gains) / Math.sqrt(variance(gains) / effectiveRows(gains, set.groups));
}

/** The path, cut at the size that cross-validates best. Each fold traces its own path. */
export function selectPublished(set: Dataset, options: PublishedOptions): Selection {
  const path = publishedPath(set, options);
  const largest = Math.min(path.entered.length, MAX_SIZE);
  if (largest === 0) return { selected: [], path };

  const seed = deriveSeed(options.seed, 'size');
  const folds = assignFolds(set, seed);
  const splits = Array.from({ length: FOLDS }, (_, fold) => splitAt(folds, fold));
  const errors = splits.map((split) => {
    const training = trainingSet(set, split.training, 1);
    const { entered } = publishedPath(training, { ...options, maxVariables: largest, onStep: undefined });
    return errorsBySize({ dataset: set, split, training, model: options.model, seed }, entered);
  });

  const points = sizePoints(errors, largest);
  const { size } = points.reduce((best, point) => (point.rmse < best.rmse * (1 - 1e-9) ? point : best));
  const beatsNothing = points.some((point) => advantage(set, splits, errors, point.size) > MIN_ADVANTAGE);
  const chosen = beatsNothing ? size : 0;
  return { selected: path.entered.slice(0, chosen), path, size: { points, chosen } };
}
