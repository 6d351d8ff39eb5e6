import { expect, it } from 'vitest';
import { resolveSettings } from '../../../src-core/analysis/settings';
import {
  performanceRows,
  questionRows,
  variableRows,
} from '../../../src-renderer/screens/runs/run-differences';

const result = ({ settings, ...more }) => ({
  outcome: { name: 'y', kind: 'continuous' },
  flow: { rowsAnalysed: 100, candidates: 9 },
  settings: resolveSettings({ outcome: 'y', ...settings }),
  selected: [],
  covariates: [],
  candidates: [],
  ...more,
});

it('lists shared variables first, and says what became of the others', () => {
  const selected = (...names) => names.map((name) => ({ name, shapeLabel: 'Rises' }));
  const first = result({ selected: selected('age', 'ldl', 'bmi') });
  const second = result({
    selected: selected('bmi'),
    covariates: [{ name: 'age' }],
    candidates: [
      { name: 'bmi', status: 'selected', frequency: 0.9 },
      { name: 'ldl', status: 'stand-in', frequency: 0 },
    ],
  });
  expect(
    variableRows([first, second]).map(({ label, texts, differs }) => [label, texts[1], differs]),
  ).toEqual([
    ['bmi', 'Selected, in 90% of refits · Rises', false],
    ['age', 'Adjusted for', true],
    ['ldl', 'A stand-in', true],
  ]);
});

it('shows the one name by which two long lists differ', () => {
  const shared = [...'abcdefghijkl'];
  const pair = ['first', 'second'].map((name) => result({ settings: { exclude: [...shared, name] } }));
  const differing = questionRows(pair).filter(({ differs }) => differs);
  expect(differing.map(({ label }) => label)).toEqual(['Leave out']);
  expect(differing[0].texts).toEqual([expect.stringMatching(/^first, /), expect.stringMatching(/^second, /)]);
});

it('gives no figure for a run that was not validated', () => {
  const validated = result({ validation: { r2: 0.5, intervals: { r2: { low: 0.4, high: 0.6 } } } });
  expect(performanceRows([validated, result({})])[0].texts).toEqual(['0.50 (0.40 to 0.60)', 'Not validated']);
});
