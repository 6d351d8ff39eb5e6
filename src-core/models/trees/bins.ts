import { inOrder } from '../../kernels/sort';
import { locate } from '../locate';

export const MOST_BINS = 256;

/** A feature cut into ordered bins. With no more distinct values than bins, each value has its own. */
export interface Binned {
  readonly bins: Uint8Array;
  /** The least and the greatest value in each bin. */
  readonly lows: Float64Array;
  readonly highs: Float64Array;
}

export function binFeature(x: Float64Array, most = MOST_BINS): Binned {
  const n = x.length;
  const sorted = inOrder(x);
  let distinct = 1;
  for (let i = 1; i < n; i++) distinct += Number(sorted[i] > sorted[i - 1]);

  const lows: number[] = [];
  const highs: number[] = [];
  for (let start = 0, end = 0; start < n; start = end) {
    end += distinct <= most ? 1 : Math.ceil((n - start) / (most - lows.length));
    while (end < n && sorted[end] === sorted[end - 1]) end++;
    lows.push(sorted[start]);
    highs.push(sorted[end - 1]);
  }
  const edges = Float64Array.from(lows);
  return { bins: locate(x, edges, new Uint8Array(n)), lows: edges, highs: Float64Array.from(highs) };
}
