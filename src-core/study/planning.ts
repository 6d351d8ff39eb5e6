import { fitProcedure } from '../analysis/procedure';
import { resolveSettings } from '../analysis/settings';
import { deriveSeed } from '../math/random';
import { MIN_EVENTS } from '../outcomes/categories';
import { kindOf } from '../outcomes/kinds';
import { inlineRunner, type JobContext, type Task } from '../work/runner';
import { familyCount, simulateCohort } from './planning/cohort';
import { type PlanningDesign, type PlanningInput, resolvePlanning, sampleSizes } from './planning/design';
import { type Rate, rateOf } from './planning/rates';

export { type PlanningDesign, type PlanningInput, planningSchema } from './planning/design';
export type { Rate } from './planning/rates';

/** What the simulated studies of one size found. */
export interface PlanningPoint {
  readonly rows: number;
  /** The share of the true effects that were selected. */
  readonly found: Rate;
  /** The same, counting also an effect in whose place a candidate of its family was selected. */
  readonly familyFound: Rate;
  /** The share of studies that selected every true effect. */
  readonly allFound: Rate;
  /** The share of studies that selected a candidate with no effect of its own. */
  readonly anyFalse: Rate;
  /** Studies with too few events, or too few without, to be analysed. They count as finding nothing. */
  readonly refused: number;
}

export interface PlanningResult {
  readonly design: PlanningDesign;
  /** At the planned number of rows. It is also in `points`. */
  readonly planned: PlanningPoint;
  /** By ascending number of rows. */
  readonly points: readonly PlanningPoint[];
}

interface PlannedStudy {
  readonly rows: number;
  readonly repeat: number;
}

/** The indices of the selected candidates, or nothing if the study cannot be analysed. */
type Selected = readonly number[] | undefined;

export const planningTask: Task<PlanningDesign, PlannedStudy, Selected> = {
  name: 'planning',
  run(design, { rows, repeat }) {
    const seed = deriveSeed(design.seed, 'planning', rows, repeat);
    const cohort = simulateCohort(design, rows, seed);
    const events = Math.round((rows * kindOf(cohort.outcome).information(cohort.outcome)) / 2);
    if (events < MIN_EVENTS) return undefined;
    const settings = resolveSettings({ outcome: 'outcome', method: design.method });
    const { selected } = fitProcedure(cohort, undefined, settings, { seed }).selection;
    return cohort.candidates.flatMap(({ name }, j) => (selected.includes(name) ? [j] : []));
  },
};

function summarise(design: PlanningDesign, rows: number, studies: readonly Selected[]): PlanningPoint {
  const { effects } = design;
  const families = familyCount(design);
  const isTrue = (j: number) => j < effects;
  const rate = (count: (selected: readonly number[]) => number | boolean, trials?: number) =>
    rateOf(
      studies.map((selected) => Number(count(selected ?? []))),
      trials,
    );
  return {
    rows,
    found: rate((selected) => selected.filter(isTrue).length, effects),
    familyFound: rate((selected) => new Set(selected.map((j) => j % families).filter(isTrue)).size, effects),
    allFound: rate((selected) => selected.filter(isTrue).length === effects),
    anyFalse: rate((selected) => !selected.every(isTrue)),
    refused: studies.filter((selected) => selected === undefined).length,
  };
}

/** How often effects of a given size would be found, at the planned number of rows and at some others. */
export async function planStudy(input: PlanningInput, context: JobContext = {}): Promise<PlanningResult> {
  const { runner = inlineRunner, signal, onProgress } = context;
  const design = resolvePlanning(input);
  const sizes = sampleSizes(design);
  // The sizes take turns, so that progress is even.
  const studies = Array.from({ length: design.repeats }, (_, repeat) =>
    sizes.map((rows) => ({ rows, repeat })),
  ).flat();

  let done = 0;
  const report = () => onProgress?.({ stage: 'Simulating studies', fraction: done++ / studies.length });
  report();
  const outputs = await runner.map(planningTask, design, studies, { signal, onOutput: report });

  const points = sizes.map((rows) =>
    summarise(
      design,
      rows,
      outputs.filter((_, i) => studies[i].rows === rows),
    ),
  );
  return { design, planned: points[sizes.indexOf(design.rows)], points };
}
