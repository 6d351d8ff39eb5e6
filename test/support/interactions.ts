// Tables of uniform candidates with a known interaction, or with none.
import { draws } from './plain-table';

export const INTERACTIONS = {
  friedman: ([a, b, c, d, e]) => 10 * Math.sin(Math.PI * a * b) + 20 * (c - 0.5) ** 2 + 10 * d + 5 * e,
  product: ([a, b, c]) => 12 * (a - 0.5) * (b - 0.5) + 3 * c,
  switch: ([a, b, c]) => 6 * (a - 0.5) * Number(b > 0.5) + 3 * c,
};

/** Curves, in candidates that `common` makes correlated. */
export const additiveCurves = ([a, b, c, d]) =>
  14 * (a - 0.5) ** 2 + 2 * Math.sin(5 * b) + 2 * Number(c > 0.6) + Math.exp(2 * d);

/** The candidates are x00, x01, … on (0, 1). `common` is the share of each that all have in common. */
export function uniformTable(signal, { seed, rows = 400, candidates = 50, common = 0 }) {
  const { random, noise, column } = draws(seed, rows);
  const points = column(() => {
    const shared = random();
    return Array.from({ length: candidates }, () => common * shared + (1 - common) * random());
  });
  const truth = points.map(signal);
  const columns = Object.fromEntries(
    points[0].map((_, j) => [`x${String(j).padStart(2, '0')}`, points.map((x) => x[j])]),
  );
  return { columns: { ...columns, y: truth.map((value) => value + noise()) }, truth, random };
}
