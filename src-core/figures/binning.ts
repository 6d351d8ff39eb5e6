/** Values, and the equal cells from `min` to `max` in which they are counted. */
export interface Binning {
  readonly values: Float64Array;
  readonly min: number;
  readonly max: number;
  readonly cells: number;
  /** For categories and other values far apart: the share of a cell over which its rows are drawn. */
  readonly spread?: number;
}

export const cellSize = ({ min, max, cells }: Binning): number => (max - min) / cells;

/** Enough of the shuffled rows to show to what unit the values were recorded. */
const SAMPLE = 2000;

/**
 * Cells that hold a whole number of the recorded unit. Otherwise, with ages in years say, some would hold one age and
 * some two, and the plot would show stripes that are not in the data.
 */
export function snapped<Axis extends Binning>(axis: Axis): Axis {
  if (axis.spread !== undefined) return axis;
  const distinct = [...new Set(axis.values.subarray(0, SAMPLE))]
    .filter((value) => !Number.isNaN(value))
    .sort((a, b) => a - b);
  const unit = Math.min(...distinct.slice(1).map((value, i) => value - distinct[i]));
  const onLattice = (value: number) => Math.abs(Math.sin((Math.PI * (value - distinct[0])) / unit)) < 1e-3;
  if (unit === Infinity || unit < cellSize(axis) / 20 || !distinct.every(onLattice)) return axis;

  const size = unit * Math.max(1, Math.round(cellSize(axis) / unit));
  const edge = distinct[0] - unit / 2;
  const min = edge - size * Math.ceil((edge - axis.min) / size);
  const cells = Math.ceil((axis.max - min) / size);
  // A few values far apart stay columns, and do not merge into a surface.
  return {
    ...axis,
    min,
    max: min + cells * size,
    cells,
    spread: size > 3 * cellSize(axis) ? (3 * cellSize(axis)) / size : 1,
  };
}

/** Row by row from the bottom left. Rows with a missing value are in no cell. */
export function countCells(across: Binning, up: Binning): Int32Array {
  const counts = new Int32Array(across.cells * up.cells);
  const [width, height] = [cellSize(across), cellSize(up)];
  for (let row = 0; row < across.values.length; row++) {
    const column = Math.min(Math.floor((across.values[row] - across.min) / width), across.cells - 1);
    const line = Math.min(Math.floor((up.values[row] - up.min) / height), up.cells - 1);
    if (column >= 0 && line >= 0) counts[line * across.cells + column]++;
  }
  return counts;
}
