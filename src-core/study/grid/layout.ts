// The combinations that a design stands for, in a fixed order.
import type { Arm, Cell, Scenario, StudyDesign } from './design';

export function scenariosOf(design: StudyDesign): Scenario[] {
  return design.distribution.flatMap((distribution) =>
    design.outcome.flatMap((outcome) =>
      design.correlation.map((correlation) => ({ distribution, outcome, correlation })),
    ),
  );
}

export function cellsOf(design: StudyDesign, scenario: Scenario): Cell[] {
  return design.candidates.flatMap((candidates) =>
    design.truePredictors.flatMap((truePredictors) =>
      design.rows.map((rows) => ({ ...scenario, candidates, truePredictors, rows })),
    ),
  );
}

export function armsOf(design: StudyDesign): Arm[] {
  return design.methods.flatMap((method): Arm[] =>
    method === 'published' || method === 'refined'
      ? design.roughening.flatMap((roughening) =>
          design.stepSize.map((stepSize) => ({ method, roughening, stepSize })),
        )
      : [{ method }],
  );
}

export function scenarioKey({ distribution, outcome, correlation }: Scenario): string {
  return `${distribution}-${outcome}-${correlation}`;
}

export function keyOf(cell: Cell): string {
  return [scenarioKey(cell), cell.candidates, cell.truePredictors, cell.rows].join('-');
}
