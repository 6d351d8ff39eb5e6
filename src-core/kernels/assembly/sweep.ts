import { COLUMN_BYTES, evaluate, fetch, LINEAR } from './statistics';
import { at, put } from './vectors';

/** A wide table is larger than the cache. So many predictors are fetched at once, so that the waits overlap. */
const BATCH: usize = 8;

/**
 * One test's part of a step of the bounded scan. A predictor's statistic was `sizes[j]` at the snapshot `stamps[j]`,
 * from which z has moved by at most `moved[stamp]`. Those that may now reach `critical[j]` are evaluated and stamped
 * `now`; those that do reach it are listed in `reached`. Returns how many are.
 *
 * The present z replaces the snapshot `now`, so a predictor that is left with that stamp takes the movement into its size.
 */
export function sweep(
  test: i32,
  columns: usize,
  count: usize,
  sizes: usize,
  stamps: usize,
  critical: usize,
  moved: usize,
  now: usize,
  reached: usize,
): usize {
  // Listing first, without a branch, is faster than deciding and evaluating in one loop.
  let due = reached;
  for (let j: usize = 0; j < count; j++) {
    const stamp = <usize>load<u8>(stamps + j);
    const bound = at(sizes, j) + at(moved, stamp);
    if (stamp === now) put(sizes, j, bound);
    store<u32>(due, j);
    due += (<usize>(bound >= at(critical, j))) << 2;
  }
  let found: usize = 0;
  let fetched: u32 = 0;
  for (let entry = reached; entry < due; entry += 4) {
    if ((entry - reached) % (4 * BATCH) === 0) {
      for (let next = entry; next < min(due, entry + 4 * BATCH); next += 4) {
        fetched += fetch(test, columns + <usize>load<u32>(next) * COLUMN_BYTES);
      }
    }
    const j = <usize>load<u32>(entry);
    const statistic = evaluate(test, columns + j * COLUMN_BYTES);
    const size = test === LINEAR ? Math.abs(statistic) : statistic;
    put(sizes, j, size);
    store<u8>(stamps + j, now);
    store<u32>(reached + (found << 2), j);
    found += <usize>(size >= at(critical, j));
  }
  // To the spare last place, or the compiler would drop the fetching.
  store<u32>(reached + (count << 2), fetched);
  return found;
}
