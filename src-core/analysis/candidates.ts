import type { Dataset } from '../prepare/dataset';
import { narrowed } from '../prepare/packed';
import { takeVariables } from '../prepare/row-subsets';
import { trainingSet } from '../prepare/training';
import { compareNames } from '../prepare/variables';
import { searchData, searchRows } from '../selection/adjustment';
import { findStandIns } from '../selection/confirm/searches';
import type { StandIn } from '../selection/confirm/stand-ins';
import { bestEvidence, leastLogP } from '../selection/paths';
import { residualScreen } from '../selection/residual-screen';
import { createScreen } from '../selection/screen';
import type { FittedProcedure, ProcedureSettings } from './procedure';
import type { Candidate } from './result';

export interface CandidateReview {
  /** Strongest evidence first. */
  readonly candidates: readonly Candidate[];
  /** For each selected variable, in their order. */
  readonly standIns: readonly (readonly StandIn[])[];
}

/** The evidence of a large table is found a block at a time, and nothing else of a block is kept. */
const BLOCK = { cells: 1_000_000, candidates: 2000 };

/** The candidates that were not dropped, without gaps, a block at a time. */
function* blocksOf(dataset: Dataset, { training, usable }: FittedProcedure, maxMissing: number) {
  const size = Math.min(Math.ceil(BLOCK.cells / dataset.outcome.values.length), BLOCK.candidates);
  for (let first = 0; first < usable.length; first += size) {
    yield dataset.packed
      ? trainingSet(narrowed(dataset, usable.subarray(first, first + size)), undefined, maxMissing).candidates
      : training.candidates.slice(first, first + size);
  }
}

/** What speaks for each candidate alone, and which could stand in for the selected ones. `fitted` is on all rows. */
export function reviewCandidates(
  dataset: Dataset,
  fitted: FittedProcedure,
  { method, maxMissing }: ProcedureSettings,
): CandidateReview {
  const { training, selection } = fitted;
  const { selected, path } = selection;
  const places = selected.map((name) =>
    training.candidates.findIndex((candidate) => candidate.name === name),
  );
  const standIns = selected.length > 0 ? findStandIns(training, residualScreen(training), places) : [];

  const statuses = new Map<string, Candidate['status']>([
    ...path.entered.map((name) => [name, 'entered'] as const),
    ...standIns.flat().map(({ name }) => [name, 'stand-in'] as const),
    ...selected.map((name) => [name, 'selected'] as const),
  ]);
  const { residuals } = searchData({ ...training, candidates: [] });
  const rows = training.groups && searchRows(training);
  const candidates: Candidate[] = [];
  for (const block of blocksOf(dataset, fitted, maxMissing)) {
    const screen = createScreen(rows ? takeVariables(block, rows) : block, {
      smooth: method === 'refined',
      once: true,
    });
    bestEvidence(screen, residuals).forEach((evidence, j) => {
      const { name } = block[j];
      candidates.push({ name, status: statuses.get(name) ?? 'other', ...evidence });
    });
  }
  candidates.sort((a, b) => leastLogP(a) - leastLogP(b) || compareNames(a.name, b.name));
  return { candidates, standIns };
}
