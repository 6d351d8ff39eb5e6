// Forward selection beyond the confirmed model, at the false discovery rate of Benjamini and Gavrilov (2009).
import { logChiSquareTail } from '../../math/special';
import { searchedIn } from '../../prepare/dataset';
import { POSSIBLE } from '../../work/constants';
import { OFFERS } from '../confirm/offers';
import { type Confirmed, credit, evidenceFor, residualsOf, smoothColumns } from './confirmed';
import { holdsWithoutGaps } from './without-gaps';

/** A number is tested in two shapes. Each p-value is multiplied by a factor, and the factors' inverses add up to 1. */
const SHAPES = [
  { flexibility: 1, factor: 1.5 },
  { flexibility: 3, factor: 3 },
];
/** How many of the best score tests are refitted. */
const REFITTED = 3;
const MOST_POSSIBLE = 10;
/** The search ends once so many candidates have proved to add something only where the model has gaps. */
const MOST_FILLERS = 3;

interface Test {
  readonly variable: number;
  readonly columns: readonly Float64Array[];
  logP(gain: number): number;
  /** By the score test. */
  readonly rough: number;
}

function testsOf(state: Confirmed, variable: number): Test[] {
  const { regression, design } = state;
  const all = smoothColumns(state, variable, SHAPES[1].flexibility);
  const gains = regression.gains(all);
  const oneShape = design.basis(variable).whole || all.length <= 1;
  return (oneShape ? [{ flexibility: all.length, factor: 1 }] : SHAPES).flatMap(({ flexibility, factor }) => {
    const columns = all.slice(0, flexibility);
    if (columns.length === 0) return [];
    const logP = (gain: number) =>
      logChiSquareTail(gain, columns.length * regression.scores.length) + Math.log(factor);
    return { variable, columns, logP, rough: logP(credit(state, 0) * gains[columns.length - 1]) };
  });
}

/** Equal p-values go by name. */
const before = (a: number, b: number) => (Math.abs(a - b) > 1e-7 ? a - b : 0);

/** The indices of the possible candidates, in the order found. */
export function findPossible(state: Confirmed): number[] {
  const { screen, lines, set } = state;
  const { rate } = POSSIBLE;
  const taken = new Set(state.selected);
  const possible: number[] = [];
  let fillers = 0;
  while (possible.length < MOST_POSSIBLE && fillers < MOST_FILLERS && taken.size < set.candidates.length) {
    const i = taken.size - fillers + 1;
    const limit = Math.log(Math.min((rate * i) / (searchedIn(set) + 1 - i * (1 - rate)), POSSIBLE.largestP));
    const current = state;
    const residuals = residualsOf(current);
    const offers = new Set([
      ...residuals.flatMap((each) => screen.strongest(each, OFFERS.added, taken)).map(({ index }) => index),
      ...lines.best(current.regression.columns, residuals, OFFERS.added),
    ]);
    const [best] = [...offers]
      .filter((variable) => !taken.has(variable))
      .sort((a, b) => a - b)
      .flatMap((variable) => testsOf(current, variable))
      .filter(({ rough }) => rough < limit / 2)
      .sort((a, b) => before(a.rough, b.rough))
      .slice(0, REFITTED)
      .map(({ variable, columns, logP }) => {
        const { regression, gain } = evidenceFor(current, current.regression, columns);
        return { variable, columns, regression, gain, logP: logP(gain) };
      })
      .sort((a, b) => before(a.logP, b.logP));
    if (!(best?.logP <= limit)) break;
    taken.add(best.variable);
    // A gain of −2 ln p is about what the limit asks for.
    const trial = { base: current.regression, columns: best.columns, price: Math.min(best.gain, -2 * limit) };
    if (holdsWithoutGaps(current, [], trial) === false) {
      fillers++;
      continue;
    }
    possible.push(best.variable);
    state = { ...state, regression: best.regression };
  }
  return possible;
}
