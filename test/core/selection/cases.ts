// Seeded tables with the kinds of column that real files hold.
import { normal, randomStream } from '../../../src-core/math/random';

export const DEFAULTS = { stepSize: 0.01, alpha: 0.01, maxVariables: 20, roughening: 'dcol' } as const;

export const column = (rows, value) => Float64Array.from({ length: rows }, (_, row) => value(row));

const KINDS = {
  continuous: (u) => u,
  lightTies: (u) => Math.round(u * 100),
  heavyTies: (u) => Math.round(u * 1.5),
  skewed: (u) => Math.exp(2 * u),
  halfZeros: (u) => Math.max(u, 0),
  mostlyZeros: (u) => Math.max(u - 1.5, 0),
  binary: (u) => Number(u > 0.5),
  categories: (u) => Math.floor(Math.abs(u) * 5) % 4,
};

const OUTCOMES = [(y) => y, (y) => Math.exp(y / 2), (y) => Number(y > 1), (y) => Math.round(y)];

/** Correlated predictors of every kind, a few of which shape the outcome, with copies of some in other units. */
export function mixedTable(seed, rows, count, { copies = true } = {}) {
  const random = randomStream(seed, 'mixed table');
  const common = column(rows, () => normal(random));
  const kinds = Object.keys(KINDS);
  const latent = Array.from({ length: count }, () => column(rows, (i) => 0.5 * common[i] + normal(random)));
  const predictors = latent.map((u, j) => {
    const kind = kinds[Math.floor(random() * kinds.length)];
    return {
      name: `${kind}${j}`,
      values: u.map(KINDS[kind]),
      ...(kind === 'categories' && { levels: [...'abcd'] }),
    };
  });
  const signal = (i) => latent[0][i] + Math.abs(latent[1][i]) + Math.sin(5 * latent[2][i]);
  const outcome = column(rows, (i) => OUTCOMES[seed % OUTCOMES.length](signal(i) + 0.4 * normal(random)));
  if (copies) {
    for (const { name, values, levels } of predictors.slice(0, 3)) {
      predictors.push({ name: `a copy of ${name}`, values: values.slice(), levels });
      if (!levels) predictors.push({ name: `z scaled ${name}`, values: values.map((x) => 32 - 1.8 * x) });
    }
    predictors.push({ name: 'constant', values: column(rows, () => 7) });
  }
  return { predictors, outcome };
}

export const choices = ({ steps, entered, stop }) => ({
  steps: steps.map(({ variable, test }) => `${variable} ${test}`),
  entered,
  stop,
});

/** The largest difference between two lists, relative to values above 1. */
export function largestError(actual, expected) {
  if (actual.length !== expected.length) return Infinity;
  let error = 0;
  for (let i = 0; i < actual.length; i++) {
    error = Math.max(error, Math.abs(actual[i] - expected[i]) / Math.max(1, Math.abs(expected[i])));
  }
  return error;
}
