// The bounded scan. z moves little per step, so most predictors provably cannot win and need no new look.
import { workspaceFor } from '../../kernels/workspace';
import { clamp } from '../../math/vectors';
import type { Variable } from '../../prepare/dataset';
import { rowCount } from '../../prepare/row-subsets';
import type { PowerSums } from '../null';
import type { Evidence } from '../path-result';
import { createPredictor } from '../predictor';
import { bestFinding, bestFindings, type Finding } from '../ranking';
import { constantEvidence, type Scanner } from '../scanner';
import { Bounds } from './bounds';
import { loadColumns, type Columns } from './columns';
import { logPOf, TEST_NAMES } from './laws';

const [LINEAR, DCOL, SMOOTH] = [0, 1, 2];

function logPNow(columns: Columns, test: number, index: number, sums: PowerSums): number {
  const law = columns.laws[test].of(index);
  return law ? logPOf(law, columns.evaluate(test, index), sums) : 0;
}

function evidenceOf(columns: Columns, index: number, sums: PowerSums): Evidence {
  const { laws } = columns;
  const smooth = laws.length > SMOOTH;
  const dcol = laws[DCOL].of(index);
  if (!dcol) return constantEvidence(smooth);
  const half = columns.evaluate(DCOL, index);
  const explained = 2 * half;
  const logPDcol = logPOf(dcol, half, sums);
  const linear = laws[LINEAR].of(index);
  if (!linear) return { explained, logPDcol };
  const correlation = clamp(columns.evaluate(LINEAR, index), -1, 1);
  const logPLinear = logPOf(linear, correlation, sums);
  return smooth
    ? { explained, logPDcol, correlation, logPLinear, logPSmooth: logPNow(columns, SMOOTH, index, sums) }
    : { explained, logPDcol, correlation, logPLinear };
}

/** The `count`th largest, by a heap of the largest so far. NaN does not count; too few give −∞. */
function largest(sizes: Float64Array, count: number): number {
  const heap = new Float64Array(count).fill(-Infinity);
  for (let index = 0; index < sizes.length; index++) {
    const size = sizes[index];
    if (!(size > heap[0])) continue;
    let place = 0;
    for (let child = 1; child < count; place = child, child = 2 * child + 1) {
      if (child + 1 < count && heap[child + 1] < heap[child]) child++;
      if (heap[child] >= size) break;
      heap[place] = heap[child];
    }
    heap[place] = size;
  }
  return heap[0];
}

/** A ln p that `count` predictors reach: that of the weakest among the most correlated. */
function attainedBar(columns: Columns, sums: PowerSums, sizes: Float64Array, count: number): number {
  const least = largest(sizes, count);
  if (least === -Infinity) return 0;
  let bar = -Infinity;
  for (let index = 0; index < sizes.length; index++)
    if (sizes[index] >= least) bar = Math.max(bar, logPNow(columns, LINEAR, index, sums));
  return bar;
}

export function createBoundedScanner(variables: readonly Variable[], smooth: boolean, once = false): Scanner {
  const workspace = workspaceFor('analysis');
  /** `user` is the scan whose earlier steps the bounds describe. */
  let loaded: { turn: number; columns: Columns; bounds: Bounds; user?: object } | undefined;

  /** Other screens use the same memory, so the columns are laid out again if one has been there since. */
  function load(rows: number) {
    if (loaded?.turn !== workspace.turn) {
      const columns = loadColumns(workspace, variables, rows, { smooth, once });
      loaded = { turn: workspace.turn, columns, bounds: new Bounds(columns) };
    }
    return loaded;
  }

  return {
    predictor(index) {
      const variable = variables[index];
      return createPredictor(variable, load(rowCount(variable)).columns.ordering(index));
    },

    evidence(z) {
      const { columns } = load(z.length);
      const sums = columns.setOutcome(z);
      return variables.map((_, index) => evidenceOf(columns, index, sums));
    },

    strongest(z, count, skip) {
      if (count < 1) return [];
      const state = load(z.length);
      const { columns, bounds } = state;
      const sums = columns.setOutcome(z);
      state.user = undefined;
      bounds.restart(skip);
      return bestFindings(
        bounds.findings(sums, attainedBar(columns, sums, bounds.correlations(), count), count),
        variables,
        count,
      );
    },

    products: (vectors) => (vectors.length > 0 ? load(vectors[0].length).columns.products(vectors) : []),

    start(skip) {
      let winner: Finding | undefined;
      return function scan(z, limit) {
        const state = load(z.length);
        const { columns, bounds } = state;
        const sums = columns.setOutcome(z);
        if (state.user !== scan) bounds.restart(skip);
        state.user = scan;
        // The last winner is still nearly the best, so it sets the bar.
        const bar = winner
          ? logPNow(columns, TEST_NAMES.indexOf(winner.test), winner.index, sums)
          : attainedBar(columns, sums, bounds.correlations(), 1);
        winner = bestFinding(bounds.findings(sums, Math.min(bar, limit), 1), variables);
        return winner && winner.logP <= limit ? winner : undefined;
      };
    },
  };
}
