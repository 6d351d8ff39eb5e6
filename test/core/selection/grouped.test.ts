import { expect, test } from 'vitest';
import { analyse } from '../../../src-core';
import { draws, plainTable } from '../../support/plain-table';

/**
 * Of 20 samples, how many give x alone. There are 100 patients with four rows each. The outcome is an effect of x,
 * which varies from row to row, plus each patient's own level, plus noise. Ten traits of the patients are unrelated.
 */
async function samplesGivingXAlone(effect: number, scatter: number): Promise<number> {
  let right = 0;
  for (let seed = 0; seed < 20; seed++) {
    const patients = draws(seed, 100);
    const { column, normal, noise } = draws(seed + 100, 400);
    const eachRow = (values) => column((row) => values[row >> 2]);
    const [own, x] = [eachRow(patients.normal()), normal()];
    const traits = Object.entries(patients.bystanders(10)).map(([name, values]) => [name, eachRow(values)]);
    const y = x.map((value, row) => effect * value + own[row] + scatter * noise());
    const table = plainTable({ y, x, patient: column((row) => row >> 2), ...Object.fromEntries(traits) });
    const { selected } = await analyse(table, { outcome: 'y', group: 'patient', validate: false });
    right += Number(selected.length === 1 && selected[0].name === 'x');
  }
  return right;
}

test('unrelated traits of the patients are seldom confirmed beside a moderate effect within patients', async () => {
  expect(await samplesGivingXAlone(1, 1)).toBeGreaterThanOrEqual(16);
});

// The strong effect makes the outcome's rows look independent. Curves of the traits then absorb the patients' levels
// before the rows are counted again.
test.fails('nor beside a strong one', async () => {
  expect(await samplesGivingXAlone(2, 0.5)).toBeGreaterThanOrEqual(16);
});
