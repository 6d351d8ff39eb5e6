import { clamp, extent, mean } from './vectors';

/**
 * How many independent rows these values are worth, when rows of one group resemble each other: n over Kish's
 * design effect, with the intraclass correlation of a one-way analysis of variance.
 */
export function effectiveRows(values: Float64Array, groups: Int32Array | undefined): number {
  const n = values.length;
  if (!groups) return n;
  const sizes = new Float64Array(extent(groups)[1] + 1);
  const sums = new Float64Array(sizes.length);
  const centre = mean(values);
  let total = 0;
  groups.forEach((group, i) => {
    sizes[group]++;
    sums[group] += values[i] - centre;
    total += (values[i] - centre) ** 2;
  });

  let count = 0;
  let between = 0;
  let typicalSize = 0;
  sizes.forEach((size, group) => {
    if (size === 0) return;
    count++;
    between += sums[group] ** 2 / size;
    typicalSize += (size * size) / n;
  });
  if (count === n) return n;
  if (count === 1 || total === 0) return count;

  const meanBetween = between / (count - 1);
  const meanWithin = (total - between) / (n - count);
  const adjustedSize = (n - typicalSize) / (count - 1);
  const intraclass = (meanBetween - meanWithin) / (meanBetween + (adjustedSize - 1) * meanWithin);
  return n / (1 + (typicalSize - 1) * clamp(intraclass, 0, 1));
}
