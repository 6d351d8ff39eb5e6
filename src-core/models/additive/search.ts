import { addScaled, dot } from '../../math/vectors';
import { type Term, width } from './design';
import { proposeJumps } from './jumps';
import type { LeastSquares } from './least-squares';
import type { Trial } from './updates';

/** How much there is to a model. */
export interface Complexity {
  readonly variables: number;
  readonly coefficients: number;
  /** Terms that are more than a straight line or a set of categories. */
  readonly curves: number;
  /** Their coefficients beyond the first. */
  readonly bends: number;
  readonly jumps: number;
}

/** A model's score is `rows · ln RSS + penalty`, and the lowest wins. */
export interface Criterion {
  /** The number of independent rows. */
  readonly rows: number;
  /** Infinity rules a model out. */
  penalty(complexity: Complexity): number;
}

/** What a bend costs beyond its usual price. In a long table it must explain about a thousandth of the residuals. */
export function bendSurcharge(rows: number): number {
  return Math.max(rows - 2000, 0) / 1000;
}

export interface Offer {
  readonly variable: number;
  /** It enters only as a straight line, which is far cheaper to try. It may curve once it is in. */
  readonly straight: boolean;
}

export interface SearchScope {
  readonly criterion: Criterion;
  /** The first terms stay in the model, each with at least this flexibility. */
  readonly floors: readonly number[];
  /** The variables that may enter, ascending. */
  readonly pool: readonly Offer[];
}

/** Smaller gains are rounding. Of equal moves the first wins, and variables are tried in the order of their names. */
const MIN_GAIN = 1e-6;

/** A fit this close is exact: what is left is no evidence for anything. */
const MIN_RSS = 1e-6;

/** How much a jump may gain once the other terms adjust to it. */
const JUMP_SLACK = 5;

const NO_CUTS: readonly number[] = [];

/** An offer whose best move is this much worse than none is not tried again in the same descent. */
const HOPELESS = 8;

const FLEXIBILITIES = [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24];

function withTerm(base: Complexity, term: Term, whole: boolean): Complexity {
  return {
    variables: base.variables + 1,
    coefficients: base.coefficients + width(term),
    curves: base.curves + Number(!whole && (term.flexibility > 1 || term.cuts.length > 0)),
    bends: base.bends + (whole ? 0 : Math.max(width(term) - 1, 0)),
    jumps: base.jumps + term.cuts.length,
  };
}

/** Of the whole model, or of all but term `without`. */
export function complexityOf(
  { design, terms }: Pick<LeastSquares, 'design' | 'terms'>,
  without = -1,
): Complexity {
  return terms.reduce<Complexity>(
    (total, term, t) => (t === without ? total : withTerm(total, term, design.basis(term.variable).whole)),
    { variables: 0, coefficients: 0, curves: 0, bends: 0, jumps: 0 },
  );
}

function misfit({ rows }: Criterion, rss: number): number {
  return rows * Math.log(Math.max(rss, MIN_RSS));
}

function scoreOf(criterion: Criterion, rss: number, complexity: Complexity): number {
  return misfit(criterion, rss) + criterion.penalty(complexity);
}

export function score(fit: LeastSquares, criterion: Criterion): number {
  return scoreOf(criterion, fit.rss, complexityOf(fit));
}

/** The shapes that a term may take at one place of a model: that of term t, or after the last. */
export class Place {
  private readonly base: Complexity;
  /** The model's penalty by the flexibility of a number in this place; NaN until it is needed. */
  private readonly penalties = new Array<number>(Math.max(...FLEXIBILITIES) + 1).fill(NaN);

  constructor(
    private readonly fit: LeastSquares,
    private readonly criterion: Criterion,
    private readonly t: number,
  ) {
    this.base = complexityOf(fit, t);
  }

  /** The model's score with nothing in this place. */
  get emptyScore(): number {
    return scoreOf(this.criterion, this.fit.rssWithout(this.t), this.base);
  }

