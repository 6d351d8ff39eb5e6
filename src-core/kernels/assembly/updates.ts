// What other columns would do in a least-squares fit, added or in the place of a term, from its factorisation alone.
// Vectors are taken four at a time, as neighbouring columns of a matrix. The tests compare with explicit refits.
import { entry, invertFactor } from './cholesky';
import { at, dot, put } from './vectors';

/** The fit's number of columns, and the factor L of their Gram matrix. L⁻¹ turns products into coordinates. */
let columns: usize = 0;
let factor: usize = 0;
/** The outcome's coordinates. */
let coordinates: usize = 0;
let terms: usize = 0;
/** Where each term's columns start, and at last their number, in 32 bits. */
let offsets: usize = 0;
/** A term's rows are an orthonormal basis of what only that term spans. They are 0 before its offset. */
let directions: usize = 0;
/** The outcome along each direction. */
let freedOutcome: usize = 0;
/** A column that keeps less than this share of its squares beside the fit adds nothing to it. */
let collinear: f64 = 0;

function offset(t: usize): usize {
  return <usize>load<u32>(offsets + (t << 2));
}

/** Gram-Schmidt on the directions from `start` to before `end`. */
function orthonormalise(start: usize, end: usize): void {
  const length = columns - start;
  for (let i = start; i < end; i++) {
    const own = entry(directions, columns, i, start);
    const before = dot(own, own, length);
    for (let j = start; j < i; j++) {
      const other = entry(directions, columns, j, start);
      const along = dot(own, other, length);
      for (let k: usize = 0; k < length; k++) put(own, k, at(own, k) - along * at(other, k));
    }
    const after = dot(own, own, length);
    const scale = after > 1e-10 * before ? 1 / Math.sqrt(after) : 0;
    for (let k: usize = 0; k < length; k++) put(own, k, at(own, k) * scale);
  }
}

/**
 * Makes this the fit that the other kernels ask about, and writes by how much its residual sum of squares would grow
 * without each term. `room` takes size + 1 rows of `size` values, and is in use for as long as the fit is.
 */
export function setFit(
  l: usize,
  outcome: usize,
  size: usize,
  starts: usize,
  termCount: usize,
  tolerance: f64,
  room: usize,
  losses: usize,
): void {
  columns = size;
  factor = l;
  coordinates = outcome;
  terms = termCount;
  offsets = starts;
  directions = room;
  freedOutcome = entry(room, size, size, 0);
  collinear = tolerance;
  invertFactor(l, size, directions);
  for (let t: usize = 0; t < terms; t++) {
    orthonormalise(offset(t), offset(t + 1));
    let loss: f64 = 0;
    for (let i = offset(t); i < offset(t + 1); i++) {
      put(freedOutcome, i, dot(entry(directions, size, i, 0), outcome, size));
      loss += at(freedOutcome, i) * at(freedOutcome, i);
    }
    put(losses, t, loss);
  }
}

/** Adds `sign` times a weighted sum of so many rows of four values to the four at `sums`. Steps are in bytes. */
function addRows(
  sums: usize,
  sign: f64,
  weights: usize,
  weightStep: usize,
  rows: usize,
  rowStep: usize,
  count: usize,
): void {
  let a = f64x2.splat(0);
  let b = a;
  let c = a;
  let d = a;
  for (; count >= 2; count -= 2, weights += 2 * weightStep, rows += 2 * rowStep) {
    const first = v128.load64_splat(weights);
    const second = v128.load64_splat(weights + weightStep);
    a = f64x2.add(a, f64x2.mul(first, v128.load(rows)));
    b = f64x2.add(b, f64x2.mul(first, v128.load(rows, 16)));
    c = f64x2.add(c, f64x2.mul(second, v128.load(rows + rowStep)));
    d = f64x2.add(d, f64x2.mul(second, v128.load(rows + rowStep, 16)));
  }
  if (count === 1) {
    a = f64x2.add(a, f64x2.mul(v128.load64_splat(weights), v128.load(rows)));
    b = f64x2.add(b, f64x2.mul(v128.load64_splat(weights), v128.load(rows, 16)));
  }
  const signs = f64x2.splat(sign);
  v128.store(sums, f64x2.add(v128.load(sums), f64x2.mul(signs, f64x2.add(a, c))));
  v128.store(sums, f64x2.add(v128.load(sums, 16), f64x2.mul(signs, f64x2.add(b, d))), 16);
}

/** Turns four vectors' products with the fit's columns into their coordinates, in a matrix of this width. */
function toCoordinates(x: usize, width: usize): void {
  for (let i: usize = 0; i < columns; i++) {
    const row = entry(x, width, i, 0);
    const pivot = load<f64>(entry(factor, columns, i, i));
    const scale = f64x2.splat(pivot === 0 ? 0 : 1 / pivot);
    addRows(row, -1, entry(factor, columns, i, 0), 8, x, width << 3, i);
    v128.store(row, f64x2.mul(v128.load(row), scale));
    v128.store(row, f64x2.mul(v128.load(row, 16), scale), 16);
  }
}

/** From four vectors' coordinates, writes their parts along the directions of term t, to those rows of `freed`. */
function free(t: usize, x: usize, freed: usize, width: usize): void {
  const start = offset(t);
  for (let i = start; i < offset(t + 1); i++) {
    const row = entry(freed, width, i, 0);
    v128.store(row, f64x2.splat(0));
    v128.store(row, f64x2.splat(0), 16);
    const direction = entry(directions, columns, i, start);
    addRows(row, 1, direction, 8, entry(x, width, start, 0), width << 3, columns - start);
  }
}

