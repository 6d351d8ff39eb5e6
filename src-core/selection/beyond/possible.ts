// Forward selection beyond the confirmed model, at the false discovery rate of Benjamini and Gavrilov (2009).
import { logChiSquareTail } from '../../math/special';
import { POSSIBLE } from '../../work/constants';
import { OFFERS } from '../confirm/offers';
import { type Confirmed, credit, evidenceFor, residualsOf, smoothColumns } from './confirmed';

/** A number is tested in two shapes. Each p-value is multiplied by a factor, and the factors' inverses add up to 1. */
const SHAPES = [
  { flexibility: 1, factor: 1.5 },
  { flexibility: 3, factor: 3 },
];
/** How many of the best score tests are refitted. */
const REFITTED = 3;
const MOST_POSSIBLE = 10;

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
  while (possible.length < MOST_POSSIBLE && taken.size < set.candidates.length) {
    const i = taken.size + 1;
    const limit = Math.log(
      Math.min((rate * i) / (set.candidates.length + 1 - i * (1 - rate)), POSSIBLE.largestP),
    );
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
        return { variable, regression, logP: logP(gain) };
      })
      .sort((a, b) => before(a.logP, b.logP));
    if (!(best?.logP <= limit)) break;
    possible.push(best.variable);
    taken.add(best.variable);
    state = { ...state, regression: best.regression };
  }
  return possible;
}
