// The cells of the Data screen. Its grid holds every row of the file, those that a filter left out too.
import { indices } from '../../../src-core/math/vectors';
import type { Prepared } from '../../../src-core/steps/apply';
import { cellText } from '../../../src-core/table/profile';
import type { StepOf } from '../../../src-core/table/step';
import type { Column } from '../../../src-core/table/table';
import { InputError } from '../../../src-core/work/errors';
import type { GridOrder, RowMark } from '../../app/views';
import { preparedTable, type TableAddress } from '../stored-table';

/** Longer text would not fit a cell of the grid. */
const MOST_CHARACTERS = 500;

interface Block extends TableAddress {
  readonly firstRow: number;
  readonly rows: number;
  readonly order?: GridOrder;
}

const collator = new Intl.Collator('en', { numeric: true });

/** Numbers that ascend as the cells do. */
function sortKeys(column: Column): Float64Array {
  if ('values' in column) return column.values;
  const { levels, codes } = column;
  const ranks = indices(levels.length);
  if (column.kind !== 'categorical')
    indices(levels.length)
      .sort((a, b) => collator.compare(levels[a], levels[b]))
      .forEach((level, rank) => (ranks[level] = rank));
  return Float64Array.from(codes, (code) => ranks[code] ?? NaN);
}

/** Missing values come last, either way. */
function arrange({ allRows, removedBy }: Prepared, { by, descending, onlyKept }: GridOrder): Int32Array {
  const rows = indices(removedBy.length).filter((row) => !onlyKept || removedBy[row] === 0);
  const column = allRows.find(({ name }) => name === by);
  if (!column) return rows;
  const keys = sortKeys(column).map((key) => (Number.isNaN(key) ? Infinity : descending ? -key : key));
  return rows.sort((a, b) => keys[a] - keys[b] || a - b);
}

const arranged = new WeakMap<Prepared, { readonly key: string; readonly rows: Int32Array }>();

/** Indices past the end are left out: the window may ask just as the table changes. */
async function rowsOf({ firstRow, rows, order = {}, ...address }: Block) {
  const prepared = await preparedTable(address);
  const key = JSON.stringify(order);
  let latest = arranged.get(prepared);
  if (latest?.key !== key) arranged.set(prepared, (latest = { key, rows: arrange(prepared, order) }));
  return { prepared, rows: [...latest.rows.subarray(firstRow, firstRow + rows)] };
}

export async function cells(block: Block & { columns: readonly number[] }) {
  const { prepared, rows } = await rowsOf(block);
  const columns = block.columns.flatMap((index) => prepared.allRows[index] ?? []);
  return rows.map((row) => columns.map((column) => cellText(column, row).slice(0, MOST_CHARACTERS) || null));
}

export async function rowMarks(block: Block): Promise<RowMark[]> {
  const { prepared, rows } = await rowsOf(block);
  return rows.map((row) => ({ number: row + 1, removedBy: prepared.removedBy[row] }));
}

/** A step that would leave this cell as it is, with an identifier that names its row alone if there is one. */
export async function correctionOf(
  input: TableAddress & { column: string; row: number },
): Promise<StepOf<'correct'>> {
  const { allRows, removedBy } = await preparedTable(input);
  const column = allRows.find(({ name }) => name === input.column);
  const row = input.row - 1;
  if (!column || row >= removedBy.length) throw new InputError('That cell is no longer in the table.');
  const key = allRows.find((other) => {
    if (other.kind !== 'identifier' || other === column) return false;
    const code = other.codes[row];
    return code >= 0 && other.codes.indexOf(code) === other.codes.lastIndexOf(code);
  });
  const from = cellText(column, row);
  return {
    kind: 'correct',
    column: column.name,
    row: input.row,
    from,
    to: from,
    ...(key && { key: { column: key.name, value: cellText(key, row) } }),
  };
}
