/** How a selected set compares with the true one. */
export interface Recovery {
  readonly selected: number;
  /** The true predictors among the selected. */
  readonly found: number;
  /** The harmonic mean of precision and recall; 1 if both sets are empty. */
  readonly f1: number;
  /** The share of the selected that are not true; 0 if nothing is selected. */
  readonly falseShare: number;
}

export function recovery(selected: readonly string[], truth: readonly { readonly name: string }[]): Recovery {
  const found = truth.filter(({ name }) => selected.includes(name)).length;
  const sizes = selected.length + truth.length;
  return {
    selected: selected.length,
    found,
    f1: sizes === 0 ? 1 : (2 * found) / sizes,
    falseShare: selected.length === 0 ? 0 : 1 - found / selected.length,
  };
}
