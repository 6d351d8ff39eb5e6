import type { Evidence } from './path-result';
import type { Predictor } from './predictor';
import type { Finding } from './ranking';

/** The best finding for z, if its ln p is at most `limit`. Made for a z that changes little from call to call. */
export type Scan = (z: Float64Array, limit: number) => Finding | undefined;

/** Tests predictors against a centred z of unit length. No p-value here is multiplied for the number of tests. */
export interface Scanner {
  predictor(index: number): Predictor;
  evidence(z: Float64Array): Evidence[];
  strongest(z: Float64Array, count: number, skip?: ReadonlySet<number>): Finding[];
  products(vectors: readonly Float64Array[]): Float64Array[];
  start(skip?: ReadonlySet<number>): Scan;
}

/** A constant predictor has no tests, and is never found. */
export function constantEvidence(smooth: boolean): Evidence {
  return { explained: 0, logPDcol: 0, correlation: 0, logPLinear: 0, ...(smooth && { logPSmooth: 0 }) };
}
