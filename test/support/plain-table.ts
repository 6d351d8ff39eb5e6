import { normal, randomStream } from '../../src-core/math/random';
import type { Table } from '../../src-core/table/table';

/** A table from named arrays, without the importer. Strings are categories, and null is missing. */
export function plainTable(data: Record<string, ArrayLike<number | string | null>>, kinds = {}): Table {
  const columns = Object.entries(data).map(([name, given]) => {
    const cells = Array.from(given);
    if (!cells.some((cell) => typeof cell === 'string')) {
      return {
        name,
        kind: kinds[name] ?? 'numeric',
        values: Float64Array.from(cells, (cell) => cell ?? NaN),
      };
    }
    const levels = [...new Set(cells.filter((cell) => cell !== null))];
    const codes = Int32Array.from(cells, (cell) => levels.indexOf(cell));
    return { name, kind: kinds[name] ?? 'categorical', levels, codes };
  });
  return { rows: Object.values(data)[0].length, columns, notices: [] };
}

/** Seeded columns of so many rows. */
export function draws(seed: number, rows: number) {
  const random = randomStream(seed, 'test data');
  const column = (draw) => Array.from({ length: rows }, (_, row) => draw(row));
  return {
    random,
    column,
    noise: () => normal(random),
    uniform: () => column(() => 2 * random() - 1),
    normal: () => column(() => normal(random)),
    /** `count` unrelated normal columns, named noise0, noise1, … */
    bystanders: (count) =>
      Object.fromEntries(
        Array.from({ length: count }, (_, j) => [`noise${j}`, column(() => normal(random))]),
      ),
  };
}
