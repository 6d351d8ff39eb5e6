import { locate } from '../locate';

/** The chance that a knot follows a run of noise (Friedman 1991, 3.8). */
const ALPHA = 0.05;
const MOST_KNOTS = 250;
/** A column with less than this share of its squared length outside the model adds nothing but rounding error. */
export const DEPENDENT = 1e-9;

/** The minimum, which stands for the straight line, then knots kept apart and off the ends (equations 43 and 45). */
export function placeKnots(x: Float64Array, features: number): Float64Array {
  const n = x.length;
  const sorted = x.slice().sort();
  const apart = Math.floor(-Math.log2(-Math.log(1 - ALPHA) / (features * n)) / 2.5);
  const span = Math.max(apart, Math.ceil(n / MOST_KNOTS));
  const end = Math.floor(3 - Math.log2(ALPHA / features));
  const knots = [sorted[0]];
  const inner = n - 1 - 2 * end;
  for (let i = end + Math.floor((Math.max(inner, 0) % span) / 2); i <= end + inner; i += span) {
    if (sorted[i] > knots[knots.length - 1] && sorted[i] < sorted[n - 1]) knots.push(sorted[i]);
  }
  return Float64Array.from(knots);
}

export interface KnotChoice {
  /** The fall in the residual sum of squares. */
  readonly gain: number;
  readonly knot: number;
  /** No bend adds anything to the line. */
  readonly straight: boolean;
}

const totals = new Float64Array(MOST_KNOTS + 1);
const moments = new Float64Array(MOST_KNOTS + 1);

/**
 * Every hinge that one feature could add. Their inner products are brought up to date as the model grows, so a new
 * term costs one pass over the rows, however many terms there are. Hinge 0 is the straight line.
 */
export class KnotScan {
  private readonly knots: Float64Array;
  private readonly intervals: Uint8Array;
  private readonly lengths: Float64Array;
  /** Of each hinge's part outside the model: its product with itself, with the line's, and with the outcome. */
  private readonly withSelf: Float64Array;
  private readonly withLine: Float64Array;
  private readonly withOutcome: Float64Array;

  constructor(
    private readonly x: Float64Array,
    outcome: Float64Array,
    features: number,
  ) {
    this.knots = placeKnots(x, features);
    this.intervals = locate(x, this.knots, new Uint8Array(x.length));
    const sums = this.products(new Float64Array(x.length).fill(1)).slice(0, this.knots.length);
    const withX = this.products(x).slice(0, this.knots.length);
    this.lengths = withX.map((product, k) => product - this.knots[k] * sums[k]);
    this.withSelf = this.lengths.slice();
    this.withLine = withX.map((product, k) => product - this.knots[0] * sums[k]);
    this.withOutcome = this.products(outcome).slice(0, this.knots.length);
  }

  /** The product of v with every hinge, by running sums from the top (Friedman 1991, 3.9). Valid until the next call. */
  private products(v: Float64Array): Float64Array {
    const { x, knots, intervals } = this;
    for (let k = 0; k < knots.length; k++) totals[k] = moments[k] = 0;
    for (let i = 0; i < x.length; i++) {
      const k = intervals[i];
      totals[k] += v[i];
      moments[k] += v[i] * x[i];
    }
    let total = 0;
    let moment = 0;
    for (let k = knots.length - 1; k >= 0; k--) {
      total += totals[k];
      moment += moments[k];
      moments[k] = moment - knots[k] * total;
    }
    return moments;
  }

  /** The model has gained this unit direction, along which the outcome has this length. */
  absorb(direction: Float64Array, outcomeAlong: number): void {
    const { withSelf, withLine, withOutcome } = this;
    const along = this.products(direction);
    for (let k = 0; k < withSelf.length; k++) {
      withSelf[k] -= along[k] * along[k];
      withLine[k] -= along[k] * along[0];
      withOutcome[k] -= along[k] * outcomeAlong;
    }
  }

  get hasLine(): boolean {
    return this.withSelf[0] <= DEPENDENT * this.lengths[0];
  }

  /** The best pair of mirrored hinges, which span the same as the line and one hinge. */
  best(): KnotChoice {
    const { withSelf, withLine, withOutcome, lengths } = this;
    const inverse = this.hasLine ? 0 : 1 / withSelf[0];
    const slope = withOutcome[0] * inverse;
    let best = 0;
    let gain = 0;
    for (let k = 1; k < withSelf.length; k++) {
      const length = withSelf[k] - withLine[k] * withLine[k] * inverse;
      const product = withOutcome[k] - withLine[k] * slope;
      if (product * product > gain * length && length > DEPENDENT * lengths[k]) {
        gain = (product * product) / length;
        best = k;
      }
    }
    return { gain: gain + slope * withOutcome[0], knot: this.knots[best], straight: best === 0 };
  }
}
