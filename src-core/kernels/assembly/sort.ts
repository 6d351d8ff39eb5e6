import { gather, readRow, writeRow } from './rows';
import { at } from './vectors';

// An item is 64 bits: half of a sort key above a row number.

/** Runs up to this length are sorted by insertion. */
const SHORT: usize = 32;

/** Bits that sort as the number does. Adding 0 turns −0 into 0. */
function sortKey(value: f64): u64 {
  const bits = reinterpret<i64>(value + 0);
  return <u64>(bits ^ ((bits >> 63) | i64.MIN_VALUE));
}

function insertionSort(items: usize, n: usize): void {
  for (let next = items + 8; next < items + (n << 3); next += 8) {
    const item = load<u64>(next);
    let hole = next;
    for (; hole > items && load<u64>(hole - 8) > item; hole -= 8) store<u64>(hole, load<u64>(hole - 8));
    store<u64>(hole, item);
  }
}

function increment(counter: usize): u32 {
  const count = load<u32>(counter);
  store<u32>(counter, count + 1);
  return count;
}

/** A stable sort by the upper half, a byte at a time from the least significant. */
function sortItems(items: usize, n: usize, spare: usize, counts: usize): void {
  if (n <= SHORT) return insertionSort(items, n);
  memory.fill(counts, 0, 4096);
  for (let item = items; item < items + (n << 3); item += 8) {
    increment(counts + ((<usize>load<u8>(item, 4)) << 2));
    increment(counts + 1024 + ((<usize>load<u8>(item, 5)) << 2));
    increment(counts + 2048 + ((<usize>load<u8>(item, 6)) << 2));
    increment(counts + 3072 + ((<usize>load<u8>(item, 7)) << 2));
  }
  let source = items;
  let target = spare;
  for (let digit: usize = 4; digit < 8; digit++, counts += 1024) {
    if (<usize>load<u32>(counts + ((<usize>load<u8>(source + digit)) << 2)) === n) continue;
    let start: u32 = 0;
    for (let counter = counts; counter < counts + 1024; counter += 4) {
      const count = load<u32>(counter);
      store<u32>(counter, start);
      start += count;
    }
    for (let item = source; item < source + (n << 3); item += 8) {
      const place = increment(counts + ((<usize>load<u8>(item + digit)) << 2));
      store<u64>(target + ((<usize>place) << 3), load<u64>(item));
    }
    const emptied = source;
    source = target;
    target = emptied;
  }
  if (source !== items) memory.copy(items, source, n << 3);
}

/**
 * Writes the rows of x by ascending value, equal values in the order of their rows. The upper halves of the keys settle
 * nearly everything, so the lower halves are sorted only where those are equal. `scratch` takes 16n + 4096 bytes.
 */
export function radixSort(x: usize, n: usize, order: usize, scratch: usize): void {
  const items = scratch;
  const spare = scratch + (n << 3);
  const counts = spare + (n << 3);
  for (let row: usize = 0; row < n; row++) {
    store<u64>(items + (row << 3), ((sortKey(at(x, row)) >> 32) << 32) | (<u64>row));
  }
  sortItems(items, n, spare, counts);
  for (let start = items, end = start + 8; start < spare; start = end, end += 8) {
    while (end < spare && load<u32>(end, 4) === load<u32>(start, 4)) end += 8;
    if (end - start === 8) continue;
    for (let item = start; item < end; item += 8) store<u32>(item, <u32>sortKey(at(x, load<u32>(item))), 4);
    sortItems(start, (end - start) >> 3, spare, counts);
  }
  for (let i: usize = 0; i < n; i++) writeRow(order, n, i, load<u32>(items + (i << 3)));
}

/**
 * The order of n of a column's rows, from that of all of them. `positions` gives each row's number among the n, or −1.
 * `order` needs room for one more.
 */
export function filterOrder(whole: usize, rows: usize, positions: usize, order: usize, n: usize): void {
  let kept: usize = 0;
  for (let i: usize = 0; i < rows; i++) {
    const position = load<i32>(positions + (readRow(whole, rows, i) << 2));
    writeRow(order, n, kept, position);
    kept += <usize>(position >= 0);
  }
}

/**
 * Writes x in order to `sorted`, and the start and end of each run of equal values to `ties`. Returns the count of
 * numbers written there, or −1 if x does not ascend in that order.
 */
export function findTies(x: usize, order: usize, n: usize, sorted: usize, ties: usize): i32 {
  gather(x, order, n, sorted);
  let count = 0;
  for (let i: usize = 1; i < n; i++) {
    if (at(sorted, i) > at(sorted, i - 1)) continue;
    const start = i - 1;
    if (at(sorted, i) !== at(sorted, start)) return -1;
    while (i + 1 < n && at(sorted, i + 1) === at(sorted, start)) i++;
    store<u32>(ties + (count << 2), start);
    store<u32>(ties + (count << 2), i + 1, 4);
    count += 2;
  }
  return count;
}
