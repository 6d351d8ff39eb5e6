import { Design } from '../../models/additive/design';
import { LeastSquares } from '../../models/additive/least-squares';
import { type Criterion, improve, type Offer, score } from '../../models/additive/search';
import { shapeCriterion } from '../../models/additive/shapes';
import { kindOf } from '../../outcomes/kinds';
import { type Dataset, searchedIn } from '../../prepare/dataset';
import type { ResidualScreen } from '../screen';
import { type ModelSearch, type SearchOptions, STRICT } from './confirm';
import { extendedBic } from './criterion';
import { gapFillers } from './gaps';
import { LineScan } from './lines';
import { covariateTerms, distinctOffers, OFFERS } from './offers';
import { leastRobustTerm } from './robustness';
import { RowCount } from './row-count';

/** The search for an outcome that least squares can fit. Its design holds the candidates, then the covariates. */
export class LeastSquaresSearch implements ModelSearch<LeastSquares> {
  readonly start: LeastSquares;
  readonly lines: LineScan;
  readonly rows: RowCount;
  private readonly floors: readonly number[];

  /** `screen` is over all rows of the set's candidates. */
  constructor(
    readonly set: Dataset,
    readonly screen: ResidualScreen,
    private readonly options: SearchOptions,
  ) {
    const { candidates, covariates, outcome, groups } = set;
    this.rows = new RowCount([outcome.values], groups);
    const rows = this.rows.value;
    const information = kindOf(outcome).information(outcome);
    const design = new Design([...candidates, ...covariates], outcome.values, rows, information);
    this.lines = new LineScan(design, screen);

    const terms = covariateTerms(design, covariates.length, rows);
    this.start = improve(new LeastSquares(design, terms), {
      criterion: shapeCriterion(rows),
      floors: terms.map(({ flexibility }) => flexibility),
      pool: [],
    });
    this.floors = this.start.terms.map(({ flexibility }) => flexibility);
    this.rows.recount(() => this.residuals(this.start));
  }

  criterion(strictness = STRICT): Criterion {
    const { covariates } = this.set;
    const { maxVariables } = this.options;
    return extendedBic(
      {
        rows: this.rows.value,
        maxVariables,
        candidates: searchedIn(this.set),
        covariates: covariates.length,
      },
      strictness,
    );
  }

  /** By the three tests on the residuals, as lines, and as near copies of curved terms. */
  propose(fit: LeastSquares, barred: ReadonlySet<number>): Offer[] {
    const skip = new Set([...barred, ...fit.terms.map(({ variable }) => variable)]);
    const curves = this.screen.strongest(fit.residuals(), OFFERS.screened, skip).map(({ index }) => index);
    const { added: lines, inPlace } = this.lines.best(fit, OFFERS);
    fit.terms.forEach(({ variable, flexibility, cuts }, t) => {
      if (t < this.floors.length) return;
      lines.push(...inPlace[t]);
      if (flexibility > 1 || cuts.length > 0) curves.push(...this.lines.nearest(variable, OFFERS.nearest));
    });
    return [
      ...curves.map((variable) => ({ variable, straight: false })),
      ...lines.map((variable) => ({ variable, straight: true })),
    ];
  }

  descend(fit: LeastSquares, offers: readonly Offer[], strictness: number): LeastSquares {
    return improve(fit, {
      criterion: this.criterion(strictness),
      floors: this.floors,
      pool: distinctOffers(offers),
    });
  }

  score(fit: LeastSquares): number {
    return score(fit, this.criterion());
  }

  residuals(fit: LeastSquares): Float64Array[] {
    return [fit.residuals()];
  }

  doubtful(fit: LeastSquares): number[] {
    const { observed } = this.options;
    const fillers = observed ? gapFillers(fit, this.floors.length, this.criterion(), observed) : [];
    if (fillers.length > 0) return fillers;
    const t = leastRobustTerm(fit, this.set, this.criterion());
    return t === undefined ? [] : [fit.terms[t].variable];
  }

  without({ design, terms }: LeastSquares, candidates: ReadonlySet<number>): LeastSquares {
    return new LeastSquares(
      design,
      terms.filter(({ variable }) => !candidates.has(variable)),
    );
  }

  ranked(fit: LeastSquares): number[] {
    return fit.terms
      .map(({ variable }, t) => ({ variable, loss: fit.rssWithout(t) }))
      .slice(this.floors.length)
      .sort((a, b) => b.loss - a.loss)
      .map(({ variable }) => variable);
  }
}
