// Where a printed curve is given, so that straight lines between those places follow it closely.
import { extent } from '../../math/vectors';
import { interpolate } from '../../models/additive/interpolate';
import type { AdditiveTerm } from '../../models/additive/term';

/** A variable with so few values is given at those. */
const MOST_DISCRETE = 65;

export const withoutJumps = ({ knots, values }: AdditiveTerm, x: number) => interpolate(knots, values, x);

/** Each knot, moved to a round number nearer to it than the next knot is. */
function roundPlaces(knots: Float64Array, whole: boolean): number[] {
  return Array.from(knots, (knot, k) => {
    const gap = Math.abs((knots[k + 1] ?? knots[k - 1]) - knot) || 1;
    const step = 10 ** Math.max(Math.floor(Math.log10(gap)), whole ? 0 : -Infinity);
    return Number((Math.round(knot / step) * step).toPrecision(12));
  });
}

/** Douglas and Peucker's thinning: the place that a straight line misses most is kept, until none is missed by much. */
function thin(places: readonly number[], terms: readonly AdditiveTerm[], tolerance: number): number[] {
  const [first, last] = [places[0], places[places.length - 1]];
  const misses = places.map((x) =>
    Math.max(
      ...terms.map((term) => {
        const [from, to] = [withoutJumps(term, first), withoutJumps(term, last)];
        return Math.abs(from + ((to - from) * (x - first)) / (last - first) - withoutJumps(term, x));
      }),
    ),
  );
  const worst = misses.indexOf(Math.max(...misses));
  if (!(misses[worst] > tolerance) || worst === 0 || worst === places.length - 1) return [first, last];
  return [
    ...thin(places.slice(0, worst + 1), terms, tolerance),
    ...thin(places.slice(worst), terms, tolerance).slice(1),
  ];
}

/** The terms are of one variable, with these values in the analysis. With no tolerance, only needless knots go. */
export function placesFor(
  terms: readonly AdditiveTerm[],
  observed: Float64Array,
  tolerance?: number,
): number[] {
  const [min, max] = extent(observed);
  const { knots } = terms[0];
  const inRange = (places: Iterable<number>) =>
    [...new Set([min, ...places, max])].filter((x) => x >= min && x <= max).sort((a, b) => a - b);
  if (tolerance === undefined) {
    const size = Math.max(...terms.flatMap(({ values }) => [...values].map(Math.abs)));
    return thin(inRange(knots), terms, 1e-12 * size);
  }
  const distinct = new Set(observed);
  const offered =
    distinct.size <= MOST_DISCRETE ? distinct : roundPlaces(knots, observed.every(Number.isInteger));
  return thin(inRange(offered), terms, tolerance);
}
