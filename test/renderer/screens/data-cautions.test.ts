import { expect, it } from 'vitest';
import { analyse } from '../../../src-core/analysis/analyse';
import { planAnalysis } from '../../../src-core/analysis/plan';
import { readTable } from '../../../src-core/table/read';
import { codesWarning } from '../../../src-renderer/screens/data/suspected-codes';
import { evidenceBasis } from '../../../src-renderer/screens/results/evidence-basis';

const rows = Array.from({ length: 60 }, (_, i) =>
  [`P${i >> 1}`, 40 + ((i * 7) % 31), i % 20 === 0 ? 999 : 20 + ((i * 5) % 13), (i * 11) % 17].join(),
);
const bytes = new TextEncoder().encode(['patient id,age,bmi,score', ...rows].join('\n'));
const read = (options = {}) => readTable({ data: { name: 'clinic.csv', bytes } }, options);

it('warns of a suspected code only while it is a value in a column that is analysed', () => {
  const warning = (table, settings = {}) =>
    codesWarning(table.notices, planAnalysis(table, { outcome: 'score', ...settings }));
  expect(warning(read())).toContain('in “bmi”.');
  expect(warning(read(), { outcome: 'bmi' })).toContain('in “bmi”.');
  expect(warning(read(), { adjust: ['bmi'] })).toContain('in “bmi”.');
  expect(warning(read(), { exclude: ['bmi'] })).toBeUndefined();
  expect(warning(read({ missing: ['999'] }))).toBeUndefined();
});

it('says what the evidence for the candidates was computed on', async () => {
  const settings = { outcome: 'score', validate: false };
  expect(evidenceBasis(await analyse(read(), settings))).toBe('Each taken alone.');
  const result = await analyse(read({ missing: ['999'] }), {
    ...settings,
    adjust: ['age'],
    group: 'patient id',
  });
  expect(evidenceBasis(result)).toBe(
    'Each taken alone, against what is left of score after adjusting for age, in one row from each of the 30 patients, with gaps filled in.',
  );
});
