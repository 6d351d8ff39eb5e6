// How often the intervals of predictions hold the truth, in simulations where it is known.
import { analyse } from '../../src-core/analysis/analyse';
import { predict } from '../../src-core/analysis/predict';
import { logistic } from '../../src-core/math/logistic';
import { KINDS, SHAPES } from './outcome-kinds';
import { draws, plainTable } from './plain-table';

const HORIZON = 8;

/** What each design's prediction should be at a score, from the laws that outcome-kinds.ts draws from. */
export const TRUTHS = {
  continuous: (score) => score,
  binary: (score) => logistic(1.5 * score - 0.5),
  survival: (score) => 1 - Math.exp(-0.1 * Math.exp(score) * HORIZON),
  competing(score) {
    const hazard = 0.1 * Math.exp(score);
    return (hazard / (hazard + 0.06)) * (1 - Math.exp(-(hazard + 0.06) * HORIZON));
  },
  ordinal: (score) => [-1, 0.3, 1.2, 3].reduce((sum, cut) => sum + logistic(1.5 * score - cut), 0),
  classes(score, _exposure, likeliest) {
    const odds = [0, 1.5 * score, -score].map(Math.exp);
    return odds[likeliest] / odds.reduce((a, b) => a + b);
  },
  count: (score, exposure) => exposure * Math.exp(score),
};

/** With `missing`, that share of `a` is missing, more often where `b` is high. */
function cohort(kind: string, seed: number, rows: number, missing: number) {
  const { normal, random, bystanders } = draws(seed, rows);
  const [a, b] = [normal(), normal()];
  const scores = a.map((value, row) => 0.6 * value + 0.6 * SHAPES.u(b[row]));
  const seen = a.map((value, row) => (random() < 2 * missing * logistic(b[row]) ? null : value));
  return { scores, columns: { a: seen, b, ...bystanders(4), ...KINDS[kind].draw(scores, random) } };
}

/** Over new rows, which have gaps as the training rows do. `individual` is for an amount. */
export async function coverage(kind: string, { sets, missing }: { sets: number; missing: number }) {
  const covered = { interval: 0, individual: 0 };
  for (let set = 0; set < sets; set++) {
    const { settings } = KINDS[kind];
    const result = await analyse(plainTable(cohort(kind, 2 * set, 400, missing).columns), {
      ...{ outcome: 'y', validate: false, fullModel: false, maxMissing: 0.5 },
      ...settings,
      ...(settings.time && { horizon: HORIZON }),
    });
    const { scores, columns } = cohort(kind, 2 * set + 1, 200, missing);
    const { values, probabilities, ...bounds } = predict(result, plainTable(columns));
    scores.forEach((score, row) => {
      const likeliest = probabilities?.findIndex((chances) => chances[row] === values[row]);
      const truths = {
        interval: TRUTHS[kind](score, columns.exposure?.[row], likeliest),
        individual: columns.y[row],
      };
      for (const [name, truth] of Object.entries(truths))
        if (bounds[name]?.low[row] <= truth && truth <= bounds[name].high[row])
          covered[name] += 1 / 200 / sets;
    });
  }
  return covered;
}
