import { z } from 'zod';
import { type Settings, settingsSchema } from '../../analysis/settings';
import { RIVALS, type RivalName } from '../rivals/names';
import { resolveSimulation, type SimulationDesign, simulationSchema } from '../simulation/design';
import { type NameOf, parseDesign } from '../simulation/parse-design';

/** The published method comes first: unless told otherwise, the others are measured against it. */
export const STUDY_METHODS = ['published', 'refined', ...RIVALS] as const;

/** What sets one figure of the paper apart from another. */
export type Scenario = Pick<SimulationDesign, 'distribution' | 'outcome' | 'correlation'>;
/** One point of such a figure. */
export type Cell = Scenario & Pick<SimulationDesign, 'candidates' | 'truePredictors' | 'rows'>;

/** A method with its settings: one line of a figure. The rivals have none. */
export interface Arm {
  readonly method: Settings['method'] | RivalName;
  readonly roughening?: Settings['roughening'];
  readonly stepSize?: number;
}

const distinct = <Value>(values: Value[]) => [...new Set(values)];
const namesFrom = <Name>(name: z.ZodType<Name>, usual: NoInfer<Name>[]) =>
  z.array(name).min(1).max(20).overwrite(distinct).default(usual);
const numbersFrom = (number: z.ZodType<number>, usual: number[]) =>
  namesFrom(number, usual).overwrite((values) => [...values].sort((a, b) => a - b));

const data = simulationSchema.shape;
const search = settingsSchema.shape;

/** Every combination of the lists is run. */
const studySchema = z.strictObject({
  rows: numbersFrom(data.rows, [100, 200, 400]),
  candidates: numbersFrom(data.candidates, [100]),
  truePredictors: numbersFrom(data.truePredictors, [3, 6, 15]),
  distribution: namesFrom(data.distribution, ['uniform']),
  outcome: namesFrom(data.outcome, ['continuous']),
  correlation: namesFrom(data.correlation, ['original']),
  noise: data.noise,
  testRows: z.int().min(20).max(1_000_000).default(500),
  methods: namesFrom(z.enum(STUDY_METHODS), [...STUDY_METHODS]),
  roughening: namesFrom(search.roughening, ['dcol']),
  stepSize: namesFrom(search.stepSize, [0.01]),
  alpha: search.alpha,
  repeats: z.int().min(1).max(1000).default(5),
  seed: data.seed,
});

export type StudyInput = z.input<typeof studySchema>;
export type StudyDesign = z.output<typeof studySchema>;

export function resolveStudy(input: StudyInput, nameOf: NameOf = String): StudyDesign {
  const design = parseDesign(studySchema, input, nameOf);
  // Every cell must be possible, and that is better learned now than hours in.
  const [rows, truePredictors] = [Math.max(...design.rows), Math.max(...design.truePredictors)];
  for (const candidates of design.candidates) {
    resolveSimulation({ rows, testRows: design.testRows, candidates, truePredictors }, nameOf);
  }
  return design;
}
