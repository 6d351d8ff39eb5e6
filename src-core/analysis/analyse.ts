import { modelVariables, trainingData } from '../models/prediction';
import { assignRoles } from '../prepare/roles';
import { trainingSet } from '../prepare/training';
import type { Path, PathStep } from '../selection/path-result';
import { publishedPath } from '../selection/published';
import type { Table } from '../table/table';
import { REFITS } from '../validation/folds';
import { VERSION } from '../version';
import { type JobContext, throwIfCancelled } from '../work/runner';
import { reviewCandidates } from './candidates';
import { findingCautions } from './cautions/findings';
import { characteristic } from './characteristics';
import { describeEffects } from './effects/effects';
import { planFor } from './plan';
import { scoreTest, testOutcome } from './predict';
import { fitProcedure } from './procedure';
import type { AnalysisResult } from './result';
import { resolveSettings, type SettingsInput } from './settings';
import { validate } from './validate';

export interface AnalysisContext extends JobContext {
  /** Rows on which the final model is also scored. */
  readonly test?: Table;
  /** Called with each step of the path on all rows. */
  readonly onStep?: (step: PathStep) => void;
}

/** The part of a validated run that is done before the refits start. */
const BEFORE_REFITS = 0.12;

/** The whole analysis. The same table and settings always give the same result. */
export async function analyse(
  table: Table,
  input: SettingsInput,
  context: AnalysisContext = {},
): Promise<AnalysisResult> {
  const settings = resolveSettings(input);
  const report = (stage: string, fraction: number) => context.onProgress?.({ stage, fraction });
  const begin = (stage: string, share: number) => {
    throwIfCancelled(context.signal);
    report(stage, share * (settings.validate ? BEFORE_REFITS : 1));
  };

  begin('Preparing the data', 0);
  const roles = assignRoles(table, settings);
  const { dataset } = roles;
  const plan = planFor(table, roles, settings);
  if (context.test) testOutcome(context.test, plan.outcome);

  begin('Searching the candidates', 0.1);
  const { seed } = settings;
  const { training, selection, model } = fitProcedure(dataset, undefined, settings, {
    seed,
    onStep: context.onStep,
  });
  const { path } = selection;

  begin('Describing the effects', 0.7);
  const effects = describeEffects(trainingData(training, selection.selected), plan.outcome);
  const review = reviewCandidates(training, selection, settings.method === 'refined');

  const refitted = (done: number) =>
    report('Validating on held-out rows', BEFORE_REFITS + ((1 - BEFORE_REFITS) * done) / REFITS.length);
  if (settings.validate) refitted(0);
  const validated = settings.validate
    ? await validate({ dataset, settings }, selection.selected.length, context, refitted)
    : undefined;

  const withFrequency = <T extends { name: string }>(item: T) =>
    validated ? { ...item, frequency: validated.frequencies.get(item.name) ?? 0 } : item;
  const selected = review.standIns
    .map((standIns, i) => withFrequency({ ...effects[i], standIns }))
    .sort((a, b) => b.share - a.share);
  const size =
    selection.size ?? (validated?.sizePoints && { points: validated.sizePoints, chosen: selected.length });
  const outcome = { name: settings.outcome, values: dataset.outcome, levels: plan.outcome.levels };
  const described = modelVariables(
    dataset,
    selected.map(({ name }) => name),
  );

  const result = {
    version: VERSION,
    settings,
    ...plan,
    selected,
    covariates: effects.slice(selected.length),
    unconfirmed: path.entered.filter((name) => !selection.selected.includes(name)),
    path,
    ...(size && { size }),
    candidates: review.candidates.map(withFrequency),
    ...(validated && { validation: validated.validation }),
    characteristics: [
      characteristic(outcome, 'outcome', outcome),
      ...described.map((variable, i) =>
        characteristic(variable, i < selected.length ? 'selected' : 'covariate', outcome),
      ),
    ],
    rows: {
      index: roles.rowIndex,
      outcome: dataset.outcome,
      ...(validated && { predicted: validated.predicted }),
      // Copies, so that a result does not hold on to the buffer of all candidates.
      variables: modelVariables(dataset, selection.selected).map((v) => ({ ...v, values: v.values.slice() })),
    },
    model,
  };
  const test = context.test && scoreTest(result, context.test);
  report('Done', 1);
  return { ...result, cautions: [...plan.cautions, ...findingCautions(result)], ...(test && { test }) };
}

/** Box 1 of the paper alone, whatever `method` says. */
export function analysePath(table: Table, input: SettingsInput): Path {
  const settings = resolveSettings(input);
  const roles = assignRoles(table, settings);
  planFor(table, roles, settings);
  return publishedPath(trainingSet(roles.dataset, undefined, settings.maxMissing), settings);
}
