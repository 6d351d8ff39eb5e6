// Curves whose uncertainty is carried from all of a model's coefficients by the delta method.
import { logistic, logit } from '../../math/logistic';
import { addScaled, clamp, dot, mean } from '../../math/vectors';
import { type AdditiveFit, effectAt } from '../../models/additive/additive';
import { pairEffectAt } from '../../models/additive/pairs';
import type { Baseline, Quantity } from '../../outcomes/kind';
import { kindOf } from '../../outcomes/kinds';
import { type Outcome, withExposure } from '../../outcomes/outcome';
import { Z } from '../../validation/intervals';
import type { Interval } from '../../validation/performance';

/** The rows over which a prediction is averaged. They are in random order. */
const MAX_AVERAGED = 500;
/** The step of the numerical derivatives, on the scale of the scores. */
const STEP = 1e-5;

/** A mean prediction, with its slopes in the coefficients and then in the baseline's further errors. */
export interface Estimate {
  readonly value: number;
  readonly slopes: Float64Array;
}

function moved(values: Float64Array, index: number, step: number): Float64Array {
  return values.map((value, i) => (i === index ? value + step : value));
}

export class Propagation {
  /** For each of the baseline's parameters, its slope in every coefficient. */
  readonly baselineSlopes: Float64Array[];
  private readonly own: number;
  /** Each row's exposure over the mean: a rate is averaged as the observed one is. */
  private readonly shares?: Float64Array;

  /** `scores` are the model's on its training rows. */
  constructor(
    private readonly fit: AdditiveFit,
    private readonly outcome: Outcome,
    private readonly scores: readonly Float64Array[],
    /** How many quantities are shown: the prediction, or each class's probability. */
    private readonly quantities: number,
  ) {
    const { coefficients, columns, likelihood, model } = fit;
    const exposure = outcome.exposure?.subarray(0, MAX_AVERAGED);
    const usual = exposure ? mean(exposure) : 1;
    this.shares = exposure?.map((each) => each / usual);
    const own = coefficients.subarray(0, (this.own = likelihood.start.length));
    const changes = Array.from(coefficients, (_, j) => {
      const [column, k] = [Math.floor((j - own.length) / scores.length), (j - own.length) % scores.length];
      const others = scores.map((score, s) =>
        j >= own.length && s === k ? score.map((value, row) => value + STEP * columns[column][row]) : score,
      );
      return kindOf(outcome).baseline(outcome, others, moved(own, j, STEP)).parameters;
    });
    this.baselineSlopes = Array.from(model.baseline.parameters, (value, q) =>
      Float64Array.from(changes, (changed) => (changed[q] - value) / STEP),
    );
  }

  /** Each quantity's mean over the rows, with variable t, which was `observed`, set to x on all of them. */
  at(t: number, observed: Float64Array, x: number): Estimate[] {
    const scores = this.averaged((k, row) => {
      const term = this.fit.model.scores[k].terms[t];
      return effectAt(term, x) - effectAt(term, observed[row]);
    });
    return this.estimate(scores, [this.fit.columnsAt(t, x)]);
  }

  /** The same with both members of pair p set. `observed` holds all predictors. */
  atPair(p: number, observed: readonly Float64Array[], [x, y]: readonly [number, number]): Estimate[] {
    const { model, columnsAt, pairColumnsAt } = this.fit;
    const pairs = model.scores.flatMap((score) => score.pairs?.[p] ?? []);
    const [a, b] = pairs[0].variables;
    const together = (k: number, first: number, second: number) =>
      effectAt(model.scores[k].terms[a], first) +
      effectAt(model.scores[k].terms[b], second) +
      pairEffectAt(pairs[k], first, second);
    const set = pairs.map((_, k) => together(k, x, y));
    const scores = this.averaged((k, row) => set[k] - together(k, observed[a][row], observed[b][row]));
    return this.estimate(scores, [columnsAt(a, x), columnsAt(b, y), pairColumnsAt(p, x, y)]);
  }

  private averaged(change: (score: number, row: number) => number): Float64Array[] {
    return this.scores.map((score, k) =>
      score.subarray(0, MAX_AVERAGED).map((value, row) => value + change(k, row)),
    );
  }

  /** `set` are the columns that have one value on all rows. */
  private estimate(
    scores: readonly Float64Array[],
    set: readonly ReturnType<AdditiveFit['columnsAt']>[],
  ): Estimate[] {
    const {
      model: { baseline },
      columns,
      coefficients,
    } = this.fit;
    const predicted = this.predict(baseline, scores);
    const changeTo = (other: readonly Float64Array[], q: number) =>
      other[q].map((value, row) => (value - predicted[q][row]) / STEP);
    const byScore = scores.map((_, k) =>
      this.predict(
        baseline,
        scores.map((score, s) => (s === k ? score.map((value) => value + STEP) : score)),
      ),
    );
    const byParameter = Array.from(baseline.parameters, (_, j) =>
      this.predict({ ...baseline, parameters: moved(baseline.parameters, j, STEP) }, scores),
    );
    const constants = new Map(
      set.flatMap(({ first, values }) => values.map((value, j) => [first + j, value])),
    );

    return predicted.map((own, q) => {
      const slopes = new Float64Array(coefficients.length + byParameter.length);
      byScore.forEach((other, k) => {
        const change = changeTo(other, q);
        const meanChange = mean(change);
        columns.forEach((column, j) => {
          const constant = constants.get(j);
          slopes[this.own + j * scores.length + k] =
            constant === undefined ? dot(change, column) / change.length : meanChange * constant;
        });
      });
      byParameter.forEach((other, j) => {
        const slope = (slopes[coefficients.length + j] = mean(changeTo(other, q)));
        addScaled(slopes.subarray(0, coefficients.length), slope, this.baselineSlopes[j]);
      });
      return { value: mean(own), slopes };
    });
  }

  standardError(slopes: Float64Array): number {
    const {
      coefficients: { length: size },
      covariance,
      model,
      designEffect,
    } = this.fit;
    let variance = 0;
    for (let j = 0; j < size; j++)
      variance += slopes[j] * dot(covariance.subarray(j * size, (j + 1) * size), slopes);
    model.baseline.variances?.forEach((own, j) => (variance += designEffect * own * slopes[size + j] ** 2));
    return Math.sqrt(Math.max(variance, 0));
  }

  /** Symmetric in the log odds of the way through the quantity's range, or in the logarithm if that has no end. */
  interval({ value, slopes }: Estimate, { probability, range }: Quantity): Interval {
    const margin = Z * this.standardError(slopes);
    if (!probability && !range) return { low: value - margin, high: value + margin };
    const [min, max] = range ?? [0, 1];
    if (max === Infinity) {
      const factor = Math.exp(Math.min(margin / (value - min), 20) || 0);
      return { low: min + (value - min) / factor, high: min + (value - min) * factor };
    }
    const share = clamp((value - min) / (max - min), 1e-12, 1 - 1e-12);
    const end = (sign: number) =>
      min + (max - min) * logistic(logit(share) + (sign * margin) / ((max - min) * share * (1 - share)));
    return { low: Math.min(end(-1), value), high: Math.max(end(1), value) };
  }

  private predict(baseline: Baseline, scores: readonly Float64Array[]): readonly Float64Array[] {
    const predicted = kindOf(this.outcome).predict(baseline, scores);
    const { values, probabilities } = withExposure(predicted, { exposure: this.shares });
    return this.quantities > 1 && probabilities ? probabilities : [values];
  }
}
