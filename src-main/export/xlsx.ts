import { type CellObject, utils, type WorkSheet, write } from '@e965/xlsx';
import { type Cell, cellText, type DataTable } from '../../src-core/figures/data-table';
import type { ReportDocument } from '../../src-core/report/document';
import { xmlSafe } from './markup';
import { contentsOf, sheetsOf } from './sheets';

/** Excel's limit for the text of a cell. */
const LONGEST_TEXT = 32_767;

/** The format that shows a value as the report prints it, where Excel has one. */
function formatLike(text: string): string | undefined {
  const [, whole, decimals = '', percent] = /^−?([\d,]+)(\.\d+)?(%?)$/.exec(text) ?? [];
  return whole && `${whole.includes(',') ? '#,##0' : '0'}${decimals.replace(/\d/g, '0')}${percent}`;
}

function toCell(cell: Cell): CellObject | undefined {
  if (cell === undefined || cell === '') return undefined;
  if (typeof cell === 'string') {
    // The text format keeps "=1+1" from becoming a formula when someone edits the cell. A reader would take
    // "_x0041_" for an escaped "A", unless its underscore is itself escaped.
    const text = xmlSafe(cell.slice(0, LONGEST_TEXT / 2)).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
    return { t: 's', v: text, ...(/^[=+\-@]/.test(cell) && { z: '@' }) };
  }
  const { value, text } = typeof cell === 'number' ? { value: cell, text: '' } : cell;
  return Number.isFinite(value) ? { t: 'n', v: value, z: formatLike(text) ?? 'General' } : undefined;
}

function worksheet({ columns, rows }: DataTable, above: readonly (readonly Cell[])[] = []): WorkSheet {
  const lines = [...above, columns.map(({ heading }) => heading), ...rows];
  const sheet = utils.aoa_to_sheet(
    lines.map((line) => line.map(toCell)),
    { dense: true },
  );
  sheet['!cols'] = columns.map(({ heading }, j) => {
    const lengths = rows.slice(0, 200).map((row) => cellText(row[j]).length);
    return { wch: Math.min(Math.max(12, heading.length, ...lengths) + 2, 80) };
  });
  return sheet;
}

/** A sheet of contents, then one sheet for each table, with its headings in the first row. */
export function renderXlsx(document: ReportDocument): Uint8Array {
  const { title, author, subtitle, blocks } = document;
  const sheets = sheetsOf(document);
  const finding = blocks.flatMap((block) =>
    block.kind === 'paragraph' && block.style === 'lead' ? block.text : [],
  );
  const code = blocks.flatMap((block) => (block.kind === 'code' ? block.text : []));
  const above = [title, author, subtitle, ...finding, ...code].filter(Boolean).map((line) => [line]);

  const book = utils.book_new();
  book.Props = { Title: xmlSafe(title), ...(author && { Author: xmlSafe(author) }) };
  const contents = contentsOf(sheets, 'Sheet', ({ name }) => name);
  utils.book_append_sheet(book, worksheet(contents, [...above, []]), 'contents');
  for (const { name, table } of sheets) utils.book_append_sheet(book, worksheet(table), name);
  return write(book, { type: 'buffer', bookType: 'xlsx', compression: true, bookSST: true }) as Buffer;
}
