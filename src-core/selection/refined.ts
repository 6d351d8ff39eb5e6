import type { Dataset } from '../prepare/dataset';
import { searchData } from './adjustment';
import { Confirmation } from './confirm/confirm';
import { tracePath } from './path';
import { createScreen } from './screen';
import type { Selection, SelectionOptions } from './selection';

/** The path with three tests, then confirmation and passes over the residuals. `set` has no missing values. */
export function selectRefined(set: Dataset, options: SelectionOptions): Selection {
  const { candidates, groups } = set;
  const { predictors, outcome } = searchData(set);
  const screen = createScreen(predictors, { smooth: true });
  const path = tracePath(screen, outcome, options);
  if (path.entered.length === 0) return { selected: [], path };

  const allRows = groups ? createScreen(candidates, { smooth: true }) : screen;
  const confirmation = new Confirmation(set, allRows, options.maxVariables);
  confirmation.run(path.entered.map((name) => candidates.findIndex((candidate) => candidate.name === name)));
  return { selected: confirmation.confirmed.map((index) => candidates[index].name), path };
}
