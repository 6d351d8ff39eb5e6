import { informationMatrix } from '../../fitting/information';
import {
  type Direction,
  gradientAlong,
  inEveryScore,
  type Likelihood,
  type Slopes,
  zeroScores,
} from '../../math/likelihood';
import { addScaled, dot, sum } from '../../math/vectors';

export interface LinearFit {
  /** The likelihood's own parameters. */
  readonly own: Float64Array;
  /** For each column in the model, by its index: its slope in each score. */
  readonly slopes: ReadonlyMap<number, Float64Array>;
}

/** Descent ends when no step changes the deviance by more than this for each row. */
const TOLERANCE = 1e-7;
const MOST_SWEEPS = 1000;
const MOST_ROUNDS = 50;
/** A fit that needs more rounds than this has outgrown its information matrix. */
const STALE_ROUNDS = 3;

const norm = (vector: Float64Array) => Math.sqrt(dot(vector, vector));

export function scoresOf(
  { slopes }: Pick<LinearFit, 'slopes'>,
  columns: readonly Float64Array[],
  shape: Pick<Likelihood, 'rows' | 'scores'>,
): Float64Array[] {
  const scores = zeroScores(shape);
  for (const [j, own] of slopes) own.forEach((slope, score) => addScaled(scores[score], slope, columns[j]));
  return scores;
}

/**
 * The lasso for any likelihood, by proximal Newton steps (Lee, Sun and Saunders 2014) on the columns that have come
 * into play. Where a row has several scores, a column's slopes are penalised by their joint length, and so enter
 * together (Yuan and Lin 2006). The columns are standardised.
 */
export class LikelihoodLasso {
  /** The least penalty at which no penalised column is in the model. */
  readonly largestPenalty: number;
  private readonly waiting: Set<number>;
  private readonly active: number[] = [];
  private readonly directions: Direction[] = [];
  /** The own parameters, then one for each direction. */
  private coefficients: Float64Array;
  private deviance: number;
  private slopes: Slopes;
  /** The information matrix, and the earlier point at which it was taken. */
  private information: { rows: Float64Array[]; at: Slopes };

  /** The last `unpenalised` columns are in every model. */
  constructor(
    private readonly likelihood: Likelihood,
    private readonly columns: readonly Float64Array[],
    private readonly unpenalised = 0,
    private readonly tolerance = TOLERANCE,
  ) {
    this.waiting = new Set(columns.keys());
    this.coefficients = likelihood.start.slice();
    this.deviance = likelihood.deviance(zeroScores(likelihood), likelihood.start);
    this.slopes = likelihood.slopes(zeroScores(likelihood), likelihood.start);
    this.information = { rows: [], at: this.slopes };
    this.admit([...columns.keys()].slice(columns.length - unpenalised));
    this.descend(0);
    this.largestPenalty = [...this.waiting].reduce((most, j) => Math.max(most, this.pull(j)), 0);
  }

  /** Minimises half the mean deviance plus penalty · Σ|slopes|, starting from the last fit. */
  fit(penalty: number): LinearFit {
    for (;;) {
      this.descend(penalty * this.likelihood.rows);
      const entering = [...this.waiting].filter((j) => this.pull(j) > penalty * (1 + 1e-9));
      if (entering.length === 0 || penalty >= this.largestPenalty)
        return this.asFit(this.coefficients.slice());
      this.admit(entering);
    }
  }

  private asFit(coefficients: Float64Array): LinearFit {
    const all = this.active.map((j, a) => [j, this.block(coefficients, a)] as const);
    return {
      own: coefficients.subarray(0, this.likelihood.start.length),
      slopes: new Map(all.filter(([, slopes]) => norm(slopes) > 0)),
    };
  }

  /** The part of a vector that belongs to the a-th column in play. */
  private block(vector: Float64Array, a: number): Float64Array {
    const { start, scores } = this.likelihood;
    return vector.subarray(start.length + a * scores, start.length + (a + 1) * scores);
  }

  private pull(j: number): number {
    const squares = this.slopes.residuals.map((residuals) => dot(this.columns[j], residuals) ** 2);
    return Math.sqrt(sum(squares)) / this.likelihood.rows;
  }

