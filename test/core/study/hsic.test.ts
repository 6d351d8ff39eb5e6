import { describe, expect, it } from 'vitest';
import { dot, mean, sum } from '../../../src-core/math/vectors';
import { standardise } from '../../../src-core/models/standardise';
import { KERNELS, rankByHsic } from '../../../src-core/study/rivals/bahsic';
import { addDistances, hsicWeights, outcomeKernel, pairRows } from '../../../src-core/study/rivals/hsic';
import { columnsOf, draw, RECIPES, sampleOf } from '../../support/model-problems';

type Kernel = (a: number, b: number) => number;

/** The U-statistic: the mean over all ordered choices of four different rows. */
function byDefinition(rows: number[], k: Kernel, l: Kernel): number {
  const terms: number[] = [];
  for (const a of rows)
    for (const b of rows)
      for (const c of rows)
        for (const d of rows)
          if (new Set([a, b, c, d]).size === 4) terms.push(k(a, b) * (l(a, b) + l(c, d) - 2 * l(a, c)));
  return mean(terms);
}

const squared = (columns: Float64Array[]) => (a: number, b: number) =>
  sum(columns.map((x) => (x[a] - x[b]) ** 2));
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i);

describe('HSIC', () => {
  const data = draw(RECIPES.small, 1, 13);
  const distance = squared(columnsOf(data));
  const k: Kernel = (a, b) => Math.exp(-distance(a, b));
  const l: Kernel = (a, b) => Math.exp(-((data.outcome.values[a] - data.outcome.values[b]) ** 2));

  function estimate(mostPairs: number): number {
    const pairs = pairRows(13, mostPairs);
    const kernelOf = (columns: Float64Array[]) => {
      const distances = new Float64Array(pairs.count);
      for (const x of columns) addDistances(pairs, distances, 1, x);
      return distances.map((value) => Math.exp(-value));
    };
    return dot(kernelOf(columnsOf(data)), hsicWeights(pairs, kernelOf([data.outcome.values])));
  }

  it('equals its definition', () => {
    expect(estimate(1000)).toBeCloseTo(byDefinition(range(0, 13), k, l), 12);
  });

  it('is the mean over blocks when there are too many pairs', () => {
    expect(estimate(40)).toBeCloseTo(
      mean([range(0, 6), range(6, 13)].map((rows) => byDefinition(rows, k, l))),
      12,
    );
  });
});

describe('BAHSIC', () => {
  it.each(KERNELS.filter(({ scale }) => scale < 1000))(
    'with the $kind kernel at $scale drops first the feature whose absence leaves the most HSIC',
    (kernel) => {
      const data = draw(RECIPES.curves, 2, 10);
      const columns = columnsOf(data).map((x) => standardise(x).values);
      const packed = outcomeKernel(pairRows(10, 1000), data.outcome.values);
      const l: Kernel = (a, b) => (a < b ? l(b, a) : packed[(a * (a - 1)) / 2 + b]);
      const left = columns.map((gone) => {
        const rest = columns.filter((x) => x !== gone);
        const relative: Kernel = (a, b) => squared(rest)(a, b) / (2 * rest.length);
        const k: Record<string, Kernel> = {
          linear: (a, b) => sum(rest.map((x) => x[a] * x[b])),
          inverse: (a, b) => 1 / (Math.sqrt(relative(a, b)) + kernel.scale),
          gauss: (a, b) => Math.exp(-kernel.scale * relative(a, b)),
        };
        return byDefinition(range(0, 10), k[kernel.kind], l);
      });
      const [places] = rankByHsic(sampleOf(data), [kernel]);
      expect(places.indexOf(1)).toBe(left.indexOf(Math.max(...left)));
    },
  );

  it('finds an interaction without main effects among 30 features, which its linear kernel cannot', () => {
    const data = draw({ rows: 300, predictors: 30, noise: 0.05, signal: (x) => x[3] * x[17] }, 1);
    const kernels = KERNELS.filter(({ kind, scale }) => kind === 'linear' || scale === 10);
    const [linear, gauss] = rankByHsic(sampleOf(data), kernels);
    expect(Math.min(gauss[3], gauss[17])).toBe(29);
    expect(Math.min(linear[3], linear[17])).toBeLessThan(29);
  });
});
