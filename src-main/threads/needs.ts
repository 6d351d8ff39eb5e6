// What a job's process holds at its peak. `npm run bench -- speed memory` sets these beside the measured peaks.
import type { Column, Table } from '../../src-core/table/table';

/** In bytes. */
export interface Needs {
  /** Whatever the number of threads. */
  readonly once: number;
  readonly perThread: number;
}

export interface Size {
  readonly rows: number;
  readonly columns: number;
}

/** Bytes in all, and for each cell, column and row. */
type Cost = readonly [fixed: number, cell: number, column: number, row: number];

export const MEGABYTE = 1e6;

/** Node and NVSD, the file's bytes, and the table as it was read. */
const READING: Cost = [150 * MEGABYTE, 16, 2000, 300];
/** The columns that are analysed, which all threads share. */
const SHARED: Cost = [0, 8, 500, 300];
/** Gaps are filled in a copy, from a pool of donors. */
const FILLING: Cost = [20 * MEGABYTE, 16, 300, 400];

const PER_THREAD = {
  analysis: [60 * MEGABYTE, 13, 1100, 1500],
  comparison: [90 * MEGABYTE, 80, 2500, 2000],
  modules: [60 * MEGABYTE, 11, 900, 1000],
} satisfies Record<string, Cost>;

export type TableJob = keyof typeof PER_THREAD;

const bytesFor = ([fixed, cell, column, row]: Cost, { rows, columns }: Size) =>
  fixed + cell * rows * columns + column * columns + row * rows;

const hasGaps = (column: Column) =>
  'values' in column ? column.values.includes(NaN) : column.codes.includes(-1);

export function needsOf(job: TableJob, table: Table, exclude: readonly string[] = []): Needs {
  const excluded = new Set(exclude);
  const used = table.columns.filter(
    ({ name, kind }) => kind !== 'identifier' && kind !== 'text' && !excluded.has(name),
  );
  const size = { rows: table.rows, columns: used.length };
  return {
    once: bytesFor(READING, { ...size, columns: table.columns.length }) + bytesFor(SHARED, size),
    perThread: bytesFor(PER_THREAD[job], size) + (used.some(hasGaps) ? bytesFor(FILLING, size) : 0),
  };
}

/** Each thread draws data sets of its own, up to this size. */
export function needsOfSimulated(job: TableJob, size: Size): Needs {
  return { once: READING[0], perThread: 2 * bytesFor(SHARED, size) + bytesFor(PER_THREAD[job], size) };
}
