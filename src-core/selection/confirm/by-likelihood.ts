import { workingResiduals } from '../../models/additive/additive';
import { Design } from '../../models/additive/design';
import type { Offer } from '../../models/additive/search';
import { shapeCriterion } from '../../models/additive/shapes';
import { TermFit } from '../../models/additive/term-fit';
import { selectionProblem } from '../../models/regression';
import { kindOf } from '../../outcomes/kinds';
import { type Dataset, searchedIn } from '../../prepare/dataset';
import type { ResidualScreen } from '../screen';
import { type ModelSearch, type SearchOptions, STRICT } from './confirm';
import { extendedBic } from './criterion';
import { descendByLikelihood, type Scope, scoreOf } from './descent';
import { gapFiller, overstatedTerm } from './evidence';
import { covariateTerms, distinctOffers, OFFERS } from './offers';
import { PartialLines } from './partial-lines';
import { RowCount } from './row-count';

/** Least squares proposes, on the working residuals of the present model, and the outcome's likelihood decides. */
export class LikelihoodSearch implements ModelSearch<TermFit> {
  readonly start: TermFit;
  readonly rows: RowCount;
  private readonly lines: PartialLines;
  private readonly information: number;
  private floors: readonly number[];

  /** `screen` is over all rows of the set's candidates. */
  constructor(
    readonly set: Dataset,
    readonly screen: ResidualScreen,
    private readonly options: SearchOptions,
  ) {
    const { candidates, covariates, outcome, groups } = set;
    const residuals = workingResiduals(set);
    this.rows = new RowCount(residuals, groups);
    this.information = kindOf(outcome).information(outcome);
    this.lines = new PartialLines(screen);

    const informative = this.rows.value * this.information;
    const design = new Design([...candidates, ...covariates], residuals[0], informative);
    const terms = covariateTerms(design, covariates.length, informative);
    this.floors = terms.map(({ flexibility }) => flexibility);
    this.start = descendByLikelihood(new TermFit(design, selectionProblem(outcome), terms), {
      ...this.scope(),
      criterion: shapeCriterion(informative),
    });
    this.floors = this.start.terms.map(({ flexibility }) => flexibility);
    this.rows.recount(() => this.residuals(this.start));
  }

  scope(offers: readonly Offer[] = [], strictness = STRICT): Scope {
    const { covariates, outcome } = this.set;
    const sizes = {
      rows: this.rows.value * this.information,
      byLikelihood: true,
      maxVariables: this.options.maxVariables,
      candidates: searchedIn(this.set),
      covariates: covariates.length,
    };
    return {
      criterion: extendedBic(sizes, strictness),
      weight: this.rows.value / outcome.values.length,
      floors: this.floors,
      pool: distinctOffers(offers),
    };
  }

  residuals({ regression }: TermFit): readonly Float64Array[] {
    return kindOf(this.set.outcome).workingResiduals(regression.slopes.residuals);
  }

  /** By the three tests on the residuals, and as lines. */
  propose(fit: TermFit, barred: ReadonlySet<number>): Offer[] {
    const skip = new Set([...barred, ...fit.terms.map(({ variable }) => variable)]);
    const residuals = this.residuals(fit);
    const share = (count: number) => Math.max(Math.ceil(count / residuals.length), OFFERS.nearest);
    const curves = residuals.flatMap((each) => this.screen.strongest(each, share(OFFERS.screened), skip));
    const lines = this.lines.best(fit.regression.columns, residuals, share(OFFERS.added));
    return [
      ...curves.map(({ index }) => ({ variable: index, straight: false })),
      ...lines.filter((variable) => !skip.has(variable)).map((variable) => ({ variable, straight: true })),
    ];
  }

  descend(fit: TermFit, offers: readonly Offer[], strictness: number): TermFit {
    return descendByLikelihood(fit, this.scope(offers, strictness));
  }

  /** The covariates and these candidates, each in its best shape. */
  modelOf(selected: readonly number[]): TermFit {
    const { design, terms } = this.start;
    const added = selected.map((variable) => design.simplest(variable));
    const floors = [...this.floors, ...added.map(() => 0)];
    return descendByLikelihood(this.start.withTerms([...terms, ...added]), { ...this.scope(), floors });
  }

  score(fit: TermFit): number {
    return scoreOf(fit, this.scope());
  }

  doubtful(fit: TermFit): number[] {
    const { observed } = this.options;
    const filler = observed ? gapFiller(fit, this.set.outcome, this.scope(), observed) : [];
    return filler.length > 0 ? filler : overstatedTerm(fit, this.scope());
  }

  without(fit: TermFit, candidates: ReadonlySet<number>): TermFit {
    return fit.withTerms(fit.terms.filter(({ variable }) => !candidates.has(variable)));
  }

  ranked(fit: TermFit): number[] {
    return fit.terms
      .map(({ variable }, t) => ({ variable, t }))
      .slice(this.floors.length)
      .map(({ variable, t }) => ({ variable, loss: fit.replace(t).loss }))
      .sort((a, b) => b.loss - a.loss)
      .map(({ variable }) => variable);
  }
}
