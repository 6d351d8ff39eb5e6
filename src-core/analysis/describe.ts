import { type AdditiveFit, fitAdditiveWithErrors } from '../models/additive/additive';
import type { TrainingData } from '../models/training-data';
import type { Variable } from '../prepare/dataset';
import { hasLogAxis, withLabels } from '../steps/labels';
import { describeEffects } from './effects/effects';
import { estimateEffects } from './estimates/estimates';
import { describeInteractions } from './interactions';
import { modelErrors } from './prediction/errors';
import type { AnalysisResult, Effect, Interaction, Plan, PossibleVariable } from './result';
import type { ResolvedSettings } from './settings';

export interface ModelDescription {
  /** One for each predictor. */
  readonly curves: readonly Effect[];
  readonly interactions: readonly Interaction[];
  readonly estimates: Pick<AnalysisResult, 'effects' | 'imputations' | 'errors'>;
}

function curvesOf(
  data: TrainingData,
  fit: AdditiveFit,
  observed: readonly Variable[],
  { outcome, labels }: Pick<Plan, 'outcome' | 'labels'>,
): Effect[] {
  return describeEffects(data, fit, withLabels(outcome, labels), withLabels(observed, labels), (title) =>
    hasLogAxis(labels, title),
  ).map((effect, i) => ({ ...effect, name: observed[i].name }));
}

/** The curve of a pair's member is an average, and may be level although the variable matters. */
function withPartners(effect: Effect, interactions: readonly Interaction[], labels: Plan['labels']): Effect {
  const variables = interactions.flatMap((pair) =>
    pair.variables.includes(effect.name) ? pair.variables.filter((name) => name !== effect.name) : [],
  );
  if (variables.length === 0) return effect;
  const partners = new Intl.ListFormat('en-GB').format(withLabels({ variables }, labels).variables);
  return {
    ...effect,
    ...(effect.shape === 'flat' && { shapeLabel: 'Only in an interaction' }),
    description: `${effect.description} That is an average: the effect depends on ${partners}.`,
  };
}

/** `data` has the possible variables first, and `observed` holds just those. */
export function describePossible(
  data: TrainingData,
  observed: readonly Variable[],
  plan: Plan,
): PossibleVariable[] {
  if (observed.length === 0) return [];
  return curvesOf(data, fitAdditiveWithErrors(data), observed, plan).map(
    ({ share: _, departure: __, ...effect }) => effect,
  );
}

/** The effects of a model's predictors as curves, words and numbers. `observed` are they before imputation. */
export function describeModel(
  data: TrainingData,
  observed: readonly Variable[],
  { outcome, labels, flow }: Plan,
  settings: ResolvedSettings,
): ModelDescription {
  if (observed.length === 0) return { curves: [], interactions: [], estimates: { effects: [] } };
  const fit = fitAdditiveWithErrors(data);
  const interactions = describeInteractions(
    data,
    fit,
    withLabels(outcome, labels),
    withLabels(observed, labels),
  );
  const curves = curvesOf(data, fit, observed, { outcome, labels }).map((effect) =>
    withPartners(effect, interactions, labels),
  );
  const selected = observed.filter(({ name }) => !settings.adjust.includes(name)).length;
  const search = { ...settings, selected, candidates: flow.candidates };
  const shapes = curves.map(({ shape }) => shape);
  return {
    curves,
    interactions,
    estimates: {
      ...estimateEffects({ data, fit, observed, shapes, outcome, search, seed: settings.seed }),
      errors: modelErrors(data, fit, observed),
    },
  };
}
