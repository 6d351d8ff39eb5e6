import { fitAdditiveWithErrors } from '../models/additive/additive';
import type { TrainingData } from '../models/training-data';
import type { Variable } from '../prepare/dataset';
import { hasLogAxis, withLabels } from '../steps/labels';
import { describeEffects } from './effects/effects';
import { estimateEffects } from './estimates/estimates';
import type { AnalysisResult, Effect, Plan } from './result';
import type { ResolvedSettings } from './settings';

export interface ModelDescription {
  /** One for each predictor. */
  readonly curves: readonly Effect[];
  readonly estimates: Pick<AnalysisResult, 'effects' | 'imputations'>;
}

/** The effects of a model's predictors as curves, words and numbers. `observed` are they before imputation. */
export function describeModel(
  data: TrainingData,
  observed: readonly Variable[],
  { outcome, labels, flow }: Plan,
  settings: ResolvedSettings,
): ModelDescription {
  if (observed.length === 0) return { curves: [], estimates: { effects: [] } };
  const fit = fitAdditiveWithErrors(data);
  const curves = describeEffects(
    data,
    fit,
    withLabels(outcome, labels),
    withLabels(observed, labels),
    (title) => hasLogAxis(labels, title),
  ).map((effect, i) => ({ ...effect, name: observed[i].name }));
  const selected = observed.filter(({ name }) => !settings.adjust.includes(name)).length;
  const search = { ...settings, selected, candidates: flow.candidates };
  const shapes = curves.map(({ shape }) => shape);
  return {
    curves,
    estimates: estimateEffects({ data, fit, observed, shapes, outcome, search, seed: settings.seed }),
  };
}
