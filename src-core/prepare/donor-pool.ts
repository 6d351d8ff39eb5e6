// The distance between a row with gaps and the rows that may fill them.
import type { Variable } from './dataset';

/** How a variable enters the distance. */
interface Axis {
  /** A value's place on the axis. */
  place(value: number): number;
  /** The place of a donor's gap. */
  readonly typical: number;
  /** The most that the squared difference can be. */
  readonly cap: number;
}

export interface DonorPool {
  /** The donors' row numbers. */
  readonly rows: Int32Array;
  /** The squared distances from a row of these variables to each donor, valid until the next call. */
  distances(variables: readonly Variable[], row: number): Float32Array;
}

/** Up to 5,000 rows all are donors; beyond that the pool shrinks, to keep the work in proportion. */
const MOST_PAIRS = 5000 ** 2;
const FEWEST_DONORS = 512;

/**
 * Standardised values are rounded to this many steps per standard deviation, so that a change of units changes no
 * distance at all. It is irrational so that round values do not fall midway between two steps.
 */
const STEPS = 2 ** 12 * Math.E;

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
    const place = (level: number) => level * 2 * Math.sqrt(cap);
    return { place, typical: place(commonest(counts)), cap };
  }
  const { mean, deviation } = knownMoments(variable.values);
  const scale = deviation > 0 ? STEPS / deviation : 0;
  return { place: (value) => Math.round((value - mean) * scale) / STEPS, typical: 0, cap: 1e30 };
}

/** Only the variables that the row has count. A donor's own gap stands at the mean and adds one variance. */
export function createDonorPool(donors: readonly Variable[]): DonorPool {
  const n = donors[0].values.length;
  const size = Math.min(n, Math.max(FEWEST_DONORS, Math.floor(MOST_PAIRS / n)));
  const rows = Int32Array.from({ length: size }, (_, i) => Math.floor((i * n) / size));
  const axes = donors.map(createAxis);
  const gaps = new Float32Array(size);
  const places = donors.map(({ values }, v) =>
    Float32Array.from(rows, (row, i) => {
      if (!Number.isNaN(values[row])) return axes[v].place(values[row]);
      gaps[i]++;
      return axes[v].typical;
    }),
  );
  const distances = new Float32Array(size);
  return {
    rows,
    distances(variables, row) {
      distances.set(gaps);
      for (let v = 0; v < variables.length; v++) {
        const value = variables[v].values[row];
        if (Number.isNaN(value)) continue;
        const place = Math.fround(axes[v].place(value));
        const { cap } = axes[v];
        const column = places[v];
        for (let i = 0; i < size; i++)
          distances[i] += Math.min((column[i] - place) * (column[i] - place), cap);
      }
      return distances;
    },
  };
}
