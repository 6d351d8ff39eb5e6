import { describe, expect, it } from 'vitest';
import { setUp } from '../../../src-core/analysis/plan';
import { indices } from '../../../src-core/math/vectors';
import { standardise } from '../../../src-core/models/standardise';
import { kindOf } from '../../../src-core/outcomes/kinds';
import { comparisonSection } from '../../../src-core/report/comparison';
import { comparisonFindings } from '../../../src-core/report/comparison-findings';
import { compareMethods } from '../../../src-core/study/compare';
import { tooWideFor } from '../../../src-core/study/compare/offered';
import { comparisonSchema } from '../../../src-core/study/compare/schema';
import { LikelihoodLasso, scoresOf } from '../../../src-core/study/rivals/likelihood-lasso';
import { fitOrdinaryRegression } from '../../../src-core/study/rivals/linear';
import { fitRivalOn } from '../../../src-core/study/rivals/on-dataset';
import { describeComparison } from '../../../src-main/cli/compare-summary';
import reference from '../../fixtures/outcomes/reference.json';
import glmnet from '../../fixtures/study/lasso.json';
import { KINDS } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';

const { data, horizon } = reference;
const numbers = (values) => Float64Array.from(values);
const predictors = ['a', 'b', 'c'].map((name) => ({ name, values: numbers(data[name]) }));
const columns = predictors.map(({ values }) => standardise(values).values);
const died = numbers(data.status.map((status) => Number(status === 1)));
const OUTCOMES = {
  survival: { kind: 'survival', values: died, times: numbers(data.time), horizon },
  competing: { kind: 'survival', values: numbers(data.status), times: numbers(data.time), horizon },
  ordinal: { kind: 'ordinal', values: numbers(data.grade), scale: [0, 1, 2, 3, 4] },
  classes: { kind: 'classes', values: numbers(data.class), classes: 4 },
  count: { kind: 'count', values: numbers(data.count), exposure: numbers(data.exposure) },
};
const likelihoodOf = (outcome) => kindOf(outcome).likelihood(outcome);
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const firstRows = (probabilities) => [...indices(8)].flatMap((row) => probabilities.map((each) => each[row]));

describe('the lasso on a likelihood', () => {
  const untied = { ...OUTCOMES.survival, times: numbers(data.time.map((time, i) => time + (i + 1) / 1000)) };
  const slopesOf = ({ slopes }) => columns.map((_, j) => slopes.get(j)?.[0] ?? 0);

  it('has the slopes of glmnet’s Cox model', () => {
    const path = new LikelihoodLasso(likelihoodOf(untied), columns, 0, 1e-13);
    glmnet.penalties.forEach((penalty, i) =>
      expect(slopesOf(path.fit(penalty))).toEqual(near(glmnet.cox[i], 4)),
    );
  });

  it('leaves a covariate unpenalised, as glmnet does', () => {
    const path = new LikelihoodLasso(likelihoodOf(untied), columns, 1, 1e-13);
    glmnet.penalties.forEach((penalty, i) =>
      expect(slopesOf(path.fit(1.5 * penalty))).toEqual(near(glmnet.coxWithCovariate[i], 4)),
    );
  });

  it('has the probabilities of glmnet’s grouped multinomial model', () => {
    const likelihood = likelihoodOf(OUTCOMES.classes);
    const path = new LikelihoodLasso(likelihood, columns, 0, 1e-13);
    glmnet.penalties.forEach((penalty, i) => {
      const fit = path.fit(penalty);
      const { probabilities } = kindOf(OUTCOMES.classes).predict(
        { parameters: fit.own },
        scoresOf(fit, columns, likelihood),
      );
      expect(firstRows(probabilities)).toEqual(near(glmnet.classes[i].flat(), 4));
    });
  });

  it.each(['competing', 'ordinal', 'count'])('finds a minimum for %s: no nudge lowers the loss', (name) => {
    const likelihood = likelihoodOf(OUTCOMES[name]);
    const path = new LikelihoodLasso(likelihood, columns, 0, 1e-13);
    expect(path.fit(path.largestPenalty).slopes.size).toBe(0);
    const penalty = path.largestPenalty / 3;
    const best = path.fit(penalty);
    const fit = {
      own: best.own,
      slopes: new Map(columns.map((_, j) => [j, best.slopes.get(j) ?? new Float64Array(likelihood.scores)])),
    };
    const loss = () =>
      [...fit.slopes.values()].reduce(
        (total, slopes) => total + penalty * Math.hypot(...slopes),
        likelihood.deviance(scoresOf(fit, columns, likelihood), fit.own) / (2 * likelihood.rows),
      );
    const least = loss();
    for (const vector of [fit.own, ...fit.slopes.values()]) {
      vector.forEach((value, i) => {
        for (const nudge of [-1e-3, 1e-3]) {
          vector[i] = value + nudge;
          expect(loss()).toBeGreaterThan(least);
        }
        vector[i] = value;
      });
    }
  });
});

