// Columns as one byte for each row, and the sums of vectors by those bytes.
import { at, put } from './vectors';

/**
 * Writes each row's bin, and adds to that bin's count and total of (x − centre) / scale. The bins are 1/32 of the scale
 * wide at the centre and twice as wide with each doubling of the distance: they are the leading bits of 1 + distance.
 */
export function fillBins(x: usize, n: usize, centre: f64, scale: f64, bins: usize, tallies: usize): void {
  const factor = 1 / scale;
  for (let row: usize = 0; row < n; row++) {
    const distance = (at(x, row) - centre) * factor;
    const steps = min<i32>(<i32>(reinterpret<u64>(1 + Math.abs(distance)) >> 47) - (1023 << 5), 127);
    const bin = <usize>(128 + (steps ^ -(<i32>(distance < 0))));
    store<u8>(bins + row, bin);
    put(tallies, 2 * bin, at(tallies, 2 * bin) + 1);
    put(tallies, 2 * bin + 1, at(tallies, 2 * bin + 1) + distance);
  }
}

/** Adds four interleaved vectors of single precision to four interleaved sums for each bin, which are of double. */
export function sumByBin(bins: usize, n: usize, quartet: usize, sums: usize): void {
  for (let row: usize = 0; row < n; row++) {
    const own = sums + ((<usize>load<u8>(bins + row)) << 5);
    const four = quartet + (row << 4);
    v128.store(own, f64x2.add(v128.load(own), f64x2.promote_low_f32x4(v128.load64_zero(four))));
    v128.store(own, f64x2.add(v128.load(own, 16), f64x2.promote_low_f32x4(v128.load64_zero(four, 8))), 16);
  }
}
