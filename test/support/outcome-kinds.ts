// Simulated tables with a known score behind an outcome of each kind.
import { logistic, logit } from '../../src-core/math/logistic';
import { normal } from '../../src-core/math/random';

/** Each has about mean 0 and variance 1 for a standard normal x. */
export const SHAPES = {
  line: (x) => x,
  u: (x) => (Math.abs(x) - 0.8) / 0.6,
  step: (x) => (Number(x > 0.5) - 0.31) / 0.46,
};

const exponential = (random) => -Math.log(1 - random());

/** Marsaglia and Tsang's method. */
function gamma(shape, random) {
  if (shape < 1) return gamma(shape + 1, random) * random() ** (1 / shape);
  for (const d = shape - 1 / 3; ;) {
    const z = normal(random);
    const v = (1 + z / Math.sqrt(9 * d)) ** 3;
    if (v > 0 && Math.log(random()) < z ** 2 / 2 + d - d * v + d * Math.log(v)) return d * v;
  }
}

function poisson(mean, random) {
  let count = 0;
  for (let waited = exponential(random); waited < mean; waited += exponential(random)) count++;
  return count;
}

/** `followUp` gives each row's time of censoring, and `competing` its hazard of a competing event. */
export function survivalColumns(
  scores,
  random,
  { hazard = 0.1, followUp = (_row) => 30 * random(), competing = (_row) => 0 } = {},
) {
  const ends = scores.map((score, row) => [
    followUp(row),
    exponential(random) / (hazard * Math.exp(score)),
    exponential(random) / competing(row),
  ]);
  const time = ends.map((each) => Math.min(...each));
  return { time, y: ends.map((each, row) => each.indexOf(time[row])) };
}

export function countColumns(scores, random, theta = 2) {
  const exposure = scores.map(() => 0.5 + 2 * random());
  return {
    exposure,
    y: scores.map((score, row) =>
      poisson((exposure[row] * Math.exp(score) * gamma(theta, random)) / theta, random),
    ),
  };
}

/** For each design, the outcome's columns from each row's score, and the settings that read them. */
export const KINDS = {
  continuous: {
    settings: {},
    draw: (scores, random) => ({ y: scores.map((score) => score + 1.3 * normal(random)) }),
  },
  binary: {
    settings: {},
    draw: (scores, random) => ({ y: scores.map((score) => Number(random() < logistic(1.5 * score - 0.5))) }),
  },
  survival: { settings: { time: 'time' }, draw: survivalColumns },
  '90% censored': {
    settings: { time: 'time' },
    draw: (scores, random) => survivalColumns(scores, random, { hazard: 0.007 }),
  },
  competing: {
    settings: { time: 'time', event: '1', competing: ['2'] },
    draw: (scores, random) => survivalColumns(scores, random, { competing: () => 0.06 }),
  },
  ordinal: {
    settings: { outcomeKind: 'ordinal' },
    draw: (scores, random) => ({
      y: scores
        .map((score) => 1.5 * score + logit(random()))
        .map((latent) => [-1, 0.3, 1.2, 3].filter((cut) => latent > cut).length),
    }),
  },
  classes: {
    settings: {},
    draw(scores, random) {
      const draws = scores.map((score) =>
        [0, 1.5 * score, -score].map((pull) => pull - Math.log(exponential(random))),
      );
      return { y: draws.map((each) => 'ABC'[each.indexOf(Math.max(...each))]) };
    },
  },
  count: { settings: { exposure: 'exposure' }, draw: countColumns },
  overdispersed: {
    settings: { exposure: 'exposure' },
    draw: (scores, random) => countColumns(scores, random, 0.2),
  },
};

export const NEW_KINDS = ['survival', 'competing', 'ordinal', 'classes', 'count'];
