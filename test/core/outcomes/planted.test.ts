import { describe, expect, test } from 'vitest';
import { analyse, predict } from '../../../src-core';
import { logistic, logit } from '../../../src-core/math/logistic';
import { mean, sum } from '../../../src-core/math/vectors';
import { kindOf } from '../../../src-core/outcomes/kinds';
import { readBenchmark } from '../../bench/tables/real';
import { KINDS, NEW_KINDS, SHAPES, survivalColumns } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';
import { noShared } from '../../support/shared';

const QUICK = { outcome: 'y', validate: false, fullModel: false };
const namesOf = (variables) => variables.map(({ name }) => name).sort();

function planted(kind, seed, rows = 900, size = 0.6) {
  const { random, column, normal, bystanders } = draws(seed, rows);
  const x = { line: normal(), u: normal(), step: normal() };
  const scores = column(
    (row) => size * sum(Object.entries(SHAPES).map(([name, shape]) => shape(x[name][row]))),
  );
  return { ...x, ...bystanders(6), ...KINDS[kind].draw(scores, random) };
}

describe.each(NEW_KINDS)('%s', (kind) => {
  const settings = { ...QUICK, ...KINDS[kind].settings };

  test('a line, a U and a step are found and described, and the model holds in new rows', async () => {
    const result = await analyse(plainTable(planted(kind, 1)), settings, {
      test: plainTable(planted(kind, 2, 2000)),
    });
    expect(namesOf(result.selected.slice(0, 3))).toEqual(['line', 'step', 'u']);
    expect(sum(result.selected.slice(3).map(({ share }) => share))).toBeLessThan(0.03);
    const shapes = Object.fromEntries(result.selected.map(({ name, shape }) => [name, shape]));
    expect(shapes.u).toMatch(/^(u-shaped|inverted-u)$/);
    expect(shapes.line).toMatch(/rises|falls/);

    const { calibration, byClass = [{ calibration }] } = result.test;
    for (const {
      calibration: { meanPredicted, meanObserved, slope = 1 },
    } of byClass) {
      expect(meanPredicted / meanObserved).toBeCloseTo(1, 0.5);
      expect(Math.abs(slope - 1)).toBeLessThan(0.3);
    }
  });

  test('neither units nor the order of rows change a result', async () => {
    const data = planted(kind, 3, 200);
    const other = Object.fromEntries(
      Object.entries(data).map(([name, values]) => [
        name,
        (name === 'u' ? values.map((x) => 1000 * x + 7) : values).toReversed(),
      ]),
    );
    const [a, b] = [await analyse(plainTable(data), settings), await analyse(plainTable(other), settings)];
    expect(namesOf(b.selected)).toEqual(namesOf(a.selected));
    const [first, second] = [
      predict(a, plainTable(data)).values,
      predict(b, plainTable(other)).values.toReversed(),
    ];
    expect(Math.max(...first.map((value, row) => Math.abs(value - second[row])))).toBeLessThan(1e-5);
  });

  test('a validated run of the published method has skill, and only finite numbers', async () => {
    const {
      rows: _,
      model: __,
      ...result
    } = await analyse(plainTable(planted(kind, 4, 120, 1.5)), {
      ...settings,
      method: 'published',
      validate: true,
      repeats: 2,
      stepSize: 0.1,
      maxVariables: 2,
    });
    expect(result.settings.model).toBe('additive');
    const { metric, chance } = kindOf(result.outcome).skill;
    expect(result.validation[metric]).toBeGreaterThan(chance);
    expect(JSON.stringify(result)).not.toContain('null');
  });
});

