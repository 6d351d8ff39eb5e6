import { InputError } from '../work/errors';

const MEGABYTE = 2 ** 20;

export const LIMITS = {
  rows: 5_000_000,
  variables: 500_000,
  cells: 150_000_000,
  /** Longer text is cut. */
  cellBytes: MEGABYTE,
  /** Of a file, and of what a compressed file unpacks to. */
  bytes: 1536 * MEGABYTE,
  /** Of what a workbook unpacks to. Its cells take far more memory than those of other formats. */
  workbookBytes: 256 * MEGABYTE,
  /** About as many as an xlsx file of that size holds. An ods file can state far more in a few bytes. */
  workbookCells: 8_000_000,
} as const;

function refuseAbove(limit: number, count: number, what: string, advice: string): void {
  if (count <= limit) return;
  throw new InputError(
    `The table has more than ${limit.toLocaleString('en')} ${what}, which is the most that can be read. ${advice}`,
  );
}

export function checkTableSize(rows: number, variables: number): void {
  refuseAbove(LIMITS.rows, rows, 'rows', 'Save a sample of the rows.');
  refuseAbove(LIMITS.variables, variables, 'variables', 'Save fewer variables.');
  checkCellCount(rows * variables);
}

export function checkCellCount(cells: number): void {
  refuseAbove(LIMITS.cells, cells, 'cells', 'Save fewer rows or variables.');
}

export const megabytes = (bytes: number) => `${Math.round(bytes / MEGABYTE).toLocaleString('en')} MB`;

export function checkUnpackedSize(bytes: number): void {
  if (bytes <= LIMITS.bytes) return;
  throw new InputError(
    `The data take more than ${megabytes(LIMITS.bytes)} unpacked, which is the most that can be read. Save fewer rows or variables.`,
  );
}
