// A stepwise search on the deviance. Score and Wald tests rank the moves, and a refit has the last word.
import { mean } from '../../math/vectors';
import type { Term } from '../../models/additive/design';
import { proposeJumps } from '../../models/additive/jumps';
import { complexityOf, type SearchScope } from '../../models/additive/search';
import type { TermFit } from '../../models/additive/term-fit';

export interface Scope extends SearchScope {
  /** The share of a row's deviance that counts, where rows of one patient repeat each other. */
  readonly weight: number;
}

interface Move {
  readonly to: TermFit;
  /** About what it does to the score. */
  readonly change: number;
}

/** The most coefficients that a smooth term is tried with, over all scores, and the least flexibility that leaves. */
const MOST = { coefficients: 8, flexibility: 3 };
/** A move is refitted if its test says that it worsens the score by less than this. */
const SLACK = 2;
/** How many of the best moves are refitted, and how many additions are tried as swaps. */
const TRIED = { moves: 3, swaps: 2, jumps: 2 };
/** An offer whose best move is this much worse than none is not tried again in the same descent. */
const HOPELESS = 8;
const MIN_GAIN = 1e-3;

export function mostFlexibility({ problem }: TermFit): number {
  return Math.max(Math.floor(MOST.coefficients / problem.likelihood.scores), MOST.flexibility);
}

export function penaltyOf(fit: TermFit, { criterion }: Pick<Scope, 'criterion'>): number {
  const { scores } = fit.problem.likelihood;
  const complexity = complexityOf(fit);
  return criterion.penalty({ ...complexity, coefficients: scores * complexity.coefficients });
}

export function scoreOf(fit: TermFit, scope: Pick<Scope, 'criterion' | 'weight'>): number {
  return scope.weight * fit.loss + penaltyOf(fit, scope);
}

const byChange = (a: Move, b: Move) => (Math.abs(a.change - b.change) > MIN_GAIN ? a.change - b.change : 0);

function move(fit: TermFit, to: TermFit, gain: number, scope: Scope): Move {
  return { to, change: penaltyOf(to, scope) - penaltyOf(fit, scope) - scope.weight * gain };
}

/** The smooth term of a variable that promises the best score as an addition. */
export function bestShape(fit: TermFit, variable: number, scope: Scope, most = mostFlexibility(fit)) {
  return fit
    .shapesOf(variable, most)
    .map((shape) => ({
      ...shape,
      ...move(fit, fit.replace(fit.terms.length, shape.term), shape.gain, scope),
    }))
    .sort(byChange)
    .at(0);
}

function removals(fit: TermFit, scope: Scope, end = fit.terms.length): Move[] {
  return fit.terms
    .slice(0, end)
    .flatMap((term, t) =>
      t < scope.floors.length
        ? []
        : move(fit, fit.replace(t), -fit.regression.cost(fit.columnsOf(term)), scope),
    );
}

/** Term t, more flexible or less. */
function reshapings(fit: TermFit, t: number, scope: Scope): Move[] {
  const { design, regression } = fit;
  const term = fit.terms[t];
  const { variable, flexibility, cuts } = term;
  if (design.basis(variable).whole) return [];
  const all = fit.columnsOf(design.withRoom({ variable, flexibility, cuts: [] }, mostFlexibility(fit)));
  const gains = regression.gains(all.slice(flexibility));
  const at = (other: number, gain: number) =>
    move(fit, fit.replace(t, { ...term, flexibility: other }), gain, scope);
  const least = Math.max(scope.floors[t] ?? 0, cuts.length > 0 ? 0 : 1);
  const moves = gains.map((gain, j) => at(flexibility + j + 1, gain));
  for (let fewer = least; fewer < flexibility; fewer++)
    moves.push(at(fewer, -regression.cost(all.slice(fewer, flexibility))));
  return moves.sort(byChange).slice(0, 1);
}

/** The best additions, each in the place of the term that it makes least needed. */
function swaps(fit: TermFit, additions: readonly Move[], scope: Scope): Move[] {
  if (fit.terms.length === scope.floors.length) return [];
  return additions.slice(0, TRIED.swaps).flatMap(({ to: larger }) => {
    if (!Number.isFinite(penaltyOf(larger, scope))) return [];
    const [{ to, change }] = removals(larger, scope, fit.terms.length).sort(byChange);
    return { to, change: scoreOf(larger, scope) - scoreOf(fit, scope) + change };
  });
}

/** Term t with the jumps that least squares finds in its partial residuals; and without, if it has some. */
function jumps(fit: TermFit, t: number, scope: Scope): TermFit[] {
  const { design, regression, terms } = fit;
  const { residuals, weights } = regression.slopes;
  if (residuals.length > 1) return [];
  const { variable, cuts } = terms[t];
  const [effect] = regression.effectOf(fit.columnsOf(terms[t]));
  const weight = mean(weights[0]);
  const partial = effect.map((value, row) => value + residuals[0][row] / weight);
  const floored = (term: Term) => fit.replace(t, design.withRoom(term, scope.floors[t] ?? 0));
  const already = effect.reduce((total, value, row) => total + value * (2 * partial[row] - value), 0);
  const proposed = proposeJumps(design, variable, partial)
    .map(({ term, explained }) => move(fit, floored(term), weight * (explained - already), scope))
    .filter(({ change }) => change < SLACK)
    .sort(byChange)
    .slice(0, TRIED.jumps)
    .map(({ to }) => to);
  return cuts.length > 0 ? [...proposed, floored(design.simplest(variable))] : proposed;
}

/** The best of these models, if it is better than the present one. */
function better(fit: TermFit, others: readonly TermFit[], scope: Scope): TermFit | undefined {
  let best = fit;
  for (const other of others) if (scoreOf(other, scope) < scoreOf(best, scope) - MIN_GAIN) best = other;
  return best === fit ? undefined : best;
}

/** Descends from a model to one that no single move improves. */
export function descendByLikelihood(fit: TermFit, scope: Scope): TermFit {
  const pool = new Set(scope.pool);
  const promising = (moves: Move[]) =>
    moves
      .filter(({ change }) => change < SLACK)
      .sort(byChange)
      .slice(0, TRIED.moves)
      .map(({ to }) => to);
  for (;;) {
    const current = fit;
    const additions = [...pool]
      .filter(({ variable }) => !current.has(variable))
      .flatMap((offer) => {
        const best = bestShape(current, offer.variable, scope, offer.straight ? 1 : undefined);
        if (!best || best.change > HOPELESS) pool.delete(offer);
        return best ?? [];
      })
      .sort(byChange);
    const reshaped = current.terms.flatMap((_, t) => reshapings(current, t, scope));
    const next =
      better(current, promising([...additions, ...removals(current, scope), ...reshaped]), scope) ??
      better(current, promising(swaps(current, additions, scope)), scope) ??
      better(
        current,
        current.terms.flatMap((_, t) => jumps(current, t, scope)),
        scope,
      );
    if (!next) return current;
    fit = next;
  }
}
