import { beforeAll, describe, expect, test } from 'vitest';
import { analyse, predict } from '../../../src-core';
import { draws, plainTable } from '../../support/plain-table';

const { column, noise } = draws(1, 220);
const dose = column((row) => row % 11);
const arm = column((row) => (row % 2 ? 'Drug' : 'Placebo'));
const training = plainTable({ dose, arm, y: column((row) => 2 * dose[row] + 10 * (row % 2) + noise() / 10) });
let result;
beforeAll(async () => (result = await analyse(training, { outcome: 'y', validate: false })));

test('columns and categories are matched by name', () => {
  const { values, flags } = predict(
    result,
    plainTable({ extra: [1, 2], arm: ['Placebo', 'drug '], dose: [3, 4.5] }),
  );
  expect([...values]).toEqual([expect.closeTo(6, 0), expect.closeTo(19, 0)]);
  expect(flags).toEqual([]);
});

test('gaps, unseen categories and values out of range are flagged', () => {
  const { values, flags } = predict(
    result,
    plainTable({ dose: [null, 5, 99], arm: ['Drug', 'Surgery', 'Drug'] }),
  );
  expect(flags).toEqual([
    { row: 0, column: 'dose', reason: 'missing' },
    { row: 1, column: 'arm', reason: 'unseen-category' },
    { row: 2, column: 'dose', reason: 'out-of-range' },
  ]);
  expect(values[2]).toBeCloseTo(30, 0);
});

test('a column that is absent or of another kind is refused by name', () => {
  expect(() => predict(result, plainTable({ Dose: [1], arm: ['Drug'] }))).toThrow(
    /no column "dose".*Did you mean "Dose"/,
  );
  expect(() => predict(result, plainTable({ dose: ['high'], arm: ['Drug'] }))).toThrow(/"dose" held numbers/);
});

test('test rows must code a binary outcome as the analysis did', async () => {
  const context = { test: plainTable({ dose: [1, 2], y: [1, 2], arm: ['Drug', 'Surgery'] }) };
  await expect(analyse(training, { outcome: 'arm' }, context)).rejects.toThrow(
    /neither "\w+" nor "\w+" \(data row 2\)/,
  );
});

describe('test rows of a grouped analysis', () => {
  const patient = column((row) => `p${row >> 1}`);
  const y = column((row) => 2 * dose[row] + noise());
  const fresh = { dose, y: column((row) => 2 * dose[row] + noise()) };
  async function score(more = {}) {
    const table = plainTable({ patient, dose, y }, { patient: 'identifier' });
    const context = { test: plainTable({ ...fresh, ...more }) };
    return (await analyse(table, { outcome: 'y', group: 'patient', validate: false }, context)).test;
  }

  test('count as independent where they name no patient', async () => {
    const { rmse, intervals } = await score({ patient: column(() => null) });
    // For normal errors, the logarithm of the RMSE has a standard error of 1 / √(2n).
    const expected = (2 * 1.96 * rmse) / Math.sqrt(2 * 220);
    expect(Math.abs((intervals.rmse.high - intervals.rmse.low) / expected - 1)).toBeLessThan(0.25);
    expect(intervals).toEqual((await score()).intervals);
  });

  test('are refused if they are all of one patient', async () => {
    await expect(score({ patient: column(() => 'p0') })).rejects.toThrow(
      /All test rows have the same "patient".*Add patients/,
    );
  });
});
