import { zeroScores } from '../../math/likelihood';
import { addScaled, quantile } from '../../math/vectors';
import { type AdditiveFit, effectAt, fitAdditiveWithErrors } from '../../models/additive/additive';
import type { TrainingData } from '../../models/training-data';
import { amounts } from '../../outcomes/continuous/types';
import { kindOf } from '../../outcomes/kinds';
import type { Curve, Effect, OutcomeDescription } from '../result';
import { effectCurve } from './curve';
import { classifyCategories, classifyCurve, type Differs } from './shape';
import { varianceShares } from './shares';
import { describeCategories, describeCurve, SHAPE_LABELS } from './wording';

/** The share of rows at each end, where the curve rests on little, that its description leaves out if it can. */
const TAIL = 0.025;

/** In standard errors. More than 2, since many pairs of points are compared. */
const MIN_DIFFERENCE = 2.4;

/** A model that leaves less than this share of the deviance all but separates the classes. */
const SEPARATED = 0.25;

const FEW_ROWS = 10;

function centralPart(curve: Curve, values: Float64Array): Curve {
  const sorted = values.slice().sort();
  const from = curve.x.findLastIndex((x) => x <= quantile(sorted, TAIL));
  const to = curve.x.findIndex((x) => x >= quantile(sorted, 1 - TAIL)) + 1;
  const { x, y, low, high } = curve;
  return { x: x.slice(from, to), y: y.slice(from, to), low: low.slice(from, to), high: high.slice(from, to) };
}

/** A category of very few rows is named with their number. */
function withSmallCounts(levels: readonly string[], values: Float64Array): string[] {
  const counts = levels.map(() => 0);
  for (const level of values) counts[level]++;
  return levels.map((level, i) =>
    counts[i] < FEW_ROWS ? `${level} (only ${counts[i]} ${counts[i] === 1 ? 'row' : 'rows'})` : level,
  );
}

function differsIn(fit: AdditiveFit, t: number): Differs {
  const term = fit.model.scores[0].terms[t];
  return (a, b) =>
    Math.abs(effectAt(term, a) - effectAt(term, b)) > MIN_DIFFERENCE * fit.standardError(t, a, b);
}

function nearlySeparated({ likelihood, model }: AdditiveFit, effects: Float64Array): boolean {
  const deviance = likelihood.deviance([effects], model.baseline.parameters);
  return deviance < SEPARATED * likelihood.deviance(zeroScores(likelihood), likelihood.start);
}

/**
 * Each predictor's adjusted effect, as a curve and in words, from the additive model of them all. Curves are drawn
 * over the values in `observed`, the predictors before imputation.
 */
export function describeEffects(
  data: TrainingData,
  outcome: OutcomeDescription,
  observed = data.predictors,
): Effect[] {
  const fit = fitAdditiveWithErrors(data);
  const [{ terms }] = fit.model.scores;
  const kind = kindOf(outcome);
  const quantity = kind.quantity(outcome);
  const effects = data.predictors.map(({ values }, t) => values.map((x) => effectAt(terms[t], x)));
  const total = new Float64Array(data.outcome.values.length);
  for (const effect of effects) addScaled(total, 1, effect);
  const shares = varianceShares(effects);
  // Where the classes are all but separated, the log odds have huge standard errors however plain the effect is
  // (Hauck and Donner 1977). Those of a linear model of the probability do not.
  const judge =
    kind.family?.probabilities && nearlySeparated(fit, total)
      ? fitAdditiveWithErrors({ ...data, outcome: amounts(data.outcome.values) })
      : fit;

  return observed.map(({ name, levels, values: withGaps }, t) => {
    const values = withGaps.filter((x) => !Number.isNaN(x));
    const curve = effectCurve(
      fit,
      t,
      { name, levels, values },
      total.map((all, row) => all - effects[t][row]),
    );
    const common = { name, curve, share: shares[t] };
    const differs = differsIn(judge, t);
    if (levels) {
      const shape = classifyCategories(curve, differs);
      const description = describeCategories(name, withSmallCounts(levels, values), curve, shape, quantity);
      return { ...common, levels, shape, shapeLabel: SHAPE_LABELS[shape], description };
    }
    const jumps = terms[t].jumps.map(({ at }) => at);
    const central = centralPart(curve, values);
    const described = classifyCurve(central, jumps, differs).shape === 'flat' ? curve : central;
    const found = classifyCurve(described, jumps, differs);
    const description = describeCurve(name, described, found, quantity);
    return { ...common, shape: found.shape, shapeLabel: SHAPE_LABELS[found.shape], description };
  });
}
