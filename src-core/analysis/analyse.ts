import type { FullModel } from '../models/full/full';
import { modelVariables, trainingData } from '../models/prediction';
import { inOwnUnits } from '../outcomes/continuous/logarithm';
import { kindOf } from '../outcomes/kinds';
import type { Dataset, Variable } from '../prepare/dataset';
import type { Roles } from '../prepare/roles';
import { sitesOf } from '../prepare/sites';
import { trainingSet } from '../prepare/training';
import type { Path, PathStep } from '../selection/path-result';
import { publishedPath } from '../selection/published';
import { MAX_PATH_ROWS } from '../selection/refined';
import { prepareTestRows } from '../steps/replay';
import type { Table } from '../table/table';
import { VERSION } from '../version';
import { during, type JobContext, throwIfCancelled } from '../work/runner';
import { adviceOnModel } from './advice';
import { reviewCandidates } from './candidates';
import { allCautions } from './cautions/findings';
import { characteristic, otherCharacteristics } from './characteristics';
import { describeModel, describePossible } from './describe';
import { setUp } from './plan';
import { testOutcome, withTest } from './predict';
import { fitFull, fitProcedure, hasFullModel, readyFor } from './procedure';
import type { AnalysisResult, Plan } from './result';
import { outcomeRows } from './rows';
import type { ResolvedSettings, SettingsInput } from './settings';
import { checkSites } from './sites';
import { pairKey, runRefits, scoreRefits, type ValidationOutcome } from './validate';

export interface AnalysisContext extends JobContext {
  /** Rows on which the final model is also scored, after the same data steps. */
  readonly test?: Table;
  /** Called with each step of the path on all rows. */
  readonly onStep?: (step: PathStep) => void;
  /** Called while the validation is still under way, with the result that `validate: false` would give. */
  readonly onFindings?: (findings: AnalysisResult) => void | Promise<void>;
  /** Calls `onFindings` sooner, without the full model, unless that is the one that predicts. */
  readonly fullModelLater?: boolean;
}

/** The part of a validated run that the fit on all rows makes. */
const BEFORE_REFITS = 0.12;
/** The part that is done when the sites begin to be left out. */
const BEFORE_SITES = 0.75;

/** The procedure on all rows, and what describes its result. */
function fitAllRows(dataset: Dataset, settings: ResolvedSettings, plan: Plan, context: AnalysisContext) {
  const begin = (stage: string, share: number) => {
    throwIfCancelled(context.signal);
    context.onProgress?.({ stage, fraction: share * (settings.validate ? BEFORE_REFITS : 1) });
  };
  begin('Searching the candidates', 0.1);
  const fitted = fitProcedure(dataset, undefined, settings, {
    seed: settings.seed,
    onStep: context.onStep,
    possible: true,
  });
  const { training, selection, model, donors } = fitted;
  const { selected, pairs, possible: names = [] } = selection;
  const possible = modelVariables(dataset, names).slice(0, names.length);
  begin('Describing the effects', 0.7);
  return {
    selection,
    model,
    donors,
    ...describeModel(trainingData(training, selected, pairs), donors, plan, settings),
    possible: {
      observed: possible,
      effects: describePossible(trainingData(training, [...names, ...selected], pairs), possible, plan),
    },
    fitFullModel: () =>
      hasFullModel(settings) ? fitFull(fitted, dataset, undefined, settings.seed) : undefined,
    review: reviewCandidates(dataset, fitted, settings),
  };
}

type Fitted = Omit<ReturnType<typeof fitAllRows>, 'fitFullModel'> & { readonly fullFit?: FullModel };

/** The refits start first, so that other threads are at work while this one fits all rows. */
async function fitAndValidate(
  dataset: Dataset,
  settings: ResolvedSettings,
  plan: Plan,
  context: AnalysisContext,
  onFitted: (fitted: Fitted) => unknown,
) {
  if (!settings.validate) {
    const { fitFullModel, ...fitted } = fitAllRows(dataset, settings, plan, context);
    return { ...fitted, fullFit: fitFullModel(), validated: undefined };
  }
  let failed = false;
  const signal = {
    get aborted() {
      return failed || context.signal?.aborted === true;
    },
  };
  const report = (share: number) =>
    context.onProgress?.({
      stage: 'Validating on held-out rows',
      fraction: BEFORE_REFITS + (1 - BEFORE_REFITS) * share,
    });
  const refits = runRefits({ dataset, settings }, { runner: context.runner, signal }, report);
  // Its failure is met below, where it is awaited.
  refits.catch(() => {});
  try {
    const { fitFullModel, ...fitted } = fitAllRows(dataset, settings, plan, context);
    const early = context.fullModelLater && settings.model !== 'full' ? undefined : fitFullModel();
    await onFitted({ ...fitted, fullFit: early });
    report(0);
    return {
      ...fitted,
      fullFit: early ?? fitFullModel(),
      validated: scoreRefits({ dataset, settings }, await refits, fitted.selection.selected.length),
    };
  } catch (error) {
    failed = true;
    await Promise.allSettled([refits]);
    throw error;
  }
}

/** So that a result does not hold on to the buffer of all candidates. */
const copied = (variable: Variable): Variable => ({ ...variable, values: variable.values.slice() });