test.each([...NEW_KINDS, '90% censored', 'overdispersed'])(
  'noise seldom selects anything: %s',
  async (kind) => {
    let named = 0;
    for (let seed = 0; seed < 20; seed++) {
      const { random, column, bystanders } = draws(seed, 150);
      const table = plainTable({
        ...bystanders(10),
        ...KINDS[kind].draw(
          column(() => 0),
          random,
        ),
      });
      named += Number((await analyse(table, { ...QUICK, ...KINDS[kind].settings })).selected.length > 0);
    }
    // At a rate of 10%, more than 4 of 20 come up 4% of the time.
    expect(named).toBeLessThanOrEqual(4);
  },
);

describe('a time to an event', () => {
  test('a variable that only shortens follow-up is not selected', async () => {
    const { random, uniform, bystanders } = draws(5, 3000);
    const entry = uniform();
    const outcome = survivalColumns(
      entry.map(() => 0),
      random,
      { followUp: (row) => 8 - 7.5 * entry[row] },
    );
    const table = plainTable({ entry, ...bystanders(4), ...outcome });
    expect((await analyse(table, { ...QUICK, time: 'time' })).selected).toEqual([]);
    expect(namesOf((await analyse(table, { ...QUICK, exclude: ['time'] })).selected)).toEqual(['entry']);
  });

  test('with a competing event, risks are the true cumulative incidences, inside the band', async () => {
    const { random, normal } = draws(6, 4000);
    const x = normal();
    const other = (value) => 0.1 * Math.exp(0.5 * value);
    const outcome = survivalColumns(
      x.map((value) => 0.7 * value),
      random,
      { competing: (row) => other(x[row]) },
    );
    const result = await analyse(plainTable({ x, ...outcome }), {
      ...QUICK,
      ...KINDS.competing.settings,
      horizon: 10,
    });
    function truth(value) {
      const own = 0.1 * Math.exp(0.7 * value);
      return (own / (own + other(value))) * (1 - Math.exp(-10 * (own + other(value))));
    }
    const at = [-1.5, 0, 1.5];
    predict(result, plainTable({ x: at })).values.forEach((risk, i) =>
      expect(Math.abs(risk - truth(at[i]))).toBeLessThan(0.04),
    );
    const { x: grid, low, high } = result.selected[0].curve;
    expect(
      mean(grid.map((value, i) => Number(low[i] < truth(value) && truth(value) < high[i]))),
    ).toBeGreaterThan(0.8);
  });

  test('the band of a yes-or-no variable is about as wide as that of Kaplan-Meier in each group', async () => {
    const { random, column } = draws(7, 2000);
    const x = column((row) => row % 2);
    const outcome = survivalColumns(x, random, { hazard: 0.05, followUp: () => 10 });
    const { curve } = (await analyse(plainTable({ x, ...outcome }), { ...QUICK, time: 'time', horizon: 10 }))
      .selected[0];
    curve.y.forEach((risk, group) => {
      const binomial = 2 * 1.96 * Math.sqrt((risk * (1 - risk)) / 1000);
      expect((curve.high[group] - curve.low[group]) / binomial).toBeCloseTo(1, 0.7);
    });
  });

  test.each([
    [0, 1, /grows/],
    [1, 0, /fades/],
  ])('an effect of %d early and %d late gets a caution that says so', async (early, late, words) => {
    const { random, normal } = draws(8, 800);
    const x = normal();
    const wait = (effect, value) => -Math.log(1 - random()) / Math.exp(effect * value);
    const time = x.map((value) =>
      [wait(early, value), 0.7 + wait(late, value)].find((t, i) => i === 1 || t < 0.7),
    );
    const { cautions } = await analyse(plainTable({ x, time, y: x.map(() => 1) }), {
      ...QUICK,
      time: 'time',
    });
    expect(cautions.find(({ code }) => code === 'non-proportional-hazards').message).toMatch(words);
  });

  test('copies of patients are no evidence', async () => {
    const { random, column, bystanders } = draws(9, 60);
    const patients = {
      id: column((row) => row),
      ...bystanders(8),
      ...survivalColumns(
        column(() => 0),
        random,
      ),
    };
    const table = plainTable(
      Object.fromEntries(
        Object.entries(patients).map(([name, values]) => [
          name,
          values.flatMap((value) => Array(6).fill(value)),
        ]),
      ),
    );
    expect(
      (await analyse(table, { ...QUICK, time: 'time', exclude: ['id'] })).selected.length,
    ).toBeGreaterThan(0);
    expect((await analyse(table, { ...QUICK, time: 'time', group: 'id' })).selected).toEqual([]);
  });

  test('a mirror of a covariate adds nothing, and is a stand-in without it', async () => {
    const { random, normal, noise } = draws(10, 500);
    const age = normal();
    const table = plainTable({
      age,
      mirror: age.map((value) => value + noise() / 4),
      other: normal(),
      ...survivalColumns(age, random),
    });
    expect((await analyse(table, { ...QUICK, time: 'time', adjust: ['age'] })).selected).toEqual([]);
    const [{ name, standIns }] = (await analyse(table, { ...QUICK, time: 'time' })).selected;
    expect([name, ...namesOf(standIns)]).toEqual(['age', 'mirror']);
  });
});

