// Lays the predictors out in the kernels' memory, and finds the null distribution of each of their tests.
import type { Workspace } from '../../kernels/workspace';
import { countGroups, groupBounds, rowNumberType, type Ordering, type RowNumbers } from '../../math/ordering';
import type { Variable } from '../../prepare/dataset';
import { dcolForm, groupProjection, linearProjection, projectionForm, type Projection } from '../forms';
import { permutationNull, type PowerSums } from '../null';
import { isUnordered } from '../predictor';
import { basisProjection, COSINES, smoothBasis } from '../smooth-basis';
import { cosineBasis } from './cosine-moments';
import { LawTable } from './law-table';
import { projectionLaw, type Law } from './laws';
import { createSorter } from './sorter';

/** The 32-bit fields of the kernels' class `Column`. */
const FIELDS = 8;
/** So many vectors are multiplied in one pass over the predictors. */
const BATCH = 8;

export interface Columns {
  readonly workspace: Workspace;
  /** The address of the kernels' array of `Column`. */
  readonly address: number;
  readonly z: Float64Array;
  /** By test. */
  readonly laws: readonly LawTable[];
  /** A copy, which outlasts the workspace's turn. */
  ordering(index: number): Ordering;
  /** Makes z the outcome that the kernels test against. */
  setOutcome(z: Float64Array): PowerSums;
  /** See the kernel of this name. */
  evaluate(test: number, index: number): number;
  products(vectors: readonly Float64Array[]): Float64Array[];
}

interface Smoother {
  readonly basis: number;
  readonly rank: number;
  readonly law: Law;
}

/** The two tables that the kernel `setTables` describes. */
function cosineTables(workspace: Workspace, n: number): [number, number] {
  const halfSteps = workspace.allocate(Float64Array, 2 * n + 1);
  for (let i = 0; i <= n; i++) {
    halfSteps[i] = Math.cos((Math.PI * i) / (2 * n));
    halfSteps[2 * n - i] = -halfSteps[i];
  }
  const pairs = workspace.allocate(Float64Array, (n >> 2) * 2 * COSINES);
  for (let i = 0; i < (n >> 2) * 2; i++) {
    for (let k = 1; k <= COSINES; k++) {
      const angle = (k * (2 * i + 1)) % (4 * n);
      pairs[2 * ((i >> 1) * COSINES + k - 1) + (i & 1)] = halfSteps[Math.min(angle, 4 * n - angle)];
    }
  }
  return [halfSteps.byteOffset, pairs.byteOffset];
}

function lawOf(projection: Projection, n: number): Law {
  return projectionLaw(permutationNull(projectionForm(projection, n), n), projection.rank, n);
}

function loadSmoother(workspace: Workspace, ordering: Ordering, groups: number): Smoother {
  const n = ordering.order.length;
  const cosines = groups > COSINES ? cosineBasis(ordering.ties, n) : undefined;
  if (cosines) {
    return { basis: workspace.put(cosines.weights), rank: 0, law: lawOf(cosines.projection, n) };
  }
  const bounds = groupBounds(ordering);
  const basis = smoothBasis(bounds);
  const stored = workspace.allocate(Float64Array, basis.length * groups);
  basis.forEach((column, k) => stored.set(column, k * groups));
  return { basis: stored.byteOffset, rank: basis.length, law: lawOf(basisProjection(basis, bounds), n) };
}

function dcolLaw(ordering: Ordering, unordered: boolean): Law {
  const n = ordering.order.length;
  const form = unordered
    ? projectionForm(groupProjection(groupBounds(ordering)), n)
    : dcolForm(ordering.ties, n);
  return { kind: 'dcol', distribution: permutationNull(form, n) };
}

export function loadColumns(
  workspace: Workspace,
  variables: readonly Variable[],
  n: number,
  { smooth, once }: { smooth: boolean; once?: boolean },
): Columns {
  const { kernels } = workspace.clear();
  const z = workspace.allocate(Float64Array, n);
  const sorted = workspace.allocate(Float64Array, n);
  const sums = workspace.allocate(Float64Array, COSINES);
  const [halfSteps, pairs] = smooth ? cosineTables(workspace, n) : [0, 0];
  kernels.setTables(n, z.byteOffset, sorted.byteOffset, halfSteps, pairs, sums.byteOffset);
  const fields = workspace.allocate(Uint32Array, FIELDS * variables.length);
  const sort = createSorter(workspace, sorted, variables.length, once);

  function powerSums(address: number): PowerSums {
    kernels.powerSums(address, n, sums.byteOffset);
    return { s3: sums[0], s4: sums[1], s6: sums[2] };
  }

  const laws = Array.from({ length: smooth ? 3 : 2 }, () => new LawTable(workspace, variables.length));
  const [linear, dcol, cosine] = laws;
  let tTest: number | undefined;
  const untied: { dcol?: number; smoother?: Smoother; cosine?: number } = {};
  variables.forEach((variable, index) => {
    const column = sort(variable);
    const { values, order, ties, range } = column;
    const groups = countGroups(column);
    const unordered = isUnordered(variable, groups);
    const shared = groups === n && !unordered ? untied : {};
    let smoother: Smoother | undefined;
    if (groups > 1) dcol.rowOf[index] = shared.dcol ??= dcol.add(dcolLaw(column, unordered));
    if (groups > 1 && !unordered) {
      kernels.unitVector(values, n, range);
      linear.rowOf[index] = smooth
        ? linear.add(lawOf(linearProjection(powerSums(values), n), n))
        : (tTest ??= linear.add({ kind: 't', rows: n }));
      if (smooth) {
        smoother = shared.smoother ??= loadSmoother(workspace, column, groups);
        cosine.rowOf[index] = shared.cosine ??= cosine.add(smoother.law);
      }
    }
    const tiesEnd = ties.byteOffset + ties.byteLength;
    const { basis = 0, rank = 0 } = smoother ?? {};
    fields.set(
      [values, order.byteOffset, ties.byteOffset, tiesEnd, groups, Number(unordered), basis, rank],
      FIELDS * index,
    );
  });

  const address = fields.byteOffset;
  const batch = workspace.allocate(Float64Array, BATCH * n);
  const batchProducts = workspace.room(BATCH * variables.length);
  function products(vectors: readonly Float64Array[]): Float64Array[] {
    const { length } = variables;
    const first = vectors.slice(0, BATCH);
    first.forEach((vector, k) => batch.set(vector, k * n));
    kernels.products(address, length, batch.byteOffset, first.length, batchProducts);
    const results = first.map((_, k) => workspace.read(batchProducts + 8 * k * length, length));
    return vectors.length > BATCH ? [...results, ...products(vectors.slice(BATCH))] : results;
  }

  return {
    workspace,
    address,
    z,
    laws,
    products,
    ordering(index) {
      const [, order, ties, tiesEnd] = fields.subarray(FIELDS * index);
      return {
        order: workspace.view<RowNumbers>(rowNumberType(n), order, n).slice(),
        ties: workspace.view(Uint32Array, ties, (tiesEnd - ties) / 4).slice(),
      };
    },
    setOutcome(outcome) {
      z.set(outcome);
      return powerSums(z.byteOffset);
    },
    evaluate: (test, index) => kernels.evaluate(test, address + 4 * FIELDS * index),
  };
}
