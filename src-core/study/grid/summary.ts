import { mean, sum, variance } from '../../math/vectors';
import type { Arm, Cell, Scenario, StudyDesign } from './design';
import { armsOf, cellsOf, keyOf, scenariosOf } from './layout';
import type { Score, Trial } from './trial';

export interface Estimate {
  readonly mean: number;
  /** Absent with a single repeat. */
  readonly standardError?: number;
}

export type Measure = 'error' | 'f1' | 'falseShare' | 'selected' | 'seconds';

export interface Estimates extends Record<Measure, Estimate> {
  /** The error less that of the design's first method, on the same data sets. */
  readonly errorDifference: Estimate;
}

export interface CellSummary extends Cell, Arm, Estimates {}
export interface ScenarioSummary extends Scenario, Arm, Estimates {}

/** The mean over cells, each with its repeats. The cells are fixed, so only the spread within them is error. */
function estimate(cells: readonly (readonly number[])[]): Estimate {
  const centre = mean(cells.map(mean));
  if (cells.some((values) => values.length < 2)) return { mean: centre };
  const squares = sum(cells.map((values) => variance(values) / values.length));
  return { mean: centre, standardError: Math.sqrt(squares) / cells.length };
}

function estimates(cells: readonly (readonly Trial[])[], arm: number): Estimates {
  const of = (value: (score: Score, first: Score) => number) =>
    estimate(cells.map((trials) => trials.map(({ scores }) => value(scores[arm], scores[0]))));
  return {
    error: of(({ error }) => error),
    errorDifference: of((score, first) => score.error - first.error),
    f1: of(({ f1 }) => f1),
    falseShare: of(({ falseShare }) => falseShare),
    selected: of(({ selected }) => selected),
    seconds: of(({ seconds }) => seconds),
  };
}

export function summarise(design: StudyDesign, trials: readonly Trial[]) {
  const arms = armsOf(design);
  const trialsOf = (cell: Cell) => trials.filter((trial) => keyOf(trial.cell) === keyOf(cell));
  const byArm = <Place>(place: Place, cells: readonly Cell[]) => {
    const grouped = cells.map(trialsOf);
    return arms.map((arm, index) => ({ ...place, ...arm, ...estimates(grouped, index) }));
  };
  const scenarios = scenariosOf(design);
  const cells: CellSummary[] = scenarios
    .flatMap((scenario) => cellsOf(design, scenario))
    .flatMap((cell) => byArm(cell, [cell]));
  const overall: ScenarioSummary[] = scenarios.flatMap((scenario) =>
    byArm(scenario, cellsOf(design, scenario)),
  );
  return { cells, overall };
}
