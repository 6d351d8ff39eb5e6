import type { Dataset } from '../prepare/dataset';
import { compareNames } from '../prepare/variables';
import { searchData } from '../selection/adjustment';
import { findStandIns } from '../selection/confirm/searches';
import type { StandIn } from '../selection/confirm/stand-ins';
import { bestEvidence, leastLogP } from '../selection/paths';
import { createScreen } from '../selection/screen';
import type { Selection } from '../selection/selection';
import type { Candidate } from './result';

export interface CandidateReview {
  /** Strongest evidence first. */
  readonly candidates: readonly Candidate[];
  /** For each selected variable, in their order. */
  readonly standIns: readonly (readonly StandIn[])[];
}

/** What speaks for each candidate alone, and which could stand in for the selected ones. */
export function reviewCandidates(
  set: Dataset,
  { selected, path }: Selection,
  smooth: boolean,
): CandidateReview {
  const { predictors, residuals } = searchData(set);
  const screen = createScreen(predictors, { smooth });
  const evidence = bestEvidence(screen, residuals);

  let standIns: StandIn[][] = [];
  if (selected.length > 0) {
    const allRows = smooth && !set.groups ? screen : createScreen(set.candidates, { smooth: true });
    const indices = selected.map((name) => set.candidates.findIndex((candidate) => candidate.name === name));
    standIns = findStandIns(set, allRows, indices);
  }

  const statuses = new Map<string, Candidate['status']>([
    ...path.entered.map((name) => [name, 'entered'] as const),
    ...standIns.flat().map(({ name }) => [name, 'stand-in'] as const),
    ...selected.map((name) => [name, 'selected'] as const),
  ]);
  const candidates = predictors
    .map(({ name }, j) => ({ name, status: statuses.get(name) ?? 'other', ...evidence[j] }))
    .sort((a, b) => leastLogP(a) - leastLogP(b) || compareNames(a.name, b.name));
  return { candidates, standIns };
}
