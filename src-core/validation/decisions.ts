// What comes of acting on every row whose predicted risk reaches a threshold.
import { clamp, extent, indices, mean, sum } from '../math/vectors';
import type { Events } from './discrimination';
import { margin, shareInterval, Z } from './intervals';
import type { Decision, Decisions, Estimate } from './performance';

const WHOLE_PERCENTS = Array.from(indices(99), (i) => (i + 1) / 100);

/** A weighted count of rows: in each independent unit, as the mean over the repeats, and in each repeat. */
interface Tally {
  readonly byUnit: Float64Array;
  readonly byRepeat: Float64Array;
}

function combine(a: Tally, factor: number, b: Tally): Tally {
  const add = (x: Float64Array, y: Float64Array) => {
    const total = new Float64Array(x.length);
    for (let i = 0; i < x.length; i++) total[i] = x[i] + factor * y[i];
    return total;
  };
  return { byUnit: add(a.byUnit, b.byUnit), byRepeat: add(a.byRepeat, b.byRepeat) };
}

/** A ratio of two tallies, with half the width of its 95% interval by the delta method. */
function ratio(part: Tally, whole: Tally): { estimate: number; halfWidth: number } {
  const total = mean(whole.byRepeat);
  const estimate = mean(part.byRepeat) / total;
  const errors = combine(part, -estimate, whole);
  return { estimate, halfWidth: margin(errors.byUnit, undefined, [...errors.byRepeat]) / total };
}

/** The share that one tally makes of both. Absent if together they hold less than one row. */
function shareOf(part: Tally, rest: Tally): Estimate | undefined {
  const whole = combine(part, 1, rest);
  const rows = mean(whole.byRepeat);
  if (rows < 1 - 1e-9) return undefined;
  const found = ratio(part, whole);
  const estimate = clamp(Number(found.estimate.toFixed(12)), 0, 1);
  // The mean over the repeats varies less than any one model's count, and must not make the interval narrower.
  const halfWidth = Math.max(found.halfWidth, Z * Math.sqrt((estimate * (1 - estimate)) / rows));
  const units = whole.byUnit.reduce((total, count) => total + Math.min(count, 1), 0);
  return { estimate, ...shareInterval(estimate, halfWidth, units) };
}

/** Net benefit is that of Vickers and Elkin (2006): a false positive costs the odds of the threshold. */
function decisionAt(
  threshold: number,
  [falsePositives, truePositives]: Tally[],
  [others, cases]: Tally[],
): Decision {
  const [trueNegatives, falseNegatives] = [
    combine(others, -1, falsePositives),
    combine(cases, -1, truePositives),
  ];
  const all = combine(cases, 1, others);
  const perRow = (tally: Tally) => mean(tally.byRepeat) / mean(all.byRepeat);
  const odds = threshold / (1 - threshold);
  const [benefit, ofAll] = [combine(truePositives, -odds, falsePositives), combine(cases, -odds, others)];
  const shares = {
    sensitivity: shareOf(truePositives, falseNegatives),
    specificity: shareOf(trueNegatives, falsePositives),
    positivePredictiveValue: shareOf(truePositives, falsePositives),
    negativePredictiveValue: shareOf(trueNegatives, falseNegatives),
  };
  const positive = perRow(truePositives) + perRow(falsePositives);

  // The gain comes from the rows that the model treats otherwise than the better rule does: their share, times how far
  // their predictive value passes the one that breaks even. Where they are few, only that value's interval shows the doubt.
  const actOnAll = perRow(ofAll) > 0;
  const { estimate, halfWidth } = ratio(actOnAll ? combine(benefit, -1, ofAll) : benefit, all);
  const [differing, even, { low, high } = { low: 0, high: 1 }] = actOnAll
    ? [1 - positive, 1 - threshold, shares.negativePredictiveValue]
    : [positive, threshold, shares.positivePredictiveValue];
  const gainAt = (value: number) => (differing * (value - even)) / (1 - threshold);
  return {
    threshold,
    positive,
    ...Object.fromEntries(Object.entries(shares).filter(([, share]) => share)),
    netBenefit: perRow(benefit),
    netBenefitOfAll: perRow(ofAll),
    gain: {
      estimate,
      low: Math.min(estimate - halfWidth, gainAt(low)),
      high: Math.max(estimate + halfWidth, gainAt(high)),
    },
  };
}

/**
 * At every whole percent, and at `chosen`. Counts are means over the repeats. Absent unless some rows had the event
 * and some did not.
 */
export function decide(
  { events, weights, groups }: Events,
  repeats: readonly Float64Array[],
  chosen?: number,
): Decisions | undefined {
  const thresholds = [...new Set([...WHOLE_PERCENTS, chosen ?? []].flat())].sort((a, b) => b - a);
  const units = groups ? extent(groups)[1] + 1 : events.length;
  const tallies = () =>
    [0, 1].map(() => ({ byUnit: new Float64Array(units), byRepeat: new Float64Array(repeats.length) }));
  const count = (into: Tally[], row: number, repeat: number) => {
    const [{ byUnit, byRepeat }, weight] = [into[events[row]], weights ? weights[row] : 1];
    byUnit[groups ? groups[row] : row] += weight / repeats.length;
    byRepeat[repeat] += weight;
  };

  const [everyone, positive] = [tallies(), tallies()];
  const orders = repeats.map((risks) => indices(risks.length).sort((a, b) => risks[b] - risks[a]));
  orders.forEach((order, repeat) => order.forEach((row) => count(everyone, row, repeat)));
  if (everyone.some(({ byRepeat }) => sum(byRepeat) === 0)) return undefined;

  const reached = new Int32Array(repeats.length);
  const points = thresholds.map((threshold) => {
    orders.forEach((order, repeat) => {
      while (reached[repeat] < order.length && repeats[repeat][order[reached[repeat]]] >= threshold)
        count(positive, order[reached[repeat]++], repeat);
    });
    return decisionAt(threshold, positive, everyone);
  });
  const [others, cases] = everyone.map(({ byRepeat }) => mean(byRepeat));
  const atChosen = points.find(({ threshold }) => threshold === chosen);
  return {
    risk: cases / (cases + others),
    ...(atChosen && { chosen: atChosen }),
    thresholds: points.reverse(),
  };
}
