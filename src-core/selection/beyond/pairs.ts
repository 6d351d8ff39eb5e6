// Interactions. Both members first get room to curve, since a bend in one of two correlated variables otherwise poses as one.
import { inOrder } from '../../kernels/sort';
import {
  type Factor,
  factorsOf,
  MOST_DEGREE,
  type Pair,
  productsOf,
  type Side,
} from '../../models/additive/pairs';
import { bendSurcharge } from '../../models/additive/search';
import type { Regression } from '../../models/regression';
import { kindOf } from '../../outcomes/kinds';
import { searchedIn, type Variable } from '../../prepare/dataset';
import { PRICE } from '../confirm/criterion';
import { type Confirmed, credit, evidenceFor, membersOf, residualsOf, smoothColumns } from './confirmed';
import { type Lead, PairScan } from './pair-scan';
import { holdsWithoutGaps } from './without-gaps';

const MOST_PAIRS = 4;
/** The flexibility that a member has at least while its pair is judged, given enough rows for each coefficient. */
const ROOM = { flexibility: 6, rows: 25 };
/**
 * Pairs are searched in three families: with no, one and both members in the model. Each family pays for its own size,
 * and this much for being one of three; most where a false pair would name two false variables.
 */
const FAMILY_PRICE = [4, 2, 2];
/** A lead is followed if the scan gives it this share of its price, and it is among the best few. */
const LEADS = { share: 0.65, count: 4 };
/** The shares of the rows below which a step is tried first, and how far to each side it is then moved. */
const CUTS = { coarse: [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8], fine: [0.05, 0.025, 0.012, 0.006] };
const ROWS_PER_COEFFICIENT = 10;

const informativeRows = ({ rows, set: { outcome } }: Confirmed) =>
  rows * kindOf(outcome).information(outcome);

/** What a pair pays for the search that found it. */
function searchPrice(state: Confirmed, variables: readonly number[]): number {
  const members = membersOf(state);
  const [inside, outside] = [members.length, searchedIn(state.set) - state.selected.length];
  const family = variables.filter((variable) => members.includes(variable)).length;
  const size = [(outside * (outside - 1)) / 2, inside * outside, (inside * (inside - 1)) / 2][family];
  return FAMILY_PRICE[family] + PRICE.variable * Math.log(state.rows) + PRICE.search * Math.log(size);
}

interface Choice {
  readonly side: Side;
  readonly factors: readonly Factor[];
}

/** The shape that gains most beyond its price, by score tests. Steps are tried if a smooth one earns half of `due`. */
function bestShape(state: Confirmed, base: Regression, pair: readonly Variable[], due: number) {
  const choose = (variable: Variable, side: Side): Choice => ({ side, factors: factorsOf(variable, side) });
  function trial(choices: readonly [Choice, Choice]) {
    const columns = productsOf(choices[0].factors, choices[1].factors).map(({ rows }) => rows);
    const coefficients = columns.length * base.scores.length;
    const sides = [choices[0].side, choices[1].side] as const;
    const shapePrice = (side: Side) =>
      'cut' in side ? PRICE.jump * Math.log(state.rows) : side.degree > 1 ? PRICE.curve : 0;
    const price =
      (PRICE.coefficient + bendSurcharge(state.rows)) * coefficients +
      shapePrice(sides[0]) +
      shapePrice(sides[1]);
    const fits = coefficients > 0 && coefficients * ROWS_PER_COEFFICIENT <= informativeRows(state);
    const net = fits
      ? credit(state, base.columns.length) * base.gains(columns)[columns.length - 1] - price
      : -Infinity;
    return { choices, sides, columns, price, net };
  }

  const smooth = pair.map((variable) => {
    const { factors } = choose(variable, { degree: MOST_DEGREE });
    if (variable.levels) return [{ side: { degree: 1 }, factors }];
    return factors.map((_, j) => ({ side: { degree: j + 1 }, factors: factors.slice(0, j + 1) }));
  });
  let best: ReturnType<typeof trial> | undefined;
  const consider = (choices: readonly [Choice, Choice]) => {
    const tried = trial(choices);
    if (tried.net > (best?.net ?? -Infinity) + 1e-6) best = tried;
    return tried.net;
  };
  for (const first of smooth[0]) for (const second of smooth[1]) consider([first, second]);

  pair.forEach((variable, own) => {
    if (!best || best.net < due / 2 || smooth[own].length < MOST_DEGREE) return;
    const partner = best.choices[1 - own];
    const sorted = inOrder(variable.values);
    function netAt(share: number): number {
      const below = sorted[Math.round(share * (sorted.length - 1))];
      const above = sorted.find((value) => value > below) ?? below;
      // Just off the middle, as in jumps.ts.
      const step = choose(variable, { cut: below + 0.500001 * (above - below) });
      return consider(own === 0 ? [step, partner] : [partner, step]);
    }
    const bestOf = (shares: number[]) => {
      const nets = shares.map(netAt);
      return shares[nets.findIndex((net) => net >= Math.max(...nets) - 1e-6)];
    };
    CUTS.fine.reduce((share, move) => bestOf([share, share - move, share + move]), bestOf(CUTS.coarse));
  });
  return best;
}

