import type { Workspace } from '../../kernels/workspace';
import type { Law } from './laws';

const KINDS = ['t', 'dcol', 'projection'] as const;
/** The kind; its rows or its chance; the distribution's six coefficients. */
const FIELDS = 8;

export const NO_LAW = -1;

/**
 * One test's law for each predictor, as rows of numbers. As objects, those of a wide table took more memory than its
 * values, and more time to collect and to reach than to use.
 */
export class LawTable {
  /** For each predictor, the row of its law, or `NO_LAW` where the test does not apply. Like laws can share a row. */
  readonly rowOf: Int32Array;
  readonly #numbers: Float64Array;
  #rows = 0;
  readonly #law = {
    kind: KINDS[0] as Law['kind'],
    rows: 0,
    chance: NaN,
    distribution: { v: NaN, v4: NaN, t: NaN, t33: NaN, t4: NaN, t6: NaN },
  };

  constructor(workspace: Workspace, predictors: number) {
    this.rowOf = workspace.allocate(Int32Array, predictors).fill(NO_LAW);
    this.#numbers = workspace.allocate(Float64Array, FIELDS * predictors);
  }

  /** Gives its row. */
  add(law: Law): number {
    const numbers = this.#numbers;
    const at = FIELDS * this.#rows;
    numbers[at] = KINDS.indexOf(law.kind);
    if (law.kind === 't') numbers[at + 1] = law.rows;
    else {
      const { v, v4, t, t33, t4, t6 } = law.distribution;
      numbers.set([law.kind === 'projection' ? law.chance : 0, v, v4, t, t33, t4, t6], at + 1);
    }
    return this.#rows++;
  }

  /** The law in a row. It lasts until the next call. */
  at(row: number): Law {
    const numbers = this.#numbers;
    const at = FIELDS * row;
    const law = this.#law;
    law.kind = KINDS[numbers[at]];
    if (law.kind === 't') law.rows = numbers[at + 1];
    else law.chance = numbers[at + 1];
    const { distribution } = law;
    distribution.v = numbers[at + 2];
    distribution.v4 = numbers[at + 3];
    distribution.t = numbers[at + 4];
    distribution.t33 = numbers[at + 5];
    distribution.t4 = numbers[at + 6];
    distribution.t6 = numbers[at + 7];
    return law;
  }

  of(predictor: number): Law | undefined {
    const row = this.rowOf[predictor];
    return row === NO_LAW ? undefined : this.at(row);
  }
}
