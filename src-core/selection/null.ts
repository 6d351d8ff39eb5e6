// The distribution of z'Az over all permutations of z, for a symmetric A with zero row sums and zero trace and a
// centred z of unit length. Its mean is 0; its next two moments are exact (Kazi-Aoual, Hitier, Sabatier and Lebreton 1995).
import { logIncompleteBeta, logNormalTail, logUpperGamma } from '../math/special';

/** All that the moments need to know of A, whose diagonal is d. The names are those of the source. */
export interface Form {
  /** tr A² and tr A³ */
  readonly T2: number;
  readonly T3: number;
  /** Σd² and Σd³ */
  readonly S2: number;
  readonly S3: number;
  /** The sum of A's cubed entries. */
  readonly U: number;
  /** d'diag(A²) */
  readonly R: number;
  /** d'Ad */
  readonly B: number;
}

/** Σz³, Σz⁴ and Σz⁶ */
export interface PowerSums {
  readonly s3: number;
  readonly s4: number;
  readonly s6: number;
}

/** The variance is v + v4·s4, and the third moment t + t33·s3² + t4·s4 + t6·s6. */
export interface Null {
  readonly v: number;
  readonly v4: number;
  readonly t: number;
  readonly t33: number;
  readonly t4: number;
  readonly t6: number;
}

/** At or below this skewness the tail is the normal one. */
const NORMAL_SKEWNESS = 0.01;

export function powerSums(z: Float64Array): PowerSums {
  let [s3, s4, s6] = [0, 0, 0];
  for (let i = 0; i < z.length; i++) {
    const cube = z[i] * z[i] * z[i];
    s3 += cube;
    s4 += cube * z[i];
    s6 += cube * cube;
  }
  return { s3, s4, s6 };
}

/** The source's formulas, collected by power sum. They need six rows or more. */
export function permutationNull({ T2, T3, S2, S3, U, R, B }: Form, n: number): Null {
  const n2 = n * n;
  const n3 = n2 * n;
  const n4 = n2 * n2;
  const four = n * (n - 1) * (n - 2) * (n - 3);
  const six = four * (n - 4) * (n - 5);
  const kurtic = (n * (n + 1) * S2 - 2 * (n - 1) * T2) / ((n + 1) * four);
  const t =
    30 * n * (n - 1) * (n - 2) * S3 +
    8 * (n3 - 9 * n2 + 29 * n - 30) * T3 -
    (36 * n2 - 180 * n + 240) * U -
    (54 * n2 - 270 * n + 360) * B -
    (n - 2) * (36 * n2 - 180 * n + 360) * R;
  const t33 =
    4 * (n4 - 8 * n3 + 25 * n2 - 10 * n - 40) * U +
    6 * (n4 - 8 * n3 + 25 * n2 - 10 * n - 40) * B +
    24 * (2 * n3 - 5 * n2 - 5 * n + 20) * R -
    10 * n * (n - 1) * (n2 - n + 4) * S3 -
    16 * (3 * n2 - 15 * n + 20) * T3;
  const t4 =
    12 * (n4 - 10 * n2 + 45 * n - 60) * R +
    12 * (2 * n3 - 5 * n2 - 5 * n + 20) * (U + 1.5 * B) -
    15 * n * (n - 1) * (n - 1) * (n + 4) * S3 -
    24 * (n - 2) * (n2 - 5 * n + 10) * T3;
  const t6 =
    n2 * (n + 1) * (n2 + 15 * n - 4) * S3 -
    2 * n * (n - 1) * ((n2 - n + 4) * (2 * U + 3 * B) + 6 * (n - 1) * (n + 4) * R - 8 * (n - 2) * T3);
  return {
    v: (2 * T2) / (n2 - 1) - 3 * (n - 1) * kurtic,
    v4: n * (n + 1) * kurtic,
    t: t / six,
    t33: t33 / six,
    t4: t4 / six,
    t6: t6 / six,
  };
}

/** 0 where every permutation gives the same value and only rounding is left. */
export function nullVariance({ v, v4 }: Null, { s4 }: PowerSums): number {
  const variance = v + v4 * s4;
  return s4 > 0 && variance > 1e-9 * Math.abs(v) + 1e-24 ? variance : 0;
}

export function nullThirdMoment({ t, t33, t4, t6 }: Null, { s3, s4, s6 }: PowerSums): number {
  return t + t33 * s3 * s3 + t4 * s4 + t6 * s6;
}

/** ln of the upper tail of Pearson's type III curve with mean 0 and variance 1. */
export function logPearsonTail(score: number, skewness: number): number {
  if (skewness <= NORMAL_SKEWNESS) return logNormalTail(score);
  const shape = 4 / (skewness * skewness);
  return logUpperGamma(shape, shape + (2 * score) / skewness);
}

/** ln p of a value of z'Az. */
export function logPermutationP(statistic: number, distribution: Null, sums: PowerSums): number {
  const variance = nullVariance(distribution, sums);
  if (variance === 0) return 0;
  const deviation = Math.sqrt(variance);
  return logPearsonTail(statistic / deviation, nullThirdMoment(distribution, sums) / (variance * deviation));
}

/** ln p of Pearson's two-sided t-test. Fits that are perfect but for rounding all get the same finite value. */
export function logCorrelationP(correlation: number, n: number): number {
  return logIncompleteBeta(Math.max(1 - correlation * correlation, 1e-9), (n - 2) / 2, 0.5);
}
