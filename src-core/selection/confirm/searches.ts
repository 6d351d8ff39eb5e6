import { TermFit } from '../../models/additive/term-fit';
import { selectionProblem } from '../../models/regression';
import { kindOf } from '../../outcomes/kinds';
import type { Dataset } from '../../prepare/dataset';
import type { Confirmed } from '../beyond/confirmed';
import type { ResidualScreen } from '../screen';
import { LeastSquaresSearch } from './by-least-squares';
import { LikelihoodSearch } from './by-likelihood';
import { confirm, type ModelSearch, type SearchOptions } from './confirm';
import { PartialLines } from './partial-lines';
import { type StandIn, standInsByLeastSquares, standInsByLikelihood } from './stand-ins';

const byLikelihood = ({ outcome }: Dataset) => kindOf(outcome).decidedBy === 'likelihood';

/** The confirmed model, by the outcome's likelihood. Without `entered`, that of the covariates. `screen` is over all rows. */
export function confirmCandidates(
  set: Dataset,
  screen: ResidualScreen,
  entered: readonly number[] | undefined,
  options: SearchOptions,
): Confirmed {
  function run<Model extends Pick<TermFit, 'design' | 'terms'>>(search: ModelSearch<Model>): Confirmed {
    const model = entered ? confirm(search, entered) : search.start;
    const { design, terms } = model;
    const { regression } = new TermFit(design, selectionProblem(set.outcome), terms);
    return {
      set,
      screen,
      lines: new PartialLines(screen),
      design,
      regression,
      selected: search.ranked(model),
      rows: search.rows.value,
      observed: options.observed,
    };
  }
  return byLikelihood(set)
    ? run(new LikelihoodSearch(set, screen, options))
    : run(new LeastSquaresSearch(set, screen, options));
}

/** For each of these candidates, the others that would do nearly as well in its place, best first. */
export function findStandIns(set: Dataset, screen: ResidualScreen, selected: readonly number[]): StandIn[][] {
  const options = { maxVariables: selected.length };
  return byLikelihood(set)
    ? standInsByLikelihood(new LikelihoodSearch(set, screen, options), selected)
    : standInsByLeastSquares(new LeastSquaresSearch(set, screen, options), selected);
}
