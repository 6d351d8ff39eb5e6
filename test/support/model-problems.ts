// Prediction problems on which the models are set beside R. After any change here, remake R's figures with
// `npx tsx test/fixtures/models/make.ts`.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { BINOMIAL, GAUSSIAN } from '../../src-core/math/families';
import { logistic } from '../../src-core/math/logistic';
import { normal, randomStream } from '../../src-core/math/random';
import { indices, take } from '../../src-core/math/vectors';
import { fitModel, type ModelKind, predictModel } from '../../src-core/models/model';
import type { Sample, TrainingData } from '../../src-core/models/training-data';
import { fitRival, type RivalName } from '../../src-core/study/rivals/index';
import { noShared, sharedPath } from './shared';

export interface Trial {
  readonly training: TrainingData;
  readonly test: TrainingData;
}

export interface Recipe {
  readonly rows: number;
  readonly predictors: number;
  /** The outcome's mean, or its log odds, from predictors uniform on (−1, 1). */
  readonly signal: (x: number[]) => number;
  /** Absent for a binary outcome. */
  readonly noise?: number;
  /** How much of each predictor is common to all. */
  readonly common?: number;
  /** The first predictor is a category with these levels. */
  readonly levels?: string[];
}

export function draw(recipe: Recipe, seed: number, rows = recipe.rows): TrainingData {
  const { predictors, signal, noise, common = 0, levels } = recipe;
  const random = randomStream(seed, 'model problem', rows);
  const points = Array.from({ length: rows }, () => {
    const shared = common * (2 * random() - 1);
    const x = Array.from({ length: predictors }, () => shared + (1 - common) * (2 * random() - 1));
    return levels ? [Math.floor(random() * levels.length), ...x.slice(1)] : x;
  });
  return {
    predictors: Array.from({ length: predictors }, (_, j) => ({
      name: `x${j + 1}`,
      values: Float64Array.from(points, (x) => x[j]),
      ...(j === 0 && levels && { levels }),
    })),
    outcome: {
      kind: noise === undefined ? 'binary' : 'continuous',
      values: Float64Array.from(points, (x) =>
        noise === undefined ? Number(random() < logistic(signal(x))) : signal(x) + noise * normal(random),
      ),
    },
  };
}

const curves = (x: number[]) => 2 * x[0] + 3 * Math.abs(x[1]) + Math.sin(2 * Math.PI * x[2]) - 1.5;

export const RECIPES = {
  /** The first test function of Friedman (1991, 4.3). */
  friedman: {
    rows: 250,
    predictors: 10,
    noise: 1,
    signal(x) {
      const [a, b, c, d, e] = x.map((value) => (value + 1) / 2);
      return 10 * Math.sin(Math.PI * a * b) + 20 * (c - 0.5) ** 2 + 10 * d + 5 * e;
    },
  },
  curves: { rows: 200, predictors: 5, noise: 0.7, signal: (x) => curves(x) + 2 * Number(x[3] > 0.2) },
  correlated: {
    rows: 120,
    predictors: 8,
    noise: 1,
    common: 0.5,
    signal: (x) => x.reduce((total, value, j) => total + (2 * value) / (j + 1), 0),
  },
  categories: {
    rows: 200,
    predictors: 4,
    noise: 1,
    levels: ['a', 'b', 'c', 'd', 'e'],
    signal: (x) => [0, 2, -1, 0, 1][x[0]] + 3 * x[1] ** 2 + x[2],
  },
  small: { rows: 50, predictors: 3, noise: 0.6, signal: (x) => x[0] + 2 * x[1] ** 2 },
  binary: { rows: 250, predictors: 5, signal: curves },
  wide: { rows: 150, predictors: 100, noise: 0.7, common: 0.3, signal: (x) => 2 * curves(x) + 2 * x[3] },
} satisfies Record<string, Recipe>;

const REPLICATES = 10;

