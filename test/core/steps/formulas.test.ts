import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { namesIn } from '../../../src-core/steps/formula/parse';
import { writeName, writeText } from '../../../src-core/steps/formula/tokens';
import { InputError } from '../../../src-core/work/errors';
import { plainTable } from '../../support/plain-table';
import { after, cellsOf, columnOf, tableOf, warningsOf } from './tables';

const table = tableOf(
  `id,sex,age,IL-6 pg/mL,pain,entry,seen
P1,f,20,1,mild,2020-01-01,2020-03-01
P2,m,70,0,severe,2019-12-31,2020-12-31
P3,f,,100,none,2020-02-28,
P4,,40,-4,moderate,2020-06-15,2020-06-14
`,
  { columns: { pain: { kind: 'categorical' } } },
);
const computed = (formula: string) => after(table, { kind: 'compute', name: 'x', formula });
const kept = (where: string) => after(table, { kind: 'keep', where });

function failure(formula: string) {
  try {
    computed(formula);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { reason: error.reason, at: error.span && formula.slice(error.span.start, error.span.end) };
  }
}

describe('a formula', () => {
  it.each([
    ['1 + 2 * 3 - 4 / 8', 6.5],
    ['2 ^ 3 ^ 2', 512],
    ['-2 ^ 2', -4],
    ['(-2) ^ 2', 4],
    ['2 ** -1', 0.5],
    ['10 - 3 - 2', 5],
    ['12 / 3 / 2', 2],
    ['1.5e2 + .5', 150.5],
    ['round(1.005, 2)', 1.01],
    ['round(-2.5)', -3],
    ['round(1250, -2)', 1300],
    ['floor(-1.5) + ceiling(1.2) + abs(-3)', 3],
    ['LOG10(1000) + log2(8) + log(exp(2)) + sqrt(16)', 12],
    ['min(3, 1, 2) + max(3, 7) + sum(1, 2, 3) + mean(1, 2, 6)', 17],
    ['(2 > 1) + (2 <> 2) + (not 1 = 2)', 2],
  ])('gives %s = %d', (formula, value) => expect(cellsOf(computed(formula), 'x')[0]).toBeCloseTo(value, 12));

  it.each([
    ['age * 2', [40, 140, null, 80]],
    ['[IL-6 pg/mL] + `IL-6 pg/mL`', [2, 0, 200, -8]],
    ['days(entry, seen)', [60, 366, null, -1]],
    ['seen - entry', [60, 366, null, -1]],
    ['days("2020-01-01", entry + 1)', [1, 0, 59, 167]],
    ['year(entry) * 100 + month(entry)', [202001, 201912, 202002, 202006]],
    ['coalesce(age, 0)', [20, 70, 0, 40]],
    ['if(age < 50, age)', [20, null, null, 40]],
    ['if(age < 50, "young", sex)', ['young', 'm', null, 'young']],
    ['age >= 40', ['no', 'yes', null, 'yes']],
    ['sex == "F"', ['yes', 'no', 'yes', null]],
    ['pain >= "moderate"', ['no', 'yes', 'no', 'yes']],
    ['"mild" < pain', ['no', 'yes', 'no', 'yes']],
    ['pain not in ("none", "mild")', ['no', 'yes', 'no', 'yes']],
    ['entry < "2020-01-02"', ['yes', 'yes', 'no', 'no']],
    ['missing(age) or missing(sex)', ['no', 'no', 'yes', 'yes']],
    ['sex == "m" and age > 50', ['no', 'yes', 'no', 'no']],
    ['sex == "f" or age > 50', ['yes', 'yes', 'yes', null]],
  ])('gives %s row by row', (formula, cells) => expect(cellsOf(computed(formula), 'x')).toEqual(cells));

  it('counts and names what has no value', () => {
    const logs = computed('log10([IL-6 pg/mL])');
    expect(cellsOf(logs, 'x')).toEqual([0, null, 2, null]);
    expect(warningsOf(logs)).toEqual([
      'The logarithm of zero left "x" missing in 1 row (data row 2).',
      'The logarithm of a negative number left "x" missing in 1 row (data row 4).',
    ]);
    expect(warningsOf(computed('age / [IL-6 pg/mL]'))).toEqual([
      'Division by zero left "x" missing in 1 row (data row 2).',
    ]);
    expect(warningsOf(computed('exp(age * 20)'))[0]).toMatch(/too large .* 2 rows \(data rows 2 and 4\)/);
    expect(warningsOf(computed('[IL-6 pg/mL] ^ 0.5'))[0]).toMatch(/^The root of a negative/);
    expect(warningsOf(kept('log([IL-6 pg/mL]) >= 0'))[0]).toMatch(/zero left the filter undecided in 1 row/);
  });

  it('does not warn of a branch that a row does not take, nor of a row that is left out', () => {
    expect(warningsOf(computed('if([IL-6 pg/mL] > 0, log([IL-6 pg/mL]), 0)'))).toEqual([]);
    const log = { kind: 'compute', name: 'x', formula: 'log([IL-6 pg/mL])' } as const;
    expect(warningsOf(after(table, { kind: 'keep', where: 'sex == "f"' }, log))).toEqual([]);
  });

  it.each([
    ['age + weight', /no column "weight"/, 'weight'],
    ['x + 1', /cannot be computed from itself/, 'x'],
    ['(age + 1', /never closed/, '('],
    ['age + 1)', /closes nothing/, ')'],
    ['age +', /Something must follow/, '+'],
    ['age * * 2', /missing before/, '*'],
    ['age * 1,5', /decimals with a point/, ','],
    ['sex == "f', /never closed/, '"f'],
    ['sex == "female"', /no category "female". It has "f" and "m"/, '"female"'],
    ['sex == f', /Put a category in quotation marks/, 'f'],
    ['sex + 1', /holds categories or text, and a number is needed/, 'sex'],
    ['sex > "f"', /no order/, 'sex'],
    ['18 < age < 65', /Join two comparisons/, '<'],
    ['age and sex == "f"', /a condition is needed/, 'age'],
    ['days(age, seen)', /a date is needed/, 'age'],
    ['lg(age)', /no function "lg"/, 'lg'],
    ['log(age, 2)', /log\(x\)/, 'log(age, 2)'],
    ['age $ 2', /means nothing/, '$'],
    ['', /empty/, ''],
  ])('points at the mistake in %j', (formula, reason, at) => {
    expect(failure(formula)).toEqual({ reason: expect.stringMatching(reason), at });
  });

  it.each([
    'constructor("return 1")()',
    'toString(age)',
    '__proto__',
    'age.constructor',
    'Math.max(1, 2)',
    'age; age',
    'age => age',
  ])('is not code: %s', (formula) => expect(failure(formula)).toBeDefined());

  it('is refused if it is too long or too deep, and computed if it is only nearly so', () => {
    expect(failure('1+'.repeat(100_000) + '1').reason).toMatch(/too long/);
    for (const opening of ['(', '-', 'not ', 'abs(', '2^'])
      expect(failure(`${opening.repeat(500)}1`).reason).toMatch(/nested too deeply/);
    expect(cellsOf(computed('1+'.repeat(1999) + '1'), 'x')[0]).toBe(2000);
  });

  it('gives a column or a clear error, whatever is typed', () => {
    const words = [...'+-*/^(),<=!"[]', ...'age sex entry pain 0 2 "f" if( log( and in not'.split(' ')];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words), { maxLength: 7 }), (parts) => {
        const formula = parts.join(' ');
        if (failure(formula)) return;
        for (const cell of cellsOf(computed(formula), 'x')) expect(Math.abs(Number(cell))).not.toBe(Infinity);
      }),
      { seed: 1, numRuns: 1500 },
    );
  });

  it('can name any column and any category', () => {
    fc.assert(
      fc.property(
        fc.string({ minLength: 1, unit: 'grapheme' }),
        fc.string({ minLength: 1 }),
        (name, level) => {
          expect(namesIn(writeName(name))).toEqual([name]);
          const where = `${writeName(name)} == ${writeText(level)}`;
          expect(
            after(plainTable({ [name]: [level, `${level}!`, level] }), { kind: 'keep', where }).rows,
          ).toBe(2);
        },
      ),
      {
        seed: 2,
        numRuns: 300,
        examples: [
          ['and', '"'],
          ['a]b', "'"],
        ],
      },
    );
  });

  it('knows its sources, and stands beside them', () => {
    const twice = after(
      table,
      { kind: 'compute', name: 'a', formula: 'age + 1' },
      { kind: 'compute', name: 'b', formula: 'if(sex == "f", a, 0)' },
    );
    expect(columnOf(twice, 'b').sources).toEqual(['sex', 'a', 'age']);
    expect(twice.columns.slice(2, 5).map(({ name }) => name)).toEqual(['age', 'a', 'b']);
  });
});

describe('a filter', () => {
  it('counts the rows that fail it apart from those that it cannot decide', () => {
    const { preparation, rows } = kept('age < 50');
    expect([rows, [...preparation.rowIndex]]).toEqual([2, [0, 3]]);
    expect(preparation.records).toEqual([
      { kind: 'keep', text: 'Kept the rows where age < 50.', removed: 1, undecided: 1 },
    ]);
  });

  it('leaves no category without a row', () => {
    expect(columnOf(kept('age < 50'), 'pain').levels).toEqual(['mild', 'moderate']);
  });

  it('must leave a row', () => {
    expect(() => kept('age > 100')).toThrow(
      'Step 1, a filter: The filter leaves no rows: it fails in 3 rows, and cannot be decided in 1.',
    );
  });

  it('keeps an identifier out of its record', () => {
    const [record] = kept('id != "P2"').preparation.records;
    expect(record).toMatchObject({ confidential: true, removed: 1 });
    expect(record.text).not.toContain('P2');
  });
});
