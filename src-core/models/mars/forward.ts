import { addScaled, dot, mean } from '../../math/vectors';
import type { Sample } from '../training-data';
import { type Hinge, hingeValues } from './hinge';
import { DEPENDENT, KnotScan } from './knots';

/** The pass ends when a step adds less than this to R², or less than this is left to explain. */
const THRESHOLD = 0.001;
/**
 * The best of many knots gains about this many noise variances by chance, times the logarithm of their number. GCV's
 * fixed price for a knot does not allow for that, so pruning would keep much of what a longer pass went on to find.
 */
const CHANCE = 1.3;
const ROWS_PER_KNOT = 5;

/** The column's part outside an orthonormal basis, at unit length, by modified Gram-Schmidt in place. */
function orthonormalise(column: Float64Array, basis: readonly Float64Array[]): Float64Array | undefined {
  const before = dot(column, column);
  for (const direction of basis) addScaled(column, -dot(column, direction), direction);
  const after = dot(column, column);
  if (after <= DEPENDENT * before) return undefined;
  const factor = 1 / Math.sqrt(after);
  for (let i = 0; i < column.length; i++) column[i] *= factor;
  return column;
}

/**
 * Adds the best pair of hinges, step by step, and at most `patience` steps in a row that gain no more than chance
 * would. As in R's earth, each step uses up two of `maxTerms`.
 */
export function forwardPass({ features, outcome }: Sample, maxTerms: number, patience: number): Hinge[] {
  const n = outcome.length;
  const centre = mean(outcome);
  const centred = outcome.map((y) => y - centre);
  const total = dot(centred, centred);
  const scans = features.map((x) => new KnotScan(x, centred, features.length));
  const basis: Float64Array[] = [];
  const hinges: Hinge[] = [];
  const chanceGain = CHANCE * Math.log((n * features.length) / ROWS_PER_KNOT);
  let left = total;
  let weakSteps = 0;

  function add(column: Float64Array): boolean {
    const direction = orthonormalise(column, basis);
    if (!direction) return false;
    const along = dot(direction, centred);
    for (const scan of scans) scan.absorb(direction, along);
    basis.push(direction);
    left -= along * along;
    return true;
  }

  add(new Float64Array(n).fill(1));
  for (let terms = 3; terms <= maxTerms && left > THRESHOLD * total; terms += 2) {
    const choices = scans.map((scan) => scan.best());
    const feature = choices.reduce((best, { gain }, j) => (gain > choices[best].gain ? j : best), 0);
    const { gain, knot, straight } = choices[feature];
    const noise = left / Math.max(n - basis.length, 0);
    weakSteps = gain > chanceGain * noise ? 0 : weakSteps + 1;
    if (!(gain > THRESHOLD * total) || weakSteps > patience) break;

    const signs = straight || scans[feature].hasLine ? ([1] as const) : ([1, -1] as const);
    for (const sign of signs) {
      const hinge = { feature, knot, sign };
      if (add(hingeValues(hinge, features))) hinges.push(hinge);
    }
  }
  return hinges;
}
