/** For each value, the last of up to 256 ascending edges that is not above it: a binary search without branches. */
export function locate(x: Float64Array, edges: Float64Array): Uint8Array {
  const intervals = new Uint8Array(x.length);
  for (let i = 0; i < x.length; i++) {
    let low = 0;
    for (let length = edges.length; length > 1; length -= length >> 1) {
      low += (length >> 1) * Number(edges[low + (length >> 1)] <= x[i]);
    }
    intervals[i] = low;
  }
  return intervals;
}
