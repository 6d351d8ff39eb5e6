// A quick look at each of very many columns, against four vectors at a time and in single precision. It only ranks.
// Its twin is `plainScores` in test/core/kernels/rough.test.ts.
import { rowAt } from './rows';
import { at, put, unitVector } from './vectors';

/** The smooth statistic takes the sums of so many equal stretches of a column's order. */
const STRETCHES: usize = 16;
const COSINES: usize = 5;

let rows: usize = 0;
/** For each row, where its four values stand in a quartet, in bytes; negative for one that takes no part. */
let places: usize = 0;
/** Four vectors each, interleaved. */
let quartets: usize = 0;
let quartetBytes: usize = 0;
/** For each cosine, its value in each stretch. */
let cosines: usize = 0;
/** The rows of the column in hand that take part and have a value, ascending: their places, and their values. */
let sortedPlaces: usize = 0;
let sortedValues: usize = 0;
let stretchSums: usize = 0;

/** `room` takes 12 bytes for each row, and 1024 more. */
export function setRough(all: usize, placesOfRows: usize, vectors: usize, length: usize, room: usize): void {
  rows = all;
  places = placesOfRows;
  quartets = vectors;
  quartetBytes = length << 4;
  stretchSums = room;
  cosines = room + 256;
  sortedValues = room + 640;
  sortedPlaces = sortedValues + ((all + 1) << 3);
  for (let k: usize = 0; k < COSINES; k++) {
    for (let s: usize = 0; s < STRETCHES; s++) {
      const angle = (Math.PI * <f64>(k + 1) * (<f64>s + 0.5)) / <f64>STRETCHES;
      store<f32>(cosines + ((k * STRETCHES + s) << 2), <f32>Math.cos(angle));
    }
  }
}

/** Returns how many rows it has kept. */
function keepKnown<Row>(values: usize, order: usize): usize {
  let kept: usize = 0;
  for (let i: usize = 0; i < rows; i++) {
    const row = rowAt<Row>(order, i);
    const place = load<i32>(places + (row << 2));
    const value = at(values, row);
    store<i32>(sortedPlaces + (kept << 2), place);
    put(sortedValues, kept, value);
    kept += (<usize>(place >= 0)) & (<usize>(value === value));
  }
  return kept;
}

function fourAt(quartet: usize, i: usize): v128 {
  return v128.load(quartet + <usize>load<u32>(sortedPlaces + (i << 2)));
}

function weighted(quartet: usize, i: usize): v128 {
  return f32x4.mul(v128.load32_splat(sortedValues + (i << 2)), fourAt(quartet, i));
}

function lineScores(quartet: usize, n: usize): v128 {
  let a = f32x4.splat(0);
  let b = a;
  let c = a;
  let d = a;
  let i: usize = 0;
  for (; i + 4 <= n; i += 4) {
    a = f32x4.add(a, weighted(quartet, i));
    b = f32x4.add(b, weighted(quartet, i + 1));
    c = f32x4.add(c, weighted(quartet, i + 2));
    d = f32x4.add(d, weighted(quartet, i + 3));
  }
  for (; i < n; i++) a = f32x4.add(a, weighted(quartet, i));
  return f32x4.abs(f32x4.add(f32x4.add(a, b), f32x4.add(c, d)));
}

/** Writes the smooth scores, and after them those of the neighbours. */
function shapeScores(quartet: usize, n: usize, scores: usize): void {
  let neighbours = f32x4.splat(0);
  let previous = neighbours;
  let total = neighbours;
  for (let s: usize = 0, i: usize = 0; s < STRETCHES; s++) {
    let sum = f32x4.splat(0);
    for (const end = ((s + 1) * n) / STRETCHES; i < end; i++) {
      const four = fourAt(quartet, i);
      sum = f32x4.add(sum, four);
      neighbours = f32x4.add(neighbours, f32x4.mul(four, previous));
      previous = four;
    }
    v128.store(stretchSums + (s << 4), sum);
    total = f32x4.add(total, sum);
  }
  const mean = f32x4.div(total, f32x4.splat(<f32>n));
  for (let s: usize = 0; s < STRETCHES; s++) {
    const size = f32x4.splat(<f32>(((s + 1) * n) / STRETCHES - (s * n) / STRETCHES));
    v128.store(stretchSums + (s << 4), f32x4.sub(v128.load(stretchSums + (s << 4)), f32x4.mul(size, mean)));
  }
  let smooth = f32x4.splat(0);
  for (let k: usize = 0; k < COSINES; k++) {
    let part = f32x4.splat(0);
    for (let s: usize = 0; s < STRETCHES; s++) {
      const cosine = v128.load32_splat(cosines + ((k * STRETCHES + s) << 2));
      part = f32x4.add(part, f32x4.mul(cosine, v128.load(stretchSums + (s << 4))));
    }
    smooth = f32x4.add(smooth, f32x4.mul(part, part));
  }
  v128.store(scores, f32x4.div(smooth, f32x4.splat(<f32>n)));
  v128.store(scores, f32x4.div(neighbours, f32x4.splat(Mathf.sqrt(<f32>n))), 16);
}

/**
 * Scores one column, given its order over all rows. For each of `count` quartets it writes four absolute products with
 * the column at unit length; then, for each of the first `shaped`, four smooth scores and four sums of the products of
 * neighbours. Returns how many rows have a value, or 0 for a constant column, which gets no scores.
 */
export function roughScores(values: usize, order: usize, count: usize, shaped: usize, scores: usize): usize {
  const n =
    rows <= 256
      ? keepKnown<u8>(values, order)
      : rows <= 65536
        ? keepKnown<u16>(values, order)
        : keepKnown<u32>(values, order);
  const range = n > 0 ? at(sortedValues, n - 1) - at(sortedValues, 0) : 0;
  if (range === 0) return 0;
  unitVector(sortedValues, n, range);
  for (let i: usize = 0; i < n; i++) store<f32>(sortedValues + (i << 2), <f32>at(sortedValues, i));
  for (let q: usize = 0; q < count; q++)
    v128.store(scores + (q << 4), lineScores(quartets + q * quartetBytes, n));
  for (let q: usize = 0; q < shaped; q++)
    shapeScores(quartets + q * quartetBytes, n, scores + ((count + 2 * q) << 4));
  return n;
}
