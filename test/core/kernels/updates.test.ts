import { describe, expect, test } from 'vitest';
import { unitVector } from '../../../src-core/math/unit-vector';
import { dot } from '../../../src-core/math/vectors';
import { Design } from '../../../src-core/models/additive/design';
import { LeastSquares } from '../../../src-core/models/additive/least-squares';
import { explicitRss } from '../../support/explicit-fit';
import { draws } from '../../support/plain-table';

const term = (variable, flexibility, cuts = []) => ({ variable, flexibility, cuts });

function designOf(rows) {
  const { uniform, noise } = draws(5, rows);
  const [a, b, c] = [uniform(), uniform(), uniform()];
  const columns = {
    a,
    b,
    c,
    nearA: a.map((x) => x + 0.1 * noise()),
    tied: uniform().map((x) => Math.round(3 * x)),
    copyOfC: c.map((x) => 5 - 2 * x),
    category: uniform().map((x) => Math.floor(2.5 * (x + 1))),
  };
  const variables = Object.entries(columns).map(([name, values]) => ({
    name,
    values: Float64Array.from(values),
    ...(name === 'category' && { levels: [...'vwxyz'] }),
  }));
  return new Design(
    variables,
    Float64Array.from(a, (x, i) => x * x + b[i] + noise()),
    rows,
  );
}

const MODELS = {
  'no term': [],
  'one line': [term(2, 1)],
  'a curve, a line with a jump, and a line': [term(0, 4), term(1, 1, [0.2]), term(2, 1)],
  'jumps alone, categories, and a curve with jumps': [term(1, 0, [-0.3, 0.2]), term(6, 4), term(2, 3, [0.5])],
};

test.each([1, 2, 3, 4, 5, 6])('rounding does not grow where most knots have no rows (table %i)', (seed) => {
  // Like a rate given to two decimals: mostly 0, with a thin tail.
  const { uniform, noise } = draws(seed, 1600);
  const values = Float64Array.from(uniform(), (x) => Math.min(Math.floor(0.6 / (x + 1.002)) / 100, 1));
  const design = new Design(
    [{ name: 'rate', values }],
    values.map((x) => x + noise()),
    1600,
  );
  const { size } = design.basis(0);
  const fit = new LeastSquares(design, [term(0, size)]);
  expect(size).toBeGreaterThan(8);
  const columns = fit.columns.map((column) => design.values(column));
  expect(fit.rss).toBeCloseTo(explicitRss(columns, design.values(design.outcome)), 8);
});

describe.each(Object.entries(MODELS))('beside %s', (_, terms) => {
  const design = designOf(123);
  const outcome = design.values(design.outcome);
  const rowsOf = (some) =>
    some.flatMap((one) => design.columnsOf(one)).map((column) => design.values(column));
  const without = (t) => rowsOf(terms.filter((_, other) => other !== t));
  const places = [...terms.keys(), terms.length];
  const fit = new LeastSquares(design, terms);

  test('the fit, and the fit without each term, leave what refitting does', () => {
    expect(fit.rss).toBeCloseTo(explicitRss(rowsOf(terms), outcome), 10);
    for (const t of terms.keys()) expect(fit.rssWithout(t)).toBeCloseTo(explicitRss(without(t), outcome), 10);
  });

  test.each([2, 3, 4, 5, 6])(
    'variable %i leaves what refitting does, in every place and shape',
    (variable) => {
      const trial = fit.updates.trial(variable);
      expect(trial.size).toBe({ 4: 6, 6: 4 }[variable] ?? 12);
      for (const t of places) {
        for (let flexibility = 1; flexibility <= trial.size; flexibility++) {
          const columns = [...without(t), ...rowsOf([term(variable, flexibility)])];
          expect(trial.rss(t, flexibility)).toBeCloseTo(explicitRss(columns, outcome), 8);
        }
      }
    },
  );

  test('a trial of some places and shapes is the same, whatever fit was asked in between', () => {
    const whole = fit.updates.trial(3);
    new LeastSquares(design, [term(4, 2), term(0, 7)]).updates.trial(1);
    const t = places.at(-1);
    const part = fit.updates.trial(3, t, t, 1);
    expect(part.size).toBe(1);
    expect(part.rss(t, 1)).toBeCloseTo(whole.rss(t, 1), 14);
  });

  test('straight lines gain what refitting says, and a copy nothing', () => {
    const lines = design.variables.slice(0, 6).map(({ values }) => unitVector(values));
    const products = [...rowsOf(terms), outcome].map((v) => Float64Array.from(lines, (line) => dot(line, v)));
    const gains = fit.updates.lineGains(products);
    expect(gains.map((row) => row.length)).toEqual(places.map(() => lines.length));
    for (const t of places) {
      lines.forEach((line, j) => {
        const gain = explicitRss(without(t), outcome) - explicitRss([...without(t), line], outcome);
        expect(gains[t][j]).toBeCloseTo(gain, 9);
      });
    }
  });
});
