import { indices, sum } from '../math/vectors';
import { type Ordering, type Ranked, shareOfPairs } from './pairs';
import type { RocPoint } from './performance';

/** Steps of the false positive rate on which the curves of several folds are averaged. */
const ROC_STEPS = 200;

/** Rows with and without an event. */
export interface Events {
  /** 0 or 1. */
  readonly events: Float64Array;
  /** How much each row counts, if not all count once. */
  readonly weights?: Float64Array;
  readonly groups?: Int32Array;
}

interface Ranking extends Ordering {
  readonly roc: readonly RocPoint[];
}

function rank(
  { events, weights }: Events,
  rows: Int32Array,
  predicted: Float64Array,
  influence: Float64Array,
): Ranking | undefined {
  const order = rows.slice().sort((a, b) => predicted[b] - predicted[a]);
  const weight = (row: number) => (weights ? weights[row] : 1);
  const tally = (some: Int32Array, event: number) =>
    some.reduce((total, row) => (events[row] === event ? total + weight(row) : total), 0);
  const [others, cases] = [tally(order, 0), tally(order, 1)];
  if (cases === 0 || others === 0) return undefined;

  const roc = [{ falsePositiveRate: 0, truePositiveRate: 0 }];
  let [concordant, othersAbove, casesAbove] = [0, 0, 0];
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && predicted[order[end]] === predicted[order[start]]) end++;
    const tied = order.subarray(start, end);
    const [tiedOthers, tiedCases] = [tally(tied, 0), tally(tied, 1)];
    const beats = others - othersAbove - tiedOthers / 2;
    for (const row of tied)
      influence[row] += weight(row) * (events[row] === 1 ? beats : casesAbove + tiedCases / 2);
    concordant += tiedCases * beats;
    othersAbove += tiedOthers;
    casesAbove += tiedCases;
    roc.push({ falsePositiveRate: othersAbove / others, truePositiveRate: casesAbove / cases });
  }
  const share = concordant / (cases * others);
  for (const row of rows) influence[row] -= share * weight(row) * (events[row] === 1 ? others : cases);
  return { pairs: cases * others, share, roc };
}

/** The mean true positive rate at each false positive rate, weighted as the AUC is. */
function averageRoc(rankings: readonly Ranking[]): RocPoint[] {
  const pairs = rankings.reduce((total, ranking) => total + ranking.pairs, 0);
  const rates = new Float64Array(ROC_STEPS + 1);
  for (const ranking of rankings) {
    const { roc } = ranking;
    let k = 0;
    for (let step = 0; step < ROC_STEPS; step++) {
      const rate = step / ROC_STEPS;
      while (roc[k + 1].falsePositiveRate <= rate) k++;
      const [from, to] = [roc[k], roc[k + 1]];
      const along = (rate - from.falsePositiveRate) / (to.falsePositiveRate - from.falsePositiveRate);
      rates[step] +=
        ranking.pairs * (from.truePositiveRate + along * (to.truePositiveRate - from.truePositiveRate));
    }
  }
  rates[ROC_STEPS] = pairs;
  const points = Array.from(indices(ROC_STEPS + 1), (step) => ({
    falsePositiveRate: step / ROC_STEPS,
    truePositiveRate: Math.min(rates[step] / pairs, 1),
  }));
  return rates[0] > 0 ? [{ falsePositiveRate: 0, truePositiveRate: 0 }, ...points] : points;
}

/** The AUC and the ROC curve, if some fold has rows with the event and rows without. */
export function discriminate(observed: Events, repeats: readonly Ranked[]) {
  const { events, groups } = observed;
  const trials = Math.min(sum(events), events.length - sum(events));
  const found = shareOfPairs((...rest) => rank(observed, ...rest), repeats, { groups, trials });
  return found && { estimate: found.estimate, interval: found.interval, roc: averageRoc(found.orderings) };
}
