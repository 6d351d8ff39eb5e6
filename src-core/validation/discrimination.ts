import { indices } from '../math/vectors';
import type { RocPoint } from './performance';

/** Steps of the false positive rate on which the curves of several folds are averaged. */
const ROC_STEPS = 200;

/** How one model ranks some rows. */
export interface Ranking {
  /** The number of pairs of a row with the event and one without. */
  readonly pairs: number;
  readonly auc: number;
  readonly roc: readonly RocPoint[];
}

/**
 * Ranks these rows by their predictions; a tie counts half. Adds to `influence` each row's excess of concordant pairs
 * over what the AUC implies, from which the variance follows (DeLong, DeLong and Clarke-Pearson 1988).
 */
export function rank(
  rows: Int32Array,
  { outcome, predicted }: { outcome: Float64Array; predicted: Float64Array },
  influence: Float64Array,
): Ranking | undefined {
  const order = rows.slice().sort((a, b) => predicted[b] - predicted[a]);
  const events = rows.reduce((total, row) => total + outcome[row], 0);
  const others = rows.length - events;
  if (events === 0 || others === 0) return undefined;

  const roc = [{ falsePositiveRate: 0, truePositiveRate: 0 }];
  let concordant = 0;
  let eventsAbove = 0;
  for (let start = 0, end = 1; start < order.length; start = end++) {
    while (end < order.length && predicted[order[end]] === predicted[order[start]]) end++;
    let tiedEvents = 0;
    for (let i = start; i < end; i++) tiedEvents += outcome[order[i]];
    const tiedOthers = end - start - tiedEvents;
    const beats = others - (start - eventsAbove) - tiedOthers / 2;
    for (let i = start; i < end; i++) {
      influence[order[i]] += outcome[order[i]] === 1 ? beats : eventsAbove + tiedEvents / 2;
    }
    concordant += tiedEvents * beats;
    eventsAbove += tiedEvents;
    roc.push({ falsePositiveRate: (end - eventsAbove) / others, truePositiveRate: eventsAbove / events });
  }
  const auc = concordant / (events * others);
  for (const row of rows) influence[row] -= auc * (outcome[row] === 1 ? others : events);
  return { pairs: events * others, auc, roc };
}

/** The mean true positive rate at each false positive rate, weighted as the AUC is. */
export function averageRoc(rankings: readonly Ranking[]): RocPoint[] {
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
