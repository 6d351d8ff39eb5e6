// The residual screen of a long table. It keeps one byte for each cell, where the exact screen sorts a copy of the table.
import { workspaceFor } from '../kernels/workspace';
import { logChiSquareTail } from '../math/special';
import { unitVector } from '../math/unit-vector';
import { dot, extent } from '../math/vectors';
import { locate } from '../models/locate';
import { binFeature } from '../models/trees/bins';
import type { Variable } from '../prepare/dataset';
import { levelCounts } from '../prepare/donor-pool';
import { glimpse } from '../prepare/row-subsets';
import { isUnordered } from './predictor';
import { bestFindings, type Finding } from './ranking';
import type { ResidualScreen } from './residual-screen';
import { smoothBasis } from './smooth-basis';

/** More than the most categories, and than any curve has coefficients. */
const BINS = 64;
/** The rows are in random order, and so many place the bins. */
const SAMPLE = 4096;
/** With so many rows, a curve whose p-value is above this is far from earning its price. */
const LARGEST_P = 0.01;
/** So many vectors are multiplied in one pass over the predictors. */
const BATCH = 4;

interface Binned {
  readonly bins: Uint8Array;
  /** The rows in each bin. None is empty. */
  readonly sizes: Float64Array;
  /** That of the smooth test, with the bins as tied groups. */
  readonly basis: readonly Float64Array[];
  /** The greatest value less the least; 0 for what is no line. */
  readonly range: number;
}

/** The least value of each bin. The ends join the sample, lest a rare "yes" go without a bin. */
function edgesOf(variable: Variable, [min, max]: readonly [number, number]): Float64Array {
  if (variable.levels)
    return Float64Array.from(
      [...levelCounts(variable).entries()].flatMap(([level, count]) => (count ? level : [])),
    );
  return binFeature(Float64Array.of(min, max, ...variable.values.subarray(0, SAMPLE)), BINS).lows;
}

function binned(variable: Variable): Binned {
  const values = glimpse(variable);
  const [min, max] = extent(values);
  const edges = edgesOf({ name: variable.name, levels: variable.levels, values }, [min, max]);
  const bins = locate(values, edges, new Uint8Array(values.length));
  const sizes = new Float64Array(edges.length);
  for (let row = 0; row < bins.length; row++) sizes[bins[row]]++;
  const bounds = new Uint32Array(sizes.length + 1);
  sizes.forEach((size, bin) => (bounds[bin + 1] = bounds[bin] + size));
  const range = isUnordered(variable, sizes.length) ? 0 : max - min;
  return { bins, sizes, basis: smoothBasis(bounds), range };
}

/** The tests of the bins' means and of a smooth trend in them. With so many rows both are about chi-squared. */
function findingsOf({ bins, sizes, basis }: Binned, z: Float64Array, index: number): Finding[] {
  if (sizes.length < 2) return [];
  const sums = new Float64Array(sizes.length);
  for (let row = 0; row < z.length; row++) sums[bins[row]] += z[row];
  const between = sums.reduce((total, sum, bin) => total + (sum * sum) / sizes[bin], 0);
  const smooth = basis.reduce((total, column) => total + dot(column, sums) ** 2, 0);
  return [
    { index, test: 'dcol', logP: logChiSquareTail(z.length * between, sizes.length - 1) },
    { index, test: 'smooth', logP: logChiSquareTail(z.length * smooth, basis.length) },
  ];
}

/** The predictors have no missing values. Straight lines are left to `products`, which are exact. */
export function createBinnedScreen(predictors: readonly Variable[], n: number): ResidualScreen {
  let columns: Binned[] | undefined;
  const allBinned = () => (columns ??= predictors.map(binned));

  function products(vectors: readonly Float64Array[]): Float64Array[] {
    if (vectors.length === 0) return [];
    const columns = allBinned();
    const workspace = workspaceFor('scratch').clear();
    const x = workspace.room(n);
    const some = vectors.slice(0, BATCH).map((vector) => workspace.put(vector));
    const results = some.map(() => new Float64Array(predictors.length));
    columns.forEach(({ range }, j) => {
      if (range === 0) return;
      workspace.write(x, glimpse(predictors[j]));
      workspace.kernels.unitVector(x, n, range);
      some.forEach((vector, k) => (results[k][j] = workspace.kernels.dot(x, vector, n)));
    });
    return [...results, ...products(vectors.slice(BATCH))];
  }

  return {
    // Less than any line must gain to be confirmed.
    floor: Math.log(n) / 2,
    products,
    strongest(residuals, count, skip) {
      const z = unitVector(residuals);
      const findings = allBinned().flatMap((column, j) => (skip?.has(j) ? [] : findingsOf(column, z, j)));
      return bestFindings(
        findings.filter(({ logP }) => logP < Math.log(LARGEST_P)),
        predictors,
        count,
      );
    },
  };
}