describe('grades', () => {
  const graded = (seed, slopes, rows = 800) => {
    const { random, uniform } = draws(seed, rows);
    const x = uniform();
    const y = x.map((value) => {
      const draw = random();
      return slopes.filter((slope, cut) => draw < logistic(2 - 2 * cut + slope * value)).length;
    });
    return analyse(plainTable({ x, y }), { ...QUICK, outcomeKind: 'ordinal' });
  };

  test('an effect on the higher grades alone gets a caution that says so', async () => {
    const { cautions } = await graded(1, [0, 1, 2]);
    expect(cautions.find(({ code }) => code === 'non-proportional-odds').message).toMatch(
      /tells the higher grades apart/,
    );
  });

  test('under proportional odds the check has uniform p-values', async () => {
    const ps = [];
    for (let seed = 0; seed < 40; seed++)
      ps.push(Math.exp((await graded(seed, [1, 1, 1], 300)).selected[0].departure.logP));
    expect(Math.abs(mean(ps) - 0.5)).toBeLessThan(3 * Math.sqrt(1 / 12 / ps.length));
  });

  test('a grade of one row survives the folds that lack it', async () => {
    const { random, normal } = draws(2, 80);
    const x = normal();
    const y = x.map((value, row) => (row === 0 ? 5 : 10 * Number(2 * value + logit(random()) > 0)));
    const { validation, rows } = await analyse(plainTable({ x, y }), {
      outcome: 'y',
      outcomeKind: 'ordinal',
      repeats: 2,
    });
    expect(validation.concordance).toBeGreaterThan(0.7);
    expect(sum(rows.probabilities.map((chances) => chances[0]))).toBeCloseTo(1, 9);
  });
});

test('a predicted count is in proportion to the exposure', async () => {
  const result = await analyse(plainTable(planted('count', 1)), { ...QUICK, exposure: 'exposure' });
  const { values } = predict(result, plainTable({ line: [0, 0], u: [1, 1], step: [0, 0], exposure: [1, 3] }));
  expect(values[1] / values[0]).toBeCloseTo(3, 9);
});

describe.skipIf(noShared)('on real tables', () => {
  async function selected(name) {
    const { table, input } = readBenchmark(name);
    return (await analyse(table, { ...input, validate: false, fullModel: false })).selected;
  }

  test('lung gives ph.ecog and sex', async () =>
    expect(namesOf(await selected('lung'))).toEqual(['ph.ecog', 'sex']));

  test('gbsg gives pnodes, progrec and a curve in age', async () => {
    const found = await selected('gbsg');
    expect(namesOf(found)).toEqual(expect.arrayContaining(['age', 'pnodes', 'progrec']));
    expect(found.find(({ name }) => name === 'age').shape).toMatch(/u-shaped|levels-off/);
  });
});
