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
import { pairedDifference } from './difference';
import {
  fitFull,
  fitProcedure,
  hasFullModel,
  predictFull,
  predictProcedure,
  selectedModelKind,
} from './procedure';
import type { FullModelSummary, Validation } from './result';
import type { ResolvedSettings } from './settings';

interface ValidationJob {
  readonly dataset: Dataset;
  readonly settings: ResolvedSettings;
}

interface RefitOutput {
  readonly selected: readonly string[];
  readonly possible: readonly string[];
  readonly pairs: readonly string[];
  /** By the model that the settings choose. */
  readonly predicted: Predicted;
  /** Where there is a full model: by it, and by that of the selected variables. */
  readonly both?: { readonly full: Predicted; readonly selected: Predicted };
  readonly covariatesOnly?: Predicted;
  readonly errorsBySize?: readonly Float64Array[];
}

/** The same for a pair whichever member comes first. */
export const pairKey = ({ variables }: { variables: readonly string[] }): string =>
  JSON.stringify([...variables].sort());

function refitOn({ dataset, settings }: ValidationJob, refit: Refit): RefitOutput {
  const split = splitOf(dataset, settings.seed, refit);
  const seed = deriveSeed(settings.seed, 'refit', refit.repeat, refit.fold);
  const fitted = fitProcedure(dataset, split.training, settings, { seed, possible: true });
  const { training, selection } = fitted;
  const modelSeed = deriveSeed(seed, 'model');

  const trial = {
    dataset,
    split,
    training,
    model: selectedModelKind(settings),
    pairs: selection.pairs,
    seed: modelSeed,
  };
  const selected = predictProcedure(fitted, dataset, split.heldOut);
  const full = hasFullModel(settings)
    ? predictFull(fitFull(fitted, dataset, split.training, seed), fitted, dataset, split.heldOut)
    : undefined;
  return {
    selected: selection.selected,
    possible: selection.possible ?? [],
    pairs: (selection.pairs ?? []).map(pairKey),
    predicted: full && settings.model === 'full' ? full : selected,
    both: full && { full, selected },
    covariatesOnly: dataset.covariates.length > 0 ? predictHeldOut(trial, []) : undefined,
    errorsBySize:
      settings.method === 'refined' && refit.repeat === 0
        ? errorsBySize(trial, selection.selected, selected)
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
  /** The same for being selected or possible, and for each `pairKey`. */
  readonly possibleFrequencies: ReadonlyMap<string, number>;
  readonly pairFrequencies: ReadonlyMap<string, number>;
  readonly fullModel?: Pick<FullModelSummary, 'validation' | 'selectedModel' | 'difference'>;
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
  const refits = refitsOf(job.dataset, job.settings);
  return runner.map(refitTask, job, refits, { signal, onOutput: () => onRefit?.(++done / refits.length) });
}

/** For each name, the share of the lists that hold it. */
function frequencies(lists: readonly (readonly string[])[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const name of lists.flat()) counts.set(name, (counts.get(name) ?? 0) + 1);
  return new Map([...counts].map(([name, count]) => [name, count / lists.length]));
}

function scoreFullModel(
  { dataset, settings }: ValidationJob,
  refits: readonly RefitOutput[],
): ValidationOutcome['fullModel'] {
  if (!hasFullModel(settings)) return undefined;
  const [full, selected] = (['full', 'selected'] as const).map((model) =>
    gatherPredictions(
      dataset,
      settings.seed,
      refits.flatMap(({ both }) => both?.[model] ?? []),
    ),
  );
  return {
    validation: scorePredictions(dataset, full),
    ...(settings.model === 'full' && { selectedModel: scorePredictions(dataset, selected) }),
    difference: pairedDifference(dataset, full, selected),
  };
}

/** Scores the refits on the rows that they had not seen. */
export function scoreRefits(
  { dataset, settings }: ValidationJob,
  refits: readonly RefitOutput[],
  selectedCount = 0,
): ValidationOutcome {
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
    frequencies: frequencies(refits.map(({ selected }) => selected)),
    possibleFrequencies: frequencies(refits.map(({ selected, possible }) => [...selected, ...possible])),
    pairFrequencies: frequencies(refits.map(({ pairs }) => pairs)),
    fullModel: scoreFullModel({ dataset, settings }, refits),
    predicted: combinePredictions(repeats, rowMeans),
    sizePoints: errors.length > 0 && largest > 0 ? sizePoints(errors, largest) : undefined,
  };
}
