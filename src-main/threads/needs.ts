// What a job's process holds at its peak. `npm run bench -- speed memory` sets these beside the measured peaks.
import { MOST_SIDE } from '../../src-core/models/full/full';
import { isPacked } from '../../src-core/prepare/packed';
import { MAX_PATH_ROWS } from '../../src-core/selection/refined';
import { isLong } from '../../src-core/selection/residual-screen';
import type { Column, Table } from '../../src-core/table/table';

/** In bytes. */
export interface Needs {
  /** Whatever the number of threads. */
  readonly once: number;
  readonly perThread: number;
  /** The table as doubles, if the job has one. */
  readonly table?: number;
}

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

/** Bytes in all, and for each cell, column and row. */
type Cost = readonly [fixed: number, cell: number, column: number, row: number];

export const MEGABYTE = 1e6;

/** Node and NVSD, and the table as it was read. */
const READ: Cost = [120 * MEGABYTE, 8, 600, 100];
/** The columns that are analysed, which all threads share, and the result. */
const SHARED: Cost = [0, 8, 450, 150];
/** The orders of packed columns. */
const ORDERS: Cost = [0, 2, 0, 0];
/** Gaps are filled in a copy, from a pool of donors. */
const FILLING: Cost = [20 * MEGABYTE, 16, 300, 100];

const PER_THREAD = {
  analysis: [60 * MEGABYTE, 13, 1100, 1500],
  comparison: [90 * MEGABYTE, 80, 2500, 2000],
  modules: [75 * MEGABYTE, 11, 900, 1000],
} satisfies Record<string, Cost>;

/** The refined method holds less of a long table, and of a packed one a working set and a few numbers for each column. */
const LONG: Cost = [145 * MEGABYTE, 1, 13 * MAX_PATH_ROWS, 330];
const PACKED: Cost = [0, 0, 200, 0];
const WORKING_COLUMNS = 3000;

/** The square matrices of the full model, which has up to five columns for a variable. */
const ridgeBytes = ({ rows, columns }: Size) => 170 * Math.min(rows, 5 * columns, MOST_SIDE) ** 2;

export type TableJob = keyof typeof PER_THREAD;

const bytesFor = ([fixed, cell, column, row]: Cost, { rows, columns }: Size) =>
  fixed + cell * rows * columns + column * columns + row * rows;

const hasGaps = (column: Column) =>
  'values' in column ? column.values.includes(NaN) : column.codes.includes(-1);

export function needsOf(
  job: TableJob,
  table: Table,
  { exclude = [], method }: { readonly exclude?: readonly string[]; readonly method?: string } = {},
): Needs {
  const excluded = new Set(exclude);
  const used = table.columns.filter(
    ({ name, kind }) => kind !== 'identifier' && kind !== 'text' && !excluded.has(name),
  );
  const { rows } = table;
  const size = { rows, columns: used.length };
  const refined = job === 'analysis' && method !== 'published';
  const packed = refined && isPacked(rows, size.columns);
  const held = packed ? { rows, columns: WORKING_COLUMNS } : size;
  const ifPacked = (cost: Cost) => (packed ? bytesFor(cost, size) : 0);
  return {
    once: bytesFor(READ, { rows, columns: table.columns.length }) + bytesFor(SHARED, size) + ifPacked(ORDERS),
    perThread:
      bytesFor(refined && isLong(rows, held.columns) ? LONG : PER_THREAD[job], held) +
      ifPacked(PACKED) +
      (job === 'modules' ? 0 : ridgeBytes(size)) +
      (used.some(hasGaps) ? bytesFor(FILLING, held) : 0),
    table: 8 * rows * table.columns.length,
  };
}

/** Each thread draws data sets of its own, up to this size. */
export function needsOfSimulated(job: TableJob, size: Size): Needs {
  return { once: READ[0], perThread: 2 * bytesFor(SHARED, size) + bytesFor(PER_THREAD[job], size) };
}
