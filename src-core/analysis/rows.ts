// A result's rows hold the outcome's own column under one key, and whatever else it has under another.
import type { Outcome } from '../outcomes/outcome';
import type { AnalysisResult, OutcomeDescription, OutcomeRows } from './result';

export function outcomeRows({ kind: _, values, ...outcomeDetail }: Outcome): OutcomeRows {
  return { outcome: values, ...(Object.keys(outcomeDetail).length > 0 && { outcomeDetail }) };
}

/** The outcome as it was analysed. */
export function outcomeOf({
  outcome: { kind },
  rows,
}: {
  outcome: OutcomeDescription;
  rows: OutcomeRows;
}): Outcome {
  return { kind, values: rows.outcome, ...rows.outcomeDetail } as Outcome;
}

/** The names of the columns that a prediction needs. */
export function neededColumns({ rows, outcome }: Pick<AnalysisResult, 'rows' | 'outcome'>): string[] {
  return [...rows.variables.map(({ name }) => name), outcome.exposure ?? []].flat();
}
