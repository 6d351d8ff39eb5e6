import type { Workspace } from '../../kernels/workspace';

/** Covers the rounding of a distance, and of the statistics that it bounds. */
const ROUNDING = 1e-9;
/** Each distance is measured at every so many steps, and bounded by the triangle inequality between them. */
const MEASURE_EVERY = 4;

/**
 * The last few values of z, in a ring, with how far z has moved from each. A path zigzags between predictors, so that
 * is much less than the sum of its steps.
 */
export class Trail {
  /** For each place in the ring, at least the distance of z from the snapshot there. */
  readonly moved: Float64Array;
  readonly #snapshots: Float64Array[];
  #steps = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly z: Float64Array,
    length: number,
  ) {
    this.moved = workspace.allocate(Float64Array, length);
    this.#snapshots = Array.from({ length }, () => workspace.allocate(Float64Array, z.length));
  }

  /** The place in the ring that the present z will take. */
  get now(): number {
    return this.#steps % this.moved.length;
  }

  restart(): void {
    this.#steps = 0;
    this.moved.fill(0);
  }

  /** Brings `moved` up to date with a new z. */
  measure(): void {
    const { moved } = this;
    const steps = this.#steps;
    if (steps === 0) return;
    const lastStep = this.#distance((steps - 1) % moved.length);
    for (let place = 0; place < Math.min(steps, moved.length); place++) {
      moved[place] = (place + steps) % MEASURE_EVERY === 0 ? this.#distance(place) : moved[place] + lastStep;
    }
  }

  /** Takes the snapshot of the present z. */
  record(): void {
    this.#snapshots[this.now].set(this.z);
    this.moved[this.now] = 0;
    this.#steps++;
  }

  #distance(place: number): number {
    const cosine = this.workspace.kernels.dot(
      this.z.byteOffset,
      this.#snapshots[place].byteOffset,
      this.z.length,
    );
    return Math.sqrt(Math.max(0, 2 - 2 * cosine) + ROUNDING);
  }
}
