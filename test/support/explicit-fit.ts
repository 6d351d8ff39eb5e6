// Least squares on the rows themselves: the plain twin of the kernels that update a factorisation.

const dot = (u, v) => u.reduce((total, x, i) => total + x * v[i], 0);

/** The outcome's sum of squares outside these columns, by Gram-Schmidt. Dependent columns count for nothing. */
export function explicitRss(columns, outcome) {
  const left = [...columns, outcome].map((column) => [...column]);
  for (let j = 0; j < columns.length; j++) {
    const squares = dot(left[j], left[j]);
    if (squares <= 1e-12 * dot(columns[j], columns[j])) continue;
    for (let k = j + 1; k < left.length; k++) {
      const factor = dot(left[j], left[k]) / squares;
      left[k] = left[k].map((x, i) => x - factor * left[j][i]);
    }
  }
  return dot(left.at(-1), left.at(-1));
}
