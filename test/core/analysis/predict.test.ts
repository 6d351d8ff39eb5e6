import { beforeAll, expect, test } from 'vitest';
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