  private admit(entering: readonly number[]): void {
    for (const j of entering) {
      this.waiting.delete(j);
      this.active.push(j);
      this.directions.push(...inEveryScore([this.columns[j]], this.likelihood.scores));
    }
    const longer = new Float64Array(this.likelihood.start.length + this.directions.length);
    longer.set(this.coefficients);
    this.coefficients = longer;
  }

  /** Extends the information matrix to the columns that have come into play. */
  private completeInformation(): void {
    const { rows: known, at } = this.information;
    const size = this.coefficients.length;
    if (known.length === size) return;
    const start = new Float64Array(known.length ** 2);
    known.forEach((row, i) => start.set(row, i * known.length));
    const matrix = informationMatrix(at, this.directions, known.length > 0 ? start : undefined);
    const rows = Array.from({ length: size }, (_, i) => matrix.subarray(i * size, (i + 1) * size));
    for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) rows[j][i] = rows[i][j];
    this.information = { rows, at };
  }

  private descend(price: number): void {
    const threshold = this.tolerance * this.likelihood.rows;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      if (round >= STALE_ROUNDS) this.information = { rows: [], at: this.slopes };
      this.completeInformation();
      const gradient = Float64Array.of(
        ...this.slopes.ownGradient,
        ...this.directions.map((direction) => gradientAlong(this.slopes, direction)),
      );
      const target = this.coefficients.slice();
      for (let sweeps = 0; sweeps < MOST_SWEEPS; sweeps++)
        if (this.sweep(target, gradient, price) <= threshold) break;
      const { rows } = this.information;
      const moved = target.reduce(
        (most, b, i) => Math.max(most, (b - this.coefficients[i]) ** 2 * rows[i][i]),
        0,
      );
      const stepped = moved > 0 && this.stepTowards(target, price);
      if (moved <= 100 * threshold || (!stepped && round >= STALE_ROUNDS)) return;
    }
  }

  /** Lowers the quadratic approximation in each parameter, then in each column, and gives the largest change in it. */
  private sweep(target: Float64Array, gradient: Float64Array, price: number): number {
    const { rows } = this.information;
    const { start, scores } = this.likelihood;
    let largest = 0;
    const shrink = (from: number, to: number, by: number) => {
      // Gershgorin's bound on the curvature within the block.
      let [curvature, squares] = [0, 0];
      for (let i = from; i < to; i++) {
        let total = 0;
        for (let j = from; j < to; j++) total += Math.abs(rows[i][j]);
        curvature = Math.max(curvature, total);
      }
      if (!(curvature > 1e-9)) return;
      const pulls = [];
      for (let i = from; i < to; i++) {
        pulls.push(gradient[i] + curvature * target[i]);
        squares += pulls[i - from] ** 2;
      }
      const kept = squares > by * by ? 1 - by / Math.sqrt(squares) : 0;
      for (let i = from; i < to; i++) {
        const next = (kept * pulls[i - from]) / curvature;
        const change = next - target[i];
        if (change === 0) continue;
        target[i] = next;
        addScaled(gradient, -change, rows[i]);
        largest = Math.max(largest, change * change * curvature);
      }
    };
    for (let i = 0; i < start.length; i++) shrink(i, i + 1, 0);
    for (let a = 0, from = start.length; from < target.length; a++, from += scores)
      shrink(from, from + scores, a < this.unpenalised ? 0 : price);
    return largest;
  }

  /** Goes the whole way, or half, or a quarter: as far as lowers the true loss. False if nothing does. */
  private stepTowards(target: Float64Array, price: number): boolean {
    const { likelihood, coefficients } = this;
    const lossAt = (point: Float64Array, deviance: number) =>
      deviance / 2 +
      price * sum(this.active.map((_, a) => (a < this.unpenalised ? 0 : norm(this.block(point, a)))));
    const loss = lossAt(coefficients, this.deviance);
    for (let length = 1; length > 1e-3; length /= 2) {
      const point = target.map((b, i) => length * b + (1 - length) * coefficients[i]);
      const fit = this.asFit(point);
      const scores = scoresOf(fit, this.columns, likelihood);
      const deviance = likelihood.deviance(scores, fit.own);
      if (!(lossAt(point, deviance) <= loss)) continue;
      this.coefficients = point;
      this.deviance = deviance;
      this.slopes = likelihood.slopes(scores, fit.own);
      return true;
    }
    return false;
  }
}
