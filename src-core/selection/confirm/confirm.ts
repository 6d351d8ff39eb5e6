import type { Offer } from '../../models/additive/search';
import type { Observed } from './gaps';
import type { RowCount } from './row-count';

/** Additive models of one outcome. Their terms are the covariates, then some candidates. */
export interface ModelSearch<Model> {
  /** The covariates alone. */
  readonly start: Model;
  /** By which the search is priced. */
  readonly rows: RowCount;
  /** Candidates that may improve a model, leaving out those in `skip`. */
  propose(model: Model, skip: ReadonlySet<number>): Offer[];
  /**
   * Adds, drops and reshapes terms while the extended BIC falls; gives the same model if nothing does. `strictness`
   * below 1 lets more in.
   */
  descend(model: Model, offers: readonly Offer[], strictness: number): Model;
  /** The extended BIC. */
  score(model: Model): number;
  /** The working residuals: one vector, or one for each class. */
  residuals(model: Model): readonly Float64Array[];
  /** Candidates that owe their place to a few extreme rows, or to imputed ones. */
  doubtful(model: Model): number[];
  without(model: Model, candidates: ReadonlySet<number>): Model;
  /** The model's candidates, largest contribution first. */
  ranked(model: Model): number[];
}

export interface SearchOptions {
  readonly maxVariables: number;
  /** Unless given, no value was imputed. */
  readonly observed?: Observed;
}

export const STRICT = 1;
const LENIENT = { strictness: 0.5, passes: 3, attempts: 2 };
const MAX_PASSES = 8;
/** After so many barred candidates, no others are sought in their place. */
const MAX_REPLACEMENTS = 3;
/** Smaller gains are rounding. */
const MIN_GAIN = 1e-6;

/** The model with the lowest extended BIC that the search can reach from the candidates that entered the path. */
export function confirm<Model>(search: ModelSearch<Model>, entered: readonly number[]): Model {
  const barred = new Set<number>();
  const descend = (model: Model, offers: readonly Offer[] = [], strictness = STRICT) =>
    search.descend(
      model,
      offers.filter(({ variable }) => !barred.has(variable)),
      strictness,
    );

  /** Asks the residuals for more candidates, until none of them gets in. */
  function passes(model: Model, strictness = STRICT, limit = MAX_PASSES): Model {
    for (let pass = 0; pass < limit; pass++) {
      const next = descend(model, search.propose(model, barred), strictness);
      if (next === model) break;
      model = next;
    }
    return model;
  }

  const offers = entered.map((variable) => ({ variable, straight: false }));
  const fromThePath = () => passes(descend(search.start, offers));
  search.rows.pilot(() => search.residuals(fromThePath()));
  let model = fromThePath();

  // Variables that only help together, or that together replace a stand-in for their sum, are more than one move away.
  // A lenient search lets them in, and the strict one then keeps what has earned its place.
  for (let attempt = 0; attempt < LENIENT.attempts; attempt++) {
    const generous = passes(model, LENIENT.strictness, LENIENT.passes);
    if (generous === model) break;
    const pruned = passes(descend(generous));
    if (search.score(pruned) > search.score(model) - MIN_GAIN) break;
    model = pruned;
  }

  search.rows.recount(() => search.residuals(model));
  for (;;) {
    model = descend(model);
    const doubtful = search.doubtful(model);
    if (doubtful.length === 0) return model;
    for (const candidate of doubtful) barred.add(candidate);
    model = search.without(model, barred);
    if (barred.size <= MAX_REPLACEMENTS) model = passes(model);
  }
}
