// The natural cubic smoothing spline with a knot at every x, in O(n).
//
// The spline is the posterior mean of a straight line plus an integrated Wiener process, seen through noise of
// variance λ/weight (Wahba 1978). A Kalman filter and de Jong's (1989) smoother apply the inverse covariance V⁻¹.
// Unlike the banded equations of Reinsch, they stay accurate with very many knots and with knots that nearly coincide.
import { dot } from './vectors';

export interface SmoothingSpline {
  /** The trace of the smoother matrix. */
  readonly degreesOfFreedom: number;
  /** The spline's values at the knots. */
  fit(y: Float64Array): Float64Array;
}

/** What the filter needs that does not depend on y. */
interface Filter {
  readonly gaps: Float64Array;
  /** The inverse variance of each innovation. */
  readonly precision: Float64Array;
  /** The gains for the level and the slope at the next knot. */
  readonly levelGain: Float64Array;
  readonly slopeGain: Float64Array;
}

function createFilter(gaps: Float64Array, noise: Float64Array): Filter {
  const precision = new Float64Array(gaps.length);
  const levelGain = new Float64Array(gaps.length);
  const slopeGain = new Float64Array(gaps.length);
  // The state's covariance [a b; b c]. Carrying its determinant avoids every subtraction.
  let [a, b, c, determinant] = [0, 0, 0, 0];
  for (let i = 0; i < gaps.length; i++) {
    const h = gaps[i];
    precision[i] = 1 / (a + noise[i]);
    slopeGain[i] = b * precision[i];
    levelGain[i] = a * precision[i] + h * slopeGain[i];
    const kept = noise[i] * precision[i];
    c = determinant * precision[i] + c * kept;
    a *= kept;
    b *= kept;
    determinant = determinant * kept + h * (a + h * (b + h * (c / 3 + h / 12)));
    a += h * (2 * b + h * (c + h / 3));
    b += h * (c + h / 2);
    c += h;
  }
  return { gaps, precision, levelGain, slopeGain };
}

/** V⁻¹y */
function solve({ gaps, precision, levelGain, slopeGain }: Filter, y: Float64Array): Float64Array {
  const solution = new Float64Array(y.length);
  for (let i = 0, level = 0, slope = 0; i < y.length; i++) {
    const innovation = y[i] - level;
    solution[i] = innovation * precision[i];
    level += gaps[i] * slope + levelGain[i] * innovation;
    slope += slopeGain[i] * innovation;
  }
  for (let i = y.length - 1, level = 0, slope = 0; i >= 0; i--) {
    solution[i] -= levelGain[i] * level + slopeGain[i] * slope;
    slope += gaps[i] * level;
    level += solution[i];
  }
  return solution;
}

/** The trace of I − diag(noise)·V⁻¹: the degrees of freedom of the process without the line. */
function processTrace({ gaps, precision, levelGain, slopeGain }: Filter, noise: Float64Array): number {
  let [trace, a, b, c] = [0, 0, 0, 0];
  for (let i = gaps.length - 1; i >= 0; i--) {
    const h = gaps[i];
    const k = levelGain[i];
    const l = slopeGain[i];
    trace += 1 - noise[i] * (precision[i] + k * k * a + 2 * k * l * b + l * l * c);
    const first = (1 - k) * a - l * b;
    const second = (1 - k) * b - l * c;
    c += h * (2 * b + h * a);
    b = h * first + second;
    a = precision[i] + (1 - k) * first - l * second;
  }
  return trace;
}

function splineWithPenalty(x: Float64Array, weights: Float64Array, lambda: number): SmoothingSpline {
  const noise = weights.map((weight) => lambda / weight);
  const filter = createFilter(
    x.map((value, i) => (i + 1 < x.length ? x[i + 1] - value : 0)),
    noise,
  );
  // The line is estimated by generalised least squares, from a basis that is orthogonal under V⁻¹.
  const ones = new Float64Array(x.length).fill(1);
  const solvedOnes = solve(filter, ones);
  const centre = dot(solvedOnes, x) / dot(solvedOnes, ones);
  const centred = x.map((value) => value - centre);
  const solvedCentred = solve(filter, centred);
  const line = [
    { solved: solvedOnes, norm: dot(solvedOnes, ones) },
    { solved: solvedCentred, norm: dot(solvedCentred, centred) },
  ];
  let degreesOfFreedom = processTrace(filter, noise);
  for (const { solved, norm } of line) {
    for (let i = 0; i < x.length; i++) degreesOfFreedom += (noise[i] * solved[i] * solved[i]) / norm;
  }
  return {
    degreesOfFreedom,
    fit(y) {
      const fitted = solve(filter, y);
      const [level, slope] = line.map(({ solved, norm }) => dot(solved, y) / norm);
      for (let i = 0; i < y.length; i++) {
        fitted[i] = y[i] - noise[i] * (fitted[i] - level * solvedOnes[i] - slope * solvedCentred[i]);
      }
      return fitted;
    },
  };
}

/**
 * The smoother with the given degrees of freedom, which must be at least 2 (a straight line) and fewer than the knots.
 * `knots` ascend strictly; a weight is the number of rows at a knot.
 */
export function smoothingSpline(
  knots: Float64Array,
  weights: Float64Array,
  degreesOfFreedom: number,
): SmoothingSpline {
  const range = knots[knots.length - 1] - knots[0];
  const middle = knots[knots.length >> 1];
  const x = knots.map((knot) => (knot - middle) / range);
  const rows = weights.reduce((total, weight) => total + weight);
  if (degreesOfFreedom <= 2) return splineWithPenalty(x, weights, rows * 1e12);

  // The degrees of freedom fall as ln λ rises. Stride until they cross the target, then close in by the Illinois rule.
  const attempt = (logLambda: number) => {
    const spline = splineWithPenalty(x, weights, Math.exp(logLambda));
    return { logLambda, spline, excess: spline.degreesOfFreedom - degreesOfFreedom };
  };
  let latest = attempt(Math.log(rows / (64 * (degreesOfFreedom - 1) ** 4)));
  let other = latest;
  for (let stride = 0.5; latest.excess * other.excess > 0 && stride < 300; stride *= 2) {
    other = latest;
    latest = attempt(latest.logLambda + Math.sign(latest.excess) * stride);
  }
  for (let round = 0; round < 100 && Math.abs(latest.excess) > 1e-10; round++) {
    const width = latest.logLambda - other.logLambda;
    const next = attempt(latest.logLambda - (width * latest.excess) / (latest.excess - other.excess));
    if (!Number.isFinite(next.excess)) break;
    other = next.excess * latest.excess < 0 ? latest : { ...other, excess: other.excess / 2 };
    latest = next;
  }
  return latest.spline;
}
