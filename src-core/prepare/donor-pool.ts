// The distance between a row with gaps and the rows that may fill them.
import { workspaceFor } from '../kernels/workspace';
import { ALL_ARE_DONORS } from '../work/constants';
import type { Variable } from './dataset';

/** How a variable enters the distance. */
interface Axis {
  /** The mean, or the commonest category. */
  readonly centre: number;
  /** Steps per unit of the variable. */
  readonly scale: number;
  /** The most that the squared difference can be. */
  readonly cap: number;
}

export interface DonorPool {
  /** The donors' row numbers. */
  readonly rows: Int32Array;
  /** The squared distance to each donor from the row last measured. */
  readonly distances: Float32Array;
  /** The nearest donors to that row, nearest first, at the even indices. Any beyond the pool's size are to be ignored. */
  readonly nearest: Uint32Array;
  /** Returns the indices of the variables that the row lacks. */
  measure(variables: readonly Variable[], row: number): number[];
}

/** The kernels take donors in blocks of this many, and rank as many of the nearest. */
const BLOCK = 16;

const MOST_PAIRS = ALL_ARE_DONORS ** 2;
const FEWEST_DONORS = 512;

/**
 * Standardised values are rounded to this many steps per standard deviation, so that a change of units changes no
 * distance at all. It is irrational so that round values do not fall midway between two steps.
 */
const STEPS = 2 ** 12 * Math.E;
/** Keeps the distance of an absurd new value finite. */
const NO_CAP = 1e30;

/** The mean and the standard deviation of the known values; 0 where there are too few. */
export function knownMoments(values: Float64Array): { mean: number; deviation: number } {
  let [count, total, reach] = [0, 0, 0];
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) continue;
    count++;
    total += values[i];
    reach = Math.max(reach, Math.abs(values[i]));
  }
  if (reach === 0) return { mean: 0, deviation: 0 };
  const mean = total / count;
  let squares = 0;
  for (let i = 0; i < values.length; i++) {
    const difference = (values[i] - mean) / reach;
    if (!Number.isNaN(difference)) squares += difference * difference;
  }
  const relative = Math.sqrt(squares / count);
  // The mean of a constant column is off by rounding, which is no spread.
  return { mean, deviation: relative > count * Number.EPSILON ? reach * relative : 0 };
}

export function levelCounts({ values, levels = [] }: Variable): Float64Array {
  const counts = new Float64Array(levels.length);
  for (let i = 0; i < values.length; i++) if (values[i] >= 0) counts[values[i]]++;
  return counts;
}

export function commonest(counts: Float64Array): number {
  return counts.reduce((best, count, level) => (count > counts[best] ? level : best), 0);
}

function createAxis(variable: Variable): Axis {
  if (variable.levels && variable.levels.length > 2) {
    const counts = levelCounts(variable);
    const known = counts.reduce((total, count) => total + count);
    const mismatch = 1 - counts.reduce((total, count) => total + (count / known) ** 2, 0);
    // A mismatch costs so much that two random rows are as far apart as on a standardised number.
    const cap = mismatch > 0 ? 2 / mismatch : 0;
    return { centre: commonest(counts), scale: 2 * Math.sqrt(cap) * STEPS, cap };
  }
  const { mean, deviation } = knownMoments(variable.values);
  return { centre: mean, scale: deviation > 0 ? STEPS / deviation : 0, cap: NO_CAP };
}

function place({ centre, scale }: Axis, value: number): number {
  return Math.floor((value - centre) * scale + 0.5) * (1 / STEPS);
}

/** Only the variables that the row has count. A donor's own gap stands at the centre and adds one variance. */
export function createDonorPool(donors: readonly Variable[]): DonorPool {
  const n = donors[0].values.length;
  const size = Math.min(n, Math.max(FEWEST_DONORS, Math.floor(MOST_PAIRS / n)));
  const rows = Int32Array.from({ length: size }, (_, i) => Math.floor((i * n) / size));
  const axes = donors.map(createAxis);
  const workspace = workspaceFor('analysis').clear();
  const blocks = Math.ceil(size / BLOCK);
  const places = workspace.allocate(Float32Array, blocks * BLOCK * donors.length).fill(0);
  const gaps = new Float32Array(size);
  const lacking = donors.map(({ values }, v) => {
    const lacks: number[] = [];
    for (let i = 0; i < size; i++) {
      const lane = i % BLOCK;
      if (Number.isNaN(values[rows[i]])) lacks.push(i);
      else places[(i - lane) * donors.length + v * BLOCK + lane] = place(axes[v], values[rows[i]]);
    }
    for (const donor of lacks) gaps[donor]++;
    return lacks;
  });

  const distances = workspace
    .allocate(Float32Array, blocks * BLOCK)
    .fill(Infinity)
    .subarray(0, size);
  const nearest = workspace.allocate(Uint32Array, 2 * BLOCK);
  const query = workspace.allocate(Float32Array, 3 * donors.length);
  const queryIndices = workspace.view(Uint32Array, query.byteOffset, query.length);
  const { donorDistances, nearestDonors } = workspace.kernels;
  return {
    rows,
    distances,
    nearest,
    measure(variables, row) {
      const missing = [];
      let known = 0;
      distances.set(gaps);
      for (let v = 0; v < variables.length; v++) {
        const value = variables[v].values[row];
        if (Number.isNaN(value)) {
          missing.push(v);
          for (const donor of lacking[v]) distances[donor]--;
          continue;
        }
        queryIndices[3 * known] = v;
        query[3 * known + 1] = place(axes[v], value);
        query[3 * known++ + 2] = axes[v].cap;
      }
      donorDistances(places.byteOffset, blocks, donors.length, query.byteOffset, known, distances.byteOffset);
      nearestDonors(distances.byteOffset, blocks, nearest.byteOffset);
      return missing;
    },
  };
}
