import Papa from 'papaparse';
import type { Cell, DataTable } from '../../src-core/figures/data-table';

/** A spreadsheet program would run text that starts so, even after blanks. */
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

/** Without it, Excel reads the file in the system's legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';

const ROWS_PER_PIECE = 5000;

const valueOf = (cell: Cell) => (typeof cell === 'object' ? cell.value : cell);

/** Numbers are unrounded. Text that looks like a formula gets an apostrophe in front. */
function linesOf(rows: readonly (readonly Cell[])[], newline: string): string {
  const quotes = (value: unknown) => typeof value === 'string' && /[;\t]/.test(value);
  return (
    Papa.unparse(
      rows.map((row) => row.map(valueOf)),
      { escapeFormulae: FORMULA, quotes, newline },
    ) + newline
  );
}

/** As text, for a pipe. */
export function tableToCsv({ columns, rows }: Pick<DataTable, 'columns' | 'rows'>): string {
  return linesOf([columns.map(({ heading }) => heading), ...rows], '\n');
}

/** As a file for a spreadsheet program. The rows are asked for a few at a time, so there may be millions. */
export function csvOf(
  headings: readonly string[],
  count: number,
  rowAt: (index: number) => readonly Cell[],
): Buffer {
  const lines = (rows: readonly (readonly Cell[])[]) => Buffer.from(linesOf(rows, '\r\n'));
  const pieces = [Buffer.from(BYTE_ORDER_MARK), lines([headings])];
  for (let start = 0; start < count; start += ROWS_PER_PIECE) {
    pieces.push(
      lines(Array.from({ length: Math.min(ROWS_PER_PIECE, count - start) }, (_, i) => rowAt(start + i))),
    );
  }
  return Buffer.concat(pieces);
}

export function renderCsv({ columns, rows }: DataTable): Buffer {
  return csvOf(
    columns.map(({ heading }) => heading),
    rows.length,
    (index) => rows[index],
  );
}
