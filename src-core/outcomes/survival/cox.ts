// Cox's partial likelihood of one cause, with Efron's rule for ties. Everything costs O(rows).
import { extent } from '../../math/vectors';
import type { RiskSets } from './risk-sets';

/** The hazard of one cause at given scores. */
export class CauseHazard {
  /** −2 times the log partial likelihood. */
  readonly deviance: number;
  /** For each distinct time, the baseline hazard there, in units of exp(−shift). */
  readonly steps: Float64Array;
  /** The variance of each step. */
  readonly stepVariances: Float64Array;
  /** Taken off the scores, so that no exponential overflows. */
  readonly shift: number;
  private readonly risks: Float64Array;
  /** One for each event: the total risk that it is set against. */
  private readonly totals: Float64Array;
  private readonly deaths: Int32Array;

  /** `ends` is 1 for the rows that ended by this cause. */
  constructor(
    private readonly sets: RiskSets,
    private readonly ends: Uint8Array,
    score: Float64Array,
  ) {
    const { order, starts } = sets;
    const shift = (this.shift = extent(score)[1]);
    const risks = (this.risks = new Float64Array(score.length));
    for (let row = 0; row < score.length; row++) risks[row] = Math.max(Math.exp(score[row] - shift), 1e-150);
    this.deaths = new Int32Array(starts.length - 1);
    this.steps = new Float64Array(starts.length - 1);
    this.stepVariances = new Float64Array(starts.length - 1);

    const totals = new Float64Array(score.length);
    let [atRisk, logLikelihood, events] = [0, 0, 0];
    for (let g = starts.length - 2; g >= 0; g--) {
      let dying = 0;
      let deaths = 0;
      for (let i = starts[g]; i < starts[g + 1]; i++) {
        const row = order[i];
        atRisk += risks[row];
        if (!ends[row]) continue;
        deaths++;
        dying += risks[row];
        logLikelihood += score[row] - shift;
      }
      for (let l = 0; l < deaths; l++) {
        const total = atRisk - (l / deaths) * dying;
        totals[events++] = total;
        logLikelihood -= Math.log(total);
        this.steps[g] += 1 / total;
        this.stepVariances[g] += 1 / total ** 2;
      }
      this.deaths[g] = deaths;
    }
    this.totals = totals.subarray(0, events);
    this.deviance = -2 * logLikelihood;
  }

  /**
   * For each row, its share of the risk at each event times that event's amount, summed over the events for which it
   * was at risk. Events are numbered from the last.
   */
  private spread(amounts: Float64Array): Float64Array {
    const {
      sets: { order, starts },
      deaths,
      totals,
      risks,
      ends,
    } = this;
    const sums = new Float64Array(risks.length);
    let running = 0;
    let end = totals.length;
    for (let g = 0; g < deaths.length; g++) {
      let spared = 0;
      end -= deaths[g];
      for (let l = 0; l < deaths[g]; l++) {
        const part = amounts[end + l] / totals[end + l];
        running += part;
        spared += (l / deaths[g]) * part;
      }
      for (let i = starts[g]; i < starts[g + 1]; i++) {
        const row = order[i];
        sums[row] = risks[row] * (running - ends[row] * spared);
      }
    }
    return sums;
  }

  /** Each row's expected number of events. With `factors`, one per distinct time, an event counts as its time's. */
  expected(factors?: Float64Array): Float64Array {
    const amounts = new Float64Array(this.totals.length).fill(1);
    for (let g = this.deaths.length - 1, start = 0; factors && g >= 0; g--)
      amounts.fill(factors[g], start, (start += this.deaths[g]));
    return this.spread(amounts);
  }

  /** The information matrix of the scores times a column. `expected` is for the same `factors`. */
  curvature(column: Float64Array, expected: Float64Array, factors?: Float64Array): Float64Array {
    const {
      sets: { order, starts },
      deaths,
      totals,
      risks,
      ends,
    } = this;
    const means = new Float64Array(totals.length);
    for (let g = deaths.length - 1, atRisk = 0, event = 0; g >= 0; g--) {
      let dying = 0;
      for (let i = starts[g]; i < starts[g + 1]; i++) {
        const weighted = risks[order[i]] * column[order[i]];
        atRisk += weighted;
        dying += ends[order[i]] * weighted;
      }
      for (let l = 0; l < deaths[g]; l++, event++) {
        means[event] = ((factors ? factors[g] : 1) * (atRisk - (l / deaths[g]) * dying)) / totals[event];
      }
    }
    const product = this.spread(means);
    for (let row = 0; row < product.length; row++) product[row] = expected[row] * column[row] - product[row];
    return product;
  }
}
