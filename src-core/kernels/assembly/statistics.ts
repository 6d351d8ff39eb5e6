// The statistics of the three tests. Their twins are `explained`, `smoothShare` and `dot` in plain TypeScript.
import { gather, rowBytes } from './rows';
import { at, dot, put, total } from './vectors';

export const LINEAR = 0;
export const DCOL = 1;

const CACHE_LINE = 64;
/** Beyond so many bytes, the processor sees the pattern by itself. */
const MOST_FETCHED = 4096;

/** One predictor. selection/bounded/columns.ts writes these fields in this order. */
@unmanaged
class Column {
  /** Its values, centred and of unit length. */
  unit: usize;
  order: usize;
  ties: usize;
  tiesEnd: usize;
  groups: usize;
  unordered: u32;
  /** With `rank` 0, the 5 × 5 matrix that makes the cosines orthonormal. Else `rank` columns of one value per group. */
  basis: usize;
  rank: usize;
}

export const COLUMN_BYTES = offsetof<Column>();

let n: usize = 0;
let z: usize = 0;
/** Room for z in a predictor's order. */
let sorted: usize = 0;
/** cos(πi/2n) for i = 0..2n. */
let halfSteps: usize = 0;
/** For each pair of positions in the first half, the five cosines at both. */
let cosines: usize = 0;
/** Room for five sums. */
let sums: usize = 0;

export function setTables(
  rows: usize,
  outcome: usize,
  room: usize,
  half: usize,
  pairs: usize,
  five: usize,
): void {
  n = rows;
  z = outcome;
  sorted = room;
  halfSteps = half;
  cosines = pairs;
  sums = five;
}

function sumBetween(x: usize, start: usize, end: usize): f64 {
  let sum: f64 = 0;
  if (end - start >= 8) {
    let first = f64x2.splat(0);
    let second = first;
    for (; start + 4 <= end; start += 4) {
      first = f64x2.add(first, v128.load(x + (start << 3)));
      second = f64x2.add(second, v128.load(x + (start << 3), 16));
    }
    sum = total(f64x2.add(first, second));
  }
  for (; start < end; start++) sum += at(x, start);
  return sum;
}

/** With each tied group replaced by its mean, D is the sum of squared differences plus the groups' sums of squares. */
function explained(column: Column): f64 {
  const b = sorted;
  gather(z, column.order, n, b);
  let within: f64 = 0;
  let toNeighbours: f64 = 0;
  for (let tie = column.ties; tie < column.tiesEnd; tie += 8) {
    const start = <usize>load<u32>(tie);
    const end = <usize>load<u32>(tie, 4);
    const share = 1 / <f64>(<i32>(end - start));
    const mean = sumBetween(b, start, end) * share;
    let squares: f64 = 0;
    for (let i = start; i < end; i++) {
      squares += (at(b, i) - mean) * (at(b, i) - mean);
      put(b, i, mean);
    }
    within += squares;
    toNeighbours += squares * share * (start === 0 || end === n ? 0.5 : 1);
  }
  if (column.unordered) return 1 - within - <f64>(column.groups - 1) / <f64>(n - 1);
  const ends = at(b, 0) * at(b, 0) + at(b, n - 1) * at(b, n - 1);
  return dot(b, b + 8, n - 1) + ends / 2 - toNeighbours;
}

/** Adds `weight` times the five cosines at the middle of the positions from `start` to before `end`. */
function addCosines(start: usize, end: usize, weight: f64): void {
  const first = at(halfSteps, start + end);
  let previous = weight;
  let current = weight * first;
  for (let k: usize = 0; k < 5; k++) {
    put(sums, k, at(sums, k) + current);
    const next = 2 * first * current - previous;
    previous = current;
    current = next;
  }
}

