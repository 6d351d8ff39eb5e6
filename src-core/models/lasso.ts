import { addScaled, clamp, dot } from '../math/vectors';
import { type Standardised, standardise } from './standardise';
import type { Sample } from './training-data';

export interface LinearModel {
  readonly intercept: number;
  /** One for each feature. */
  readonly slopes: Float64Array;
}

/** As in glmnet: descent ends when no step changes the loss by more than this share of the null loss. */
const TOLERANCE = 1e-7;
const MOST_SWEEPS = 1000;
const MOST_ROUNDS = 50;
/** A logistic fit that needs more rounds than this has outgrown its weights. */
const STALE_ROUNDS = 2;

/**
 * The lasso by coordinate descent with warm starts (Friedman, Hastie and Tibshirani 2010), linear or logistic, on
 * standardised features. Descent runs on the Gram matrix of the features that have come into play, so a sweep does
 * not touch the rows.
 */
export class LassoPath {
  /** The least penalty at which no penalised feature is in the model. */
  readonly largestPenalty: number;
  private readonly columns: readonly Standardised[];
  /** The columns in play. The first is the constant; the next are not penalised either. */
  private readonly active: Float64Array[];
  private readonly activeFeatures: number[] = [];
  private readonly waiting: Set<number>;
  private readonly free: number;
  private readonly coefficients: Float64Array;
  private readonly scores: Float64Array;
  private readonly weights: Float64Array;
  private gram: Float64Array[] = [];
  private readonly threshold: number;

  /** The last `unpenalised` features are in every model. */
  constructor(
    private readonly sample: Sample,
    unpenalised = 0,
    tolerance = TOLERANCE,
  ) {
    const { features, outcome, family } = sample;
    const n = outcome.length;
    this.columns = features.map(standardise);
    this.active = [new Float64Array(n).fill(1)];
    this.waiting = new Set(features.keys());
    this.free = 1 + unpenalised;
    for (let j = features.length - unpenalised; j < features.length; j++) this.admit(j);

    this.coefficients = new Float64Array(features.length + 1);
    this.coefficients[0] = family.start(outcome);
    this.scores = new Float64Array(n).fill(this.coefficients[0]);
    this.weights = new Float64Array(n).fill(family.weight(this.coefficients[0]));
    const start = this.residuals();
    this.threshold = (tolerance * dot(start, start)) / n;

    this.descend(0);
    const residuals = this.residuals();
    this.largestPenalty = [...this.waiting].reduce((most, j) => Math.max(most, this.pull(j, residuals)), 0);
  }

  /** Minimises half the mean deviance plus penalty · Σ|slope|, starting from the last fit. */
  fit(penalty: number): LinearModel {
    for (;;) {
      this.descend(penalty);
      const residuals = this.residuals();
      const entering = [...this.waiting].filter((j) => this.pull(j, residuals) > penalty * (1 + 1e-9));
      if (entering.length === 0) break;
      for (const j of entering) this.admit(j);
    }

    const slopes = new Float64Array(this.columns.length);
    let intercept = this.coefficients[0];
    this.activeFeatures.forEach((j, a) => {
      slopes[j] = this.coefficients[a + 1] * this.columns[j].factor;
      intercept -= slopes[j] * this.columns[j].centre;
    });
    return { intercept, slopes };
  }

  private admit(feature: number): void {
    this.waiting.delete(feature);
    this.activeFeatures.push(feature);
    this.active.push(this.columns[feature].values);
  }

  private residuals(): Float64Array {
    const { outcome, family } = this.sample;
    const residuals = new Float64Array(outcome.length);
    for (let i = 0; i < outcome.length; i++) {
      residuals[i] = outcome[i] - family.expected(this.scores[i]);
    }
    return residuals;
  }

  private pull(feature: number, residuals: Float64Array): number {
    return Math.abs(dot(this.columns[feature].values, residuals)) / residuals.length;
  }

  /** Extends X'WX/n to the columns that have come into play. */
  private completeGram(): void {
    const { active, weights } = this;
    const known = this.gram.length;
    if (known === active.length) return;
    const gram = active.map(() => new Float64Array(active.length));
    this.gram.forEach((row, a) => gram[a].set(row));
    const weighted = new Float64Array(weights.length);
    for (let a = known; a < active.length; a++) {
      for (let i = 0; i < weights.length; i++) weighted[i] = (active[a][i] * weights[i]) / weights.length;
      for (let b = 0; b <= a; b++) gram[a][b] = gram[b][a] = dot(weighted, active[b]);
    }
    this.gram = gram;
  }

  /** Least squares is its own quadratic approximation; the logistic loss takes one after another. */
  private descend(penalty: number): void {
    const { active, coefficients, scores } = this;
    const { family } = this.sample;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (round >= STALE_ROUNDS) {
        scores.forEach((score, i) => (this.weights[i] = Math.max(family.weight(score), 1e-5)));
        this.gram = [];
      }
      this.completeGram();
      const residuals = this.residuals();
      const gradient = Float64Array.from(active, (column) => dot(column, residuals) / residuals.length);
      const before = coefficients.slice(0, active.length);
      for (let sweeps = 0; sweeps < MOST_SWEEPS; sweeps++)
        if (this.sweep(gradient, penalty) <= this.threshold) break;

      let moved = 0;
      active.forEach((column, a) => {
        const change = coefficients[a] - before[a];
        if (change !== 0) addScaled(scores, change, column);
        moved = Math.max(moved, change * change * this.gram[a][a]);
      });
      if (!family.probabilities || moved <= 100 * this.threshold) return;
    }
  }

  /** Soft-thresholds each coefficient in turn, and gives the largest change in the loss. */
  private sweep(gradient: Float64Array, penalty: number): number {
    const { gram, coefficients } = this;
    let largest = 0;
    for (let a = 0; a < gram.length; a++) {
      const curvature = gram[a][a];
      if (curvature === 0) continue;
      const pull = gradient[a] + curvature * coefficients[a];
      const next = (a < this.free ? pull : pull - clamp(pull, -penalty, penalty)) / curvature;
      const change = next - coefficients[a];
      if (change === 0) continue;
      coefficients[a] = next;
      addScaled(gradient, -change, gram[a]);
      largest = Math.max(largest, change * change * curvature);
    }
    return largest;
  }
}

/** The linear predictor: log odds, for probabilities. */
export function linearScores(
  model: LinearModel,
  features: readonly Float64Array[],
  rows: number,
): Float64Array {
  const scores = new Float64Array(rows).fill(model.intercept);
  model.slopes.forEach((slope, j) => slope !== 0 && addScaled(scores, slope, features[j]));
  return scores;
}
