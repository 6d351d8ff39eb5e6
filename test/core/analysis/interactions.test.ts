import { describe, expect, test } from 'vitest';
import { analyse, predict } from '../../../src-core';
import { mean, variance } from '../../../src-core/math/vectors';
import { headline } from '../../../src-core/report/headline';
import { additiveCurves, INTERACTIONS, uniformTable } from '../../support/interactions';
import { KINDS } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';

const QUICK = { outcome: 'y', validate: false, fullModel: false };
const pairsOf = ({ interactions }) => interactions.map(({ variables }) => variables.toSorted().join(' '));

test.each(Object.entries(INTERACTIONS))(
  '%s: the pair is found, and predicts within 0.04 of the attainable R²',
  async (_, signal) => {
    const other = uniformTable(signal, { seed: 2, rows: 2000 });
    const result = await analyse(plainTable(uniformTable(signal, { seed: 1 }).columns), QUICK, {
      test: plainTable(other.columns),
    });
    const { y } = other.columns;
    expect(pairsOf(result)).toEqual(['x00 x01']);
    expect(result.test.r2).toBeGreaterThan(
      1 - mean(y.map((value, row) => (value - other.truth[row]) ** 2)) / variance(y) - 0.04,
    );
  },
);

describe('a treatment that works only in the young', () => {
  function trial(kind, rows = 800) {
    const { column, uniform, random, bystanders } = draws(1, rows);
    const [arm, age] = [column((row) => (row % 2 ? 'drug' : 'placebo')), uniform().map((u) => 60 + 20 * u)];
    const scores = column((row) => (arm[row] === 'drug' ? (70 - age[row]) / 12 : 0) - 0.4);
    return plainTable({ arm, age, ...bystanders(6), ...KINDS[kind].draw(scores, random) });
  }

  test.each(['continuous', 'binary', 'survival', 'ordinal', 'classes', 'count'])(
    'is found for a %s outcome',
    async (kind) => {
      const result = await analyse(trial(kind), { ...QUICK, ...KINDS[kind].settings, adjust: ['arm'] });
      expect(result.interactions.map(({ variables }) => variables)).toEqual([['age', 'arm']]);
      expect(result.selected.map(({ name }) => name)).toContain('age');
      const [drug, placebo] = result.interactions[0].curves.map(({ curve: { y } }) =>
        Math.abs(y[0] - y.at(-1)),
      );
      expect(drug).toBeGreaterThan(3 * placebo);
    },
  );

  test('has curves whose bands hold the truth, a sentence with their ends, and predictions to match', async () => {
    const result = await analyse(trial('continuous'), { ...QUICK, adjust: ['arm'] });
    const [{ curves, description }] = result.interactions;
    const truth = (arm, age) => (arm === 'drug' ? (70 - age) / 12 : 0) - 0.4;
    for (const {
      label,
      curve: { x, y, low, high },
    } of curves) {
      expect(
        mean(x.map((age, i) => Number(low[i] < truth(label, age) && truth(label, age) < high[i]))),
      ).toBeGreaterThan(0.8);
      expect(high[10] - low[10]).toBeLessThan(0.6);
      const said = description
        .match(new RegExp(`from (\\S+)(?: by way of \\S+)? to (\\S+) where arm is ${label}`))
        .slice(1);
      said.forEach((text, end) => expect(Number(text.replace('−', '-'))).toBeCloseTo(y.at(-end), 0.9));
      predict(result, plainTable({ age: x, arm: x.map(() => label) })).values.forEach((value, i) =>
        expect(value).toBeCloseTo(y[i], 1),
      );
    }
    expect(headline(result)).toContain('The effect of age depends on arm.');
  });

  test('is not searched for where the settings say so', async () => {
    expect(
      (await analyse(trial('continuous'), { ...QUICK, interactions: false })).interactions,
    ).toBeUndefined();
  });

  test('is found again inside the folds, and improves their predictions', async () => {
    const run = (interactions) =>
      analyse(trial('continuous', 500), { outcome: 'y', fullModel: false, repeats: 2, interactions });
    const [found, without] = [await run(true), await run(false)];
    expect(found.interactions[0].frequency).toBeGreaterThan(0.8);
    expect(found.validation.r2).toBeGreaterThan(without.validation.r2 + 0.05);
  });
});

test('among many candidates, a partner of a selected variable is found though it has no effect alone', async () => {
  const { columns } = uniformTable(INTERACTIONS.switch, { seed: 3, candidates: 300 });
  expect(pairsOf(await analyse(plainTable(columns), QUICK))).toEqual(['x00 x01']);
});

test('bends in correlated variables do not pose as interactions', async () => {
  let named = 0;
  for (let seed = 0; seed < 20; seed++) {
    const { columns } = uniformTable(additiveCurves, { seed, common: 0.6, candidates: 8 });
    named += Number((await analyse(plainTable(columns), QUICK)).interactions.length > 0);
  }
  expect(named).toBeLessThanOrEqual(1);
});
