// Which methods an outcome and a table allow.
import { sum } from '../../math/vectors';
import { kindOf } from '../../outcomes/kinds';
import type { KindName } from '../../outcomes/outcome';
import type { Dataset } from '../../prepare/dataset';
import { FOLDS } from '../../work/constants';
import { type OtherMethod, RIVALS } from '../rivals/names';
import type { LeftOut } from './comparison';

/** The work of a regression grows with the square of this. */
const MOST_COEFFICIENTS = 500;

/** The methods that can predict this kind of outcome, in the order of a comparison. */
export function methodsFor(outcome: { readonly kind: KindName }): OtherMethod[] {
  return [...(kindOf(outcome).family ? RIVALS : (['lasso'] as const)), 'regression'];
}

/**
 * Those that the table is too wide for. A regression needs two training rows for each slope, or, where the outcome is
 * an event, one event.
 */
export function tooWideFor({ outcome, candidates, covariates }: Dataset): LeftOut[] {
  const kind = kindOf(outcome);
  const slopes = sum([...candidates, ...covariates].map(({ levels }) => (levels ? levels.length - 1 : 1)));
  const supported = Math.floor(
    (outcome.values.length * (1 - 1 / FOLDS) * kind.information(outcome)) / 2 + 1e-9,
  );
  const affordable = Math.floor(MOST_COEFFICIENTS / kind.likelihood(outcome).scores);
  if (slopes <= Math.min(supported, affordable)) return [];
  const limit =
    slopes > supported
      ? `the rows of a training fold support at most ${supported}`
      : `it is run with at most ${affordable}`;
  return [
    { method: 'regression', reason: `it would have ${slopes.toLocaleString('en-US')} terms, and ${limit}` },
  ];
}
