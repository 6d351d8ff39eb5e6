// Values that a statistic must reach before its p-value can be below a bar. They may be too low, but never too high.
import { logPearsonTail, type Null, type PowerSums } from '../null';

/** Bars are rounded to levels, each this many times the −ln p of the one before. */
const LEVEL_RATIO = 1.04;
/** The −ln p of level 0. Nearer to p = 1, the critical score is not of the shape that `criticalStatistic` relies on. */
const FIRST_LEVEL = 2;
/** The table holds the skewnesses (i/64)². */
const NODES_PER_ROOT = 64;
const NODES = 1024;
/** How far z's power sums may drift before critical values are computed again. */
const DRIFT = 0.1;

/** The strictest level that lets through all that the bar does. Below 0 there is none. */
export function levelOf(logP: number): number {
  return logP > -FIRST_LEVEL ? -1 : Math.floor(Math.log(-logP / FIRST_LEVEL) / Math.log(LEVEL_RATIO));
}

/**
 * A positive value at which the falling function `logP` is still above the level, and not by much; or −∞.
 * The search is regula falsi with the Illinois rule, on √(−ln p), which is nearly straight.
 */
export function criticalValue(logP: (value: number) => number, level: number, guess: number): number {
  if (level < 0) return -Infinity;
  const bar = Math.sqrt(FIRST_LEVEL * LEVEL_RATIO ** level);
  const tolerance = bar / 2000;
  const excess = (value: number) => Math.sqrt(-logP(value)) - (bar - 2 * tolerance);
  let [low, high, below, above] = [0, guess, excess(0), excess(guess)];
  if (!(below < 0)) return -Infinity;
  for (let round = 0; above < 0 && round < 60; round++) {
    [low, below] = [high, above];
    above = excess((high *= 2));
  }
  for (let round = 0, side = 0; above >= 0 && round < 30; round++) {
    const value = low + ((high - low) * below) / (below - above);
    const found = excess(value);
    if (Math.abs(found) < tolerance) return value;
    if (found < 0) {
      if (side < 0) above /= 2;
      [low, below, side] = [value, found, -1];
    } else {
      if (side > 0) below /= 2;
      [high, above, side] = [value, found, 1];
    }
  }
  return low;
}

/** Bounds on Σz⁴, (Σz³)² and Σz⁶, as centres and half-widths. */
export interface Region {
  readonly s4: number;
  readonly s4Drift: number;
  readonly s33: number;
  readonly s33Drift: number;
  readonly s6: number;
  readonly s6Drift: number;
}

export function regionAround({ s3, s4, s6 }: PowerSums): Region {
  const s33 = s3 * s3;
  return { s4, s4Drift: DRIFT * s4, s33, s33Drift: DRIFT * (2 * s33 + s4 / 10), s6, s6Drift: 2 * DRIFT * s6 };
}

export function isInRegion(region: Region, { s3, s4, s6 }: PowerSums): boolean {
  return (
    Math.abs(s4 - region.s4) <= region.s4Drift &&
    Math.abs(s3 * s3 - region.s33) <= region.s33Drift &&
    Math.abs(s6 - region.s6) <= region.s6Drift
  );
}

/** The critical scores of one level, by skewness. Each is found when it is first needed. */
export class CriticalScores {
  private static readonly byLevel = new Map<number, CriticalScores>();
  private readonly known = new Float64Array(NODES);

  private constructor(readonly level: number) {}

  static of(level: number): CriticalScores {
    const scores = this.byLevel.get(level) ?? new CriticalScores(level);
    this.byLevel.set(level, scores);
    return scores;
  }

  at(node: number): number {
    return this.known[node] || this.find(node);
  }

  private find(node: number): number {
    const { level } = this;
    const skewness = (node / NODES_PER_ROOT) ** 2;
    const guess = Math.sqrt(2 * FIRST_LEVEL * LEVEL_RATIO ** level);
    return (this.known[node] = criticalValue((score) => logPearsonTail(score, skewness), level, guess));
  }
}

/**
 * For any z in the region, z'Az must reach the value returned to be significant at the scores' level. As the skewness
 * grows, the critical score first rises and then falls, so over a range of skewness it is least at one end.
 */
export function criticalStatistic(distribution: Null, scores: CriticalScores, region: Region): number {
  const { v, v4, t, t33, t4, t6 } = distribution;
  const { s4, s4Drift, s33, s33Drift, s6, s6Drift } = region;
  const leastVariance = v + v4 * s4 - Math.abs(v4) * s4Drift;
  const mostVariance = v + v4 * s4 + Math.abs(v4) * s4Drift;
  if (!(leastVariance > 0)) return -Infinity;
  const third = t + t33 * s33 + t4 * s4 + t6 * s6;
  const drift = Math.abs(t33) * s33Drift + Math.abs(t4) * s4Drift + Math.abs(t6) * s6Drift;
  const deviation = Math.sqrt(leastVariance);
  const leastSkewness = Math.max(0, third - drift) / (mostVariance * Math.sqrt(mostVariance));
  const mostSkewness = Math.max(0, third + drift) / (leastVariance * deviation);
  const low = Math.floor(Math.sqrt(leastSkewness) * NODES_PER_ROOT);
  const high = Math.ceil(Math.sqrt(mostSkewness) * NODES_PER_ROOT);
  if (!(high < NODES)) return -Infinity;
  return deviation * Math.min(scores.at(low), scores.at(high));
}
