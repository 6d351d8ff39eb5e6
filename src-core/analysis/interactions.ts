// An interaction, as the curve of one member at a few values of the other.
import { extent } from '../math/vectors';
import { type AdditiveFit, additiveScores } from '../models/additive/additive';
import type { Pair, Side } from '../models/additive/pairs';
import type { TrainingData } from '../models/training-data';
import { inOwnUnits } from '../outcomes/continuous/logarithm';
import type { Quantity } from '../outcomes/kind';
import { kindOf } from '../outcomes/kinds';
import { countCategories } from '../outcomes/categories';
import type { Variable } from '../prepare/dataset';
import { Propagation } from './effects/propagation';
import { amountOf, capitalise, placeOf } from './effects/wording';
import type { Curve, Interaction, OutcomeDescription } from './result';

/** The shares of the rows below a number's low, middle and high values. */
const LEVELS = [0.1, 0.5, 0.9];
/** The curves have so many points, and leave out this share of the rows at each end. */
const GRID = { points: 21, tail: 0.05 };
const MOST_CURVES = 4;

const knownOf = ({ values }: Variable) => values.filter((x) => !Number.isNaN(x)).sort();
/** Values that occur in the data, at these shares of the rows. */
function valuesAt(sorted: Float64Array, shares: readonly number[]): number[] {
  const last = sorted.length - 1;
  const found = [...new Set(shares.map((share) => sorted[Math.round(share * last)]))];
  return found.length > 1 ? found : extent(sorted);
}

function categoriesOf(variable: Variable, most = Infinity): number[] {
  const counts = countCategories(knownOf(variable), variable.levels?.length ?? 0);
  const present = [...counts.keys()].filter((level) => counts[level] > 0);
  return present
    .sort((a, b) => counts[b] - counts[a])
    .slice(0, most)
    .sort((a, b) => a - b);
}

/** The member with fewer values, or with a step, sets the curves apart; the other lies along the axis. */
function lyingAlong(members: readonly Variable[], { sides }: Pair): 0 | 1 {
  const variety = (variable: Variable, side: Side) =>
    variable.levels
      ? categoriesOf(variable).length
      : Math.min(new Set(knownOf(variable)).size, 'cut' in side ? 60 : 100);
  return variety(members[1], sides[1]) > variety(members[0], sides[0]) ? 1 : 0;
}

function sentence(
  [across, by]: readonly Variable[],
  curves: Interaction['curves'],
  quantity: Quantity,
): string {
  const [first, last] = [curves[0], curves[curves.length - 1]];
  const { x } = first.curve;
  const amount = amountOf(quantity, { ...first.curve, y: curves.flatMap(({ curve }) => curve.y) });
  const told = by.levels ? curves : [first, last];
  const opening = `The effect of ${across.name} depends on ${by.name}.`;
  if (across.levels) {
    const [from, to] = [x[0], x[x.length - 1]].map((level) => across.levels?.[level]);
    const parts = told.map(
      ({ label, curve: { y } }) =>
        `${amount(y[0])} against ${amount(y[y.length - 1])} where ${by.name} is ${label}`,
    );
    return `${opening} With ${across.name} ${from} against ${to}, ${quantity.subject} is ${parts.join(', and ')}.`;
  }
  const place = placeOf(first.curve);
  const parts = told.map(({ label, curve: { y } }) => {
    const [start, end] = [y[0], y[y.length - 1]];
    const [min, max] = extent(y);
    const beyond = [max - Math.max(start, end), Math.min(start, end) - min];
    // A curve that turns says more than its two ends.
    const turn =
      Math.max(...beyond) > (max - min) / 4 ? ` by way of ${amount(beyond[0] > beyond[1] ? max : min)}` : '';
    return `from ${amount(start)}${turn} to ${amount(end)} where ${by.name} is ${label}`;
  });
  return `${opening} ${capitalise(`as ${across.name} goes from ${place(x[0])} to ${place(x[x.length - 1])}`)}, ${quantity.subject} goes ${parts.join(', and ')}.`;
}

/** `observed` are the predictors before imputation, under the names that the sentences are to use. */
export function describeInteractions(
  data: TrainingData,
  fit: AdditiveFit,
  outcome: OutcomeDescription,
  observed: readonly Variable[],
): Interaction[] {
  const { predictors, pairs = [] } = data;
  if (pairs.length === 0) return [];
  const kind = kindOf(outcome);
  const quantities = kind.quantities(outcome);
  const columns = predictors.map(({ values }) => values);
  const propagation = new Propagation(
    fit,
    data.outcome,
    additiveScores(fit.model, columns, fit.likelihood.rows),
    quantities.length,
  );

  return pairs.map((pair, p) => {
    const terms = pair.variables.map((name) => predictors.findIndex((predictor) => predictor.name === name));
    const along = lyingAlong(
      terms.map((t) => observed[t]),
      pair,
    );
    const [across, by] = [observed[terms[along]], observed[terms[1 - along]]];
    const shares = Array.from(
      { length: GRID.points },
      (_, i) => GRID.tail + (i * (1 - 2 * GRID.tail)) / (GRID.points - 1),
    );
    const x = across.levels ? categoriesOf(across) : valuesAt(knownOf(across), shares);
    const settings = by.levels ? categoriesOf(by, MOST_CURVES) : valuesAt(knownOf(by), LEVELS);
    const points = settings.map((at) =>
      x.map((value) => propagation.atPair(p, columns, along === 0 ? [value, at] : [at, value])),
    );

    // Of several classes, the one whose curves are furthest from parallel.
    const gaps = quantities.map((_, q) => {
      const [least, most] = extent(
        x.map((_, i) => points[points.length - 1][i][q].value - points[0][i][q].value),
      );
      return most - least;
    });
    const q = gaps.findIndex((gap) => gap >= Math.max(...gaps) - 1e-9);
    const place = placeOf({ x: settings });
    const curves = settings.map((at, s) => {
      const bands = points[s].map((point) => propagation.interval(point[q], quantities[q]));
      const curve: Curve = {
        x,
        y: inOwnUnits(
          outcome,
          points[s].map((point) => point[q].value),
        ),
        low: inOwnUnits(
          outcome,
          bands.map(({ low }) => low),
        ),
        high: inOwnUnits(
          outcome,
          bands.map(({ high }) => high),
        ),
      };
      return { at, label: by.levels?.[at] ?? place(at), curve };
    });
    return {
      variables: [pair.variables[along], pair.variables[1 - along]],
      ...(across.levels && { levels: across.levels }),
      ...(quantities.length > 1 && { category: kind.categories(outcome)?.[q] }),
      description: sentence([across, by], curves, quantities[q]),
      curves,
    };
  });
}
