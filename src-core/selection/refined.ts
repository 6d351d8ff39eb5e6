import { kindOf } from '../outcomes/kinds';
import type { Dataset } from '../prepare/dataset';
import { searchData } from './adjustment';
import { withMarker } from './beyond/marker';
import { findPairs } from './beyond/pairs';
import { findPossible } from './beyond/possible';
import type { Observed } from './confirm/gaps';
import { confirmCandidates } from './confirm/searches';
import { tracePaths } from './paths';
import { createScreen } from './screen';
import type { Selection, SelectionOptions } from './selection';
import { workingSet } from './working-set';

/** A path's length grows with the rows. Here it only makes the first offers, and confirmation uses all rows. */
export const MAX_PATH_ROWS = 2000;

export interface RefinedOptions extends SelectionOptions {
  readonly observed: Observed;
  readonly interactions?: boolean;
  /** Whether to go on to the possible variables. */
  readonly possible?: boolean;
}

/** The path with three tests, then confirmation, pairs and possible variables. `set` has no missing values. */
export function selectRefined(set: Dataset, options: RefinedOptions): Selection {
  const { candidates } = set;
  const { predictors, residuals } = searchData(set, MAX_PATH_ROWS);
  const screen = createScreen(predictors, { smooth: true });
  const path = tracePaths((each) => workingSet(screen, each), residuals, options);

  // An empty path has the last word only where it saw all rows, and least squares is the judge.
  const sampled = predictors !== candidates;
  const decisive =
    !(sampled && residuals[0].length === MAX_PATH_ROWS) && kindOf(set.outcome).decidedBy !== 'likelihood';
  const entered = path.entered.map((name) => candidates.findIndex((candidate) => candidate.name === name));
  const allRows = sampled ? createScreen(candidates, { smooth: true }) : screen;
  const confirmed = withMarker(
    confirmCandidates(set, allRows, entered.length === 0 && decisive ? undefined : entered, options),
  );

  const { pairs, state } = options.interactions
    ? findPairs(confirmed, options.maxVariables)
    : { pairs: [], state: confirmed };
  const namesOf = (indices: readonly number[]) => indices.map((index) => candidates[index].name);
  return {
    selected: namesOf(state.selected),
    path,
    ...(options.interactions && { pairs }),
    ...(options.possible && { possible: namesOf(findPossible(state)) }),
  };
}
