import { describe, expect, it } from 'vitest';
import { comparisonFigures } from '../../../src-core/figures/comparison';
import { agreementTable, methodsTable } from '../../../src-core/figures/comparison-tables';
import { cellText } from '../../../src-core/figures/data-table';
import { comparisonSection, comparisonSupplements } from '../../../src-core/report/comparison';
import { comparisonFindings, comparisonVerdict } from '../../../src-core/report/comparison-findings';
import type { Comparison } from '../../../src-core/study/compare';
import { RIVALS } from '../../../src-core/study/rivals/names';
import { describeComparison } from '../../../src-main/cli/compare-summary';

/** NVSD has an RMSE of 10, and each rival this much more, give or take 0.5. */
function comparisonWith(differences: number[], beatsBaseline = true): Comparison {
  const scored = (estimate: number) => ({
    performance: {
      rows: 100,
      rmse: 10 + estimate,
      r2: 0.5,
      intervals: { rmse: { low: 8 + estimate, high: 12 + estimate } },
    },
    difference: { estimate, low: estimate - 0.5, high: estimate + 0.5 },
  });
  const common = { sizes: { low: 1, high: 4 }, beatsBaseline };
  return {
    outcome: { name: 'LDL', kind: 'continuous' },
    covariates: [],
    folds: 5,
    repeats: 4,
    methods: [
      { method: 'nvsd', selected: ['bmi', 'iron'], ...common, performance: scored(0).performance },
      ...RIVALS.map((method, i) => ({
        method,
        selected: ['bmi', 'age', 'sex'],
        ...common,
        ...scored(differences[i]),
      })),
    ],
    baseline: scored(4),
    variables: [
      { name: 'bmi', methods: ['nvsd', ...RIVALS] },
      { name: 'iron', methods: ['nvsd'] },
      ...['age', 'sex'].map((name) => ({ name, methods: RIVALS })),
    ],
  };
}

describe('a comparison in words', () => {
  it.each([
    [[1, 1, 1, 1, 1], 'NVSD predicted LDL better than every other method.'],
    [[1, -0.4, 1, 1, 1], 'No other method predicted LDL clearly better than NVSD.'],
    [[-1, 2, -2, 2, 2], 'The lasso and the random forest predicted LDL better than NVSD.'],
  ])('for differences of %j', (differences, verdict) => {
    expect(comparisonVerdict(comparisonWith(differences))).toBe(verdict);
  });

  it('says by how much the best rival won, and which variables are shared', () => {
    const { errors, variables } = comparisonFindings(comparisonWith([-1, 2, -2, 0, 2]));
    expect(errors).toContain('The RMSE of the random forest was 20.0% lower than that of NVSD.');
    expect(errors).toContain('NVSD did better than gradient boosting and BAHSIC.');
    expect(variables).toBe(
      'NVSD selected 2 variables, and the other methods 3 each. Every method selected bmi. Only NVSD selected iron. Most of the others, but not NVSD, selected age and sex.',
    );
  });

  it('says by how much NVSD won', () => {
    expect(comparisonFindings(comparisonWith([3, 2.5, 3, 3, 3])).errors).toBe(
      'Its RMSE was 20.0% lower than that of the next best, gradient boosting.',
    );
  });

  it('mentions a rival’s lower error even when it is not clear', () => {
    expect(comparisonFindings(comparisonWith([1, -0.4, 1, 1, 1])).errors).toContain(
      'The RMSE of gradient boosting was 4.0% lower than that of NVSD, which may be chance.',
    );
  });

  it('does not call it chance where only the ranking is clearly better', () => {
    const flat = comparisonWith([1, 1, 1, 1, 1], false);
    const performance = {
      rows: 100,
      brier: 0.2,
      concordance: 0.64,
      intervals: { concordance: { low: 0.58, high: 0.69 } },
    };
    const comparison: Comparison = {
      ...flat,
      outcome: { name: 'death', kind: 'survival' },
      methods: [{ ...flat.methods[0], performance }, flat.methods[1]],
    };
    expect(comparisonVerdict(comparison)).toBe(
      'No method had a clearly lower Brier score than a model with no variables.',
    );
    const { errors, variables } = comparisonFindings(comparison);
    expect(errors).toMatch(/^By C, though, NVSD did clearly better than chance/);
    expect(variables).not.toContain('chance');
  });

  it('claims no win and no agreement when nothing predicts', () => {
    const comparison = { ...comparisonWith([1, 1, 1, 1, 1], false), covariates: ['age'] };
    expect(comparisonVerdict(comparison)).toBe('No method predicted LDL clearly better than age alone.');
    expect(comparisonFindings(comparison).variables).toMatch(/may be chance findings\.$/);
  });
});

describe('a comparison on the page', () => {
  const comparison = comparisonWith([-1, 2, -2, 0, 2]);

  it('has the same numbers in the table, the figures and the terminal', () => {
    const cells = ['Lasso', '3 (1 to 4)', '9 (7 to 11)', '0.50', '−1.00 (−1.50 to −0.50)'];
    expect(methodsTable(comparison).rows[1].map(cellText)).toEqual([...cells, 'Better']);
    expect(comparisonFigures(comparison).map(({ data }) => data.rows[1].map(cellText))).toEqual([
      ['Lasso', '9', '7', '11'],
      ['Lasso', '−1.00', '−1.50', '−0.50'],
    ]);
    expect(
      describeComparison(comparison)
        .split('\n')
        .map((line) => line.trim().split(/ {2,}/)),
    ).toContainEqual(cells);
  });

  it('cuts a long list of variables, and keeps all for the spreadsheets', () => {
    const extra = Array.from({ length: 40 }, (_, j) => ({ name: `gene${j}`, methods: ['lasso' as const] }));
    const long = { ...comparison, variables: [...comparison.variables, ...extra] };
    expect(agreementTable(long, 25)?.note).toContain('Not shown: 19 more');
    expect(comparisonSupplements(long)[0].rows).toHaveLength(44);
    expect(comparisonSupplements(comparison)).toEqual([]);
  });

  it('gives a reference for each work that it cites', () => {
    const texts = comparisonSection(comparison).flatMap(({ text }) => text ?? []);
    const cited = [...texts.join(' ').matchAll(/\((\w+)(?: et al\.)?,? (\d{4})\)/g)];
    expect(cited).toHaveLength(5);
    for (const [, author, year] of cited)
      expect(texts).toContainEqual(expect.stringMatching(`^${author} .* ${year};`));
  });

  it('has no table of variables when no method selected any', () => {
    const tables = comparisonSection({ ...comparison, variables: [] }).filter(({ kind }) => kind === 'table');
    expect(tables).toHaveLength(1);
  });
});
