import { clamp } from '../../math/vectors';
import type { PowerSums } from '../null';
import { tieLimit, type Finding } from '../ranking';
import type { Columns } from './columns';
import { CriticalScores, isInRegion, levelOf, regionAround, type Region } from './critical';
import { type LawTable, NO_LAW } from './law-table';
import { criticalSize, logPOf, TEST_NAMES } from './laws';
import { Trail } from './trail';

/** A stamp is one byte. */
const LONGEST_TRAIL = 256;
/** Critical values are kept while the bar is at most this many levels stricter than they were made for. */
const LEVELS_KEPT = 2;

/** One test's arrays for the kernel `sweep`. */
interface TestBounds {
  readonly laws: LawTable;
  readonly sizes: Float64Array;
  readonly stamps: Uint8Array;
  readonly critical: Float64Array;
}

/** What is known of each test's statistic from earlier values of z, and so which tests need a new look. */
export class Bounds {
  readonly #tests: TestBounds[];
  readonly #trail: Trail;
  readonly #reached: Uint32Array;
  #validity?: { level: number; region: Region };

  constructor(private readonly columns: Columns) {
    const { workspace, laws, z } = columns;
    const count = laws[0].rowOf.length;
    this.#tests = laws.map((ofTest) => ({
      laws: ofTest,
      sizes: workspace.allocate(Float64Array, count),
      stamps: workspace.allocate(Uint8Array, count),
      critical: workspace.allocate(Float64Array, count),
    }));
    this.#reached = workspace.allocate(Uint32Array, count + 1);
    this.#trail = new Trail(workspace, z, clamp(count >> 3, 1, LONGEST_TRAIL));
  }

  /** Forgets all earlier values of z, and leaves out the predictors in `skip` from now on. */
  restart(skip: ReadonlySet<number> = new Set()): void {
    this.#trail.restart();
    for (const { laws, sizes, stamps } of this.#tests) {
      // NaN fails every comparison, so such a test is never due.
      for (let index = 0; index < sizes.length; index++)
        sizes[index] = laws.rowOf[index] === NO_LAW ? NaN : Infinity;
      for (const index of skip) sizes[index] = NaN;
      stamps.fill(0);
    }
  }

  /** Evaluates the linear test of all that are not left out, which `findings` then need not do again. */
  correlations(): Float64Array {
    const [{ sizes, stamps }] = this.#tests;
    for (let index = 0; index < sizes.length; index++)
      if (!Number.isNaN(sizes[index])) sizes[index] = Math.abs(this.columns.evaluate(0, index));
    stamps.fill(this.#trail.now);
    return sizes;
  }

  /** For the columns' present outcome, at least every finding that is as good as `bar` and ties with the `count` best. */
  findings(sums: PowerSums, bar: number, count: number): Finding[] {
    const { workspace, address } = this.columns;
    const trail = this.#trail;
    const reached = this.#reached;
    const found: Finding[] = [];
    let limit = tieLimit(bar);
    this.#setCritical(levelOf(limit), sums);
    trail.measure();
    for (let test = 0; test < this.#tests.length; test++) {
      const { laws, sizes, stamps, critical } = this.#tests[test];
      const listed = workspace.kernels.sweep(
        test,
        address,
        sizes.length,
        sizes.byteOffset,
        stamps.byteOffset,
        critical.byteOffset,
        trail.moved.byteOffset,
        trail.now,
        reached.byteOffset,
      );
      // Under one law, a size that falls short rules out all smaller ones.
      let shortLaw = NO_LAW;
      let shortSize = 0;
      for (let i = 0; i < listed; i++) {
        const index = reached[i];
        const law = laws.rowOf[index];
        if (law === shortLaw && sizes[index] <= shortSize) continue;
        const logP = logPOf(laws.at(law), sizes[index], sums);
        if (logP > limit) {
          shortLaw = law;
          shortSize = sizes[index];
          continue;
        }
        found.push({ index, test: TEST_NAMES[test], logP });
        if (count === 1) limit = Math.min(limit, tieLimit(logP));
      }
    }
    trail.record();
    return found;
  }

  #setCritical(level: number, sums: PowerSums): void {
    const valid = this.#validity;
    if (valid && level >= valid.level && level <= valid.level + LEVELS_KEPT && isInRegion(valid.region, sums))
      return;
    // The bar falls along a path, so leave it room to.
    const region = regionAround(sums);
    const scores = CriticalScores.of(level - 1);
    this.#validity = { level: scores.level, region };
    for (const { laws, critical } of this.#tests) {
      let lastLaw = NO_LAW;
      let lastSize = 0;
      for (let index = 0; index < critical.length; index++) {
        const law = laws.rowOf[index];
        if (law !== NO_LAW && law !== lastLaw) {
          lastLaw = law;
          lastSize = criticalSize(laws.at(law), scores, region);
        }
        critical[index] = lastSize;
      }
    }
  }
}
