import { expect, test } from 'vitest';
import { analyse } from '../../../src-core';
import { draws, plainTable } from '../../support/plain-table';

/**
 * At least 16 of 20 samples must give x alone. There are 100 patients with four rows each. The outcome is an
 * effect of x, which varies from row to row, plus each patient's own level, plus noise. Ten traits of the patients
 * are unrelated.
 */
async function expectXAlone(effect: number, scatter: number): Promise<void> {
  let wrong = 0;
  for (let seed = 0; seed < 20; seed++) {
    const patients = draws(seed, 100);
    const { column, normal, noise } = draws(seed + 100, 400);
    const eachRow = (values) => column((row) => values[row >> 2]);
    const [own, x] = [eachRow(patients.normal()), normal()];
    const traits = Object.entries(patients.bystanders(10)).map(([name, values]) => [name, eachRow(values)]);
    const y = x.map((value, row) => effect * value + own[row] + scatter * noise());
    const table = plainTable({ y, x, patient: column((row) => row >> 2), ...Object.fromEntries(traits) });
    const { selected } = await analyse(table, { outcome: 'y', group: 'patient', validate: false });
    wrong += Number(selected.length !== 1 || selected[0].name !== 'x');
    expect(wrong).toBeLessThanOrEqual(4);
  }
}

test('unrelated traits of the patients are seldom confirmed beside a moderate effect within patients', async () => {
  await expectXAlone(1, 1);
});

// The strong effect makes the outcome's rows look independent. Curves of the traits then absorb the patients' levels
// before the rows are counted again.
test('nor beside a strong one', async () => {
  await expectXAlone(2, 0.5);
});
