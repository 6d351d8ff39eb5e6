import { describe, expect, it } from 'vitest';
import { randomStream } from '../../../src-core/math/random';
import { correlation, dot, extent, mean, quantile, sum, variance } from '../../../src-core/math/vectors';
import { loadingsFromColumns, simulate } from '../../../src-core/study/simulate';
import { drawLoadings, loadingsFromMatrix } from '../../../src-core/study/simulation/correlation';
import { recovery } from '../../../src-core/study/simulation/recovery';
import { CURVES, SHAPES, shapeOf, standardised } from '../../../src-core/study/simulation/shapes';
import { correlationSource } from '../../../src-core/study/simulation/source';
import { noShared } from '../../support/shared';
import { spellmanLoadings } from '../../support/spellman';

const pairAt = (r) => [Float64Array.of(1, 0), Float64Array.of(r, Math.sqrt(1 - r * r))];
const tableOf = (columns) => ({
  rows: Object.values<number[]>(columns)[0].length,
  columns: Object.entries<number[]>(columns).map(([name, values]) => ({
    name,
    kind: 'numeric' as const,
    values: Float64Array.from(values),
  })),
  notices: [],
});

/** Each shape with its exact mean and standard deviation for u uniform on (−1, 1). */
const EXACT = {
  linear: (u) => u * Math.sqrt(3),
  absolute: (u) => (Math.abs(u) - 0.5) * Math.sqrt(12),
  sine: (u) => Math.sin(2 * Math.PI * u) * Math.SQRT2,
  sawtooth: (u) => (((u + 1) % 1) - 0.5) * Math.sqrt(12),
  box: (u) => 2 * (Math.floor(2 * (u + 1)) % 2) - 1,
};

describe('simulate', () => {
  it('leaves standard normal noise when the stated truth is taken away', () => {
    const { training, test, truth } = simulate({
      rows: 3000,
      testRows: 3000,
      candidates: 40,
      truePredictors: 40,
    });
    expect(new Set(truth.map(({ shape }) => shape)).size).toBe(5);
    for (const { outcome, candidates } of [training, test]) {
      const noise = outcome.values.map(
        (y, i) =>
          y -
          sum(truth.map(({ shape, coefficient }, j) => coefficient * EXACT[shape](candidates[j].values[i]))),
      );
      expect(Math.abs(mean(noise))).toBeLessThan(0.06);
      expect(Math.abs(variance(noise) - 1)).toBeLessThan(0.08);
    }
    const sizes = extent(truth.map(({ coefficient }) => Math.abs(coefficient)));
    expect(sizes[0]).toBeGreaterThanOrEqual(1);
    expect(sizes[1]).toBeLessThanOrEqual(3);
    expect(new Set(truth.map(({ coefficient }) => Math.sign(coefficient))).size).toBe(2);
  });

  it('draws half the shapes linear and an eighth each of the others', () => {
    const drawn = Array.from({ length: 80 }, (_, i) => shapeOf((i + 0.5) / 80));
    expect(SHAPES.map((shape) => drawn.filter((each) => each === shape).length)).toEqual([
      40, 10, 10, 10, 10,
    ]);
  });

  it('standardises for normal predictors too', () => {
    // |u| for a variance of 1/3 is half-normal.
    const expected = (1 - Math.sqrt(2 / Math.PI / 3)) / Math.sqrt((1 - 2 / Math.PI) / 3);
    expect(standardised(CURVES.absolute, 'normal')(1)).toBeCloseTo(expected, 5);
  });

  it.each([
    ['uniform', 0.9],
    ['normal', 1.645 / Math.sqrt(3)],
  ] as const)('gives %s predictors their distribution', (distribution, at95) => {
    const { training } = simulate({
      rows: 20_000,
      testRows: 0,
      candidates: 1,
      truePredictors: 1,
      distribution,
    });
    const values = training.candidates[0].values.sort();
    expect(Math.abs(variance(values) - 1 / 3)).toBeLessThan(0.01);
    expect(Math.abs(quantile(values, 0.95) - at95)).toBeLessThan(0.02);
    expect(values[0] > -1).toBe(distribution === 'uniform');
  });

  it.each([
    ['original', -0.6],
    ['identity', 0],
    ['weaker', -0.36],
    ['stronger', -Math.sqrt(0.6)],
  ] as const)('turns a correlation of −0.6 into the %s one', (name, expected) => {
    const design = { rows: 10_000, candidates: 2, truePredictors: 1, distribution: 'normal' as const };
    const [a, b] = simulate({ ...design, correlation: name }, pairAt(-0.6)).training.candidates;
    expect(Math.abs(correlation(a.values, b.values) - expected)).toBeLessThan(0.03);
  });

  it('cuts a binary outcome at the training median', () => {
    const continuous = simulate({ rows: 50 });
    const binary = simulate({ rows: 50, outcome: 'binary' });
    const sorted = continuous.training.outcome.values.slice().sort();
    expect(sum(binary.training.outcome.values)).toBe(25);
    expect(binary.test.outcome.values).toEqual(
      continuous.test.outcome.values.map((y) => Number(y > (sorted[24] + sorted[25]) / 2)),
    );
  });

  it('repeats for a seed, and extends a smaller sample', () => {
    const of = (rows, seed) => simulate({ rows, testRows: 5, candidates: 12, seed });
    expect(of(30, 4)).toEqual(of(30, 4));
    expect(of(60, 4).training.outcome.values.slice(0, 30)).toEqual(of(30, 4).training.outcome.values);
    expect(of(30, 5).truth).not.toEqual(of(30, 4).truth);
  });

  it('refuses designs that cannot be drawn', () => {
    expect(() => simulate({ candidates: 3, truePredictors: 4 })).toThrow(/cannot exceed/);
    expect(() => simulate({ rows: 5 })).toThrow(/^rows has a value/);
    expect(() => simulate({ rows: 1e6, candidates: 1e4 })).toThrow(/100 million/);
    expect(() => simulate({ candidates: 6 }, pairAt(0.5))).toThrow(/2 variables, too few for 6/);
    expect(() => simulate({ candidates: 3000, correlation: 'stronger' })).toThrow(/at most 2000/);
  });
});