  /** The flexibility at which a variable scores best here. */
  best(variable: number, trial: Trial, floor = 1): { term: Term; score: number } {
    const { criterion, penalties } = this;
    const { whole } = this.fit.design.basis(variable);
    let best = 0;
    let least = Infinity;
    for (let i = 0, flexibility = 0; flexibility < trial.size; i++) {
      flexibility = whole ? trial.size : Math.min(FLEXIBILITIES[i], trial.size);
      if (flexibility < floor) continue;
      let penalty = whole ? NaN : penalties[flexibility];
      if (Number.isNaN(penalty)) {
        penalty = criterion.penalty(withTerm(this.base, { variable, flexibility, cuts: NO_CUTS }, whole));
        if (!whole) penalties[flexibility] = penalty;
      }
      const score = misfit(criterion, trial.rss(this.t, flexibility)) + penalty;
      if (score < least - MIN_GAIN) {
        best = flexibility;
        least = score;
      }
    }
    return { term: { variable, flexibility: best, cuts: NO_CUTS }, score: least };
  }
}

/** The best model that is one addition, removal, swap or change of flexibility away, if it is any better. */
function bestNeighbour(
  fit: LeastSquares,
  { criterion, floors }: SearchScope,
  pool: Set<Offer>,
): LeastSquares | undefined {
  const { terms, updates } = fit;
  const places = Array.from({ length: terms.length + 1 }, (_, t) => new Place(fit, criterion, t));
  const current = score(fit, criterion);
  let best: { score: number; t?: number; terms: Term[] } = { score: current, terms: [] };
  const consider = (t: number, { term, score }: { term?: Term; score: number }) => {
    if (score < best.score - MIN_GAIN) best = { score, t, terms: term ? [term] : [] };
    return score;
  };

  terms.forEach(({ variable }, t) => {
    if (t >= floors.length) consider(t, { score: places[t].emptyScore });
    consider(t, places[t].best(variable, updates.trial(variable, t, t), floors[t]));
  });
  for (const offer of pool) {
    const { variable, straight } = offer;
    if (terms.some((term) => term.variable === variable)) continue;
    const trial = updates.trial(variable, floors.length, terms.length, straight ? 1 : Infinity);
    let least = consider(terms.length, places[terms.length].best(variable, trial));
    for (let t = floors.length; t < terms.length; t++) {
      least = Math.min(least, consider(t, places[t].best(variable, trial)));
    }
    if (!straight && least > current + HOPELESS) pool.delete(offer);
  }

  // The refit has the last word, so that rounding in an update can never send the search in a circle.
  const next = best.t === undefined ? undefined : fit.replace(best.t, ...best.terms);
  return next && score(next, criterion) < current - MIN_GAIN ? next : undefined;
}

/** Gives each term jumps, or moves those it has, where that scores better. */
function withJumps(fit: LeastSquares, { criterion, floors }: SearchScope): LeastSquares {
  const { design } = fit;
  let effects = fit.effects();
  let residuals = fit.residuals(effects);
  for (const [t, { variable }] of fit.terms.entries()) {
    const partial = residuals.slice();
    addScaled(partial, 1, effects[t]);
    const base = complexityOf(fit, t);
    const current = score(fit, criterion);
    const floor = floors[t] ?? 0;
    const total = dot(partial, partial);

    // Only the proposal that looks best with the other terms held still is fitted in full.
    let best: { term?: Term; score: number } = { score: current + JUMP_SLACK };
    for (const { term, explained } of proposeJumps(design, variable, partial)) {
      const floored = { ...term, flexibility: Math.max(term.flexibility, floor) };
      const score = scoreOf(criterion, total - explained, withTerm(base, floored, false));
      if (score < best.score - MIN_GAIN) best = { term: floored, score };
    }
    const next = best.term && fit.replace(t, best.term);
    if (next && score(next, criterion) < current - MIN_GAIN) {
      fit = next;
      effects = fit.effects();
      residuals = fit.residuals(effects);
    }
  }
  return fit;
}

/** Descends from a model to one that no single move improves. */
export function improve(fit: LeastSquares, scope: SearchScope): LeastSquares {
  const pool = new Set(scope.pool);
  for (;;) {
    const next = bestNeighbour(fit, scope, pool) ?? withJumps(fit, scope);
    fit.design.release(next.terms);
    if (next === fit) return fit;
    fit = next;
  }
}
