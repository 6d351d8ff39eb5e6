// Donors come in blocks of 16. `places` holds, for each block and then each variable, their 16 places as f32.

function squaredGap(places: v128, place: v128): v128 {
  const gap = f32x4.sub(places, place);
  return f32x4.mul(gap, gap);
}

/**
 * Adds the squared distance from one row to each donor to `distances`. For each variable that it has, `row`
 * holds its index as u32, then as f32 its place and the most that the squared difference may be.
 */
export function donorDistances(
  places: usize,
  blocks: usize,
  variables: usize,
  row: usize,
  known: usize,
  distances: usize,
): void {
  for (let block: usize = 0; block < blocks; block++, places += variables << 6, distances += 64) {
    let a = v128.load(distances);
    let b = v128.load(distances, 16);
    let c = v128.load(distances, 32);
    let d = v128.load(distances, 48);
    for (let entry = row; entry < row + known * 12; entry += 12) {
      const donors = places + ((<usize>load<u32>(entry)) << 6);
      const place = v128.load32_splat(entry, 4);
      const cap = v128.load32_splat(entry, 8);
      a = f32x4.add(a, f32x4.pmin(squaredGap(v128.load(donors), place), cap));
      b = f32x4.add(b, f32x4.pmin(squaredGap(v128.load(donors, 16), place), cap));
      c = f32x4.add(c, f32x4.pmin(squaredGap(v128.load(donors, 32), place), cap));
      d = f32x4.add(d, f32x4.pmin(squaredGap(v128.load(donors, 48), place), cap));
    }
    v128.store(distances, a);
    v128.store(distances, b, 16);
    v128.store(distances, c, 32);
    v128.store(distances, d, 48);
  }
}

/** Writes the 16 nearest donors as pairs of an index and a distance, nearest first. */
export function nearestDonors(distances: usize, blocks: usize, nearest: usize): void {
  // Each of a block's 16 lanes holds a donor within that lane's least distance, so 16 lie within the greatest of those.
  const end = distances + (blocks << 6);
  let reach = f32x4.splat(0);
  for (let lanes = distances; lanes < distances + 64; lanes += 16) {
    let least = v128.load(lanes);
    for (let four = lanes; four < end; four += 64) least = f32x4.pmin(least, v128.load(four));
    reach = f32x4.pmax(reach, least);
  }
  reach = f32x4.pmax(reach, f32x4.shuffle(reach, reach, 2, 3, 0, 1));
  reach = f32x4.pmax(reach, f32x4.shuffle(reach, reach, 1, 0, 3, 2));

  // Distances are not negative, so a pair sorts as one 64-bit number.
  const last = nearest + 15 * 8;
  memory.fill(nearest, 255, 16 * 8);
  for (let four = distances, filled = nearest; four < end; four += 16) {
    for (let near = i32x4.bitmask(f32x4.le(v128.load(four), reach)); near !== 0; near &= near - 1) {
      const address = four + ((<usize>ctz(near)) << 2);
      const pair = ((<u64>load<u32>(address)) << 32) | (<u64>((address - distances) >> 2));
      if (pair > load<u64>(last)) continue;
      let hole = filled;
      for (; hole > nearest && load<u64>(hole - 8) > pair; hole -= 8) store<u64>(hole, load<u64>(hole - 8));
      store<u64>(hole, pair);
      if (filled < last) filled += 8;
    }
  }
}
