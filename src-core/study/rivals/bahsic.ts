import { dot, indices } from '../../math/vectors';
import { standardise } from '../../models/standardise';
import { type Sample, sampleRows, thin } from '../../models/training-data';
import { addDistances, hsicWeights, outcomeKernel, pairRows, type Pairs, weighDistances } from './hsic';
import { marsMethod } from './mars';
import type { RankingMethod } from './ranked';

/** A function of the squared distance between two rows, in units of its mean. */
export interface Kernel {
  readonly kind: 'linear' | 'inverse' | 'gauss';
  readonly scale: number;
}

/** The paper's seven (3.1). The inverse distance's scale is added to the distance, to keep equal rows finite. */
export const KERNELS: readonly Kernel[] = [
  { kind: 'linear', scale: 1 },
  { kind: 'inverse', scale: 0.1 },
  ...[1000, 10, 1, 0.1, 0.001].map((scale) => ({ kind: 'gauss' as const, scale })),
];

const MOST_ROWS = 2000;
const MOST_PAIRS = 100_000;
/** With more features than this, each one's part in the distance is small, and its removal is judged to first order. */
const EXACT_FEATURES = 12;

/** Overwrites squared distances over so many standardised features with the kernel's values, or its slopes. */
function applyKernel({ kind, scale }: Kernel, values: Float64Array, features: number, slopes: boolean): void {
  const unit = 1 / (2 * features);
  const { length } = values;
  if (kind === 'linear') {
    // Centring makes the inner product and minus half the squared distance the same kernel.
    for (let i = 0; i < length; i++) values[i] = slopes ? -1 : -values[i];
  } else if (kind === 'inverse') {
    for (let i = 0; i < length; i++) {
      const distance = Math.sqrt(Math.max(values[i] * unit, 1e-12));
      values[i] = slopes ? -1 / (distance * (distance + scale) ** 2) : 1 / (distance + scale);
    }
  } else {
    // Slopes are only compared with each other, so they may be rescaled to keep a narrow kernel from underflowing.
    let nearest = slopes ? Infinity : 0;
    if (slopes) for (let i = 0; i < length; i++) if (values[i] < nearest) nearest = values[i];
    const sign = slopes ? -1 : 1;
    for (let i = 0; i < length; i++) {
      const exponent = (nearest - values[i]) * unit * scale;
      values[i] = exponent < -200 ? 0 : sign * Math.exp(exponent);
    }
  }
}

interface Setting {
  readonly pairs: Pairs;
  readonly weights: Float64Array;
  readonly columns: readonly Float64Array[];
  /** Over all the columns. */
  readonly distances: Float64Array;
}

/** For each remaining feature, a number that rises with HSIC of the others. */
function hsicWithout({ pairs, weights, columns, distances }: Setting, kernel: Kernel): number[] {
  const work = distances.slice();
  if (columns.length > EXACT_FEATURES || kernel.kind === 'linear') {
    applyKernel(kernel, work, columns.length, true);
    for (let i = 0; i < work.length; i++) work[i] *= -weights[i];
    return columns.map((x) => weighDistances(pairs, work, x));
  }
  return columns.map((x) => {
    work.set(distances);
    addDistances(pairs, work, -1, x);
    applyKernel(kernel, work, columns.length - 1, false);
    return dot(work, weights);
  });
}

function removedAtOnce({ kind }: Kernel, left: number): number {
  if (kind === 'linear') return left - 1;
  return Math.max(Math.floor(left * (left > 100 ? 0.5 : 0.2)), 1);
}

/** Each feature's place in the order of elimination, from 1. */
function eliminate(setting: Setting, kernel: Kernel): Float64Array {
  const { pairs, columns } = setting;
  const distances = setting.distances.slice();
  const places = new Float64Array(columns.length).fill(columns.length);
  let left = [...columns.keys()];
  while (left.length > 1) {
    const scores = hsicWithout({ ...setting, distances, columns: left.map((j) => columns[j]) }, kernel);
    const order = [...left.keys()].sort((a, b) => scores[b] - scores[a]).map((i) => left[i]);
    const gone = order.splice(0, removedAtOnce(kernel, left.length));
    gone.forEach((j, i) => (places[j] = columns.length - left.length + i + 1));
    left = order;
    if (left.length > 1) for (const j of gone) addDistances(pairs, distances, -1, columns[j]);
  }
  return places;
}

/** HSIC assumes independent rows: two of one patient would make every feature look relevant. */
function independentRows(sample: Sample): Sample {
  const { groups } = sample;
  if (!groups) return sample;
  const seen = new Set<number>();
  return sampleRows(
    sample,
    indices(groups.length).filter((row) => seen.size < seen.add(groups[row]).size),
  );
}

/** Backward elimination by HSIC (Song et al. 2012): drop the features without which the dependence is greatest. */
export function rankByHsic(all: Sample, kernels = KERNELS): Float64Array[] {
  const { features, outcome } = thin(independentRows(all), MOST_ROWS);
  const pairs = pairRows(outcome.length, MOST_PAIRS);
  const columns = features.map((x) => standardise(x).values);
  const distances = new Float64Array(pairs.count);
  for (const x of columns) addDistances(pairs, distances, 1, x);
  const setting = { pairs, weights: hsicWeights(pairs, outcomeKernel(pairs, outcome)), columns, distances };
  return kernels.map((kernel) => eliminate(setting, kernel));
}

/** As in the paper, MARS predicts, and cross-validation chooses the kernel. */
export const bahsicMethod: RankingMethod = {
  ...marsMethod,
  rank: (sample) => rankByHsic(sample),
  ranksInFolds: false,
};
