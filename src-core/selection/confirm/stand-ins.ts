import { midRanks } from '../../kernels/ranks';
import { addScaled, correlation } from '../../math/vectors';
import { LeastSquares } from '../../models/additive/least-squares';
import { improve, Place } from '../../models/additive/search';
import type { Dataset, Variable } from '../../prepare/dataset';
import type { LeastSquaresSearch } from './by-least-squares';
import type { LikelihoodSearch } from './by-likelihood';
import { bestShape } from './descent';

export interface StandIn {
  readonly name: string;
  /** Spearman's, with the selected variable. Absent if either has three or more unordered levels, or if they are alike only along a bend. */
  readonly correlation?: number;
  /** The share of the selected variable's contribution that the model keeps with this one in its place. */
  readonly retained: number;
}

const MIN_RETAINED = 0.7;
const MAX_STAND_INS = 10;

/** A candidate less like the selected one than this helps the model for a reason of its own, or by luck. */
const MIN_LIKENESS = 0.3;

/** The ranks and their distance from the middle, or each category's rows. */
function aspectsOf({ values, levels }: Variable): Float64Array[] {
  if (levels) return levels.map((_, level) => values.map((own) => Number(own === level)));
  const ranks = midRanks(values);
  return [ranks, ranks.map((rank) => Math.abs(rank - (ranks.length + 1) / 2))];
}

function areAlike(a: Variable, b: Variable): boolean {
  const others = aspectsOf(b);
  return aspectsOf(a).some((own) =>
    others.some((other) => Math.abs(correlation(own, other)) >= MIN_LIKENESS),
  );
}

function rankCorrelation(a: Variable, b: Variable): { correlation?: number } {
  if ([a, b].some(({ levels }) => (levels?.length ?? 0) > 2)) return {};
  const found = correlation(midRanks(a.values), midRanks(b.values));
  return Math.abs(found) >= MIN_LIKENESS ? { correlation: found } : {};
}

/** Of those offered for a selected candidate, the ones that retain enough of its contribution, best first. */
function goodEnough(
  set: Dataset,
  own: number,
  offered: readonly number[],
  retainedBy: (variable: number) => number,
): StandIn[] {
  return [...new Set(offered)]
    .sort((a, b) => a - b)
    .map((variable) => ({ other: set.candidates[variable], retained: Math.min(retainedBy(variable), 1) }))
    .filter(({ other, retained }) => retained >= MIN_RETAINED && areAlike(set.candidates[own], other))
    .map(({ other, retained }) => ({
      name: other.name,
      ...rankCorrelation(set.candidates[own], other),
      retained,
    }))
    .sort((a, b) => b.retained - a.retained)
    .slice(0, MAX_STAND_INS);
}

export function standInsByLeastSquares(search: LeastSquaresSearch, selected: readonly number[]): StandIn[][] {
  const { set, screen, lines } = search;
  const { design, terms } = search.start;
  const criterion = search.criterion();
  const added = selected.filter((variable) => !terms.some((term) => term.variable === variable));
  const start = new LeastSquares(design, [...terms, ...added.map((variable) => design.simplest(variable))]);
  const floors = start.terms.map(({ flexibility }, t) => (t < set.covariates.length ? flexibility : 0));
  const fit = improve(start, { criterion, floors, pool: [] });

  const effects = fit.effects();
  const residuals = fit.residuals(effects);
  const { inPlace } = lines.best(fit, { added: 0, inPlace: MAX_STAND_INS });
  return selected.map((own) => {
    const t = fit.terms.findIndex((term) => term.variable === own);
    const without = fit.rssWithout(t);
    const contribution = without - fit.rss;
    if (contribution < 1e-9) return [];
    const partial = residuals.slice();
    addScaled(partial, 1, effects[t]);
    const screened = screen.strongest(partial, MAX_STAND_INS, new Set(selected)).map(({ index }) => index);
    const offered = [...screened, ...inPlace[t], ...lines.nearest(own, MAX_STAND_INS)];

    const place = new Place(fit, criterion, t);
    return goodEnough(
      set,
      own,
      offered.filter((other) => !selected.includes(other)),
      (variable) => {
        const trial = fit.updates.trial(variable, t);
        const { term } = place.best(variable, trial);
        let gain = without - trial.rss(t, term.flexibility);
        // A stand-in for a variable with jumps may need jumps too.
        if (fit.terms[t].cuts.length > 0 && gain > (MIN_RETAINED / 2) * contribution) {
          gain = without - improve(fit.replace(t, term), { criterion, floors, pool: [] }).rss;
        }
        // What it would add beside the selected variable is its own effect, or its own luck, and no standing in.
        const beside = fit.rss - trial.rss(fit.terms.length, term.flexibility);
        return (gain - Math.max(beside, 0)) / contribution;
      },
    );
  });
}

export function standInsByLikelihood(search: LikelihoodSearch, selected: readonly number[]): StandIn[][] {
  const fit = search.modelOf(selected);
  return selected.map((own) => {
    const t = fit.terms.findIndex((term) => term.variable === own);
    const without = fit.replace(t);
    const contribution = without.loss - fit.loss;
    if (contribution < 1e-6) return [];

    const offered = search.propose(without, new Set(selected)).map(({ variable }) => variable);
    const scope = search.scope();
    const promise = (variable: number) => bestShape(without, variable, scope);
    const ownPromise = promise(own)?.gain ?? 0;
    return goodEnough(search.set, own, offered, (variable) => {
      const shape = promise(variable);
      if (!shape || shape.gain < (MIN_RETAINED / 2) * ownPromise) return 0;
      const beside = fit.loss - fit.replace(fit.terms.length, shape.term).loss;
      return (
        (without.loss - without.replace(without.terms.length, shape.term).loss - Math.max(beside, 0)) /
        contribution
      );
    });
  });
}
