// A likelihood fit that can say, without refitting, what adding or dropping columns would do.
import { informationMatrix, withRidge } from '../fitting/information';
import { fitLikelihood } from '../fitting/newton';
import { cholesky, inverse, solveLower } from '../math/cholesky';
import {
  type Direction,
  gradientAlong,
  inEveryScore,
  type Likelihood,
  type Slopes,
} from '../math/likelihood';
import { addScaled, dot, sum } from '../math/vectors';
import { kindOf } from '../outcomes/kinds';
import type { Outcome } from '../outcomes/outcome';

export interface Problem {
  readonly likelihood: Likelihood;
  /** The prior SD of a standardised column's coefficient. */
  readonly spread: number;
}

/** The problem by which variables are selected for an outcome. */
export function selectionProblem(outcome: Outcome): Problem {
  const kind = kindOf(outcome);
  return { likelihood: kind.likelihood(kind.focus?.(outcome) ?? outcome), spread: kind.priorSpread(0) };
}

/** Even without a prior, this much of a column's own information keeps one that the model contains from gaining. */
const COLLINEAR = 1e-7;

/** Each column has mean zero, and a coefficient in every score. */
export class Regression {
  /** The deviance with the prior's penalty. */
  readonly loss: number;
  readonly scores: readonly Float64Array[];
  private readonly coefficients: Float64Array;
  private readonly directions: readonly Direction[];
  private readonly ridge: Float64Array;
  private knownSlopes: Slopes | undefined;
  private local: { information: Float64Array; factor: Float64Array; drift: Float64Array } | undefined;
  private covariance: Float64Array | undefined;

  /** It starts from the coefficients that `near` has for the same columns. */
  constructor(
    readonly problem: Problem,
    readonly columns: readonly Float64Array[],
    near?: Regression,
  ) {
    const { likelihood } = problem;
    const own = likelihood.start.length;
    this.directions = inEveryScore(columns, likelihood.scores);
    this.ridge = new Float64Array(own + this.directions.length);
    this.ridge.set(this.ridgeOf(this.directions), own);

    // Without some of its columns, the rest of a fit's coefficients can be a far worse start than none.
    const start = new Float64Array(this.ridge.length);
    start.set(likelihood.start);
    if (near?.columns.every((column) => columns.includes(column))) {
      start.set(near.coefficients.subarray(0, own));
      for (const column of near.columns) {
        const places = this.placesOf([column]);
        near.placesOf([column]).forEach((place, k) => (start[places[k]] = near.coefficients[place]));
      }
    }
    const extendsNear = near?.columns.every((column, j) => column === columns[j]);
    const information = extendsNear ? near?.informationWith(this.directions) : undefined;
    const fit = fitLikelihood(likelihood, this.directions, {
      ridge: this.ridge,
      start,
      information,
      tolerance: 1e-6,
    });
    this.coefficients = fit.coefficients;
    this.scores = fit.scores;
    this.loss = fit.coefficients.reduce((total, b, j) => total + this.ridge[j] * b * b, fit.deviance);
  }

  get slopes(): Slopes {
    const { likelihood } = this.problem;
    return (this.knownSlopes ??= likelihood.slopes(
      this.scores,
      this.coefficients.subarray(0, likelihood.start.length),
    ));
  }

  /** The fit with these columns as well. */
  with(columns: readonly Float64Array[]): Regression {
    return new Regression(this.problem, [...this.columns, ...columns], this);
  }

  /** About how far the loss would fall with the first of these columns, the first two, and so on: score tests. */
  gains(columns: readonly Float64Array[]): number[] {
    const { scores } = this.problem.likelihood;
    const { factor, drift } = this.localShape();
    const added = inEveryScore(columns, scores);
    const ridge = this.ridgeOf(added);
    const [known, size] = [this.ridge.length, added.length];
    const left = new Float64Array(size * size);
    const gradient = new Float64Array(size);
    const shared: Float64Array[] = [];
    const information = this.informationWith([...this.directions, ...added]);
    added.forEach((direction, j) => {
      const row = information.subarray((known + j) * (known + size));
      shared.push(solveLower(factor, row.slice(0, known)));
      for (let i = 0; i <= j; i++) left[j * size + i] = row[known + i] - dot(shared[j], shared[i]);
      left[j * size + j] += ridge[j] + COLLINEAR * row[known + j];
      gradient[j] = gradientAlong(this.slopes, direction) - dot(shared[j], drift);
    });
    const squares = solveLower(cholesky(left, size), gradient).map((part) => part * part);
    return columns.map((_, j) => sum(squares.subarray(0, (j + 1) * scores)));
  }

  /** About how far the loss would rise without these of its columns: Wald's test. */
  cost(columns: readonly Float64Array[]): number {
    const all = this.ridge.length;
    const covariance = (this.covariance ??= inverse(this.localShape().factor, all));
    const places = this.placesOf(columns);
    const block = Float64Array.from(places.flatMap((i) => places.map((j) => covariance[i * all + j])));
    const standard = solveLower(
      cholesky(block, places.length),
      Float64Array.from(places, (j) => this.coefficients[j]),
    );
    return dot(standard, standard);
  }

  /** What these of its columns add to each score. */
  effectOf(columns: readonly Float64Array[]): Float64Array[] {
    const effects = this.scores.map(({ length }) => new Float64Array(length));
    for (const column of columns) {
      this.placesOf([column]).forEach((place, score) =>
        addScaled(effects[score], this.coefficients[place], column),
      );
    }
    return effects;
  }

  private placesOf(columns: readonly Float64Array[]): number[] {
    const { scores, start } = this.problem.likelihood;
    return columns.flatMap((column) =>
      Array.from(
        { length: scores },
        (_, score) => start.length + this.columns.indexOf(column) * scores + score,
      ),
    );
  }

  private ridgeOf(directions: readonly Direction[]): number[] {
    return directions.map(([{ column }]) => dot(column, column) / column.length / this.problem.spread ** 2);
  }

  /** At this fit, for its own directions and further ones after them. */
  private informationWith(directions: readonly Direction[]): Float64Array {
    return informationMatrix(this.slopes, directions, this.localShape().information);
  }

  /** The information, its factor, and what is left of the gradient in its orthonormal basis. */
  private localShape() {
    if (this.local) return this.local;
    const { slopes } = this;
    const information = informationMatrix(slopes, this.directions);
    const factor = cholesky(withRidge(information, this.ridge), this.ridge.length);
    const gradient = Float64Array.of(
      ...slopes.ownGradient,
      ...this.directions.map((direction) => gradientAlong(slopes, direction)),
    );
    const drift = solveLower(
      factor,
      gradient.map((slope, j) => slope - this.ridge[j] * this.coefficients[j]),
    );
    return (this.local = { information, factor, drift });
  }
}
