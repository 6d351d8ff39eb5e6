import { type Sample, sampleFolds, sampleRows } from '../../models/training-data';
import { splitAt } from '../../prepare/folds';
import { FOLDS } from '../../work/constants';

/** What a rival is asked. The predictors are numbered from 0: first the candidates, then the covariates. */
export interface Problem {
  readonly sample: Sample;
  /** The predictor that each feature belongs to. */
  readonly owners: readonly number[];
  readonly candidates: number;
  readonly seed: number;
}

export type Predictor = (features: readonly Float64Array[], rows: number) => Float64Array;

export interface Solution {
  /** The candidates in the model, the most important first. */
  readonly selected: readonly number[];
  /** Takes the features of the selected candidates and the covariates, as `featuresOf` lists them. */
  readonly predict: Predictor;
}

/** The indices of these candidates' features, then of the covariates'. */
export function featuresOf({ owners, candidates }: Problem, selected: readonly number[]): number[] {
  const own = (predictor: number) => {
    const first = owners.indexOf(predictor);
    return Array.from({ length: owners.lastIndexOf(predictor) - first + 1 }, (_, i) => first + i);
  };
  return [...selected.flatMap(own), ...[...owners.keys()].filter((j) => owners[j] >= candidates)];
}

export function withFeatures(sample: Sample, chosen: readonly number[]): Sample {
  return { ...sample, features: chosen.map((j) => sample.features[j]) };
}

/** The candidates with any importance, by the total of their features'. */
export function rankCandidates(
  { owners, candidates }: Pick<Problem, 'owners' | 'candidates'>,
  importance: Float64Array,
): number[] {
  const totals = new Float64Array(candidates);
  importance.forEach((value, j) => owners[j] < candidates && (totals[owners[j]] += value));
  return [...totals.keys()].filter((c) => totals[c] > 0).sort((a, b) => totals[b] - totals[a]);
}

export interface Fold {
  readonly training: Sample;
  readonly heldOut: Sample;
}

/** Five folds that keep groups together. */
export function innerFolds(sample: Sample, seed: number): Fold[] {
  const folds = sampleFolds(sample, seed);
  return Array.from({ length: FOLDS }, (_, fold) => splitAt(folds, fold)).map(({ training, heldOut }) => ({
    training: sampleRows(sample, training),
    heldOut: sampleRows(sample, heldOut),
  }));
}

/** The step with the least error, among steps 0, 1, … up to `most`. Gives up `patience` steps after the best so far. */
export function searchSteps(errorAt: (step: number) => number, most: number, patience: number) {
  let best = { step: 0, error: errorAt(0) };
  for (let step = 1; step <= most && step <= best.step + patience; step++) {
    const error = errorAt(step);
    if (error < best.error) best = { step, error };
  }
  return best;
}
