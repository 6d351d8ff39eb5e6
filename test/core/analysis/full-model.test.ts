import { describe, expect, test } from 'vitest';
import { analyse, predict } from '../../../src-core';
import { mean, sum, variance } from '../../../src-core/math/vectors';
import { kindOf } from '../../../src-core/outcomes/kinds';
import { fullModelSentence } from '../../../src-core/report/full-model';
import { KINDS } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';

const QUICK = { outcome: 'y', validate: false };

/** Twenty effects, each too weak to be selected. */
function diffuse(kind, seed, rows) {
  const { column, random, bystanders } = draws(seed, rows);
  const x = bystanders(20);
  return {
    ...x,
    ...KINDS[kind].draw(
      column((row) => 0.17 * sum(Object.values(x).map((values) => values[row]))),
      random,
    ),
  };
}

test.each(['continuous', 'binary', 'survival', 'competing', 'ordinal', 'classes', 'count'])(
  'many weak effects on a %s outcome are predicted better by it, and in calibration',
  async (kind) => {
    const [training, test] = [plainTable(diffuse(kind, 1, 300)), plainTable(diffuse(kind, 2, 3000))];
    const result = await analyse(training, { ...QUICK, ...KINDS[kind].settings, maxVariables: 3 }, { test });
    const { metric } = kindOf(result.outcome).skill;
    const full = result.fullModel.test;
    expect(full[metric]).toBeGreaterThan(result.test[metric] + 0.03);
    for (const { calibration } of full.byClass?.slice(1, 3) ?? (full.calibration ? [full] : [])) {
      expect(Math.abs(Math.log(calibration.slope ?? 1))).toBeLessThan(0.45);
      expect(Math.abs(Math.log(calibration.meanPredicted / calibration.meanObserved))).toBeLessThan(0.25);
    }
  },
);

test('in wide noise its probabilities stay near the share of events', async () => {
  const table = (seed) => {
    const { column, bystanders } = draws(seed, 80);
    return plainTable({ ...bystanders(2000), y: column((row) => Number(row % 4 === 0)) });
  };
  const predictions = [];
  for (let seed = 1; seed <= 6; seed++)
    predictions.push(predict(await analyse(table(seed), QUICK), table(0), { model: 'full' }).values);
  expect(mean(predictions.map(mean))).toBeCloseTo(0.25, 1);
  expect(mean(predictions.map((values) => Math.sqrt(variance(values))))).toBeLessThan(0.06);
});

test('copies of patients do not make it confident', async () => {
  const { column, random, bystanders } = draws(1, 60);
  const patients = { id: column((row) => row), ...bystanders(8), y: column(() => Number(random() < 0.5)) };
  const copies = Object.fromEntries(
    Object.entries(patients).map(([name, values]) => [name, values.flatMap((value) => Array(5).fill(value))]),
  );
  const result = await analyse(plainTable(copies), { ...QUICK, group: 'id' });
  expect(
    Math.sqrt(variance(predict(result, plainTable(draws(2, 200).bystanders(8)), { model: 'full' }).values)),
  ).toBeLessThan(0.1);
});

describe('the result', () => {
  const run = (columns, more = {}) => analyse(plainTable(columns), { outcome: 'y', repeats: 2, ...more });

  test('says that the other candidates add something where they do', async () => {
    expect(fullModelSentence(await run(diffuse('continuous', 1, 400), { maxVariables: 2 }))).toMatch(
      /all 20 candidates reached R² 0\.\d+.*clearly better/,
    );
  });

  test('says that they add nothing where one variable carries all', async () => {
    const { normal, noise, bystanders } = draws(1, 200);
    const x = normal();
    const result = await run({
      x,
      ...bystanders(30),
      y: x.map((value) => 4 * Number(value > 0.3) + noise()),
    });
    expect(result.fullModel.validation.rmse).toBeLessThan(1.05 * result.validation.rmse);
    expect(fullModelSentence(result)).toMatch(/add little or nothing/);
  });

  test('with the full model chosen, is validated and predicts by it', async () => {
    const data = diffuse('continuous', 1, 150);
    const [usual, chosen] = [await run(data), await run(data, { model: 'full' })];
    expect(chosen.validation.r2).toBe(usual.fullModel.validation.r2);
    expect(predict(chosen, plainTable(data))).toEqual(predict(usual, plainTable(data), { model: 'full' }));
    expect(predict(chosen, plainTable(data), { model: 'selected' })).toEqual(
      predict(usual, plainTable(data)),
    );
  });

  test('needs all candidates to predict by it, fills their gaps, and says where there is none', async () => {
    const data = diffuse('continuous', 1, 100);
    const result = await run(data, { validate: false });
    const { noise19: _, ...fewer } = data;
    expect(() => predict(result, plainTable(fewer), { model: 'full' })).toThrow(/no column "noise19"/);
    const { values, flags } = predict(result, plainTable({ ...data, noise19: data.noise19.with(0, null) }), {
      model: 'full',
    });
    expect(values.every(Number.isFinite)).toBe(true);
    expect(flags).toEqual([{ row: 0, column: 'noise19', reason: 'missing' }]);
    const without = await run(data, { validate: false, fullModel: false });
    expect(() => predict(without, plainTable(data), { model: 'full' })).toThrow(/has no full model/);
  });
});
