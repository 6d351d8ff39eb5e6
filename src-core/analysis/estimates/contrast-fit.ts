import { gradientAlong, inEveryScore, zeroScores } from '../../math/likelihood';
import { addScaled, clamp, dot, extent, indices, take, variance } from '../../math/vectors';
import { fitPenalised, type PenalisedFit } from '../../models/additive/penalised';
import { kindOf } from '../../outcomes/kinds';
import { type Outcome, takeOutcome } from '../../outcomes/outcome';
import { type TermForm, wald } from './terms';

/** A difference in the scores, with what its interval needs. */
export interface Contrast {
  readonly value: number;
  readonly variance: number;
  /** Of Student's t; Infinity for the normal distribution. */
  readonly freedom: number;
}

export interface Sample {
  readonly terms: readonly Pick<TermForm, 'columns' | 'roughness'>[];
  readonly outcome: Outcome;
  readonly groups?: Int32Array;
  /** Rows per independent row, which sets how far curves are smoothed. */
  readonly designEffect: number;
}

/** The prior is widened until it moves no estimate visibly, and only keeps separated data finite. */
const PRIOR_WIDENING = 25;
/** Patients are dealt into blocks for the sandwich: as many as this many visits to a row allow. */
const BLOCKS = { work: 2e5, fewest: 20, most: 400 };

export function onRows({ terms, outcome, groups, designEffect }: Sample, rows: Int32Array): Sample {
  return {
    terms: terms.map((term) => ({ ...term, columns: term.columns.map((column) => take(column, rows)) })),
    outcome: takeOutcome(outcome, rows),
    groups: groups && rows.map((row) => groups[row]),
    designEffect,
  };
}

/** The slope of the log likelihood in every coefficient. */
function gradientAt({ terms, outcome }: Sample, coefficients: Float64Array): Float64Array | undefined {
  const likelihood = kindOf(outcome).likelihood(outcome);
  const directions = inEveryScore(
    terms.flatMap(({ columns }) => columns),
    likelihood.scores,
  );
  const own = likelihood.start.length;
  // These rows lack a grade.
  if (own + directions.length !== coefficients.length) return undefined;
  const scores = zeroScores(likelihood);
  directions.forEach(([{ score, column }], j) => addScaled(scores[score], coefficients[own + j], column));
  const slopes = likelihood.slopes(scores, coefficients.subarray(0, own));
  return Float64Array.of(
    ...slopes.ownGradient,
    ...directions.map((direction) => gradientAlong(slopes, direction)),
  );
}

/** The gradient without each block of patients in turn. Their spread is the meat of the sandwich. */
function gradientsWithout(sample: Sample, groups: Int32Array, coefficients: Float64Array): Float64Array[] {
  const places = new Map([...new Set(groups)].map((group, place) => [group, place]));
  const count = Math.min(
    places.size,
    Math.floor(clamp(BLOCKS.work / groups.length, BLOCKS.fewest, BLOCKS.most)),
  );
  const blocks = groups.map((group) => (places.get(group) ?? 0) % count);
  const all = indices(groups.length);
  return Array.from({ length: count }, (_, left) =>
    gradientAt(
      onRows(
        sample,
        all.filter((row) => blocks[row] !== left),
      ),
      coefficients,
    ),
  ).filter((gradient) => gradient !== undefined);
}

/** A model without shrinkage, but for the smoothing of its curves. With patients, its variances are a sandwich's. */
export class ContrastFit {
  private readonly fit: PenalisedFit;
  /** For each term, the index of its first coefficient; then the number of all. */
  private readonly starts: number[];
  private readonly freedom: number;
  private readonly gradients?: readonly Float64Array[];
  /** Turns the fit's covariance into the inverse of the information that the gradients go with. */
  private readonly bread: number;

  /** With `near`, a fit of another imputation, it takes that one's smoothing. */
  constructor(sample: Sample, near?: ContrastFit) {
    const { terms, outcome, groups, designEffect } = sample;
    const kind = kindOf(outcome);
    const likelihood = kind.likelihood(outcome);
    const columns: Float64Array[] = [];
    const firsts = terms.map((term) => columns.push(...term.columns) - term.columns.length);
    const blocks = terms.flatMap(({ roughness }, t) =>
      roughness.length > 0 ? { start: firsts[t] + 1, roughness } : [],
    );
    this.fit = fitPenalised(
      { columns, blocks, outcome, designEffect, priorWidening: PRIOR_WIDENING, near: near?.fit },
      likelihood,
    );
    this.starts = [...firsts, columns.length].map(
      (first) => likelihood.start.length + first * likelihood.scores,
    );

    const { rows } = likelihood;
    const exact = kind.decidedBy === 'least-squares';
    this.gradients = groups && gradientsWithout(sample, groups, this.fit.coefficients);
    this.bread = exact ? Math.max(rows / designEffect - this.fit.freedom, 1) / rows : 1 / designEffect;
    this.freedom = this.gradients ? this.gradients.length - 1 : exact ? rows - this.fit.freedom : Infinity;
  }

  /** Of term t, whose columns change by `change`; `weights` combine the scores. */
  contrast(t: number, change: readonly number[], weights: readonly number[]): Contrast {
    const { coefficients, covariance } = this.fit;
    const size = coefficients.length;
    const along = new Float64Array(size);
    along.set(
      change.flatMap((each) => weights.map((weight) => each * weight)),
      this.starts[t],
    );
    const moved = along.map((_, j) => dot(covariance.subarray(j * size, (j + 1) * size), along));
    const parts = this.gradients?.map((gradient) => this.bread * dot(gradient, moved));
    return {
      value: dot(along, coefficients),
      variance: Math.max(parts ? parts.length * variance(parts) : dot(along, moved), 0),
      freedom: Math.max(this.freedom, 1),
    };
  }

  /** Wald's statistic for the whole of term t. */
  statistic(t: number): number {
    return wald(this.fit, this.starts[t], this.starts[t + 1] - this.starts[t]);
  }
}

/** Whether the rows can carry the model: enough of them, and more than one outcome. */
export function canFit({ terms, outcome }: Sample): boolean {
  const [min, max] = extent(outcome.values);
  return min < max && outcome.values.length >= 2 * terms.flatMap(({ columns }) => columns).length + 10;
}
