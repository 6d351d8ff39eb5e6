import { z } from 'zod';
import { InputError } from '../../work/errors';
import { CORRELATIONS } from './correlation';
import { type NameOf, parseDesign } from './parse-design';
import { DISTRIBUTIONS } from './shapes';

const OUTCOME_KINDS = ['continuous', 'binary'] as const;

export const simulationSchema = z.strictObject({
  /** Training rows. */
  rows: z.int().min(20).max(1_000_000).default(200),
  testRows: z.int().min(0).max(1_000_000).default(500),
  candidates: z.int().min(1).max(100_000).default(100),
  /** How many of the candidates act on the outcome. */
  truePredictors: z.int().min(0).max(1000).default(6),
  /** Uniform on (−1, 1), or normal with the same mean and variance. */
  distribution: z.enum(DISTRIBUTIONS).default('uniform'),
  /** Binary is the continuous outcome cut at its median in the training rows. */
  outcome: z.enum(OUTCOME_KINDS).default('continuous'),
  /** The source's correlations r as they are, none, sign(r)·r², or sign(r)·√|r|. */
  correlation: z.enum(CORRELATIONS).default('original'),
  /** The standard deviation of the noise. */
  noise: z.number().gt(0).max(1000).default(1),
  seed: z
    .int()
    .min(0)
    .max(2 ** 31 - 1)
    .default(1),
});

export type SimulationInput = z.input<typeof simulationSchema>;
export type SimulationDesign = z.output<typeof simulationSchema>;

/** 800 MB of doubles. */
const MOST_VALUES = 1e8;

export function resolveSimulation(input: SimulationInput, nameOf: NameOf = String): SimulationDesign {
  const design = parseDesign(simulationSchema, input, nameOf);
  const { rows, testRows, candidates, truePredictors } = design;
  if (truePredictors > candidates) {
    throw new InputError(
      `${nameOf('truePredictors')} (${truePredictors}) cannot exceed ${nameOf('candidates')} (${candidates}).`,
    );
  }
  if ((rows + testRows) * candidates > MOST_VALUES) {
    throw new InputError(
      `${rows + testRows} rows of ${candidates} candidates are more than 100 million values. Lower ${nameOf('rows')} or ${nameOf('candidates')}.`,
    );
  }
  return design;
}
