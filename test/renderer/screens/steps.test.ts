import { describe, expect, it } from 'vitest';
import { readable } from '../../../src-renderer/screens/data/readable';
import { offersAt } from '../../../src-renderer/screens/data/steps/completion';
import { toFilter, toFormula } from '../../../src-renderer/screens/data/steps/conditions';
import { describedBy, formOf } from '../../../src-renderer/screens/data/steps/description';
import { describing } from '../../../src-renderer/screens/data/steps/editors';
import { remediesFor } from '../../../src-renderer/screens/question/remedies';

const KINDS = {
  sex: 'categorical',
  age: 'numeric',
  'IL-6 level': 'numeric',
  seen: 'date',
  weight: 'numeric',
};
const COLUMNS = Object.entries(KINDS).map(([name, kind]) => ({ name, kind, missing: 0 }));
const kindOf = (name: string) => KINDS[name];

describe('the filter builder', () => {
  it.each([
    'sex == "f" and age >= 18 and not missing([IL-6 level])',
    'sex not in ("a ""b""", "c") or seen < "2020-01-31" or age != -1.5',
  ])('shows %s as lists, and writes it back', (formula) => {
    expect(toFormula(toFilter(formula, kindOf), kindOf)).toBe(formula);
  });

  it.each([
    'age > 1 and (sex == "f" or age > 60)',
    'age > weight',
    'not age > 3',
    'age in (1, 2)',
    'sex >= "f"',
    'age >',
    'gone == 1',
  ])('leaves %s to the formula editor', (formula) => expect(toFilter(formula, kindOf)).toBeUndefined());

  it('writes nothing until each condition is complete, and keeps typed text out of the formula', () => {
    const written = (...values: string[]) =>
      toFormula({ join: 'and', conditions: [{ column: 'age', test: '>', values }] }, kindOf);
    expect([written(), written(' '), written('1 or 2 > 1')]).toEqual([
      undefined,
      undefined,
      'age > "1 or 2 > 1"',
    ]);
  });
});

describe('completion', () => {
  const completed = (typed: string) =>
    offersAt(typed.replace('|', ''), typed.indexOf('|'), COLUMNS).map(({ formula }) => formula);

  it('offers columns, then functions, for the word at the caret', () => {
    expect(completed('2 * we| + 1')).toEqual(['2 * weight + 1', '2 * weeks( + 1']);
    expect(completed('log([IL-6 l|])')).toEqual(['log([IL-6 level])']);
    expect(completed('il|')).toEqual(['[IL-6 level]']);
  });

  it.each(['sex == "a|', 'age|', '1e|', 'age > 1 and|'])('offers nothing at %s', (typed) =>
    expect(completed(typed)).toEqual([]),
  );
});

describe('describing a column', () => {
  const race = {
    name: 'race',
    kind: 'numeric',
    label: 'Race',
    values: ['1', '2'].map((level) => ({ level, count: 1 })),
  };

  it('makes a step of what differs, and reopens it unchanged', () => {
    expect(describedBy(formOf(race), race)).toEqual({ name: 'race' });
    const categories = [{ code: '2', label: 'Black' }, { code: '1' }];
    const step = { name: 'race', label: '', kind: 'categorical', categories, reference: '1' };
    expect(describedBy(formOf(race, step), race)).toEqual(step);
  });

  it('changes the last description, unless the column has been recoded since', () => {
    const description = { kind: 'describe', columns: [{ name: 'sex', label: 'Sex' }] };
    const recoding = { kind: 'recode', column: 'sex', changes: [{ from: ['x'], to: null }] };
    expect(describing('sex', [description, { kind: 'keep', where: 'sex == "f"' }]).at).toBe(0);
    expect(describing('sex', [description, recoding]).at).toBeUndefined();
  });
});

it('examines candidates with gaps only where most values are there', () => {
  const offered = (...counts: number[]) =>
    remediesFor(
      { code: 'dropped-for-missing' },
      { flow: { rowsAnalysed: 100, dropped: counts.map((missing) => ({ missing })) } },
    );
  expect(offered(12, 23)).toEqual([{ label: 'Examine them anyway', settings: { maxMissing: 0.3 } }]);
  expect(offered(23, 80)[0].label).toBe('Examine those that lack up to 30%');
  expect(offered(80)).toEqual([]);
});

it('shows long decimals readably, and recorded ones whole', () => {
  const cells = [
    '58.765229295',
    '0.038075906',
    '12345.678912',
    '1.2345',
    '0.000012',
    '1.23456789e-9',
    '123456789012',
  ];
  expect(cells.map(readable)).toEqual([
    '58.77',
    '0.03808',
    '12345.68',
    '1.2345',
    '0.000012',
    '1.235e-9',
    '123456789012',
  ]);
});

it('offers to validate a run that was not', () => {
  expect(remediesFor({ code: 'not-validated' }, {}, {})[0].settings).toEqual({ validate: true });
});
