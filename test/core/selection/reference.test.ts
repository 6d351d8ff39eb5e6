import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { plainOrdering } from '../../../src-core/math/ordering';
import { unitVector } from '../../../src-core/math/unit-vector';
import { predictorForm } from '../../../src-core/selection/forms';
import { nullThirdMoment, nullVariance, permutationNull, powerSums } from '../../../src-core/selection/null';
import { tracePath } from '../../../src-core/selection/path';
import { createPredictor } from '../../../src-core/selection/predictor';
import { dcolStep } from '../../../src-core/selection/roughening';
import { createScreen } from '../../../src-core/selection/screen';
import { noShared, sharedPath } from '../../support/shared';

const read = (name) => readFileSync(sharedPath(name), 'utf8');
const expectRelative = (actual, expected) => expect(Math.abs(actual / expected - 1)).toBeLessThan(1e-8);

function completeColumns(file, outcomeName) {
  const [names, ...rows] = read(`data/${file}.csv`)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const columns = names
    .map((name, j) => ({
      name: name.replaceAll('"', ''),
      values: Float64Array.from(rows, (row) => Number(row[j])),
    }))
    .filter(({ values }) => !values.includes(NaN));
  return {
    outcome: columns.find(({ name }) => name === outcomeName).values,
    predictors: columns.filter(({ name }) => name !== outcomeName),
  };
}

function publishedPath(file, roughening) {
  const { outcome, predictors } = completeColumns(
    file,
    file === 'crime' ? 'ViolentCrimesPerPop' : 'progression',
  );
  const options = { stepSize: 0.01, alpha: 0.01, maxVariables: 20, roughening };
  return {
    path: tracePath(createScreen(predictors, { smooth: false }), outcome, options),
    expected: JSON.parse(read('reference/paths.json'))[`${file}/${roughening}`],
  };
}

test.each([true, false])(
  'the statistic, its null and its step match the reference values (plain scan: %s)',
  (plain) => {
    const cases = JSON.parse(
      readFileSync(new URL('../../fixtures/selection/dcol.json', import.meta.url), 'utf8'),
    );
    expect(cases).toHaveLength(6);
    for (const expected of cases) {
      const variable = { name: 'x', values: Float64Array.from(expected.x) };
      const z = unitVector(expected.y);
      const [evidence] = createScreen([variable], { smooth: false, plain }).evidence(
        Float64Array.from(expected.y),
      );
      for (const key of ['explained', 'logPDcol', 'logPLinear']) expectRelative(evidence[key], expected[key]);

      const predictor = createPredictor(variable, plainOrdering(variable.values));
      const distribution = permutationNull(predictorForm(predictor), z.length);
      const variance = nullVariance(distribution, powerSums(z));
      expectRelative(variance, expected.nullVariance);
      expectRelative(nullThirdMoment(distribution, powerSums(z)) / variance ** 1.5, expected.nullSkewness);
      dcolStep(predictor, z, 0.01).forEach((value, i) => expectRelative(value, expected.afterDcolStep[i]));
    }
  },
);

describe.skipIf(noShared)('the reference values', () => {
  test.each(['diabetes', 'crime'])('of the %s path are matched step for step', (file) => {
    const { path, expected } = publishedPath(file, 'dcol');
    expect(path.steps.map(({ variable, test }) => [variable, test])).toEqual(
      expected.steps.map((step) => step.slice(0, 2)),
    );
    path.steps.forEach(({ logP }, i) => expectRelative(logP, expected.steps[i][2]));
    expect(path.entered).toEqual(expected.entered);
    expect(path.stop).toBe(expected.stop);
  });

  test.each(['diabetes', 'crime'])('of the %s spline path are matched in the order of entry', (file) => {
    const { path, expected } = publishedPath(file, 'spline');
    expect(path.entered).toEqual(expected.entered);
    expect(path.stop).toBe(expected.stop);
  });

  test("the crime path holds seven of the eight variables of the paper's Table 1", () => {
    const table = [
      'PctKids2Par',
      'FemalePctDiv',
      'PctIlleg',
      'racePctWhite',
      'racePctHisp',
      'pctWInvInc',
      'PctPersDenseHous',
      'HousVacant',
    ];
    const { entered } = publishedPath('crime', 'dcol').path;
    expect(table.filter((name) => !entered.includes(name))).toEqual(['racePctHisp']);
  });
});
