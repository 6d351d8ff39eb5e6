import { dot } from '../../math/vectors';
import { type Term, width } from './design';
import { proposeJumps } from './jumps';
import type { LeastSquares } from './least-squares';
import { Trial } from './trial';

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
export function complexityOf({ design, terms }: LeastSquares, without = -1): Complexity {
  return terms.reduce<Complexity>(
    (total, term, t) => (t === without ? total : withTerm(total, term, design.basis(term.variable).whole)),
    { variables: 0, coefficients: 0, curves: 0, bends: 0, jumps: 0 },
  );
}

function scoreOf(criterion: Criterion, rss: number, complexity: Complexity): number {
  return criterion.rows * Math.log(Math.max(rss, MIN_RSS)) + criterion.penalty(complexity);
}

export function score(fit: LeastSquares, criterion: Criterion): number {
  return scoreOf(criterion, fit.rss, complexityOf(fit));
}

/** The flexibility at which a variable scores best beside a model of complexity `base`, given its sums of squares. */
export function bestFlexibility(
  { design }: LeastSquares,
  criterion: Criterion,
  {
    variable,
    rss,
    base,
    floor = 1,
  }: { variable: number; rss: Float64Array; base: Complexity; floor?: number },
): { term: Term; score: number } {
  const { whole } = design.basis(variable);
  const best = { flexibility: 0, score: Infinity };
  for (let i = 0, flexibility = 0; flexibility < rss.length; i++) {
    flexibility = whole ? rss.length : Math.min(FLEXIBILITIES[i], rss.length);
    if (flexibility < floor) continue;
    const complexity = withTerm(base, { variable, flexibility, cuts: NO_CUTS }, whole);
    const score = scoreOf(criterion, rss[flexibility - 1], complexity);
    if (score < best.score - MIN_GAIN) Object.assign(best, { flexibility, score });
  }
  return { term: { variable, flexibility: best.flexibility, cuts: NO_CUTS }, score: best.score };
}

/** The best model that is one addition, removal, swap or change of flexibility away, if it is any better. */
function bestNeighbour(
  fit: LeastSquares,
  { criterion, floors }: SearchScope,
  pool: Set<Offer>,
): LeastSquares | undefined {
  const { terms } = fit;
  const all = complexityOf(fit);
  const without = terms.map((_, t) => complexityOf(fit, t));
  const current = scoreOf(criterion, fit.rss, all);
  let best: { score: number; t?: number; terms: Term[] } = { score: current, terms: [] };
  const consider = (t: number, { term, score }: { term?: Term; score: number }) => {
    if (score < best.score - MIN_GAIN) best = { score, t, terms: term ? [term] : [] };
    return score;
  };

  terms.forEach(({ variable }, t) => {
    if (t >= floors.length) consider(t, { score: scoreOf(criterion, fit.rssWithout(t), without[t]) });
    const rss = new Trial(fit, variable).inPlaceOf(t);
    consider(t, bestFlexibility(fit, criterion, { variable, rss, base: without[t], floor: floors[t] }));
  });
  for (const offer of pool) {
    const { variable, straight } = offer;
    if (terms.some((term) => term.variable === variable)) continue;
    const trial = new Trial(fit, variable, straight ? 1 : Infinity);
    let least = consider(
      terms.length,
      bestFlexibility(fit, criterion, { variable, rss: trial.added(), base: all }),
    );
    for (let t = floors.length; t < terms.length; t++) {
      const rss = trial.inPlaceOf(t);
      least = Math.min(
        least,
        consider(t, bestFlexibility(fit, criterion, { variable, rss, base: without[t] })),
      );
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
    const effect = effects[t];
    const partial = residuals.map((residual, i) => residual + effect[i]);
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
