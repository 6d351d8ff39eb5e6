import { beforeAll, describe, expect, it } from 'vitest';
import { analyse } from '../../../src-core/analysis/analyse';
import { mean, variance } from '../../../src-core/math/vectors';
import { comparisonVerdict } from '../../../src-core/report/comparison-findings';
import { compareMethods, type Comparison } from '../../../src-core/study/compare';
import { pairedDifference } from '../../../src-core/analysis/difference';
import { comparisonSchema } from '../../../src-core/study/compare/schema';
import { CancelledError } from '../../../src-core/work/errors';
import { draws, plainTable } from '../../support/plain-table';

describe('a comparison', () => {
  const { uniform, column, noise } = draws(1, 60);
  const [age, dose, other] = [uniform(), uniform(), uniform()];
  const table = plainTable({
    y: column((i) => age[i] + 4 * dose[i] ** 2 + 0.3 * noise()),
    age,
    dose,
    other: other.map((value, i) => (i % 30 === 0 ? null : value)),
  });
  const settings = { outcome: 'y', adjust: ['age'], seed: 7, repeats: 4 };
  const fractions: number[] = [];
  let comparison: Comparison;
  beforeAll(async () => {
    comparison = await compareMethods(table, settings, {
      onProgress: ({ fraction }) => fractions.push(fraction),
    });
  }, 120_000);

  it('repeats the figures of the run’s own validation', async () => {
    const { validation, selected } = await analyse(table, settings);
    const [nvsd] = comparison.methods;
    expect(nvsd.selected).toEqual(selected.map(({ name }) => name));
    expect(validation).toMatchObject({ ...nvsd.performance, sizes: nvsd.sizes });
    expect(validation?.covariatesOnly).toMatchObject(comparison.baseline.performance);
  });

  it('shows that the lasso misses a U-shape which the others find', () => {
    const [, lasso, ...rest] = comparison.methods.slice(0, -1);
    expect(comparison.methods.at(-1)).toMatchObject({
      method: 'regression',
      selected: ['dose', 'other'],
      beatsBaseline: false,
    });
    expect(lasso).toMatchObject({ method: 'lasso', beatsBaseline: false });
    expect(lasso.difference?.low).toBeGreaterThan(0);
    for (const method of rest) expect(method.beatsBaseline).toBe(true);
    expect(comparison.variables[0].name).toBe('dose');
    expect(comparison.variables[0].methods).toEqual(expect.arrayContaining(rest.map(({ method }) => method)));
    expect(comparison.variables.map(({ name }) => name)).not.toContain('age');
  });

  it('survives JSON and its own schema', () => {
    expect(comparisonSchema.parse(JSON.parse(JSON.stringify(comparison)))).toEqual(comparison);
    expect(comparisonSchema.safeParse({ ...comparison, methods: [] }).success).toBe(false);
  });

  it('reports progress from 0 to 1', () => {
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
    expect(fractions).toEqual([...fractions].sort((a, b) => a - b));
  });

  it('can be cancelled', async () => {
    const signal = { aborted: false };
    const onProgress = ({ fraction }) => (signal.aborted = fraction > 0);
    await expect(compareMethods(table, settings, { signal, onProgress })).rejects.toThrow(CancelledError);
  });

  it('finds no skill in copies of patients with a random binary outcome', async () => {
    const { bystanders, column } = draws(2, 30);
    const patients = { id: column((i) => i), y: column((i) => (i % 2 ? 'yes' : 'no')), ...bystanders(3) };
    const copies = Object.entries(patients).map(([name, values]) => [name, [...values, ...values]]);
    const found = await compareMethods(plainTable(Object.fromEntries(copies)), {
      outcome: 'y',
      group: 'id',
      repeats: 4,
    });
    for (const { performance } of found.methods) expect(performance.auc).toBeLessThan(0.7);
    expect(comparisonVerdict(found)).toMatch(/^No method predicted y clearly better/);
  });
});

describe('the paired difference', () => {
  const { column, random } = draws(3, 200);
  const outcome = Float64Array.from(column(() => Number(random() < 0.4)));
  const [a, b] = [0.3, 0.2].map((pull) => outcome.map((y) => pull * y + 0.6 * random()));

  it('is the paired t interval of the rows’ losses', () => {
    const losses = outcome.map((y, i) => (y - a[i]) ** 2 - (y - b[i]) ** 2);
    const { estimate, high } = pairedDifference(
      { outcome: { kind: 'binary', values: outcome } },
      [{ values: a }],
      [{ values: b }],
    );
    expect(estimate).toBeCloseTo(mean(losses), 12);
    // qt(0.975, 199) in R.
    expect(high - estimate).toBeCloseTo(1.971957 * Math.sqrt(variance(losses) / 200), 7);
  });

  it('covers the true difference in RMSE about 95% of the time', () => {
    const covered = Array.from({ length: 300 }, (_, seed) => {
      const { normal } = draws(seed, 100);
      const [y, error] = [normal(), normal()].map((values) => Float64Array.from(values));
      const worse = [{ values: error.map((value) => 0.75 * value) }];
      const { low, high } = pairedDifference({ outcome: { kind: 'continuous', values: y } }, worse, [
        { values: y.map(() => 0) },
      ]);
      return Number(low < 0.25 && 0.25 < high);
    });
    expect(mean(covered)).toBeGreaterThan(0.91);
    expect(mean(covered)).toBeLessThan(0.99);
  });
});
