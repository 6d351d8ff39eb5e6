/**
 * Writes over the zeros of `places`, for each value, the last of the ascending edges that is not above it, or the first.
 * It is a binary search without branches, and all values take each step together, so that the processor never waits.
 */
export function locate<Places extends Uint8Array | Int32Array>(
  x: Float64Array,
  edges: Float64Array,
  places: Places,
): Places {
  for (let length = edges.length; length > 1; length -= length >> 1) {
    const half = length >> 1;
    for (let i = 0; i < x.length; i++) places[i] += Math.imul(half, Number(edges[places[i] + half] <= x[i]));
  }
  return places;
}