/** Adds `sign` times X'X to the first size + 1 rows of a lower triangle. X has so many rows. */
function addProducts(system: usize, sign: f64, x: usize, rows: usize, size: usize, width: usize): void {
  for (let j: usize = 0; j <= size; j++) {
    for (let k: usize = 0; k <= j && k < size; k += 4) {
      addRows(entry(system, width, j, k), sign, x + (j << 3), width << 3, x + (k << 3), width << 3, rows);
    }
  }
}

/** Cholesky's method, column by column. The last row becomes what each function adds to the fit. */
function eliminate(system: usize, size: usize, width: usize, squares: usize, gains: usize): void {
  let gain: f64 = 0;
  for (let j: usize = 0; j < size; j++) {
    const pivotRow = entry(system, width, j, 0);
    let scale: f64 = 0;
    for (let i = j; i <= size; i++) {
      const row = entry(system, width, i, 0);
      let value = at(row, j);
      for (let k: usize = 0; k < j; k++) value -= at(row, k) * at(pivotRow, k);
      if (i === j && value > collinear * at(squares, j)) scale = 1 / Math.sqrt(value);
      put(row, j, value * scale);
    }
    const part = load<f64>(entry(system, width, size, j));
    put(gains, j, (gain += part * part));
  }
}

/**
 * What a variable's first 1, 2, … `size` functions explain in the place of each term from `first` to before `end`, a
 * row of `gains` for each. The place after the last term is that of an addition. `products` has a row for each of the
 * fit's columns and one for the outcome; it and `gram` have a column for each of the variable's `all` functions.
 * `room` takes 2·(columns + size) + 3 rows of size + 4 values.
 */
export function tryVariable(
  products: usize,
  gram: usize,
  all: usize,
  size: usize,
  first: usize,
  end: usize,
  room: usize,
  gains: usize,
): void {
  // The outcome rides along as the column after the functions.
  const width = (size + 4) & ~3;
  const x = room;
  const system = entry(x, width, columns, 0);
  const work = entry(system, width, size + 1, 0);
  const freed = entry(work, width, size + 1, 0);
  const squares = entry(freed, width, columns, 0);
  memory.fill(x, 0, work - x);
  for (let j: usize = 0; j < size; j++) {
    for (let i: usize = 0; i < columns; i++) put(x, i * width + j, at(products, i * all + j));
    for (let k: usize = 0; k <= j; k++) put(system, j * width + k, at(gram, j * all + k));
    put(system, size * width + j, at(products, columns * all + j));
    put(squares, j, at(gram, j * all + j));
  }
  for (let j: usize = 0; j < size; j += 4) toCoordinates(x + (j << 3), width);
  for (let i: usize = 0; i < columns; i++) put(x, i * width + size, at(coordinates, i));
  addProducts(system, -1, x, columns, size, width);

  for (let t = first; t < end; t++, gains += size << 3) {
    memory.copy(work, system, work - system);
    if (t < terms) {
      for (let j: usize = 0; j < size; j += 4) free(t, x + (j << 3), freed + (j << 3), width);
      for (let i = offset(t); i < offset(t + 1); i++) put(freed, i * width + size, at(freedOutcome, i));
      addProducts(work, 1, entry(freed, width, offset(t), 0), offset(t + 1) - offset(t), size, width);
    }
    eliminate(work, size, width, squares, gains);
  }
}

/** What a column explains, from the squares of its part outside a model and that part's product with the outcome. */
function lineGain(rest: v128, gradient: v128): v128 {
  const gain = f64x2.div(f64x2.mul(gradient, gradient), rest);
  return v128.and(gain, f64x2.gt(rest, f64x2.splat(collinear)));
}

/**
 * What each of so many columns of unit length explains by itself: in the place of each term, and as an addition, a
 * row of `gains` for each. `products` has a row for each of the fit's columns and one for the outcome. `count` is a
 * multiple of four, and `room` takes 8 values for each of the fit's columns.
 */
export function tryLines(products: usize, count: usize, room: usize, gains: usize): void {
  const x = room;
  const freed = entry(room, 4, columns, 0);
  for (let j: usize = 0; j < count; j += 4) {
    for (let i: usize = 0; i < columns; i++) {
      v128.store(x + (i << 5), v128.load(entry(products, count, i, j)));
      v128.store(x + (i << 5), v128.load(entry(products, count, i, j), 16), 16);
    }
    toCoordinates(x, 4);
    for (let t: usize = 0; t < terms; t++) free(t, x, freed, 4);

    for (let pair: usize = 0; pair < 4; pair += 2) {
      let rest = f64x2.splat(1);
      let gradient = v128.load(entry(products, count, columns, j + pair));
      for (let i: usize = 0; i < columns; i++) {
        const part = v128.load(entry(x, 4, i, pair));
        rest = f64x2.sub(rest, f64x2.mul(part, part));
        gradient = f64x2.sub(gradient, f64x2.mul(part, f64x2.splat(at(coordinates, i))));
      }
      v128.store(entry(gains, count, terms, j + pair), lineGain(rest, gradient));
      for (let t: usize = 0; t < terms; t++) {
        let restWithout = rest;
        let gradientWithout = gradient;
        for (let i = offset(t), end = offset(t + 1); i < end; i++) {
          const part = v128.load(entry(freed, 4, i, pair));
          restWithout = f64x2.add(restWithout, f64x2.mul(part, part));
          gradientWithout = f64x2.add(gradientWithout, f64x2.mul(part, f64x2.splat(at(freedOutcome, i))));
        }
        v128.store(entry(gains, count, t, j + pair), lineGain(restWithout, gradientWithout));
      }
    }
  }
}
