/** The solver stops when no pair of multipliers violates optimality by more than this. */
const TOLERANCE = 1e-3;

/** Minimise ½ β'Kβ − target'β + ε Σ|β| with Σβ = 0 and β within its bounds: the dual of both kinds of machine. */
export interface DualProblem {
  /** n × n, with ones on the diagonal. */
  readonly kernel: Float32Array;
  readonly target: Float64Array;
  readonly epsilon: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface DualSolution {
  readonly weights: Float64Array;
  readonly offset: number;
  /** Kβ + offset, also for rows whose bounds hold them at 0. */
  readonly fitted: Float64Array;
}

/**
 * Sequential minimal optimisation, choosing each pair by second-order information (Fan, Chen and Lin 2005).
 * `start` must be feasible.
 */
export function solveDual(
  { kernel, target, epsilon, lower, upper }: DualProblem,
  start?: Float64Array,
): DualSolution {
  const n = target.length;
  const weights = start ? start.slice() : new Float64Array(n);
  const residual = target.slice();
  weights.forEach((weight, j) => {
    if (weight !== 0) for (let i = 0; i < n; i++) residual[i] -= weight * kernel[j * n + i];
  });

  // The residual plus these is the gain from raising a weight, and the loss from lowering it; infinite at a bound.
  const raising = new Float64Array(n);
  const lowering = new Float64Array(n);
  function setWeight(i: number, weight: number): void {
    weights[i] = weight;
    raising[i] = weight >= upper[i] ? -Infinity : weight < 0 ? epsilon : -epsilon;
    lowering[i] = weight <= lower[i] ? Infinity : weight > 0 ? -epsilon : epsilon;
  }
  weights.forEach((weight, i) => setWeight(i, weight));

  let most = -Infinity;
  let least = Infinity;
  for (let steps = 0; steps < 100 * n; steps++) {
    let up = 0;
    most = -Infinity;
    for (let i = 0; i < n; i++) {
      if (residual[i] + raising[i] > most) {
        most = residual[i] + raising[i];
        up = i;
      }
    }

    let down = 0;
    let bestGain = 0;
    least = Infinity;
    for (let i = 0; i < n; i++) {
      const loss = residual[i] + lowering[i];
      if (loss < least) least = loss;
      const gap = most - loss;
      const curvature = 2 - 2 * kernel[up * n + i] + 1e-12;
      if (gap * Math.abs(gap) > bestGain * curvature) {
        bestGain = (gap * gap) / curvature;
        down = i;
      }
    }
    if (!(most - least > TOLERANCE)) break;

    // A weight stops at 0, where the slope of ε|β| changes, as it does at a bound.
    const ceiling = weights[up] < 0 ? 0 : upper[up];
    const floor = weights[down] > 0 ? 0 : lower[down];
    const free = (most - residual[down] - lowering[down]) / (2 - 2 * kernel[up * n + down] + 1e-12);
    const step = Math.min(free, ceiling - weights[up], weights[down] - floor);
    setWeight(up, step === ceiling - weights[up] ? ceiling : weights[up] + step);
    setWeight(down, step === weights[down] - floor ? floor : weights[down] - step);
    for (let i = 0; i < n; i++) residual[i] -= step * (kernel[up * n + i] - kernel[down * n + i]);
  }

  const ends = [most, least].filter(Number.isFinite);
  const offset = ends.reduce((total, end) => total + end / ends.length, 0);
  return { weights, offset, fitted: target.map((y, i) => y - residual[i] + offset) };
}
