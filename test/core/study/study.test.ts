import { describe, expect, it } from 'vitest';
import { LIGHT } from '../../../src-core/figures/figure';
import { studyFigures } from '../../../src-core/figures/study';
import { fitArm } from '../../../src-core/study/grid/arm';
import { resolveStudy, type StudyInput } from '../../../src-core/study/grid/design';
import { armsOf } from '../../../src-core/study/grid/layout';
import { trialTask } from '../../../src-core/study/grid/trial';
import { simulate } from '../../../src-core/study/simulate';
import { runStudy } from '../../../src-core/study/study';
import { TASKS } from '../../../src-core/tasks';
import { CancelledError } from '../../../src-core/work/errors';
import type { Runner } from '../../../src-core/work/runner';

const SMALL: StudyInput = {
  rows: [40, 80],
  candidates: [6],
  truePredictors: [2],
  testRows: 50,
  methods: ['published', 'lasso'],
  repeats: 2,
};

const timeless = (trials) =>
  trials.map((trial) => ({ ...trial, scores: trial.scores.map(({ seconds, ...rest }) => rest) }));

/** The first method's error is rows + repeat, and the second's is 10 × repeat more. */
const invented: Runner = {
  async map(_task, _shared, inputs, options) {
    const score = (error) => ({ error, selected: 2, found: 1, f1: 0.5, falseShare: 0.5, seconds: 1 });
    const trials = inputs.map(({ cell, repeat }) => ({
      cell,
      repeat,
      seed: 0,
      scores: [score(cell.rows + repeat), score(cell.rows + 11 * repeat)],
    }));
    trials.toReversed().forEach((trial, i) => options?.onOutput?.(trial, trials.length - 1 - i));
    return trials;
  },
};

describe('a study’s design', () => {
  it('crosses NVSD, and not the rivals, with roughenings and step sizes', () => {
    const design = resolveStudy({
      methods: ['mars', 'refined'],
      roughening: ['dcol', 'spline'],
      stepSize: [0.05],
    });
    expect(armsOf(design)).toEqual([
      { method: 'mars' },
      { method: 'refined', roughening: 'dcol', stepSize: 0.05 },
      { method: 'refined', roughening: 'spline', stepSize: 0.05 },
    ]);
  });

  it('sorts sizes and drops repeated values', () => {
    expect(resolveStudy({ rows: [200, 50, 200] }).rows).toEqual([50, 200]);
  });

  it('refuses an impossible cell before anything runs', async () => {
    await expect(runStudy({ candidates: [10, 100] })).rejects.toThrow(
      /\(15\) cannot exceed candidates \(10\)/,
    );
    await expect(runStudy({ candidates: [20, 5000], correlation: ['weaker'] })).rejects.toThrow(
      /at most 2000/,
    );
  });
});

describe('runStudy', () => {
  it('scores each method on test rows that simulate can draw again', async () => {
    const { trials } = await runStudy({
      ...SMALL,
      rows: [80],
      outcome: ['continuous', 'binary'],
      repeats: 1,
    });
    expect(trials.map(({ cell }) => cell.outcome)).toEqual(['continuous', 'binary']);
    for (const { cell, seed, scores } of trials) {
      const { training, test, truth } = simulate({ ...cell, seed, testRows: 50 });
      const { selected, predict } = fitArm({ method: 'lasso' }, training, undefined, { seed });
      const misses = Array.from(predict(test).values, (value, i) => value - test.outcome.values[i]);
      const range = Math.max(...test.outcome.values) - Math.min(...test.outcome.values);
      const expected =
        cell.outcome === 'binary'
          ? misses.filter((miss) => Math.abs(miss) > 0.5).length / 50
          : Math.hypot(...misses) / Math.sqrt(50) / range;
      expect(scores[1].error).toBeCloseTo(expected, 12);
      expect(scores[1].found).toBe(truth.filter(({ name }) => selected.includes(name)).length);
    }
  });

  it('gives the same trials after an interruption, and runs none twice', async () => {
    const whole = await runStudy(SMALL);
    const [finished, later, signal] = [[], [], { aborted: false }];
    const interrupted = runStudy(SMALL, {
      signal,
      onTrial: (trial) => (signal.aborted = finished.push(trial) === 3),
    });
    await expect(interrupted).rejects.toThrow(CancelledError);
    const resumed = await runStudy(SMALL, { finished, onTrial: (trial) => later.push(trial) });
    expect(later).toHaveLength(1);
    expect(timeless(resumed.trials)).toEqual(timeless(whole.trials));
    expect(new Set(whole.trials.map(({ seed }) => seed)).size).toBe(4);
  });

  it('takes standard errors within cells, and pairs the differences', async () => {
    const { cells, overall, trials } = await runStudy(SMALL, { runner: invented });
    expect(trials.map(({ repeat }) => repeat)).toEqual([1, 1, 2, 2]);
    expect(cells[0]).toMatchObject({
      rows: 40,
      method: 'published',
      error: { mean: 41.5, standardError: 0.5 },
    });
    expect(cells[1].errorDifference).toEqual({ mean: 15, standardError: 5 });
    expect(overall[0].error.mean).toBe(61.5);
    expect(overall[0].error.standardError).toBeCloseTo(0.5 / Math.SQRT2, 12);
  });

  it('claims no standard error from one repeat', async () => {
    const { overall } = await runStudy({ ...SMALL, repeats: 1 }, { runner: invented });
    expect(overall[0].error).toEqual({ mean: 61 });
  });

  it('can run on other threads', () => {
    expect(TASKS).toContain(trialTask);
  });
});

describe('studyFigures', () => {
  it('draws each method in each panel, and names it once', async () => {
    const result = await runStudy(
      { ...SMALL, candidates: [6, 9], truePredictors: [1, 2, 3] },
      { runner: invented },
    );
    const figures = studyFigures(result);
    expect(figures.map(({ id }) => id.split('-')[0])).toEqual(['error', 'f1', 'seconds']);
    const { datasets } = figures[0].config(LIGHT).data;
    expect(datasets).toHaveLength(12);
    expect(datasets.flatMap(({ label }) => label ?? [])).toEqual(['NVSD published', 'Lasso']);
    expect(datasets[11]).toMatchObject({
      xAxisID: 'x2',
      yAxisID: 'y1',
      data: [
        { x: 40, y: 56.5, low: 51, high: 62 },
        { x: 80, y: 96.5 },
      ],
    });
  });
});
