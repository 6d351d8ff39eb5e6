import { z } from 'zod';
import { deriveSeed } from '../../math/random';
import { scorePredictions } from '../../outcomes/kinds';
import type { Task } from '../../work/runner';
import { type Loadings, simulate } from '../simulate';
import { simulationSchema } from '../simulation/design';
import { recovery } from '../simulation/recovery';
import { fitArm } from './arm';
import type { Cell, StudyDesign } from './design';
import { armsOf } from './layout';

const scoreSchema = z.object({
  /** On the test rows: NRMSE, or for a binary outcome the error rate. */
  error: z.number(),
  selected: z.int(),
  found: z.int(),
  f1: z.number(),
  falseShare: z.number(),
  /** To select and fit, by the clock: the one value that differs from run to run. */
  seconds: z.number(),
});

/** One data set, and how each method did on it. */
export const trialSchema = z.object({
  cell: simulationSchema.omit({ testRows: true, noise: true, seed: true }),
  /** From 1. */
  repeat: z.int(),
  /** With the cell, what `simulate` needs to draw this data set again. */
  seed: z.int(),
  /** In the order of `armsOf`. */
  scores: z.array(scoreSchema),
});

export type Score = z.output<typeof scoreSchema>;
export type Trial = z.output<typeof trialSchema>;

export interface TrialPlace {
  readonly cell: Cell;
  readonly repeat: number;
}

export const trialTask: Task<{ design: StudyDesign; source?: Loadings }, TrialPlace, Trial> = {
  name: 'study-trial',
  run({ design, source }, { cell, repeat }) {
    // The scenario is no part of the seed, so scenarios are compared on the same true effects.
    const seed = deriveSeed(design.seed, 'study', cell.candidates, cell.truePredictors, cell.rows, repeat);
    const { testRows, noise, alpha } = design;
    const { training, test, truth } = simulate({ ...cell, testRows, noise, seed }, source);
    const scores = armsOf(design).map((arm) => {
      const started = performance.now();
      const { selected, predict } = fitArm(arm, training, undefined, { seed, alpha });
      const seconds = Math.round(performance.now() - started) / 1000;
      const { nrmse, errorRate } = scorePredictions(test, [predict(test)]);
      return { error: nrmse ?? errorRate ?? NaN, ...recovery(selected, truth), seconds };
    });
    return { cell, repeat, seed, scores };
  },
};
