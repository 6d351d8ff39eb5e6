import { groupMeans } from '../math/ordering';
import { smoothingSpline } from '../math/smoothing-spline';
import { centreAndScale } from '../math/unit-vector';
import { clamp, dot } from '../math/vectors';
import { dcolGradient, explained } from './dcol';
import type { TestName } from './path-result';
import type { Predictor } from './predictor';

export type Roughening = 'dcol' | 'spline';

/** Takes a little of one predictor's effect out of z, and returns a new centred z of unit length. */
export type Roughen = (z: Float64Array, test: TestName) => Float64Array;

/** A gradient shorter than this is rounding, and has no direction. */
const NEGLIGIBLE = 1e-10;

export function dcolStep(predictor: Predictor, z: Float64Array, stepSize: number): Float64Array {
  const next = dcolGradient(predictor, z);
  const length = Math.sqrt(dot(next, next));
  const factor = length > NEGLIGIBLE ? stepSize / length : 0;
  for (let i = 0; i < z.length; i++) next[i] = z[i] + factor * next[i];
  return centreAndScale(next);
}

/** From the group means of z to its fitted value in each group. */
function smoother({ values, order, bounds, unordered }: Predictor): (means: Float64Array) => Float64Array {
  const groups = bounds.length - 1;
  const degreesOfFreedom = clamp(values.length / 10, 2, 5);
  if (unordered || groups <= Math.max(degreesOfFreedom, 3)) return (means) => means;
  const knots = Float64Array.from({ length: groups }, (_, g) => values[order[bounds[g]]]);
  const sizes = knots.map((_, g) => bounds[g + 1] - bounds[g]);
  return smoothingSpline(knots, sizes, degreesOfFreedom).fit;
}

function splineRoughener(predictor: Predictor, stepSize: number): Roughen {
  const { order, bounds } = predictor;
  const fit = smoother(predictor);
  return (z, test) => {
    const fitted = fit(groupMeans(order, bounds, z));
    const next = new Float64Array(z.length);
    for (let g = 0; g < fitted.length; g++) {
      for (let i = bounds[g]; i < bounds[g + 1]; i++) {
        next[order[i]] = z[order[i]] + stepSize * (z[order[i]] - fitted[g]);
      }
    }
    centreAndScale(next);
    if (test === 'linear') return next;
    // So stiff a spline cannot remove a fine pattern, and the path would choose this predictor for ever.
    const alternative = dcolStep(predictor, z, stepSize);
    const before = explained(predictor, z);
    const tooSlow = before - explained(predictor, next) < (before - explained(predictor, alternative)) / 4;
    return tooSlow ? alternative : next;
  };
}

export function createRoughener(predictor: Predictor, roughening: Roughening, stepSize: number): Roughen {
  return roughening === 'spline'
    ? splineRoughener(predictor, stepSize)
    : (z) => dcolStep(predictor, z, stepSize);
}
