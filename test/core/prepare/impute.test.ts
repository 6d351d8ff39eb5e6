import { describe, expect, test } from 'vitest';
import { plainOrdering } from '../../../src-core/math/ordering';
import { normal, randomStream } from '../../../src-core/math/random';
import { mean, variance } from '../../../src-core/math/vectors';
import { imputeRows, imputeTraining } from '../../../src-core/prepare/impute';
import { column, largestError } from '../selection/cases';

const variable = (name, values, levels?) => ({ name, values: Float64Array.from(values), levels });
const known = (values) => values.filter((value) => !Number.isNaN(value));

function correlatedTable(seed, rows, count, missing, round = (value) => value) {
  const random = randomStream(seed);
  const truth = column(rows, () => normal(random));
  const value = (row) => (random() < missing ? NaN : round(truth[row] + 0.3 * normal(random)));
  return {
    truth,
    variables: Array.from({ length: count }, (_, v) => variable(`v${v}`, column(rows, value))),
  };
}

/** The definition, with every distance and a full sort: the twin of the kernels. */
function plainImpute(variables) {
  const standardised = variables.map(({ values }) => {
    const present = known(values);
    const deviation = Math.sqrt(variance(present) * (1 - 1 / present.length));
    const centre = mean(present);
    return values.map((value) => (value - centre) / deviation);
  });
  const distance = (row, donor) =>
    standardised.reduce((total, x) => {
      const gap = Number.isNaN(x[donor]);
      return total + (Number.isNaN(x[row]) ? 0 : gap ? x[row] ** 2 + 1 : (x[row] - x[donor]) ** 2);
    }, 0);
  return variables.map(({ values }) =>
    values.map((value, row) => {
      if (!Number.isNaN(value)) return value;
      const donors = Array.from(values, (given, donor) => ({ given, distance: distance(row, donor) }))
        .filter(({ given }) => !Number.isNaN(given))
        .sort((a, b) => a.distance - b.distance);
      const radius = donors[Math.min(9, donors.length - 1)].distance;
      return mean(donors.filter(({ distance }) => distance <= radius).map(({ given }) => given));
    }),
  );
}

describe('imputation', () => {
  test.each([
    [13, 0.1],
    [70, 0.1],
    [45, 0.5],
  ])('takes the mean of the ten nearest of %i rows, with a share of %d missing', (rows, missing) => {
    const { variables } = correlatedTable(1, rows, 8, missing);
    const expected = plainImpute(variables);
    imputeTraining(variables).forEach(({ values }, v) => {
      expect(largestError(values, expected[v])).toBeLessThan(1e-12);
    });
  });

  test('fills new rows from the donors alone', () => {
    const x = column(100, (i) => i);
    const donors = [
      variable('x', x),
      variable(
        'y',
        x.map((value) => 2 * value),
      ),
    ];
    const [same, filled] = imputeRows(donors, [
      variable('x', [20.5, 1e300, NaN]),
      variable('y', [NaN, NaN, NaN]),
    ]);
    expect([...filled.values].with(1, 0)).toEqual([41, 0, 99]);
    expect(Number.isFinite(filled.values[1])).toBe(true);
    expect(same.values[2]).toBe(49.5);
  });

  test('uses all donors that are as near as the tenth, so their order does not matter', () => {
    const donors = [
      variable(
        'sex',
        column(60, (i) => i % 2),
      ),
      variable(
        'y',
        column(60, (i) => i),
      ),
    ];
    expect(imputeRows(donors, [variable('sex', [0, 1]), variable('y', [NaN, NaN])])[1].values).toEqual(
      Float64Array.of(29, 30),
    );
  });

  test('gives a category the commonest level among its neighbours, and never treats levels as ordered', () => {
    const levels = [...'abc'];
    const site = column(36, (i) => (i < 4 ? 0 : i < 20 ? 1 : 2));
    const donors = [
      variable('site', site, levels),
      variable(
        'y',
        site.map((level) => [0, 9, 18][level]),
      ),
    ];
    const filled = imputeRows(donors, [variable('site', [NaN, 0], levels), variable('y', [17, NaN])]);
    expect(filled[0].values[0]).toBe(2);
    // Site a has four rows, and those of b and c are all equally far from it.
    expect(filled[1].values[1]).toBe(12);
  });

  test('falls back on the mean and the commonest level where a row has nothing else', () => {
    const variables = [variable('x', [1, 2, 6, NaN]), variable('kind', [2, 2, 0, NaN], [...'abc'])];
    expect(imputeTraining(variables).map(({ values }) => values[3])).toEqual([3, 2]);
  });

  test.each([1, 2, 3, 4, 5])('gives the same values and the same ties in any units (seed %i)', (seed) => {
    const { variables } = correlatedTable(seed, 150, 4, 0.1, (value) => Math.round(2 * value));
    const convert = (value, v) => (value + 17.3 * v) * [0.1, -2.2046, 1e-150, 1e150][v];
    const converted = variables.map(({ name, values }, v) =>
      variable(
        name,
        values.map((value) => convert(value, v)),
      ),
    );
    const expected = imputeTraining(variables);
    imputeTraining(converted).forEach(({ values }, v) => {
      const back = values.map((value) => (value - convert(0, v)) / (convert(1, v) - convert(0, v)));
      expect(largestError(back, expected[v].values)).toBeLessThan(1e-9);
      expect(plainOrdering(back)).toEqual(plainOrdering(expected[v].values));
    });
  });

  test('stays accurate on a long table, where only some rows are donors', () => {
    const { truth, variables } = correlatedTable(1, 20_000, 8, 0.05);
    const [{ values }] = imputeTraining(variables);
    const errors = known(
      values.map((value, row) => (Number.isNaN(variables[0].values[row]) ? value - truth[row] : NaN)),
    );
    expect(errors.length).toBeGreaterThan(900);
    expect(Math.sqrt(mean(errors.map((error) => error ** 2)))).toBeLessThan(0.2);
  });
});