describe('correlation', () => {
  it('repairs a matrix that is not positive semi-definite', () => {
    // Three variables can be correlated −1/2 with one another, and no lower.
    const [a, b, c] = loadingsFromMatrix([0, 1, 2].map((i) => [0, 1, 2].map((j) => (i === j ? 1 : -0.9))));
    expect(dot(a, a)).toBeCloseTo(1, 10);
    for (const r of [dot(a, b), dot(a, c), dot(b, c)]) expect(r).toBeCloseTo(-0.5, 10);
  });

  it('comes close to the nearest correlation matrix', () => {
    // R: Matrix::nearPD(matrix(c(1, 1, 0, 1, 1, 1, 0, 1, 1), 3), corr = TRUE)
    const [a, b, c] = loadingsFromMatrix([
      [1, 1, 0],
      [1, 1, 1],
      [0, 1, 1],
    ]);
    expect(Math.abs(dot(a, b) - 0.7607)).toBeLessThan(0.01);
    expect(Math.abs(dot(a, c) - 0.1573)).toBeLessThan(0.02);
  });

  it('is still stronger after the repair', () => {
    const [weaker, original, stronger] = (['weaker', 'original', 'stronger'] as const).map((name) => {
      const genes = drawLoadings(name, 60, undefined, randomStream(3)) ?? [];
      return mean(genes.flatMap((a, i) => genes.slice(0, i).map((b) => Math.abs(dot(a, b)))));
    });
    expect(weaker).toBeLessThan(original - 0.1);
    expect(stronger).toBeGreaterThan(original + 0.07);
  });

  it('keeps the correlation of a long, narrow table', () => {
    const columns = [Math.sqrt, Math.log1p].map((f) => Float64Array.from({ length: 100 }, (_, i) => f(i)));
    const [a, b] = drawLoadings('original', 2, loadingsFromColumns(columns), randomStream(1)) ?? [];
    expect(a).toHaveLength(2);
    expect(dot(a, b)).toBeCloseTo(correlation(columns[0], columns[1]), 10);
  });

  it('reads data, without excluded and constant columns', () => {
    const table = tableOf({ time: [1, 2, 3, 4], a: [1, 2, 3, NaN], flat: [7, 7, NaN, 7], b: [3, 2, 1, 2] });
    const { kind, loadings } = correlationSource(table, ['time']);
    expect([kind, loadings.length]).toEqual(['data', 2]);
    expect(dot(loadings[0], loadings[1])).toBeCloseTo(-1, 10);
    expect(() => correlationSource(table, ['Time'])).toThrow(/no column "Time"/);
  });

  it('takes a correlation matrix as one, and refuses half of one', () => {
    const { kind, loadings } = correlationSource(tableOf({ a: [1, 0.3], b: [0.3, 1] }));
    expect(kind).toBe('correlations');
    expect(dot(loadings[0], loadings[1])).toBeCloseTo(0.3, 10);
    expect(() => correlationSource(tableOf({ a: [1, 0.3], b: [NaN, 1] }))).toThrow(/both triangles/);
  });

  it.skipIf(noShared)('is by default as close as that of Spellman’s genes', () => {
    const [real, synthetic] = [spellmanLoadings(), undefined].map((source) => {
      const genes = drawLoadings('original', 500, source, randomStream(2)) ?? [];
      const sizes = genes.map((a) => genes.filter((b) => b !== a).map((b) => Math.abs(dot(a, b))));
      return { typical: mean(sizes.map(mean)), nearest: mean(sizes.map((row) => extent(row)[1])) };
    });
    expect(Math.abs(synthetic.typical - real.typical)).toBeLessThan(0.03);
    expect(Math.abs(synthetic.nearest - real.nearest)).toBeLessThan(0.03);
  });
});

describe('recovery', () => {
  it('scores a selection against the truth', () => {
    const truth = ['a', 'b', 'c'].map((name) => ({ name }));
    expect(recovery(['a', 'x'], truth)).toEqual({ selected: 2, found: 1, f1: 0.4, falseShare: 0.5 });
    expect(recovery([], truth)).toMatchObject({ f1: 0, falseShare: 0 });
    expect(recovery([], [])).toMatchObject({ f1: 1, falseShare: 0 });
  });
});
