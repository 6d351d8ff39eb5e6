import { describe, expect, it } from 'vitest';
import { planningAdvice, planningMeasures } from '../../../src-core/figures/planning';
import { fitLikelihood, fitLogistic } from '../../../src-core/fitting/newton';
import { inEveryScore } from '../../../src-core/math/likelihood';
import { correlation, mean, variance } from '../../../src-core/math/vectors';
import { coxLikelihood } from '../../../src-core/outcomes/survival/likelihood';
import { planningTask, planStudy } from '../../../src-core/study/planning';
import { simulateCohort } from '../../../src-core/study/planning/cohort';
import { resolvePlanning } from '../../../src-core/study/planning/design';
import { rateOf } from '../../../src-core/study/planning/rates';
import { TASKS } from '../../../src-core/tasks';
import { CancelledError } from '../../../src-core/work/errors';
import type { Runner } from '../../../src-core/work/runner';

/** Answers for the analysis, so that the counting can be checked by hand. */
const selecting = (answer): Runner => ({ map: async (_task, _shared, inputs) => inputs.map(answer) });

describe('a simulated cohort', () => {
  it('gives each effect its share of the variance, and each family its correlation', () => {
    const design = resolvePlanning({ candidates: 15, varianceShare: 0.2, correlation: 0.6 });
    const { outcome, candidates } = simulateCohort(design, 20_000, 1);
    const [a, b, c, relative] = candidates.map(({ values }) => values);
    expect(Math.abs(variance(outcome.values) - 1)).toBeLessThan(0.05);
    for (const effect of [a, b.map((x) => x * x), c.map((x) => Math.max(x, 0))]) {
      expect(Math.abs(correlation(effect, outcome.values) ** 2 - 0.2)).toBeLessThan(0.02);
    }
    expect(Math.abs(correlation(a, relative) - 0.6)).toBeLessThan(0.02);
    expect(Math.abs(correlation(a, b))).toBeLessThan(0.02);
  });

  it('has the odds ratio and the share of events that were asked for', () => {
    const design = resolvePlanning({
      outcome: 'binary',
      candidates: 1,
      effects: 1,
      oddsRatio: 3,
      eventShare: 0.15,
    });
    const { outcome, candidates } = simulateCohort(design, 20_000, 1);
    const { coefficients } = fitLogistic([candidates[0].values], outcome.values);
    expect(Math.abs(mean(outcome.values) - 0.15)).toBeLessThan(0.01);
    expect(Math.abs(Math.exp(coefficients[1]) - 3)).toBeLessThan(0.2);
  });

  it('has the hazard ratio and the share of events that were asked for', () => {
    const design = resolvePlanning({
      outcome: 'survival',
      candidates: 1,
      effects: 1,
      hazardRatio: 2,
      eventShare: 0.4,
    });
    const { outcome, candidates } = simulateCohort(design, 10_000, 1);
    const { coefficients } = fitLikelihood(coxLikelihood(outcome), inEveryScore([candidates[0].values], 1));
    expect(Math.abs(mean(outcome.values) - 0.4)).toBeLessThan(0.015);
    expect(Math.abs(Math.exp(coefficients[0]) - 2)).toBeLessThan(0.1);
  });
});

describe('rateOf', () => {
  it('is Wilson’s interval for one trial per study', () => {
    // R: prop.test(15, 20, correct = FALSE)
    const { share, low, high } = rateOf([...Array(15).fill(1), ...Array(5).fill(0)]);
    expect(share).toBe(0.75);
    expect(low).toBeCloseTo(0.5313, 4);
    expect(high).toBeCloseTo(0.8881, 4);
  });

  it('counts effects that are always found together as one trial', () => {
    const studies = [1, 1, 1, 0, 1, 0, 1, 1];
    expect(
      rateOf(
        studies.map((found) => 4 * found),
        4,
      ),
    ).toEqual(rateOf(studies));
  });
});

describe('planStudy', () => {
  it('finds large effects nearly always and tiny ones hardly ever', async () => {
    const design = { rows: 60, candidates: 6, effects: 2, repeats: 10, correlation: 0 };
    const large = await planStudy({ ...design, varianceShare: 0.35 });
    const tiny = await planStudy({ ...design, varianceShare: 0.001 });
    expect(large.points.map(({ rows }) => rows)).toEqual([30, 60, 90, 120, 180]);
    expect(large.planned).toBe(large.points[1]);
    expect(large.points[4].allFound.share).toBe(1);
    expect(mean(tiny.points.map(({ found }) => found.share))).toBeLessThan(0.1);
  });

  it('needs events, not patients, for a time to an event', async () => {
    const design = { outcome: 'survival', rows: 60, candidates: 4, effects: 1, repeats: 10, hazardRatio: 2 };
    const common = await planStudy({ ...design, eventShare: 0.8 });
    const rare = await planStudy({ ...design, eventShare: 0.05 });
    expect(common.points[4].found.share).toBe(1);
    expect(rare.points[4].found.share).toBeLessThan(0.6);
    expect(rare.points[0].refused).toBeGreaterThan(5);
  });

  it('tells true finds, stand-ins and unrelated candidates apart', async () => {
    // Three families: 0 and 1 are true, 4 stands in for 1, and 2 is unrelated.
    const runner = selecting(({ repeat }) => [[0, 1], [0, 4], [2], [], undefined][repeat % 5]);
    const { planned } = await planStudy({ candidates: 15, effects: 2, repeats: 10 }, { runner });
    expect(planned).toMatchObject({
      found: { share: 0.3 },
      familyFound: { share: 0.4 },
      allFound: { share: 0.2 },
      anyFalse: { share: 0.4 },
      refused: 2,
    });
  });

  it('counts a study with too few events as finding nothing', async () => {
    const { points } = await planStudy({
      rows: 20,
      candidates: 3,
      outcome: 'binary',
      eventShare: 0.01,
      repeats: 10,
    });
    expect(points[0]).toMatchObject({ rows: 20, refused: 10, found: { share: 0 } });
  });

  it('refuses settings that contradict one another', async () => {
    await expect(planStudy({ candidates: 2, effects: 3 })).rejects.toThrow(
      /more true effects than candidates/,
    );
    await expect(planStudy({ effects: 4, varianceShare: 0.3 })).rejects.toThrow(/more than 95%/);
  });

  it('can be cancelled, and run on other threads', async () => {
    await expect(planStudy({}, { signal: { aborted: true } })).rejects.toThrow(CancelledError);
    expect(TASKS).toContain(planningTask);
  });
});

describe('the advice', () => {
  const resultOf = (finds, repeats = 100) =>
    planStudy(
      { rows: 100, effects: 1, correlation: 0, repeats },
      { runner: selecting((study) => (finds(study) ? [0] : [])) },
    );

  it('names the size from which on enough is found', async () => {
    const result = await resultOf(({ rows }) => rows === 50 || rows >= 200);
    expect(planningAdvice(result)).toMatch(/was 200 patients\.$/);
    expect(planningMeasures(result).map(({ key }) => key)).toEqual(['found', 'anyFalse']);
  });

  it('says when too few studies leave doubt, and when no size is enough', async () => {
    expect(planningAdvice(await resultOf(() => true, 10))).toMatch(/still reaches below 80%/);
    expect(planningAdvice(await resultOf(({ repeat }) => repeat < 40))).toMatch(
      /^Even with 300 patients.* 40%/,
    );
  });
});
