// A result's rows hold the outcome's own column under one key, and whatever else it has under another.
import type { Outcome } from '../outcomes/outcome';
import { InputError } from '../work/errors';
import type { AnalysisResult, OutcomeDescription, OutcomeRows } from './result';

export function outcomeRows({ kind: _, values, ...outcomeDetail }: Outcome): OutcomeRows {
  return { outcome: values, ...(Object.keys(outcomeDetail).length > 0 && { outcomeDetail }) };
}

/** The outcome as it was analysed. */
export function outcomeOf({
  outcome: { kind },
  rows,
}: {
  outcome: OutcomeDescription;
  rows: OutcomeRows;
}): Outcome {
  return { kind, values: rows.outcome, ...rows.outcomeDetail } as Outcome;
}

type Models = Pick<AnalysisResult, 'settings' | 'fullFit'>;

export const MODEL_CHOICES = ['selected', 'full'] as const;
export type ModelChoice = (typeof MODEL_CHOICES)[number];

/** The result as one that predicts by this of its two models; without a choice, by the one that its settings name. */
export function usingModel<Result extends Models>(result: Result, choice: ModelChoice | undefined): Result {
  const { settings, fullFit } = result;
  if (choice === undefined || (choice === 'full') === (settings.model === 'full')) return result;
  if (!fullFit)
    throw new InputError('This run has no full model. Run the analysis again with the full model turned on.');
  return { ...result, settings: { ...settings, model: choice === 'full' ? 'full' : 'additive' } };
}

/** The full model, if that is the one that predicts. */
export function fullModelInUse({ settings, fullFit }: Models) {
  return settings.model === 'full' ? fullFit : undefined;
}

/** The names of the columns that a prediction needs. */
export function neededColumns(result: Models & Pick<AnalysisResult, 'rows' | 'outcome'>): string[] {
  const variables = fullModelInUse(result)?.variables ?? result.rows.variables;
  return [...variables.map(({ name }) => name), result.outcome.exposure ?? []].flat();
}
