import { effectiveRows } from '../../math/clustering';
import { shapeCriterion } from '../../models/additive/shapes';
import { Design } from '../../models/additive/design';
import { LeastSquares } from '../../models/additive/least-squares';
import { type Criterion, improve, type Offer, score } from '../../models/additive/search';
import type { Dataset } from '../../prepare/dataset';
import type { Screen } from '../screen';
import { extendedBic } from './criterion';
import { gapFillers, type Observed } from './gaps';
import { LineScan } from './lines';
import { leastRobustTerm } from './robustness';

/** A covariate is given room to curve, so that a candidate cannot win by mirroring the curve. */
const COVARIATE_FLEXIBILITY = 3;

/** How many candidates a pass takes: by the three tests, as added lines, and per term as lines or near copies. */
const OFFERS = { screened: 10, added: 5, inPlace: 2, nearest: 3 };
const MAX_PASSES = 8;
const LENIENT = { strictness: 0.5, passes: 3, attempts: 2 };

/** After so many barred candidates, no others are sought in their place. */
const MAX_REPLACEMENTS = 3;

/**
 * The search for the additive model with the lowest extended BIC. Its design holds the candidates, then the
 * covariates; its terms are the covariates, then the confirmed candidates.
 */
export class Confirmation {
  fit: LeastSquares;
  readonly lines: LineScan;
  private rows: number;
  private readonly floors: readonly number[];
  /** Candidates that owed their place to a few extreme rows, or to imputed ones. */
  private readonly barred = new Set<number>();

  /** `screen` is over all rows of the set's candidates. */
  constructor(
    readonly set: Dataset,
    readonly screen: Screen,
    private readonly maxVariables: number,
  ) {
    const { candidates, covariates, outcome, groups } = set;
    this.rows = effectiveRows(outcome, groups);
    const design = new Design([...candidates, ...covariates], outcome, this.rows);
    this.lines = new LineScan(design, screen);

    const curved = Math.min(COVARIATE_FLEXIBILITY, Math.ceil(this.rows / 10 / covariates.length));
    const terms = covariates.map((_, i) => {
      const term = design.simplest(candidates.length + i);
      const available = design.basis(term.variable).size;
      return { ...term, flexibility: Math.max(term.flexibility, Math.min(curved, available)) };
    });
    const floors = terms.map(({ flexibility }) => flexibility);
    this.fit = improve(new LeastSquares(design, terms), {
      criterion: shapeCriterion(this.rows),
      floors,
      pool: [],
    });
    this.floors = this.fit.terms.map(({ flexibility }) => flexibility);
    this.recountRows();
  }

  /** The indices of the confirmed candidates, largest contribution first. */
  get confirmed(): number[] {
    return this.fit.terms
      .map(({ variable }, t) => ({ variable, loss: this.fit.rssWithout(t) }))
      .slice(this.floors.length)
      .sort((a, b) => b.loss - a.loss)
      .map(({ variable }) => variable);
  }

  criterion(strictness = 1): Criterion {
    const { candidates, covariates } = this.set;
    const { rows, maxVariables } = this;
    return extendedBic(
      { rows, maxVariables, candidates: candidates.length, covariates: covariates.length },
      strictness,
    );
  }

  /** Confirms among the candidates that entered the path, then passes over the residuals for more. */
  run(entered: readonly number[], observed: Observed): void {
    const offers = entered.map((variable) => ({ variable, straight: false }));
    this.fit = this.passes(this.descend(this.fit, offers));
    this.escape();
    this.recountRows();
    for (;;) {
      this.fit = this.descend(this.fit, []);
      const doubtful = this.doubtful(observed);
      if (doubtful.length === 0) return;
      for (const variable of doubtful) this.barred.add(variable);
      const kept = this.fit.terms.filter(({ variable }) => !this.barred.has(variable));
      this.fit = new LeastSquares(this.fit.design, kept);
      if (this.barred.size <= MAX_REPLACEMENTS) this.fit = this.passes(this.fit);
    }
  }

  private doubtful(observed: Observed): number[] {
    const fillers = gapFillers(this.fit, this.floors.length, this.criterion(), observed);
    if (fillers.length > 0) return fillers;
    const t = leastRobustTerm(this.fit, this.set, this.criterion());
    return t === undefined ? [] : [this.fit.terms[t].variable];
  }

  /** Removing effects that vary within a patient leaves residuals that are more alike, and so worth fewer rows. */
  private recountRows(): void {
    if (this.set.groups)
      this.rows = Math.min(this.rows, effectiveRows(this.fit.residuals(), this.set.groups));
  }

  private descend(fit: LeastSquares, offers: readonly Offer[], strictness = 1): LeastSquares {
    const open = offers.filter(({ variable }) => !this.barred.has(variable));
    const byVariable = new Map(
      open.sort((a, b) => +b.straight - +a.straight).map((offer) => [offer.variable, offer]),
    );
    const pool = [...byVariable.values()].sort((a, b) => a.variable - b.variable);
    return improve(fit, { criterion: this.criterion(strictness), floors: this.floors, pool });
  }

  /** Candidates that may improve a model: by the three tests on its residuals, as lines, and as near copies. */
  private propose(fit: LeastSquares): Offer[] {
    const skip = new Set([...this.barred, ...fit.terms.map(({ variable }) => variable)]);
    const curves = this.screen.strongest(fit.residuals(), OFFERS.screened, skip).map(({ index }) => index);
    const { added: lines, inPlace } = this.lines.best(fit, { added: OFFERS.added, inPlace: OFFERS.inPlace });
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

  private passes(fit: LeastSquares, strictness = 1, limit = MAX_PASSES): LeastSquares {
    for (let pass = 0; pass < limit; pass++) {
      const next = this.descend(fit, this.propose(fit), strictness);
      if (next === fit) break;
      fit = next;
    }
    return fit;
  }

  /**
   * Variables that only help together, or that together replace a stand-in for their sum, are more than one move away.
   * A lenient search lets them in, and the strict one then keeps what has earned its place.
   */
  private escape(): void {
    const criterion = this.criterion();
    for (let attempt = 0; attempt < LENIENT.attempts; attempt++) {
      const generous = this.passes(this.fit, LENIENT.strictness, LENIENT.passes);
      if (generous === this.fit) break;
      const pruned = this.passes(this.descend(generous, []));
      if (score(pruned, criterion) > score(this.fit, criterion) - 1e-6) break;
      this.fit = pruned;
    }
  }
}
