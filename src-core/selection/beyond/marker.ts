// With ten rows in each of two classes, neither a permutation nor the deviance can tell a candidate that separates them
// by a mile from one that does so by luck. The likelihood of the candidate, given the class, can.
import { extent } from '../../math/vectors';
import { Regression, selectionProblem } from '../../models/regression';
import { amounts } from '../../outcomes/continuous/types';
import { kindOf } from '../../outcomes/kinds';
import { searchedIn } from '../../prepare/dataset';
import { extendedBic } from '../confirm/criterion';
import { OFFERS } from '../confirm/offers';
import { type Confirmed, residualsOf, smoothColumns } from './confirmed';

/** Whether one threshold of x gives a 0/1 outcome exactly. */
export function separates(x: Float64Array, y: Float64Array): boolean {
  const [lowest, highest] = extent(x.filter((_, row) => y[row] === 0));
  const [lowestEvent, highestEvent] = extent(x.filter((_, row) => y[row] === 1));
  return highest < lowestEvent || highestEvent < lowest;
}

/** A variable with fewer distinct values for each row is too far from normal for its likelihood to be trusted. */
const MIN_DISTINCT = 0.4;

/** Where nothing was confirmed: the model with a candidate that sets one class wholly apart, if one earns its price. */
export function withMarker(state: Confirmed): Confirmed {
  const { set, regression, lines, rows, design } = state;
  const { candidates, outcome } = set;
  if (state.selected.length > 0 || !kindOf(outcome).ofClasses) return state;
  const criterion = extendedBic({ rows, candidates: searchedIn(set), covariates: 0, maxVariables: 1 });
  let best = {
    gain: criterion.penalty({ variables: 1, coefficients: 1, curves: 0, bends: 0, jumps: 0 }),
    state,
  };

  const classes = [...new Set(outcome.values)].map((k) => outcome.values.map((own) => Number(own === k)));
  for (const variable of lines.best(regression.columns, residualsOf(state), OFFERS.added)) {
    const { values } = candidates[variable];
    const apart = classes.find((members) => separates(values, members));
    if (!apart || new Set(values).size < MIN_DISTINCT * rows) continue;
    // By symmetry, what the class explains of the candidate is what the candidate explains of the class.
    const line = smoothColumns(state, variable, 1);
    const before = new Regression(selectionProblem(amounts(apart)), regression.columns);
    const gain = ((before.loss - before.with(line).loss) * rows) / design.rows;
    if (gain > best.gain + 1e-6)
      best = { gain, state: { ...state, selected: [variable], regression: regression.with(line) } };
  }
  return best.state;
}
