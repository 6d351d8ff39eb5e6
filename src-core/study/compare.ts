import { pairedDifference } from '../analysis/difference';
import { setUp } from '../analysis/plan';
import type { SettingsInput } from '../analysis/settings';
import { extent } from '../math/vectors';
import { isLogarithmic } from '../outcomes/continuous/logarithm';
import { scorePredictions } from '../outcomes/kinds';
import type { HeldOutPredictions } from '../outcomes/outcome';
import { gatherPredictions, refitsOf } from '../prepare/refits';
import type { Table } from '../table/table';
import { FOLDS } from '../work/constants';
import { inlineRunner, type JobContext, throwIfCancelled } from '../work/runner';
import {
  type Comparison,
  type MethodName,
  type MethodResult,
  type Score,
  selecting,
  type SharedVariable,
} from './compare/comparison';
import { methodsFor, tooWideFor } from './compare/offered';
import { compareTask, type TrialOutput } from './compare/task';

export type { Comparison, Difference, MethodName, MethodResult, SharedVariable } from './compare/comparison';

const STAGE = 'Fitting each method on the same folds';

function sharedVariables(methods: readonly MethodResult[]): SharedVariable[] {
  const byNvsd = (variable: SharedVariable) => Number(variable.methods[0] === 'nvsd');
  return [...new Set(methods.flatMap(({ selected }) => selected))]
    .map((name) => ({
      name,
      methods: methods.filter(({ selected }) => selected.includes(name)).map(({ method }) => method),
    }))
    .sort((a, b) => byNvsd(b) - byNvsd(a) || b.methods.length - a.methods.length);
}

/**
 * Sets NVSD beside the other methods that fit the outcome, on the folds of the run's own validation. Every method selects and tunes
 * inside each training fold. The same table and settings always give the same result.
 */
export async function compareMethods(
  table: Table,
  input: SettingsInput,
  { runner = inlineRunner, signal, onProgress }: JobContext = {},
): Promise<Comparison> {
  throwIfCancelled(signal);
  onProgress?.({ stage: STAGE, fraction: 0 });
  const { settings, roles, plan } = setUp(table, input);
  const { name, kind } = plan.outcome;
  const { dataset } = roles;
  const dropped = new Set(plan.flow.dropped.map((column) => column.name));
  const leftOut = tooWideFor({
    ...dataset,
    candidates: dataset.candidates.filter((each) => !dropped.has(each.name)),
  });
  const names: MethodName[] = [
    'nvsd',
    ...methodsFor(plan.outcome).filter((method) => !leftOut.some((out) => out.method === method)),
  ];

  // The methods take turns, so that progress is even.
  const trials = [undefined, ...refitsOf(dataset, settings)].flatMap((refit) =>
    names.map((method) => ({ method, refit })),
  );
  let done = 0;
  const outputs = await runner.map(compareTask, { dataset, settings }, trials, {
    signal,
    onOutput: () => onProgress?.({ stage: STAGE, fraction: ++done / trials.length }),
  });

  const outputsOf = (method: MethodName) => outputs.filter((_, i) => trials[i].method === method);
  const gather = (some: readonly TrialOutput[], key: 'predicted' | 'baseline') =>
    gatherPredictions(
      dataset,
      settings.seed,
      some.map((output) => output[key]).filter((predicted) => predicted !== undefined),
    );
  function score(repeats: readonly HeldOutPredictions[]): Score {
    const { roc, calibration, byClass, confusion, ...scores } = scorePredictions(dataset, repeats);
    return scores;
  }

  const reference = gather(outputsOf('nvsd'), 'predicted');
  const baseline = gather(outputsOf('nvsd'), 'baseline');
  const methods = names.map((method) => {
    const [{ selected }, ...refits] = outputsOf(method);
    const [low, high] = extent(refits.map((refit) => refit.selected.length));
    const repeats = gather(refits, 'predicted');
    return {
      method,
      selected,
      sizes: { low, high },
      performance: score(repeats),
      ...(method !== 'nvsd' && { difference: pairedDifference(dataset, repeats, reference) }),
      beatsBaseline: pairedDifference(dataset, repeats, baseline).high < 0,
    };
  });
  return {
    outcome: { name: isLogarithmic(plan.outcome) ? `the logarithm of ${name}` : name, kind },
    covariates: dataset.covariates.map((covariate) => covariate.name),
    folds: FOLDS,
    repeats: reference.length,
    methods,
    ...(settings.model === 'full' && { fullModel: true as const }),
    ...(leftOut.length > 0 && { leftOut }),
    baseline: { performance: score(baseline), difference: pairedDifference(dataset, baseline, reference) },
    variables: sharedVariables(selecting(methods)),
  };
}
