import { quantile } from '../../math/vectors';

// The Hilbert-Schmidt independence criterion, by the unbiased estimator of Song, Smola, Gretton, Bedo and Borgwardt
// (2012). It is a weighted sum over pairs of rows of the predictors' kernel, with weights from the outcome alone.

/** Rows are paired within blocks of consecutive rows. Arrays over pairs list (a, b < a) for each a in turn. */
export interface Pairs {
  /** For each row, the first row of its block. */
  readonly firsts: Int32Array;
  readonly count: number;
}

/** As few blocks as keep the pairs within about `most`. The mean of the blocks' estimates is still unbiased. */
export function pairRows(rows: number, most: number): Pairs {
  const blocks = Math.ceil((rows * (rows - 1)) / 2 / most);
  const firsts = new Int32Array(rows);
  for (let block = 1; block < blocks; block++) {
    const first = Math.floor((block * rows) / blocks);
    firsts.fill(first, first);
  }
  return { firsts, count: firsts.reduce((total, first, row) => total + row - first, 0) };
}

/** Adds `factor` times each pair's squared difference in x. */
export function addDistances(
  { firsts }: Pairs,
  distances: Float64Array,
  factor: number,
  x: Float64Array,
): void {
  for (let a = 0, pair = 0; a < x.length; a++) {
    const own = x[a];
    for (let b = firsts[a]; b < a; b++) distances[pair++] += factor * (own - x[b]) * (own - x[b]);
  }
}

/** Σ over pairs of weight times the squared difference in x. */
export function weighDistances({ firsts }: Pairs, weights: Float64Array, x: Float64Array): number {
  let even = 0;
  let odd = 0;
  for (let a = 0, pair = 0; a < x.length; a++) {
    const own = x[a];
    let b = firsts[a];
    for (; b + 1 < a; b += 2, pair += 2) {
      even += weights[pair] * (own - x[b]) * (own - x[b]);
      odd += weights[pair + 1] * (own - x[b + 1]) * (own - x[b + 1]);
    }
    if (b < a) even += weights[pair++] * (own - x[b]) * (own - x[b]);
  }
  return even + odd;
}

/** A Gaussian kernel as wide as the median distance between unequal outcomes. On two classes it is the linear one, scaled. */
export function outcomeKernel(pairs: Pairs, outcome: Float64Array): Float64Array {
  const distances = new Float64Array(pairs.count);
  addDistances(pairs, distances, 1, outcome);
  const positive = distances.filter((distance) => distance > 0).sort();
  const width = positive.length > 0 ? 2 * quantile(positive, 0.5) : 1;
  return distances.map((distance) => Math.exp(-distance / width));
}

/** The weights whose product with the predictors' kernel is HSIC: the outcome's kernel, U-centred in each block. */
export function hsicWeights({ firsts }: Pairs, kernel: Float64Array): Float64Array {
  const rows = firsts.length;
  const eachPair = (visit: (a: number, b: number, pair: number) => void) => {
    for (let a = 0, pair = 0; a < rows; a++) for (let b = firsts[a]; b < a; b++) visit(a, b, pair++);
  };
  const sizes = new Int32Array(rows);
  for (const first of firsts) sizes[first]++;
  const blocks = new Set(firsts).size;
  const rowSums = new Float64Array(rows);
  const blockSums = new Float64Array(rows);
  eachPair((a, b, pair) => {
    rowSums[a] += kernel[pair];
    rowSums[b] += kernel[pair];
    blockSums[firsts[a]] += 2 * kernel[pair];
  });

  const weights = new Float64Array(kernel.length);
  eachPair((a, b, pair) => {
    const m = sizes[firsts[a]];
    const centred =
      kernel[pair] - (rowSums[a] + rowSums[b]) / (m - 2) + blockSums[firsts[a]] / ((m - 1) * (m - 2));
    weights[pair] = (2 * centred) / (m * (m - 3) * blocks);
  });
  return weights;
}
