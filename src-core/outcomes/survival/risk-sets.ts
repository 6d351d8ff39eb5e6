import { indices } from '../../math/vectors';
import { STATUS, type SurvivalOutcome } from './types';

export type FollowUp = Pick<SurvivalOutcome, 'values' | 'times'>;

/** The rows by ascending time. Those of the g-th distinct time are `order` from `starts[g]` to before `starts[g + 1]`. */
export interface RiskSets {
  readonly order: Int32Array;
  readonly starts: Int32Array;
}

export function riskSets(times: Float64Array, rows = indices(times.length)): RiskSets {
  const order = rows.slice().sort((a, b) => times[a] - times[b]);
  const starts = indices(order.length + 1).filter(
    (i) => i === 0 || i === order.length || times[order[i]] !== times[order[i - 1]],
  );
  return { order, starts };
}

/** What happened at one time. */
export interface Moment {
  readonly time: number;
  /** The rows followed at least this long. */
  readonly atRisk: number;
  readonly events: number;
  readonly competing: number;
  readonly censored: number;
}

export function lifeTable({ values, times }: FollowUp, rows?: Int32Array): Moment[] {
  const { order, starts } = riskSets(times, rows);
  return Array.from(starts.subarray(0, -1), (start, g) => {
    const counts = [0, 0, 0];
    for (let i = start; i < starts[g + 1]; i++) counts[values[order[i]]]++;
    return {
      time: times[order[start]],
      atRisk: order.length - start,
      events: counts[STATUS.event],
      competing: counts[STATUS.competing],
      censored: counts[STATUS.censored],
    };
  });
}
