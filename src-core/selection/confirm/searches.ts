import { kindOf } from '../../outcomes/kinds';
import type { Dataset } from '../../prepare/dataset';
import type { Screen } from '../screen';
import { LeastSquaresSearch } from './by-least-squares';
import { LikelihoodSearch } from './by-likelihood';
import { confirm, type ModelSearch, type SearchOptions } from './confirm';
import { type StandIn, standInsByLeastSquares, standInsByLikelihood } from './stand-ins';

const byLikelihood = ({ outcome }: Dataset) => kindOf(outcome).decidedBy === 'likelihood';

/** The indices of the confirmed candidates, largest contribution first. `screen` is over all rows. */
export function confirmCandidates(
  set: Dataset,
  screen: Screen,
  entered: readonly number[],
  options: SearchOptions,
): number[] {
  const run = <Model>(search: ModelSearch<Model>) => search.ranked(confirm(search, entered));
  return byLikelihood(set)
    ? run(new LikelihoodSearch(set, screen, options))
    : run(new LeastSquaresSearch(set, screen, options));
}

/** For each of these candidates, the others that would do nearly as well in its place, best first. */
export function findStandIns(set: Dataset, screen: Screen, selected: readonly number[]): StandIn[][] {
  const options = { maxVariables: selected.length };
  return byLikelihood(set)
    ? standInsByLikelihood(new LikelihoodSearch(set, screen, options), selected)
    : standInsByLeastSquares(new LeastSquaresSearch(set, screen, options), selected);
}
