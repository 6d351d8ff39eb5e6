// A cohort whose model has a line, a curve, a jump and categories, for an outcome of any kind.
import { analyse } from '../../src-core/analysis/analyse';
import { KINDS } from './outcome-kinds';
import { draws, plainTable } from './plain-table';

const LOGARITHM = {
  settings: { outcomeScale: 'log' },
  draw: (scores, random) => ({ y: KINDS.continuous.draw(scores, random).y.map(Math.exp) }),
};

export const PATIENT_KINDS = [
  'continuous',
  'logarithm',
  'binary',
  'survival',
  'competing',
  'ordinal',
  'classes',
  'count',
];

export function patients(kind: string, seed: number, rows: number, { interaction = 0 } = {}) {
  const { column, noise, random } = draws(seed, rows);
  const year = column(() => Math.round(2000 + 8 * noise()));
  const sodium = column(() => Number((140 + 4 * noise()).toFixed(1)));
  const dose = column(() => random() / 100);
  const ward = column(() => ['east', 'north', 'west'][Math.floor(3 * random())]);
  const scores = column(
    (row) =>
      0.06 * (year[row] - 2000) +
      (0.9 * Math.abs(sodium[row] - 140)) / 4 +
      1.2 * Number(dose[row] > 0.006) +
      0.9 * Number(ward[row] === 'west') +
      interaction * (year[row] - 2000) * (dose[row] - 0.005) -
      1.5,
  );
  const design = kind === 'logarithm' ? LOGARITHM : KINDS[kind];
  return {
    scores,
    columns: { year, sodium, dose, ward, ...design.draw(scores, random) },
    settings: design.settings,
  };
}

export function analysePatients({ columns, settings }: ReturnType<typeof patients>, more = {}) {
  return analyse(plainTable(columns), {
    outcome: 'y',
    validate: false,
    fullModel: false,
    ...settings,
    ...more,
  });
}
