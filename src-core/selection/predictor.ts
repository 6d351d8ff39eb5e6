import { groupBounds, type Ordering } from '../math/ordering';
import type { Variable } from '../prepare/dataset';

/** A variable with its rows sorted into groups of equal values. */
export interface Predictor extends Ordering {
  readonly values: Float64Array;
  /** See `groupBounds`. */
  readonly bounds: Uint32Array;
  /** Its groups are categories, which have no neighbours. */
  readonly unordered: boolean;
}

/** Two categories are a 0/1 number. */
export function isUnordered(variable: Variable, groups: number): boolean {
  return variable.levels !== undefined && groups > 2;
}

export function createPredictor(variable: Variable, ordering: Ordering): Predictor {
  const bounds = groupBounds(ordering);
  const { order, ties } = ordering;
  return {
    values: variable.values,
    order,
    ties,
    bounds,
    unordered: isUnordered(variable, bounds.length - 1),
  };
}
