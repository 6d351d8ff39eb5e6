// The seven numbers of each test's quadratic form, without building its matrix.
import type { Form, PowerSums } from './null';
import type { Predictor } from './predictor';

/**
 * DCOL's A = M − 11'/n with M = I − L/2, for two or more groups. M holds 1/m inside a group of size m, 1/(2mm')
 * between neighbouring groups, and a diagonal that is 0 except in the two outer groups. Costs O(tied groups).
 */
export function dcolForm(ties: Uint32Array, n: number): Form {
  let trace2 = 0;
  let trace3 = 0;
  let cubes = 0;
  // Over the outer groups: Σe², Σe³, e'diag(M²) and e'Me, where e is M's diagonal.
  let [e2, e3, eRows, eMe] = [0, 0, 0, 0];

  /** Adds `count` groups of size m between groups of these sizes (0 for none). */
  const add = (before: number, m: number, after: number, count: number) => {
    const outer = before === 0 || after === 0;
    const e = outer ? 0.5 / m : 0;
    const left = before === 0 ? 0 : 0.5 / (m * before);
    const right = after === 0 ? 0 : 0.5 / (m * after);
    const toNeighbours = (left + right) / (2 * m);
    const rowSquares = e * e + (m - 1) / (m * m) + toNeighbours;
    // M has this eigenvalue on contrasts inside the group, and 1 more on the diagonal of its matrix of groups.
    const inside = e - 1 / m;
    const whole = 1 + inside;
    trace2 += count * m * rowSquares;
    trace3 += count * ((m - 1) * inside * inside * inside + whole * (whole * whole + 3 * m * toNeighbours));
    cubes += count * (m * e * e * e + (m - 1) / (m * m) + (left * left + right * right) / 2);
    if (!outer) return;
    e2 += e / 2;
    e3 += (e * e) / 2;
    eRows += rowSquares / 2;
    eMe += (e * whole) / 2 + (m + before + after === n ? (left + right) / 4 : 0);
  };

  let before = 0;
  for (let position = 0, t = 0; position < n; t += 2) {
    const start = t < ties.length ? ties[t] : n;
    const end = t < ties.length ? ties[t + 1] : n;
    const singles = start - position;
    if (singles > 0) add(before, 1, singles > 1 ? 1 : end - start, 1);
    if (singles > 2) add(1, 1, 1, singles - 2);
    if (singles > 1) add(1, 1, end - start, 1);
    if (end > start) {
      const after = end === n ? 0 : t + 2 < ties.length && ties[t + 2] === end ? ties[t + 3] - end : 1;
      add(singles > 0 ? 1 : before, end - start, after, 1);
    }
    before = end - start;
    position = end;
  }
  return {
    T2: trace2 - 1,
    T3: trace3 - 1,
    S2: e2 - 1 / n,
    S3: e3 - (3 * e2) / n + 2 / (n * n),
    U: cubes - (3 * trace2) / n + 2 / n,
    R: eRows - trace2 / n,
    B: eMe - 1 / n,
  };
}

/** A projection H onto centred columns. d is its diagonal less the mean of that. */
export interface Projection {
  readonly rank: number;
  /** Σd² and Σd³ */
  readonly S2: number;
  readonly S3: number;
  /** d'Hd */
  readonly dHd: number;
  /** The sum of H's cubed entries. */
  readonly cubes: number;
}

/** The mean of z'Hz over all permutations. */
export function chanceShare(rank: number, n: number): number {
  return rank / (n - 1);
}

/** The form of z'Hz less its mean. */
export function projectionForm({ rank, S2, S3, dHd, cubes }: Projection, n: number): Form {
  const c = chanceShare(rank, n);
  const rest = n - 1 - rank;
  return {
    T2: rank * (1 - c) * (1 - c) + rest * c * c,
    T3: rank * (1 - c) * (1 - c) * (1 - c) - rest * c * c * c,
    S2,
    S3,
    U: cubes + (3 * c * rank) / n - 3 * c * S2 - (n - 1 / n) * c * c * c,
    R: (1 - 2 * c) * S2,
    B: dHd - c * S2,
  };
}

/** Onto one centred column of unit length, given by its power sums. */
export function linearProjection({ s3, s4, s6 }: PowerSums, n: number): Projection {
  return { rank: 1, S2: s4 - 1 / n, S3: s6 - (3 * s4) / n + 2 / (n * n), dHd: s3 * s3, cubes: s3 * s3 };
}

/** Onto the group means. */
export function groupProjection(bounds: Uint32Array): Projection {
  const groups = bounds.length - 1;
  const n = bounds[groups];
  let [S2, S3, inverseSizes] = [0, 0, 0];
  for (let g = 0; g < groups; g++) {
    const size = bounds[g + 1] - bounds[g];
    const d = 1 / size - groups / n;
    S2 += size * d * d;
    S3 += size * d * d * d;
    inverseSizes += 1 / size;
  }
  return { rank: groups - 1, S2, S3, dHd: S2, cubes: inverseSizes - (3 * groups) / n + 2 / n };
}

/** The form of `explained`. */
export function predictorForm({ order, ties, bounds, unordered }: Predictor): Form {
  return unordered ? projectionForm(groupProjection(bounds), order.length) : dcolForm(ties, order.length);
}
