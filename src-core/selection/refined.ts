import { kindOf } from '../outcomes/kinds';
import type { Dataset } from '../prepare/dataset';
import { searchData } from './adjustment';
import type { Confirmed } from './beyond/confirmed';
import { withMarker } from './beyond/marker';
import { findPairs } from './beyond/pairs';
import { findPossible } from './beyond/possible';
import type { Observed } from './confirm/gaps';
import { confirmCandidates } from './confirm/searches';
import type { Path } from './path-result';
import { tracePaths } from './paths';
import { residualScreen } from './residual-screen';
import { createScreen, type ResidualScreen } from './screen';
import type { Selection, SelectionOptions } from './selection';

/** A path's length grows with the rows. Here it only makes the first offers, and confirmation uses all rows. */
export const MAX_PATH_ROWS = 2000;

export interface RefinedOptions extends SelectionOptions {
  readonly observed: Observed;
  readonly interactions?: boolean;
  /** Whether to go on to the possible variables. */
  readonly possible?: boolean;
}

export interface TracedPath {
  readonly path: Path;
  /** Whether no confirmation need follow. */
  readonly isLastWord: boolean;
  readonly screen: ResidualScreen;
}

/** The path with three tests. `set` has no missing values. */
export function refinedPath(set: Dataset, options: SelectionOptions): TracedPath {
  const { predictors, residuals } = searchData(set, MAX_PATH_ROWS);
  const screen = createScreen(predictors, { smooth: true });
  const path = tracePaths(screen, residuals, options);

  // An empty path has the last word only where it saw all rows, and least squares is the judge.
  const sampled = predictors !== set.candidates;
  const decisive =
    !(sampled && residuals[0].length === MAX_PATH_ROWS) && kindOf(set.outcome).decidedBy !== 'likelihood';
  return {
    path,
    isLastWord: decisive && path.entered.length === 0,
    screen: sampled ? residualScreen(set) : screen,
  };
}

/** Confirmation, then pairs and possible variables. */
export function confirmPath(
  set: Dataset,
  { path, isLastWord, screen }: TracedPath,
  options: RefinedOptions,
): { selection: Selection; state: Confirmed } {
  const { candidates } = set;
  const entered = path.entered.map((name) => candidates.findIndex((candidate) => candidate.name === name));
  const confirmed = withMarker(confirmCandidates(set, screen, isLastWord ? undefined : entered, options));

  const { pairs, state } = options.interactions
    ? findPairs(confirmed, options.maxVariables)
    : { pairs: [], state: confirmed };
  const namesOf = (indices: readonly number[]) => indices.map((index) => candidates[index].name);
  const selection = {
    selected: namesOf(state.selected),
    path,
    ...(options.interactions && { pairs }),
    ...(options.possible && { possible: namesOf(findPossible(state)) }),
  };
  return { selection, state };
}

export function selectRefined(set: Dataset, options: RefinedOptions): Selection {
  return confirmPath(set, refinedPath(set, options), options).selection;
}
