import type { AnalysisResult, Effect } from '../analysis/result';
import type { Performance } from '../validation/performance';
import { calibrationFigure } from './calibration';
import { categoryEffectFigure } from './category-effect';
import { courseFigures, type CourseFigures } from './course';
import { decisionCurve, decisionSamples } from './decisions';
import { evidenceFigure } from './evidence';
import type { Figure } from './figure';
import { forestFigure } from './forest';
import { frequencyFigure } from './frequency';
import { interactionFigure } from './interaction';
import { numericEffectFigure } from './numeric-effect';
import { viewOf } from './outcomes/views';
import { pathFigures } from './path';
import { predictedFigure, rocFigure, type Sample } from './performance';
import { sitesFigure } from './sites';
import { sizeFigure } from './size';

/** A figure is absent where the run has nothing to show in it. */
export interface RunFigures extends CourseFigures {
  /** In the order of `result.selected`. */
  readonly variables: readonly Figure[];
  /** In the order of `result.covariates`. */
  readonly covariates: readonly Figure[];
  /** In the order of `result.possible` and of `result.interactions`. */
  readonly possible: readonly Figure[];
  readonly interactions: readonly Figure[];
  readonly forest?: Figure;
  readonly predicted?: Figure;
  readonly roc?: Figure;
  readonly calibration?: Figure;
  readonly testRoc?: Figure;
  readonly testCalibration?: Figure;
  readonly decisionCurve?: Figure;
  readonly testDecisionCurve?: Figure;
  readonly sites?: Figure;
  readonly size?: Figure;
  readonly frequency?: Figure;
  /** One, or one for each category of the outcome. */
  readonly paths: readonly Figure[];
  readonly evidence: Figure;
}

/** `variable-2-il-6`: the number keeps ids apart where names have no Latin letters, or differ only in signs. */
function effectId(role: string, index: number, name: string): string {
  const words =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .slice(0, 40)
      .match(/[a-z0-9]+/g) ?? [];
  return [role, index + 1, ...words].join('-');
}

function effectFigure(result: AnalysisResult, effect: Effect, id: string): Figure {
  const variable = [...result.rows.variables, ...(result.rows.possible ?? [])].find(
    ({ name }) => name === effect.name,
  );
  if (!variable) throw new Error(`The result holds no values of ${effect.name}.`);
  const view = { id, effect, values: variable.values, result };
  const { x } = effect.curve;
  // Imputation puts a few means between the two values; they are not drawn.
  const ends = [x[0], x[x.length - 1]];
  const twoValued =
    !effect.levels && variable.values.every((value) => Number.isNaN(value) || ends.includes(value));
  return effect.levels || twoValued ? categoryEffectFigure(view) : numericEffectFigure(view);
}

/** The points of a scatter plot are worked out when it is first drawn. */
export function runFigures(result: AnalysisResult): RunFigures {
  const { outcome, rows, selected, validation, test, size, path, candidates } = result;
  const effects = (role: string, list: readonly Effect[]) =>
    list.map((effect, i) => effectFigure(result, effect, effectId(role, i, effect.name)));
  const roc = (performance: Performance | undefined, sample: Sample) =>
    performance?.roc && rocFigure(outcome, performance.roc, performance, sample);
  const calibration = (performance: Performance | undefined, sample: Sample) =>
    performance && calibrationFigure(outcome, performance, sample);
  const decisions = (sample: Sample) => {
    const found = decisionSamples(result).find((each) => each.sample === sample);
    return found && decisionCurve(found.decisions, sample);
  };
  const { predicted } = rows;
  const names = selected.map(({ name }) => name);

  return {
    variables: effects('variable', selected),
    covariates: effects('covariate', result.covariates),
    possible: effects(
      'possible',
      (result.possible ?? []).map((effect) => ({ ...effect, share: 0 })),
    ),
    interactions: (result.interactions ?? []).map((pair, i) =>
      interactionFigure(result, pair, effectId('interaction', i, pair.variables.join(' '))),
    ),
    forest: forestFigure(result),
    ...courseFigures(result, (i, name) => effectId('course', i, name)),
    predicted:
      viewOf(outcome).scatter && validation && predicted
        ? predictedFigure(outcome, { outcome: rows.outcome, predicted }, validation)
        : undefined,
    roc: roc(validation, 'validation'),
    calibration: calibration(validation, 'validation'),
    testRoc: roc(test, 'test'),
    testCalibration: calibration(test, 'test'),
    decisionCurve: decisions('validation'),
    testDecisionCurve: decisions('test'),
    sites: result.sites && sitesFigure(result, result.sites),
    size: size && size.points.length > 1 ? sizeFigure(size, result.settings.method, outcome) : undefined,
    frequency: validation && frequencyFigure(candidates, validation.folds * validation.repeats),
    paths: pathFigures(path.steps, names, viewOf(outcome).scale(outcome).curves),
    evidence: evidenceFigure(candidates, result.possible),
  };
}

/** Every figure of a run, for looking one up by its id. */
export function allRunFigures(result: AnalysisResult): Figure[] {
  const figures: (Figure | readonly Figure[] | undefined)[] = Object.values(runFigures(result));
  return figures.flatMap((some) => some ?? []);
}
