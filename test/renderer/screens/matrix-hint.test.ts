import { expect, it } from 'vitest';
import { matrixHint } from '../../../src-renderer/screens/data/matrix-hint';

const numbers = ['a', 'b', 'c'].map((name) => ({ name, kind: 'numeric' }));
const hint = (firstName, rows, more = {}, others = numbers) =>
  matrixHint({ files: {}, options: {}, table: { rows }, ...more }, [
    { name: firstName, kind: 'identifier' },
    ...others,
  ]);

it('offers to turn a long table of probes, and then to add its sample sheet', () => {
  const options = { variablesInRows: true };
  expect(hint('probe', 12_625)).toBe('turn');
  expect(hint('sample', 128, { options })).toBe('add-samples');
  expect(hint('sample', 128, { options, files: { samples: {} } })).toBeUndefined();
});

it('says nothing of matrices to someone with a clinical table', () => {
  expect(hint('patient_id', 50_000)).toBeUndefined();
  expect(hint('Column 1', 300)).toBeUndefined();
  expect(hint('Column 1', 50_000, {}, [...numbers, { name: 'sex', kind: 'categorical' }])).toBeUndefined();
});
