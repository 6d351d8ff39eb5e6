// Functions that are given at knots and linear between them. Per row, `cell` is the knot below it, in 16 bits, and
// `fraction` how far it is towards the next. The tests compare with the functions written out on the rows.
import { cholesky, entry, invertFactor } from './cholesky';
import { at, dot, put } from './vectors';

function cellAt(cell: usize, row: usize): usize {
  return <usize>load<u16>(cell + (row << 1));
}

/** Writes each row's cell and fraction. The last knot starts no cell. */
export function placeRows(
  x: usize,
  n: usize,
  knots: usize,
  count: usize,
  cell: usize,
  fraction: usize,
): void {
  for (let row: usize = 0; row < n; row++) {
    const value = at(x, row);
    let low: usize = 0;
    for (let span = count - 1; span > 1; span -= span >> 1) {
      low += (span >> 1) * <usize>(at(knots, low + (span >> 1)) <= value);
    }
    const length = at(knots, low + 1) - at(knots, low);
    store<u16>(cell + (row << 1), low);
    put(fraction, row, length > 0 ? (value - at(knots, low)) / length : 0);
  }
}

/** Centres the functions over the rows, in place, and writes their products. `room` takes 4 values per knot. */
export function centreAndMultiply(
  cell: usize,
  fraction: usize,
  n: usize,
  functions: usize,
  size: usize,
  knots: usize,
  room: usize,
  gram: usize,
): void {
  // The knots' tent functions have a tridiagonal Gram matrix.
  const diagonal = room;
  const beside = entry(room, knots, 1, 0);
  const mass = entry(room, knots, 2, 0);
  const weighed = entry(room, knots, 3, 0);
  memory.fill(room, 0, weighed - room);
  for (let row: usize = 0; row < n; row++) {
    const k = cellAt(cell, row);
    const above = at(fraction, row);
    put(diagonal, k, at(diagonal, k) + (1 - above) * (1 - above));
    put(diagonal, k + 1, at(diagonal, k + 1) + above * above);
    put(beside, k, at(beside, k) + above * (1 - above));
  }
  for (let k: usize = 0; k < knots; k++) {
    put(mass, k, at(diagonal, k) + (k > 0 ? at(beside, k - 1) : 0) + at(beside, k));
  }

  for (let j: usize = 0; j < size; j++) {
    const f = entry(functions, knots, j, 0);
    const centre = dot(f, mass, knots) / <f64>n;
    for (let k: usize = 0; k < knots; k++) {
      put(f, k, at(f, k) - centre);
      put(weighed, k, at(diagonal, k) * at(f, k));
      if (k === 0) continue;
      put(weighed, k, at(weighed, k) + at(beside, k - 1) * at(f, k - 1));
      put(weighed, k - 1, at(weighed, k - 1) + at(beside, k - 1) * at(f, k));
    }
    for (let i: usize = 0; i <= j; i++) {
      const product = dot(weighed, entry(functions, knots, i, 0), knots);
      put(gram, j * size + i, product);
      put(gram, i * size + j, product);
    }
  }
}

/**
 * The first function whose new part, at unit length, needs more than `most` times its own squares from the functions
 * that make it up; `size` if none does. `l` is the factor of `gram`, and `room` takes a matrix.
 */
function firstUnstable(gram: usize, l: usize, size: usize, most: f64, room: usize): usize {
  invertFactor(l, size, room);
  for (let j: usize = 0; j < size; j++) {
    let squares: f64 = 0;
    for (let k: usize = 0; k <= j; k++) {
      const coefficient = at(room, k * size + j);
      squares += coefficient * coefficient * at(gram, k * size + k);
    }
    if (squares > most) return j;
  }
  return size;
}

/**
 * Closes up the functions and their Gram matrix over those that add less than this share of new variance to the ones
 * before, or add it only by more cancellation than `most`. Lists the indices of the rest in 32 bits, and returns their
 * number. `room` takes two matrices.
 */
export function keepNovel(
  functions: usize,
  size: usize,
  knots: usize,
  gram: usize,
  share: f64,
  most: f64,
  room: usize,
  kept: usize,
): usize {
  for (let unstable: usize = 0; unstable < size;) {
    memory.copy(room, gram, (size * size) << 3);
    cholesky(room, size, share);
    unstable = firstUnstable(gram, room, size, most, entry(room, size, size, 0));
    // Without variance of its own, the next factor leaves it out.
    if (unstable < size) put(gram, unstable * size + unstable, 0);
  }
  let count: usize = 0;
  for (let j: usize = 0; j < size; j++) {
    if (at(room, j * size + j) > 1e-4) store<u32>(kept + (count++ << 2), j);
  }
  for (let j: usize = 0; j < count; j++) {
    const from = <usize>load<u32>(kept + (j << 2));
    memory.copy(entry(functions, knots, j, 0), entry(functions, knots, from, 0), knots << 3);
    for (let k: usize = 0; k < count; k++) {
      put(gram, j * count + k, at(gram, from * size + <usize>load<u32>(kept + (k << 2))));
    }
  }
  return count;
}

/** Writes each function's product with v. `room` takes 3 values per knot. */
export function project(
  cell: usize,
  fraction: usize,
  v: usize,
  n: usize,
  functions: usize,
  size: usize,
  knots: usize,
  room: usize,
  products: usize,
): void {
  // Per cell, the sum of v and the part of it that goes to the knot above.
  memory.fill(room, 0, knots << 4);
  for (let row: usize = 0; row < n; row++) {
    const sums = room + (cellAt(cell, row) << 4);
    store<f64>(sums, load<f64>(sums) + at(v, row));
    store<f64>(sums, load<f64>(sums, 8) + at(v, row) * at(fraction, row), 8);
  }
  const totals = room + (knots << 4);
  for (let k: usize = 0; k < knots; k++) {
    put(totals, k, at(room, 2 * k) - at(room, 2 * k + 1) + (k > 0 ? at(room, 2 * k - 1) : 0));
  }
  for (let j: usize = 0; j < size; j++) put(products, j, dot(entry(functions, knots, j, 0), totals, knots));
}
