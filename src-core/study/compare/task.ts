import { fitProcedure, selectedModelKind } from '../../analysis/procedure';
import type { ResolvedSettings } from '../../analysis/settings';
import { refitTask } from '../../analysis/validate';
import { deriveSeed } from '../../math/random';
import type { Predicted } from '../../outcomes/outcome';
import type { Dataset } from '../../prepare/dataset';
import { type Refit, splitOf } from '../../prepare/refits';
import { trainingSet } from '../../prepare/training';
import { predictHeldOut } from '../../selection/size';
import type { Task } from '../../work/runner';
import { fitRivalOn } from '../rivals/on-dataset';
import type { MethodName } from './comparison';

export interface Trial {
  readonly method: MethodName;
  /** Absent for the fit on all rows. */
  readonly refit?: Refit;
}

export interface TrialOutput {
  readonly selected: readonly string[];
  /** For the refit's held-out rows. */
  readonly predicted?: Predicted;
  /** NVSD's refits also predict them without any candidate. */
  readonly baseline?: Predicted;
}

interface Shared {
  readonly dataset: Dataset;
  readonly settings: ResolvedSettings;
}

/** The very fits of the run and its validation, so that the comparison repeats the run's figures. */
function runNvsd({ dataset, settings }: Shared, refit: Refit | undefined): TrialOutput {
  if (!refit) return { selected: fitProcedure(dataset, undefined, settings, settings).selection.selected };
  const { selected, predicted, covariatesOnly } = refitTask.run(
    { dataset, settings: { ...settings, fullModel: false } },
    refit,
  );
  const split = splitOf(dataset, settings.seed, refit);
  const bare = () => trainingSet({ ...dataset, candidates: [] }, split.training, settings.maxMissing);
  const baseline =
    covariatesOnly ??
    predictHeldOut(
      { dataset, split, training: bare(), model: selectedModelKind(settings), seed: settings.seed },
      [],
    );
  return { selected, predicted, baseline };
}

export const compareTask: Task<Shared, Trial, TrialOutput> = {
  name: 'compare',
  run(shared, { method, refit }) {
    if (method === 'nvsd') return runNvsd(shared, refit);
    const { dataset, settings } = shared;
    const split = refit && splitOf(dataset, settings.seed, refit);
    const seed = deriveSeed(settings.seed, method, refit?.repeat ?? 'all', refit?.fold ?? 'all');
    const { selected, predict } = fitRivalOn(method, dataset, split?.training, { ...settings, seed });
    return { selected, predicted: split && predict(dataset, split.heldOut) };
  },
};