function generated(recipe: Recipe): Trial[] {
  return Array.from({ length: REPLICATES }, (_, seed) => ({
    training: draw(recipe, seed),
    test: draw(recipe, seed, 500),
  }));
}

/** The numeric columns with under 10% missing, on the complete rows, in four folds by row number. */
function fromFile(path: string, outcomeName: string, event?: string): Trial[] {
  const [names, ...lines] = readFileSync(path, 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.replaceAll('"', '').split(','));
  const columns = names
    .map((name, j) => ({
      name,
      values: Float64Array.from(lines, (cells) =>
        event && name === outcomeName ? Number(cells[j] === event) : Number(cells[j] || NaN),
      ),
    }))
    .filter(({ values }) => values.filter(Number.isNaN).length < 0.1 * values.length);
  const complete = indices(lines.length).filter((row) =>
    columns.every(({ values }) => !Number.isNaN(values[row])),
  );
  const part = (rows: Int32Array): TrainingData => {
    const cut = columns.map(({ name, values }) => ({ name, values: take(values, rows) }));
    const [outcome] = cut.splice(
      cut.findIndex(({ name }) => name === outcomeName),
      1,
    );
    return {
      predictors: cut,
      outcome: { kind: event === undefined ? 'continuous' : 'binary', values: outcome.values },
    };
  };
  return [0, 1, 2, 3].map((fold) => ({
    training: part(complete.filter((row) => row % 4 !== fold)),
    test: part(complete.filter((row) => row % 4 === fold)),
  }));
}

const diabetes = fileURLToPath(new URL('../../assets/examples/diabetes.csv', import.meta.url));

export const PROBLEMS: Record<string, () => Trial[]> = {
  ...Object.fromEntries(Object.entries(RECIPES).map(([name, recipe]) => [name, () => generated(recipe)])),
  diabetes: () => fromFile(diabetes, 'progression'),
  ...(!noShared && {
    pima: () => fromFile(sharedPath('data/pima.csv'), 'diabetes', 'pos'),
    crime: () => fromFile(sharedPath('data/crime.csv'), 'ViolentCrimesPerPop'),
  }),
};

export const columnsOf = ({ predictors }: TrainingData) => predictors.map(({ values }) => values);

/** The numbers as they are, not brought to the unit range. */
export const sampleOf = (data: TrainingData): Sample => ({
  features: columnsOf(data),
  outcome: data.outcome.values,
  family: data.outcome.kind === 'binary' ? BINOMIAL : GAUSSIAN,
});

export function rmse(predicted: Float64Array, observed: ArrayLike<number>): number {
  return Math.sqrt(
    predicted.reduce((total, value, i) => total + (value - observed[i]) ** 2, 0) / predicted.length,
  );
}

export type Learner = (training: TrainingData) => (columns: Float64Array[], rows: number) => Float64Array;

export const modelLearner =
  (kind: ModelKind): Learner =>
  (training) => {
    const fitted = fitModel(kind, training, 1);
    return (columns, rows) => predictModel(fitted, columns, rows).values;
  };

export const rivalLearner =
  (name: RivalName): Learner =>
  (training) =>
    fitRival(name, training, 1).predict;

/** R's figures, as test/fixtures/models/reference.R names them. */
export const R = JSON.parse(
  readFileSync(new URL('../fixtures/models/reference.json', import.meta.url), 'utf8'),
);

/** Our mean test RMSE over that of R's package, on the problem's first so many trials. */
export function errorRatio(problem: string, learner: Learner, rPackage: string, count = Infinity): number {
  let [ours, theirs] = [0, 0];
  PROBLEMS[problem]()
    .slice(0, count)
    .forEach(({ training, test }, i) => {
      ours += rmse(learner(training)(columnsOf(test), test.outcome.values.length), test.outcome.values);
      theirs += R.errors[problem][rPackage][i];
    });
  return ours / theirs;
}