function judge(state: Confirmed, { variables }: Lead) {
  const { regression, design } = state;
  const flexibility = Math.max(Math.min(ROOM.flexibility, Math.floor(informativeRows(state) / ROOM.rows)), 2);
  const room = variables.flatMap((variable) => smoothColumns(state, variable, flexibility));
  const base = regression.with(room.filter((column) => !regression.columns.includes(column)));
  const pair = variables.map((variable) => design.variables[variable]);
  const price = searchPrice(state, variables);
  const shape = bestShape(state, base, pair, price);
  if (!shape || shape.net < price / 2) return [];
  const { regression: larger, gain } = evidenceFor(state, base, shape.columns);
  const net = gain - shape.price - price;
  // A filled value has a weaker effect than a measured one, so gaps that go with a partner pose as an interaction.
  if (
    net > 0 &&
    !holdsWithoutGaps(state, variables, { base, columns: shape.columns, price: shape.price + price })
  )
    return [];
  const found: Pair = { variables: [pair[0].name, pair[1].name], sides: shape.sides };
  return [{ variables, found, regression: larger, net }];
}

/** The pairs that earn their price, and the model with them. Their members are selected. */
export function findPairs(state: Confirmed, maxVariables: number): { pairs: Pair[]; state: Confirmed } {
  const scan = new PairScan(state);
  const taken = new Set<string>();
  const pairs: Pair[] = [];
  while (pairs.length < MOST_PAIRS) {
    const current = state;
    const members = membersOf(current);
    const newcomers = (variables: readonly number[]) =>
      variables.filter((variable) => !members.includes(variable));
    const [best] = scan
      .leads(residualsOf(current), members, LEADS.share * PRICE.variable * Math.log(current.rows))
      .map((lead) => ({ ...lead, share: lead.strength / searchPrice(current, lead.variables) }))
      .filter(
        ({ variables, share }) =>
          share > LEADS.share &&
          !taken.has(String(variables)) &&
          current.selected.length + newcomers(variables).length <= maxVariables,
      )
      .sort((a, b) => (Math.abs(a.share - b.share) > 1e-9 ? b.share - a.share : 0))
      .slice(0, LEADS.count)
      .flatMap((lead) => judge(current, lead))
      .sort((a, b) => (Math.abs(a.net - b.net) > 1e-3 ? b.net - a.net : 0));
    if (!(best?.net > 0)) break;
    pairs.push(best.found);
    taken.add(String(best.variables));
    state = {
      ...current,
      regression: best.regression,
      selected: [...current.selected, ...newcomers(best.variables)],
    };
  }
  return { pairs, state };
}
