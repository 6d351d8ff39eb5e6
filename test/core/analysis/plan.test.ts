import { describe, expect, test } from 'vitest';
import { planAnalysis } from '../../../src-core';
import { settingsToArguments, splitNames } from '../../../src-core/analysis/flags';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { draws, plainTable } from '../../support/plain-table';

const { column, normal, noise } = draws(1, 200);
const [x, y] = [normal(), normal()];
const cautions = (data, settings = {}) =>
  planAnalysis(plainTable({ x, y, ...data }), { outcome: 'y', ...settings }).cautions;

describe('cautions', () => {
  test('an ordinary table has none, even with a strong predictor', () => {
    expect(cautions({ strong: y.map((value) => value + noise() / 2) })).toEqual([]);
  });

  test.each([
    ['nearly-the-outcome', { twin: y.map((value) => 3 * value + noise() / 10) }, {}],
    ['nearly-the-outcome', { twin: y.map((value) => Math.exp(value)) }, {}],
    ['nearly-the-outcome', { y: x.map((value) => Number(value > 0)) }, {}],
    ['censoring', { followUpDays: normal(), died: column((row) => row % 2) }, { outcome: 'followUpDays' }],
    ['extreme-outcome', { y: y.map((value, row) => (row ? value : 30)) }, {}],
    ['few-events', { y: column((row) => Number(row < 20)) }, {}],
    ['rows-lost', { y: y.map((value, row) => (row < 50 ? null : value)) }, {}],
    ['small-sample', { patient: column((row) => row >> 2) }, { group: 'patient' }],
    ['heavy-imputation', { x: x.map((value, row) => (row < 16 ? null : value)) }, {}],
  ])('%s (%#)', (code, data, settings) => {
    expect(cautions(data, settings).map((caution) => caution.code)).toEqual([code]);
  });
});

test('a table without a candidate is refused with the reasons', () => {
  expect(() => cautions({ same: column(() => 1) }, { exclude: ['x'] })).toThrow(
    /No column is left.*1 left out, 1 constant/,
  );
});

test('settings out of range are refused by name', () => {
  expect(() => cautions({}, { alpha: 2 })).toThrow(/alpha.*0\.5/);
  expect(() => cautions({}, { alfa: 2 })).toThrow(/alfa/);
});

test('settings become flags, with commas in names kept', () => {
  const exclude = ['weight, kg', 'a\\b'];
  const flags = settingsToArguments(
    resolveSettings({ outcome: '-y', exclude, model: 'mars', validate: false }),
  );
  expect(flags).toEqual([
    '--outcome=-y',
    '--exclude',
    'weight\\, kg,a\\\\b',
    '--method',
    'refined',
    '--model',
    'mars',
    '--no-validate',
    '--seed',
    '1',
  ]);
  expect(splitNames(flags[2])).toEqual(exclude);
});
