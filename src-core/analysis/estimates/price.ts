import { sum } from '../../math/vectors';
import { kindOf } from '../../outcomes/kinds';
import { extendedBic } from '../../selection/confirm/criterion';
import { TESTS } from '../../work/constants';
import type { ResolvedSettings } from '../settings';
import type { Sample } from './contrast-fit';
import { criticalZ } from './selection';

/** How the variables came into the model. The first `selected` of its terms were searched for. */
export interface Search extends Pick<ResolvedSettings, 'method' | 'alpha' | 'maxVariables'> {
  readonly selected: number;
  readonly candidates: number;
}

/** A penalised curve has more columns than the search paid for. */
const CURVE_COEFFICIENTS = 2;

/**
 * About the χ² that term t had to reach to be selected: its own price, or what the others, with these `statistics`,
 * leave unpaid of the price of them all.
 */
export function priceOf(
  t: number,
  statistics: readonly number[],
  { terms, outcome, designEffect }: Sample,
  search: Search,
): number {
  const { method, alpha, selected, candidates, maxVariables } = search;
  if (method === 'published') return criticalZ(alpha / TESTS.published) ** 2;
  const kind = kindOf(outcome);
  const { scores } = kind.likelihood(outcome);
  const byLikelihood = kind.decidedBy === 'likelihood';
  const rows = (outcome.values.length / designEffect) * (byLikelihood ? kind.information(outcome) : 1);
  const { penalty } = extendedBic({
    rows,
    candidates,
    covariates: 0,
    maxVariables: Math.max(maxVariables, selected),
    byLikelihood,
  });
  const paid = terms.map(
    ({ columns, roughness }) => scores * (roughness.length > 0 ? CURVE_COEFFICIENTS : columns.length),
  );
  const all = sum(paid);
  const size = (variables: number, coefficients: number) =>
    penalty({ variables, coefficients, curves: 0, bends: 0, jumps: 0 });
  const unpaid =
    size(selected, all) -
    size(0, sum(paid.slice(selected))) -
    sum(statistics.slice(0, selected)) +
    statistics[t];
  return Math.max(size(selected, all) - size(selected - 1, all - paid[t]), unpaid);
}
