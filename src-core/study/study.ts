import { inlineRunner, type JobContext } from '../work/runner';
import { resolveStudy, type StudyDesign, type StudyInput } from './grid/design';
import { cellsOf, keyOf, scenariosOf } from './grid/layout';
import { type CellSummary, type ScenarioSummary, summarise } from './grid/summary';
import { type Trial, type TrialPlace, trialTask } from './grid/trial';
import { checkCorrelation, type Loadings } from './simulation/correlation';

export interface StudyContext extends JobContext {
  /** The correlation to draw candidates from, as for `simulate`. */
  readonly source?: Loadings;
  /** Trials from an earlier run of this design, which are not run again. */
  readonly finished?: readonly Trial[];
  /** Called as each new trial finishes, in any order. */
  readonly onTrial?: (trial: Trial) => void;
}

export interface StudyResult {
  readonly design: StudyDesign;
  readonly trials: readonly Trial[];
  /** One entry per cell and method. */
  readonly cells: readonly CellSummary[];
  /** One entry per scenario and method: the mean over all sizes. */
  readonly overall: readonly ScenarioSummary[];
}

const placeKey = ({ cell, repeat }: TrialPlace) => `${keyOf(cell)}-${repeat}`;

/** The simulation study of Yu (2018), section 3.1: every method on the same data sets, in every cell of a grid. */
export async function runStudy(input: StudyInput, context: StudyContext = {}): Promise<StudyResult> {
  const { runner = inlineRunner, signal, source, finished = [] } = context;
  const design = resolveStudy(input);
  for (const name of design.correlation) checkCorrelation(name, Math.max(...design.candidates), source);

  const grid = scenariosOf(design).flatMap((scenario) => cellsOf(design, scenario));
  // Repeat by repeat, so that an interrupted study can be summarised with fewer repeats.
  const places = Array.from({ length: design.repeats }, (_, i) =>
    grid.map((cell) => ({ cell, repeat: i + 1 })),
  ).flat();
  const known = new Map(finished.map((trial) => [placeKey(trial), trial]));
  const pending = places.filter((place) => !known.has(placeKey(place)));

  let done = places.length - pending.length;
  const report = () =>
    context.onProgress?.({ stage: `${done} of ${places.length} data sets`, fraction: done / places.length });
  report();
  await runner.map(trialTask, { design, source }, pending, {
    signal,
    onOutput(trial) {
      known.set(placeKey(trial), trial);
      context.onTrial?.(trial);
      done++;
      report();
    },
  });

  const trials = places.flatMap((place) => known.get(placeKey(place)) ?? []);
  return { design, trials, ...summarise(design, trials) };
}