describe('the ordinary regression', () => {
  const predicted = (outcome) =>
    fitOrdinaryRegression({ predictors, outcome }, 0).predict(
      predictors.map(({ values }) => values.slice(0, 8)),
      8,
    );

  it('predicts as coxph, polr and multinom do', () => {
    expect([...predicted(OUTCOMES.survival).values]).toEqual(near(reference.cox.risk, 4));
    expect(firstRows(predicted(OUTCOMES.ordinal).probabilities)).toEqual(
      near(reference.polr.fitted.flat(), 4),
    );
    expect(firstRows(predicted(OUTCOMES.classes).probabilities)).toEqual(
      near(reference.multinom.fitted.flat(), 4),
    );
  });

  it('gives each category its own rate, times a new row’s exposure', () => {
    const site = { name: 'site', values: numbers([0, 0, 1, 1, 2, 2, 2]), levels: ['A', 'B', 'C'] };
    const outcome = {
      kind: 'count',
      values: numbers([1, 3, 0, 8, 5, 6, 10]),
      exposure: numbers(site.values).fill(2),
    };
    const dataset = { outcome, candidates: [site], covariates: [] };
    const { predict } = fitRivalOn('regression', dataset, undefined, { seed: 1, maxMissing: 0 });
    const longer = { ...dataset, outcome: { ...outcome, exposure: numbers(site.values).fill(6) } };
    expect([...predict(longer, Int32Array.of(0, 2, 4)).values]).toEqual(near([6, 12, 21], 2));
  });

  it('needs an event in the training rows for each term', () => {
    const leftOut = (candidates) => {
      const { column, bystanders } = draws(1, 200);
      const table = plainTable({ y: column((i) => Number(i < 20)), ...bystanders(candidates) });
      return tooWideFor(setUp(table, { outcome: 'y' }).roles.dataset);
    };
    expect(leftOut(16)).toEqual([]);
    expect(leftOut(17)).toEqual([
      {
        method: 'regression',
        reason: 'it would have 17 terms, and the rows of a training fold support at most 16',
      },
    ]);
  });
});

describe('a comparison', () => {
  function compare(name, rows, others) {
    const { random, normal, bystanders } = draws(4, rows);
    const dose = normal();
    const table = plainTable({ dose, ...bystanders(others), ...KINDS[name].draw(dose, random) });
    return compareMethods(table, { outcome: 'y', repeats: 4, ...KINDS[name].settings });
  }

  it.each(['competing', 'classes', 'count'])(
    'for %s has the lasso and the regression, which both find a straight line',
    async (name) => {
      const comparison = await compare(name, 200, 2);
      expect(comparison.methods.map(({ method, beatsBaseline }) => [method, beatsBaseline])).toEqual([
        ['nvsd', true],
        ['lasso', true],
        ['regression', true],
      ]);
      expect(comparison.variables[0]).toEqual({ name: 'dose', methods: ['nvsd', 'lasso'] });
      expect(comparisonFindings(comparison).variables).toMatch(
        /^NVSD selected 1 variable, and the lasso \d\. Both selected dose\./,
      );
      expect(JSON.stringify(comparisonSection(comparison))).not.toMatch(/boosting|five other/i);
      expect(comparisonSchema.parse(JSON.parse(JSON.stringify(comparison)))).toEqual(comparison);
    },
  );

  it('says why a wide table gets no regression', async () => {
    const comparison = await compare('survival', 40, 29);
    expect(comparison.methods.map(({ method }) => method)).toEqual(['nvsd', 'lasso']);
    expect(describeComparison(comparison).replace(/\s+/g, ' ')).toContain(
      'Ordinary regression was left out: it would have 30 terms, and the rows of a training fold support at most 16.',
    );
  });
});
