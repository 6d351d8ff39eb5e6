import { effectiveRows } from '../../math/clustering';

/** How many independent rows a search may count on, where rows of one patient resemble each other. */
export class RowCount {
  value: number;

  constructor(
    outcome: readonly Float64Array[],
    private readonly groups: Int32Array | undefined,
  ) {
    this.value = outcome[0].length;
    this.recount(() => outcome);
  }

  /** Removing effects that vary within a patient leaves residuals that are more alike, and so worth fewer rows. */
  recount(residuals: () => readonly Float64Array[]): void {
    const { groups } = this;
    if (groups) this.value = Math.min(this.value, ...residuals().map((each) => effectiveRows(each, groups)));
  }

  /**
   * With too high a count, curves of the patients' own traits soak up the differences between patients, and the
   * residuals then look independent. So `search` first runs as if each patient were one row.
   */
  pilot(search: () => readonly Float64Array[]): void {
    if (!this.groups) return;
    const before = this.value;
    this.value = new Set(this.groups).size;
    const residuals = search();
    this.value = before;
    this.recount(() => residuals);
  }
}
