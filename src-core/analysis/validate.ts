import { deriveSeed } from '../math/random';
import { lendingMemory } from '../math/borrowed';
import { extent } from '../math/vectors';
import { scorePredictions } from '../outcomes/kinds';
import { combinePredictions, type Predicted } from '../outcomes/outcome';
import type { Dataset } from '../prepare/dataset';
import { gatherPredictions, type Refit, refitsOf, splitOf } from '../prepare/refits';
import type { SizeCurve } from '../selection/selection';
import { errorsBySize, predictHeldOut, sizePoints } from '../selection/size';
import { rowMeans } from '../validation/losses';
import { FOLDS } from '../work/constants';
import { inlineRunner, type JobContext, type Task } from '../work/runner';
import { decisionsOf } from './decisions';
import { fitProcedure, predictProcedure } from './procedure';
import type { Validation } from './result';
import type { ResolvedSettings } from './settings';

interface ValidationJob {
  readonly dataset: Dataset;
  readonly settings: ResolvedSettings;
}

interface RefitOutput {
  readonly selected: readonly string[];
  readonly predicted: Predicted;
  readonly covariatesOnly?: Predicted;
  readonly errorsBySize?: readonly Float64Array[];
}

function refitOn({ dataset, settings }: ValidationJob, refit: Refit): RefitOutput {
  const split = splitOf(dataset, settings.seed, refit);
  const seed = deriveSeed(settings.seed, 'refit', refit.repeat, refit.fold);
  const fitted = fitProcedure(dataset, split.training, settings, { seed });
  const { training, selection } = fitted;
  const modelSeed = deriveSeed(seed, 'model');

  const trial = { dataset, split, training, model: settings.model, seed: modelSeed };
  return {
    selected: selection.selected,
    predicted: predictProcedure(fitted, dataset, split.heldOut),
    covariatesOnly: dataset.covariates.length > 0 ? predictHeldOut(trial, []) : undefined,
    errorsBySize:
      settings.method === 'refined' && refit.repeat === 0
        ? errorsBySize(trial, selection.selected)
        : undefined,
  };
}

export const refitTask: Task<ValidationJob, Refit, RefitOutput> = {
  name: 'refit',
  run: (job, refit) => lendingMemory(() => refitOn(job, refit)),
};

export interface ValidationOutcome {
  readonly validation: Validation;
  /** The share of refits that selected each variable; absent if none did. */
  readonly frequencies: ReadonlyMap<string, number>;
  /** Each row's mean prediction. */
  readonly predicted: Predicted;
  /** For the refined method: the error of the first refits, cut to each size up to at least `selectedCount`. */
  readonly sizePoints?: SizeCurve['points'];
}

/** Repeats the whole procedure inside each training fold. `onRefit` gets the share that is done. */
export function runRefits(
  job: ValidationJob,
  { runner = inlineRunner, signal }: JobContext = {},
  onRefit?: (share: number) => void,
): Promise<RefitOutput[]> {
  let done = 0;
  const refits = refitsOf(job.dataset);
  return runner.map(refitTask, job, refits, { signal, onOutput: () => onRefit?.(++done / refits.length) });
}

/** Scores the refits on the rows that they had not seen. */
export function scoreRefits(
  { dataset, settings }: ValidationJob,
  refits: readonly RefitOutput[],
  selectedCount = 0,
): ValidationOutcome {
  const counts = new Map<string, number>();
  for (const name of refits.flatMap(({ selected }) => selected))
    counts.set(name, (counts.get(name) ?? 0) + 1);
  const [low, high] = extent(refits.map(({ selected }) => selected.length));
  const repeats = gatherPredictions(
    dataset,
    settings.seed,
    refits.map(({ predicted }) => predicted),
  );
  const baseline = gatherPredictions(
    dataset,
    settings.seed,
    refits.flatMap(({ covariatesOnly }) => (covariatesOnly ? [covariatesOnly] : [])),
  );
  const errors = refits.flatMap((refit) => (refit.errorsBySize ? [refit.errorsBySize] : []));
  const largest = Math.max(selectedCount, ...errors.map((bySize) => bySize.length - 1));

  return {
    validation: {
      ...scorePredictions(dataset, repeats),
      ...decisionsOf(dataset, repeats, settings),
      folds: FOLDS,
      repeats: repeats.length,
      sizes: { low, high },
      ...(baseline.length > 0 && { covariatesOnly: scorePredictions(dataset, baseline) }),
    },
    frequencies: new Map([...counts].map(([name, count]) => [name, count / refits.length])),
    predicted: combinePredictions(repeats, rowMeans),
    sizePoints: errors.length > 0 && largest > 0 ? sizePoints(errors, largest) : undefined,
  };
}
