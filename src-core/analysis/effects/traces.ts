import { zeroScores } from '../../math/likelihood';
import { type AdditiveFit, effectAt, fitAdditiveWithErrors } from '../../models/additive/additive';
import type { TrainingData } from '../../models/training-data';
import { amounts } from '../../outcomes/continuous/types';
import type { Quantity } from '../../outcomes/kind';
import { kindOf } from '../../outcomes/kinds';
import type { Variable } from '../../prepare/dataset';
import { Z } from '../../validation/intervals';
import type { Curve } from '../result';
import { effectCurve, gridFor } from './curve';
import { Propagation } from './propagation';
import type { Differs } from './shape';

/** In standard errors. More than 2, since many pairs of points are compared; a single pair goes by its 95% interval. */
const MIN_DIFFERENCE = 2.4;

/** A model that leaves less than this share of the deviance all but separates the classes. */
const SEPARATED = 0.25;

function differsIn(fit: AdditiveFit, t: number, points: number): Differs {
  const term = fit.model.scores[0].terms[t];
  const least = points === 2 ? Z : MIN_DIFFERENCE;
  return (a, b) => Math.abs(effectAt(term, a) - effectAt(term, b)) > least * fit.standardError(t, a, b);
}

function nearlySeparated({ likelihood, model }: AdditiveFit, effects: Float64Array): boolean {
  const deviance = likelihood.deviance([effects], model.baseline.parameters);
  return deviance < SEPARATED * likelihood.deviance(zeroScores(likelihood), likelihood.start);
}

/** A variable's curve for each quantity, and for each how to tell whether two of its points differ. */
export type Trace = (t: number, variable: Variable) => { curve: Curve; differs: Differs }[];

export function traceSingleScore(
  data: TrainingData,
  fit: AdditiveFit,
  [total]: readonly Float64Array[],
): Trace {
  // Where the classes are all but separated, the log odds have huge standard errors however plain the effect is
  // (Hauck and Donner 1977). Those of a linear model of the probability do not.
  const judge =
    kindOf(data.outcome).family?.probabilities && nearlySeparated(fit, total)
      ? fitAdditiveWithErrors({ ...data, outcome: amounts(data.outcome.values) })
      : fit;
  return (t, variable) => {
    const others = total.map(
      (all, row) => all - effectAt(fit.model.scores[0].terms[t], data.predictors[t].values[row]),
    );
    const curve = effectCurve(fit, t, variable, others);
    return [{ curve, differs: differsIn(judge, t, curve.x.length) }];
  };
}

export function traceByPropagation(
  data: TrainingData,
  fit: AdditiveFit,
  scores: readonly Float64Array[],
  quantities: readonly Quantity[],
): Trace {
  const propagation = new Propagation(fit, data.outcome, scores, quantities.length);
  return (t, variable) => {
    const x = gridFor(variable, fit.model.scores[0].terms[t]);
    const points = x.map((value) => propagation.at(t, data.predictors[t].values, value));
    return quantities.map((quantity, q) => {
      const bands = points.map((point) => propagation.interval(point[q], quantity));
      function differs(a: number, b: number): boolean {
        const [from, to] = [a, b].map((value) => points[x.indexOf(value)][q]);
        const error = propagation.standardError(to.slopes.map((slope, j) => slope - from.slopes[j]));
        return Math.abs(to.value - from.value) > MIN_DIFFERENCE * error;
      }
      return {
        curve: {
          x,
          y: points.map((point) => point[q].value),
          low: bands.map(({ low }) => low),
          high: bands.map(({ high }) => high),
        },
        differs: scores.length === 1 ? differsIn(fit, t, x.length) : differs,
      };
    });
  };
}