function cosineShare(column: Column): f64 {
  const b = sorted;
  for (let k: usize = 0; k < 5; k++) put(sums, k, 0);
  for (let tie = column.ties; tie < column.tiesEnd; tie += 8) {
    const start = <usize>load<u32>(tie);
    const end = <usize>load<u32>(tie, 4);
    addCosines(start, end, sumBetween(b, start, end));
    for (let i = start; i < end; i++) put(b, i, 0);
  }
  // The even cosines are symmetric about the middle and the odd ones antisymmetric, so both ends go at once.
  let c1 = f64x2.splat(0);
  let c2 = c1;
  let c3 = c1;
  let c4 = c1;
  let c5 = c1;
  const paired = (n >> 2) << 1;
  let high = b + ((n - 2) << 3);
  for (let low = b, table = cosines; low < b + (paired << 3); low += 16, high -= 16, table += 80) {
    const mirrored = f64x2.shuffle(v128.load(high), v128.load(high), 1, 0);
    const even = f64x2.add(v128.load(low), mirrored);
    const odd = f64x2.sub(v128.load(low), mirrored);
    c1 = f64x2.add(c1, f64x2.mul(odd, v128.load(table)));
    c2 = f64x2.add(c2, f64x2.mul(even, v128.load(table, 16)));
    c3 = f64x2.add(c3, f64x2.mul(odd, v128.load(table, 32)));
    c4 = f64x2.add(c4, f64x2.mul(even, v128.load(table, 48)));
    c5 = f64x2.add(c5, f64x2.mul(odd, v128.load(table, 64)));
  }
  for (let i = paired; i < n - paired; i++) addCosines(i, i + 1, at(b, i));
  const s1 = at(sums, 0) + total(c1);
  const s2 = at(sums, 1) + total(c2);
  const s3 = at(sums, 2) + total(c3);
  const s4 = at(sums, 3) + total(c4);
  const s5 = at(sums, 4) + total(c5);
  let share: f64 = 0;
  for (let row = column.basis; row < column.basis + 200; row += 40) {
    const part = at(row, 0) * s1 + at(row, 1) * s2 + at(row, 2) * s3 + at(row, 3) * s4 + at(row, 4) * s5;
    share += part * part;
  }
  return share;
}

function basisShare(column: Column): f64 {
  const b = sorted;
  let group: usize = 0;
  let position: usize = 0;
  for (let tie = column.ties; tie < column.tiesEnd; tie += 8) {
    const start = <usize>load<u32>(tie);
    while (position < start) put(b, group++, at(b, position++));
    position = <usize>load<u32>(tie, 4);
    put(b, group++, sumBetween(b, start, position));
  }
  while (position < n) put(b, group++, at(b, position++));
  let share: f64 = 0;
  for (let k: usize = 0; k < column.rank; k++) {
    const part = dot(b, column.basis + ((k * group) << 3), group);
    share += part * part;
  }
  return share;
}

/**
 * A test's statistic, on a scale where it moves no further than z does: the correlation, half of `explained`, or the
 * root of the smooth share.
 */
export function evaluate(test: i32, address: usize): f64 {
  const column = changetype<Column>(address);
  if (test === LINEAR) return dot(column.unit, z, n);
  if (test === DCOL) return explained(column) / 2;
  gather(z, column.order, n, sorted);
  return Math.sqrt(column.rank === 0 ? cosineShare(column) : basisShare(column));
}

/** Brings the start of what `evaluate` will read into the cache. WebAssembly has no prefetch, so it reads, and sums. */
export function fetch(test: i32, address: usize): u32 {
  const column = changetype<Column>(address);
  const start = test === LINEAR ? column.unit : column.order;
  const end = start + min<usize>(n * (test === LINEAR ? 8 : rowBytes(n)), MOST_FETCHED);
  let sum: u32 = 0;
  for (let line = start; line < end; line += CACHE_LINE) sum += load<u8>(line);
  return sum;
}

/** For each vector in turn, its product with each predictor that is a varying number, and 0 for the others. */
export function products(
  columns: usize,
  count: usize,
  vectors: usize,
  vectorCount: usize,
  results: usize,
): void {
  for (let j: usize = 0; j < count; j++) {
    const column = changetype<Column>(columns + j * COLUMN_BYTES);
    const numeric = column.groups > 1 && !column.unordered;
    for (let k: usize = 0; k < vectorCount; k++) {
      put(results, k * count + j, numeric ? dot(column.unit, vectors + ((k * n) << 3), n) : 0);
    }
  }
}
