// What the rows show without a model.
import { Z } from '../../validation/intervals';
import type { Interval } from '../../validation/performance';
import { type FollowUp, lifeTable, type Moment } from './risk-sets';
import { STATUS, type SurvivalOutcome } from './types';

export interface IncidencePoint extends Moment, Interval {
  /** Of the event by this time; `low` and `high` are its 95% interval. */
  readonly risk: number;
}

/** Symmetric in log(−log(1 − risk)). */
function intervalOf(risk: number, variance: number): Interval {
  if (!(risk > 0 && risk < 1 - 1e-12)) return { low: risk, high: risk };
  const free = 1 - risk;
  const factor = Math.exp((Z * Math.sqrt(Math.max(variance, 0))) / (-free * Math.log(free)));
  return { low: 1 - free ** (1 / factor), high: 1 - free ** factor };
}

/**
 * The cumulative incidence of the event at each distinct time (Aalen and Johansen 1978), with the delta method's
 * variance. Without competing events these are 1 − Kaplan-Meier and Greenwood's variance.
 */
export function incidence(followUp: FollowUp, rows?: Int32Array): IncidencePoint[] {
  let [free, risk] = [1, 0];
  // The variance is a quadratic in the present risk, and these are its coefficients.
  let [square, linear, constant] = [0, 0, 0];
  return lifeTable(followUp, rows).map((moment) => {
    const { atRisk: n, events, competing } = moment;
    const ended = events + competing;
    risk += (free * events) / n;
    const greenwood = ended < n ? ended / (n * (n - ended)) : 0;
    const shared = (free * events) / n ** 2;
    square += greenwood;
    linear -= 2 * (risk * greenwood + shared);
    constant += risk ** 2 * greenwood + 2 * risk * shared + (free ** 2 * events * (n - events)) / n ** 3;
    free *= 1 - ended / n;
    return { ...moment, risk, ...intervalOf(risk, square * risk ** 2 + linear * risk + constant) };
  });
}

/**
 * The observed risk of these rows by the horizon. Where none had the event, or all did, the interval is the exact one
 * for as many rows as are known either way.
 */
export function riskByHorizon(outcome: SurvivalOutcome, rows?: Int32Array): Interval & { observed: number } {
  const curve = incidence(outcome, rows);
  const last = curve.findLast(({ time }) => time <= outcome.horizon) ?? { risk: 0, low: 0, high: 0 };
  if (last.low < last.high) return { observed: last.risk, low: last.low, high: last.high };
  const lost = curve.reduce(
    (total, { time, censored }) => total + (time < outcome.horizon ? censored : 0),
    0,
  );
  const bound = 0.025 ** (1 / ((curve[0]?.atRisk ?? 0) - lost));
  return last.risk === 0 ? { observed: 0, low: 0, high: 1 - bound } : { observed: 1, low: bound, high: 1 };
}

/** The chance of being still under observation after each distinct time. At a tie, events come before censoring. */
export function reverseKaplanMeier(followUp: FollowUp): { time: number; observed: number }[] {
  let observed = 1;
  return lifeTable(followUp).map(({ time, atRisk, events, competing, censored }) => {
    if (censored > 0) observed *= 1 - censored / (atRisk - events - competing);
    return { time, observed };
  });
}

/**
 * Who had the event by the horizon, and the inverse of each row's chance of not being censored before that was known
 * (Graf and others 1999). A row that was lost earlier has weight 0.
 */
export function statusAtHorizon(outcome: SurvivalOutcome): { events: Float64Array; weights: Float64Array } {
  const { values, times, horizon } = outcome;
  const justBefore = new Map<number, number>();
  let observed = 1;
  for (const point of reverseKaplanMeier(outcome)) {
    if (point.time >= horizon) break;
    justBefore.set(point.time, observed);
    observed = point.observed;
  }
  return {
    events: values.map((status, row) => Number(status === STATUS.event && times[row] <= horizon)),
    weights: times.map((time, row) =>
      time < horizon && values[row] === STATUS.censored ? 0 : 1 / (justBefore.get(time) ?? observed),
    ),
  };
}
