import { distinctValues, extent, mean } from '../../math/vectors';
import { type AdditiveFit, type AdditiveTerm, effectAt } from '../../models/additive/additive';
import { setValuesOf } from '../../models/additive/term';
import { kindOf } from '../../outcomes/kinds';
import type { Variable } from '../../prepare/dataset';
import { Z } from '../../validation/intervals';
import type { Curve } from '../result';

/** A variable with so few values is shown at those alone. */
export const MAX_DISCRETE = 12;

/** The rows over which a probability is averaged. They are in random order. */
const MAX_AVERAGED = 2000;

export function gridFor({ values, levels }: Variable, { knots, jumps }: AdditiveTerm): number[] {
  if (levels) return [...levels.keys()];
  const few = setValuesOf(values) ?? distinctValues(values, MAX_DISCRETE);
  if (few) return [...few];

  // A jump lies somewhere between the two observed values around it.
  const gaps = jumps.map(({ at }) => [
    extent(values.filter((x) => x <= at))[1],
    extent(values.filter((x) => x > at))[0],
  ]);
  const places = values.every(Number.isInteger) ? knots.map(Math.round) : knots;
  const outside = [...places].filter((x) => !gaps.some(([below, above]) => x > below && x < above));
  return [...new Set([...outside, ...gaps.flat()].map((x) => x + 0))].sort((a, b) => a - b);
}

/** Term t of a model with one score and an intercept, in the outcome's units. `others` is the sum of the other terms on each row. */
export function effectCurve(fit: AdditiveFit, t: number, variable: Variable, others: Float64Array): Curve {
  const {
    baseline,
    scores: [{ terms }],
  } = fit.model;
  const kind = kindOf(fit.model);
  // On the outcome's own scale the other terms average out.
  const averaged = kind.decidedBy === 'least-squares' ? Float64Array.of(0) : others.subarray(0, MAX_AVERAGED);
  const expected = (effect: number) =>
    mean(kind.predict(baseline, [averaged.map((rest) => rest + effect)]).values);

  const x = gridFor(variable, terms[t]);
  const effects = x.map((value) => effectAt(terms[t], value));
  const margins = x.map((value) => Z * fit.standardError(t, value));
  return {
    x,
    y: effects.map(expected),
    low: effects.map((effect, i) => expected(effect - margins[i])),
    high: effects.map((effect, i) => expected(effect + margins[i])),
  };
}
