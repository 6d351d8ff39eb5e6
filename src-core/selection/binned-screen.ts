// The residual screen of a long table. It keeps one byte for each cell, where the exact screen sorts a copy of the
// table, and sees a number as the mean of its bin.
import { inOrder } from '../kernels/sort';
import { type Workspace, workspaceFor } from '../kernels/workspace';
import { logChiSquareTail } from '../math/special';
import { unitVector } from '../math/unit-vector';
import { dot, indices, quantile, sum, variance } from '../math/vectors';
import type { Variable } from '../prepare/dataset';
import { glimpse } from '../prepare/row-subsets';
import { isUnordered } from './predictor';
import { bestFindings, type Finding } from './ranking';
import type { ResidualScreen } from './screen';
import { smoothBasis } from './smooth-basis';

const BINS = 256;
/** The rows are in random order, and so many place the bins. */
const SAMPLE = 1024;
/** With so many rows, a curve whose p-value is above this is far from earning its price. */
const LARGEST_P = 0.01;

interface Binned {
  /** The address of each row's bin. */
  readonly bins: number;
  /** The bins that have rows. The other arrays have an entry for each of those. */
  readonly used: Int32Array;
  readonly sizes: Float64Array;
  /** Centred and of unit length over the rows; zeros for what is no line. */
  readonly line: Float64Array;
  /** That of the smooth test, with the bins as tied groups. */
  readonly basis: readonly Float64Array[];
}

/** Fills the bins of a number. Returns each bin's count and total in turn. */
function binNumbers(values: Float64Array, bins: Uint8Array, workspace: Workspace): Float64Array {
  const sample = inOrder(values.subarray(0, SAMPLE));
  const [low, median, high] = [0.25, 0.5, 0.75].map((share) => quantile(sample, share));
  // A little off, so that round values do not fall on the edge between two bins.
  const scale =
    0.99 *
      Math.max(
        high - low,
        Math.sqrt(variance(sample[0] < sample[sample.length - 1] ? sample : values)) / 4,
      ) || 1;
  const used = workspace.bytesInUse;
  const tallies = workspace.allocate(Float64Array, 2 * BINS).fill(0);
  workspace.kernels.fillBins(
    workspace.put(values),
    values.length,
    median - scale / 77,
    scale,
    bins.byteOffset,
    tallies.byteOffset,
  );
  workspace.rewind(used);
  return tallies.slice();
}

function binLevels(levels: Float64Array, bins: Uint8Array): Float64Array {
  bins.set(levels);
  const tallies = new Float64Array(2 * BINS);
  for (let row = 0; row < bins.length; row++) tallies[2 * bins[row]]++;
  return tallies.map((count, i) => (i % 2 === 0 ? count : tallies[i - 1] * (i >> 1)));
}

function binned(variable: Variable, workspace: Workspace): Binned {
  const values = glimpse(variable);
  const bins = workspace.allocate(Uint8Array, values.length);
  const tallies = variable.levels ? binLevels(values, bins) : binNumbers(values, bins, workspace);
  const used = indices(BINS).filter((bin) => tallies[2 * bin] > 0);
  const sizes = Float64Array.from(used, (bin) => tallies[2 * bin]);
  const totals = Float64Array.from(used, (bin) => tallies[2 * bin + 1]);

  const centre = sum(totals) / values.length;
  const centred = totals.map((total, i) => total / sizes[i] - centre);
  const length = Math.sqrt(sum(centred.map((value, i) => sizes[i] * value * value)));
  const isLine = used.length > 1 && !isUnordered(variable, used.length);
  const bounds = new Uint32Array(used.length + 1);
  sizes.forEach((size, i) => (bounds[i + 1] = bounds[i] + size));
  const line = centred.map((value) => (isLine ? value / length : 0));
  return { bins: bins.byteOffset, used, sizes, line, basis: smoothBasis(bounds) };
}

/** The tests of the bins' means and of a smooth trend in them. With so many rows both are about chi-squared. */
function findingsOf({ sizes, basis }: Binned, sums: Float64Array, index: number): Finding[] {
  if (sizes.length < 2) return [];
  const rows = sum(sizes);
  const between = sums.reduce((total, own, i) => total + (own * own) / sizes[i], 0);
  const smooth = basis.reduce((total, column) => total + dot(column, sums) ** 2, 0);
  return [
    { index, test: 'dcol', logP: logChiSquareTail(rows * between, sizes.length - 1) },
    { index, test: 'smooth', logP: logChiSquareTail(rows * smooth, basis.length) },
  ];
}

/** The predictors have `n` rows, and no missing values. */
export function createBinnedScreen(predictors: readonly Variable[], n: number): ResidualScreen {
  const workspace = workspaceFor('analysis');
  let loaded: { turn: number; columns: Binned[]; quartet: Float32Array; sums: Float64Array } | undefined;

  /** Other screens use the same memory, so the bins are filled again if one has been there since. */
  function load() {
    if (loaded?.turn === workspace.turn) return loaded;
    const { turn } = workspace.clear();
    const columns = predictors.map((predictor) => binned(predictor, workspace));
    const quartet = workspace.allocate(Float32Array, 4 * n).fill(0);
    return (loaded = { turn, columns, quartet, sums: workspace.allocate(Float64Array, 4 * BINS) });
  }

  /** For each vector and each predictor, what `use` makes of the vector's sums in the predictor's bins. */
  function bySums<Result>(
    vectors: readonly Float64Array[],
    use: (column: Binned, sums: Float64Array, index: number) => Result,
  ): Result[][] {
    if (vectors.length === 0) return [];
    const { columns, quartet, sums } = load();
    const some = vectors.slice(0, 4);
    some.forEach((vector, k) => {
      for (let row = 0; row < n; row++) quartet[4 * row + k] = vector[row];
    });
    const results = some.map((): Result[] => []);
    columns.forEach((column, index) => {
      workspace.kernels.sumByBin(column.bins, n, quartet.byteOffset, sums.fill(0).byteOffset);
      results.forEach((own, k) =>
        own.push(
          use(
            column,
            Float64Array.from(column.used, (bin) => sums[4 * bin + k]),
            index,
          ),
        ),
      );
    });
    return [...results, ...bySums(vectors.slice(4), use)];
  }

  return {
    // Less than any line must gain to be confirmed.
    floor: Math.log(n) / 2,
    products: (vectors) =>
      bySums(vectors, ({ line }, sums) => dot(line, sums)).map((own) => Float64Array.from(own)),
    strongest(residuals, count, skip) {
      const findings = bySums([unitVector(residuals)], findingsOf).flat(2);
      const plausible = findings.filter(({ index, logP }) => !skip?.has(index) && logP < Math.log(LARGEST_P));
      return bestFindings(plausible, predictors, count);
    },
  };
}
