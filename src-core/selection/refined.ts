import type { Dataset } from '../prepare/dataset';
import { searchData } from './adjustment';
import { LeastSquaresSearch } from './confirm/by-least-squares';
import { confirm } from './confirm/confirm';
import type { Observed } from './confirm/gaps';
import { tracePath } from './path';
import { createScreen } from './screen';
import type { Selection, SelectionOptions } from './selection';
import { workingSet } from './working-set';

/** A path's length grows with the rows. Here it only makes the first offers, and confirmation uses all rows. */
export const MAX_PATH_ROWS = 2000;

export interface RefinedOptions extends SelectionOptions {
  readonly observed: Observed;
}

/** The path with three tests, then confirmation and passes over the residuals. `set` has no missing values. */
export function selectRefined(set: Dataset, options: RefinedOptions): Selection {
  const { candidates } = set;
  const { predictors, outcome } = searchData(set, MAX_PATH_ROWS);
  const screen = createScreen(predictors, { smooth: true });
  const path = tracePath(workingSet(screen, outcome), outcome, options);
  const sampled = predictors !== candidates;
  if (path.entered.length === 0 && !(sampled && outcome.length === MAX_PATH_ROWS))
    return { selected: [], path };

  const allRows = sampled ? createScreen(candidates, { smooth: true }) : screen;
  const search = new LeastSquaresSearch(set, allRows, options);
  const entered = path.entered.map((name) => candidates.findIndex((candidate) => candidate.name === name));
  return { selected: search.ranked(confirm(search, entered)).map((index) => candidates[index].name), path };
}
