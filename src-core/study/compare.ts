import { setUp } from '../analysis/plan';
import type { SettingsInput } from '../analysis/settings';
import { extent } from '../math/vectors';
import { isLogarithmic } from '../outcomes/continuous/logarithm';
import { kindOf, scorePredictions } from '../outcomes/kinds';
import type { HeldOutPredictions } from '../outcomes/outcome';
import { gatherPredictions, REFITS, REPEATS } from '../prepare/refits';
import type { Table } from '../table/table';
import { FOLDS } from '../work/constants';
import { InputError } from '../work/errors';
import { inlineRunner, type JobContext, throwIfCancelled } from '../work/runner';
import type { Comparison, MethodName, MethodResult, Score, SharedVariable } from './compare/comparison';
import { pairedDifference } from './compare/difference';
import { compareTask, type TrialOutput } from './compare/task';
import { RIVALS } from './rivals/names';

export type { Comparison, Difference, MethodName, MethodResult, SharedVariable } from './compare/comparison';

const METHODS: readonly MethodName[] = ['nvsd', ...RIVALS];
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
 * Sets NVSD beside five other methods, on the folds of the run's own validation. Every method selects and tunes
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
  if (!kindOf(plan.outcome).family)
    throw new InputError(
      `The other methods predict one amount or one probability, and "${name}" is ${kindOf(plan.outcome).noun}.`,
    );
  const { dataset } = roles;

  // The methods take turns, so that progress is even.
  const trials = [undefined, ...REFITS].flatMap((refit) => METHODS.map((method) => ({ method, refit })));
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
    const { roc, calibration, ...scores } = scorePredictions(dataset, repeats);
    return scores;
  }

  const reference = gather(outputsOf('nvsd'), 'predicted');
  const baseline = gather(outputsOf('nvsd'), 'baseline');
  const methods = METHODS.map((method) => {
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
    repeats: REPEATS,
    methods,
    baseline: { performance: score(baseline), difference: pairedDifference(dataset, baseline, reference) },
    variables: sharedVariables(methods),
  };
}