function withFrequency<Item>(item: Item, frequencies: ReadonlyMap<string, number> | undefined, key: string) {
  return frequencies ? Object.assign({}, item, { frequency: frequencies.get(key) ?? 0 }) : item;
}

function resultOf(
  { roles, plan, settings }: { roles: Roles; plan: Plan; settings: ResolvedSettings },
  {
    selection,
    model,
    donors,
    curves: effects,
    estimates,
    interactions,
    possible,
    fullFit,
    review,
    validated,
  }: Fitted & { validated?: ValidationOutcome },
): AnalysisResult {
  const { dataset } = roles;
  const { path, pathCandidates } = selection;
  const independentRows = roles.groupCount ?? dataset.outcome.values.length;
  const withStability = <T extends { name: string }>(item: T) =>
    withFrequency(item, validated?.frequencies, item.name);
  const selected = review.standIns
    .map((standIns, i) => withStability({ ...effects[i], standIns }))
    .sort((a, b) => b.share - a.share);
  const size =
    selection.size ?? (validated?.sizePoints && { points: validated.sizePoints, chosen: selected.length });
  const outcome = {
    name: settings.outcome,
    values: inOwnUnits(plan.outcome, dataset.outcome.values),
    levels: kindOf(plan.outcome).categories(plan.outcome),
  };
  const described = modelVariables(
    dataset,
    selected.map(({ name }) => name),
  );

  const result = {
    version: VERSION,
    settings,
    ...plan,
    ...(plan.advice && { advice: adviceOnModel(plan.advice, effects) }),
    selected,
    covariates: effects.slice(selected.length),
    ...estimates,
    ...(selection.possible && {
      possible: possible.effects.map((effect) =>
        withFrequency(effect, validated?.possibleFrequencies, effect.name),
      ),
    }),
    ...(selection.pairs && {
      interactions: interactions.map((pair) =>
        withFrequency(pair, validated?.pairFrequencies, pairKey(pair)),
      ),
    }),
    ...(fullFit && {
      fullModel: { variables: fullFit.variables.length, weights: fullFit.weights, ...validated?.fullModel },
      fullFit,
    }),
    unconfirmed: path.entered.filter((name) => !selection.selected.includes(name)),
    path,
    pathRows: settings.method === 'refined' ? Math.min(independentRows, MAX_PATH_ROWS) : independentRows,
    ...(pathCandidates !== undefined && { pathCandidates }),
    ...(size && { size }),
    candidates: review.candidates.map(withStability),
    ...(validated && { validation: validated.validation }),
    characteristics: [
      characteristic(outcome, 'outcome', outcome),
      ...described.map((variable, i) =>
        characteristic(variable, i < selected.length ? 'selected' : 'covariate', outcome),
      ),
    ],
    otherCharacteristics: otherCharacteristics(review.candidates, dataset, outcome),
    rows: {
      index: roles.rowIndex,
      ...outcomeRows(dataset.outcome),
      outcome: outcome.values,
      ...(validated && { predicted: inOwnUnits(plan.outcome, validated.predicted.values) }),
      ...(validated?.predicted.probabilities && { probabilities: validated.predicted.probabilities }),
      variables: donors.map(copied),
      ...(selection.possible && { possible: possible.observed.map(copied) }),
    },
    model,
  };
  return { ...result, cautions: allCautions(result) };
}

function setUpForProcedure(table: Table, input: SettingsInput) {
  const { settings, roles, plan } = setUp(table, input);
  return { settings, plan, roles: { ...roles, dataset: readyFor(settings, roles.dataset) } };
}

/** The whole analysis. The same table and settings always give the same result. */
export async function analyse(
  table: Table,
  input: SettingsInput,
  context: AnalysisContext = {},
): Promise<AnalysisResult> {
  context.onProgress?.({ stage: 'Preparing the data', fraction: 0 });
  const { settings, roles, plan } = setUpForProcedure(table, input);
  const { dataset } = roles;
  const testRows = context.test && prepareTestRows(context.test, table);
  if (testRows) testOutcome(testRows, plan);

  const unvalidated = { roles, plan, settings: { ...settings, validate: false } };
  const { site } = settings;
  const first = during(context, 0, site === undefined ? 1 : BEFORE_SITES);
  const fitted = await fitAndValidate(dataset, settings, plan, first, (early) =>
    context.onFindings?.(resultOf(unvalidated, early)),
  );
  const result = resultOf({ roles, plan, settings }, fitted);
  const tested = testRows ? withTest(result, testRows) : result;
  const sites =
    site !== undefined &&
    (await checkSites(
      { dataset, settings },
      site,
      sitesOf(table, roles, site),
      during(context, BEFORE_SITES, 1),
    ));
  context.onProgress?.({ stage: 'Done', fraction: 1 });
  return { ...tested, ...(sites && { sites }) };
}

/** Box 1 of the paper alone, whatever `method` says. */
export function analysePath(table: Table, input: SettingsInput): Path {
  const { settings, roles } = setUp(table, input);
  return publishedPath(trainingSet(roles.dataset, undefined, settings.maxMissing), settings);
}
