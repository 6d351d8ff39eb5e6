// The search for the places at which an effect jumps. The tests compare with fitting at every place.
import { readRow } from './rows';
import { at, dot, put, total } from './vectors';

/** Running sums over the rows in their order, at each place where the effect could jump and at both ends. */
let counts: usize = 0;
let sumsX: usize = 0;
let sumsY: usize = 0;
let places: usize = 0;
/** Σx² and Σxy over all rows. */
let totalXx: f64 = 0;
let totalXy: f64 = 0;
let minRows: f64 = 0;

/**
 * Finds the places, at least `spacing` rows apart, between different `values`. x is the variable as a centred line,
 * and y the residuals to explain. `room` takes 3·(n / spacing + 2) values, and is in use until the search is done.
 */
export function findPlaces(
  order: usize,
  values: usize,
  x: usize,
  y: usize,
  n: usize,
  spacing: usize,
  fewestRows: f64,
  room: usize,
): void {
  const bytes = (n / spacing + 2) << 3;
  counts = room;
  sumsX = room + bytes;
  sumsY = room + 2 * bytes;
  totalXx = dot(x, x, n);
  totalXy = dot(x, y, n);
  minRows = fewestRows;
  places = 0;
  let sumX: f64 = 0;
  let sumY: f64 = 0;
  for (let i: usize = 0, next: usize = 0; i <= n; i++) {
    const row = i < n ? readRow(order, n, i) : 0;
    if (i === 0 || i === n || (i >= next && at(values, row) > at(values, readRow(order, n, i - 1)))) {
      put(counts, places, <f64>i);
      put(sumsX, places, sumX);
      put(sumsY, places++, sumY);
      next = i + spacing;
    }
    sumX += at(x, row);
    sumY += at(y, row);
  }
}

/** The place at which stretch s starts, with so many jumps at the places `taken`. */
function bound(taken: usize, jumps: usize, s: usize): usize {
  return s === 0 ? 0 : s > jumps ? places - 1 : <usize>load<u32>(taken + ((s - 1) << 2));
}

/** Each stretch has its own level, which takes Σu·Σv/m from the products of u and v. This leaves one stretch out. */
function levelsBut(u: usize, v: usize, taken: usize, jumps: usize, leftOut: usize): f64 {
  let sum: f64 = 0;
  for (let s: usize = 0; s <= jumps; s++) {
    const from = bound(taken, jumps, s);
    const to = bound(taken, jumps, s + 1);
    if (s === leftOut) continue;
    sum += ((at(u, to) - at(u, from)) * (at(v, to) - at(v, from))) / (at(counts, to) - at(counts, from));
  }
  return sum;
}

/**
 * Puts among the ascending places `taken` the one more that explains most, and returns the sum of squares that all
 * explain; 0 if there is no room for another. With `sloped`, the stretches share a slope.
 */
function addJump(taken: usize, jumps: usize, sloped: bool): f64 {
  let best: usize = 0;
  let most: f64 = 0;
  for (let s: usize = 0; s <= jumps; s++) {
    const from = bound(taken, jumps, s);
    const to = bound(taken, jumps, s + 1);
    const yy = levelsBut(sumsY, sumsY, taken, jumps, s);
    const xx = totalXx - levelsBut(sumsX, sumsX, taken, jumps, s);
    const xy = totalXy - levelsBut(sumsX, sumsY, taken, jumps, s);
    for (let place = from + 1; place < to; place++) {
      // The two lanes are the stretches to the left and to the right of the place.
      const rows = sides(counts, from, place, to);
      if (v128.any_true(f64x2.lt(rows, f64x2.splat(minRows)))) continue;
      const shares = f64x2.div(f64x2.splat(1), rows);
      const y = sides(sumsY, from, place, to);
      let explained = yy + total(f64x2.mul(f64x2.mul(y, shares), y));
      if (sloped) {
        const x = sides(sumsX, from, place, to);
        const meanX = f64x2.mul(x, shares);
        const spread = xx - total(f64x2.mul(meanX, x));
        const product = xy - total(f64x2.mul(meanX, y));
        if (spread > 1e-6 * totalXx) explained += (product * product) / spread;
      }
      if (explained > most * (1 + 1e-9)) {
        best = place;
        most = explained;
      }
    }
  }
  if (best === 0) return 0;
  let slot = taken + (jumps << 2);
  for (; slot > taken && <usize>load<u32>(slot - 4) > best; slot -= 4) store<u32>(slot, load<u32>(slot - 4));
  store<u32>(slot, best);
  return most;
}

/** What running sums gain from `from` to `place`, and from there to `to`. */
function sides(sums: usize, from: usize, place: usize, to: usize): v128 {
  return f64x2(at(sums, place) - at(sums, from), at(sums, to) - at(sums, place));
}

/**
 * Adds a jump to those at the places `taken`, then places each again given the others. Writes to `rowsBelow` how many
 * rows lie below each, and returns what `addJump` does. Both lists are of 32 bits, with room for the new jump.
 */
export function placeJumps(taken: usize, jumps: usize, sloped: bool, rowsBelow: usize): f64 {
  let explained = addJump(taken, jumps, sloped);
  if (explained === 0) return 0;
  const bytes = (jumps + 1) << 2;
  const before = rowsBelow;
  memory.copy(before, taken, bytes);
  for (let next = before; jumps > 0 && next < before + bytes; next += 4) {
    let slot = taken;
    while (load<u32>(slot) !== load<u32>(next)) slot += 4;
    memory.copy(slot, slot + 4, taken + bytes - slot - 4);
    explained = addJump(taken, jumps, sloped);
    if (explained === 0) return 0;
  }
  for (let j: usize = 0; j < bytes; j += 4) {
    store<u32>(rowsBelow + j, <u32>at(counts, <usize>load<u32>(taken + j)));
  }
  return explained;
}
