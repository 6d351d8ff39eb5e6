import { expect, it } from 'vitest';
import { analyse, applySteps } from '../../../src-core/index';
import { analysisReport } from '../../../src-core/report/analysis-report';
import { clinicRows, toCsv } from '../../support/clinic';
import { tableOf } from '../steps/tables';

// Every name starts with "raw_", so that one which reaches the report can be seen.
const rows = clinicRows(260)
  .filter(({ sex }) => sex === 'f')
  .map(({ age, crp, size, race, sbp, weight }, i) => ({
    raw_age: age,
    raw_crp: crp,
    raw_size: size,
    raw_race: race,
    raw_weight: weight,
    raw_gappy: i % 3 === 0 ? null : i % 7,
    raw_sbp: sbp,
    raw_dead: Number(sbp > 128),
    raw_visits: Math.round(Math.max(0, sbp - 115) / 6),
  }));
const columns = Object.keys(rows[0]).map((name) => ({ name, label: name.slice(4).toUpperCase(), unit: 'u' }));
const table = applySteps(tableOf(toCsv(rows)), [{ kind: 'describe', columns }]);
const provenance = { data: { name: 'clinic.csv', sha256: '0' }, options: {} };

it.each([
  { outcome: 'raw_sbp', outcomeScale: 'log', validate: true },
  { outcome: 'raw_dead' },
  { outcome: 'raw_dead', time: 'raw_age' },
  { outcome: 'raw_size', outcomeKind: 'ordinal', adjust: ['raw_sbp'] },
  { outcome: 'raw_size', outcomeKind: 'classes', adjust: ['raw_sbp'] },
  { outcome: 'raw_visits', exposure: 'raw_age', adjust: ['raw_race'] },
])('the report for %j calls every column by its label', async (settings) => {
  const exclude = ['raw_sbp', 'raw_dead', 'raw_visits'].filter(
    (name) => !JSON.stringify(settings).includes(name),
  );
  const result = await analyse(table, { stepSize: 0.1, validate: false, exclude, ...settings });
  const { title, blocks, supplements } = analysisReport({ result, notices: [], provenance });
  expect(title).toContain(`${settings.outcome.slice(4).toUpperCase()} (u)`);
  const shown = [
    blocks.filter(({ kind }) => kind !== 'code'),
    supplements.filter(({ id }) => id !== 'labels'),
  ];
  expect(JSON.stringify(shown).match(/.{0,60}raw_\w+/g)).toBeNull();
});
