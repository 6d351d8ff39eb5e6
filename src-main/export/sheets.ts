import { type DataTable, textColumns } from '../../src-core/figures/data-table';
import type { ReportDocument } from '../../src-core/report/document';

/** One table of a spreadsheet export. */
export interface Sheet {
  /** Unique within the document, and safe as the name of a file. */
  readonly name: string;
  readonly label: string;
  readonly folder: 'tables' | 'figures';
  readonly table: DataTable;
  readonly note: string;
}

/** Excel's limit for the name of a sheet. */
const LONGEST_NAME = 31;

/** Gives each id a name that is short, harmless and not yet taken. */
export function namer(): (id: string) => string {
  const taken = new Set(['contents', 'history']);
  return (id) => {
    const plain = id.toLowerCase().replace(/[^a-z0-9]+/g, '-') || 'table';
    const cut = (suffix: string) => plain.slice(0, LONGEST_NAME - suffix.length).replace(/-$/, '') + suffix;
    let name = cut('');
    for (let copy = 2; taken.has(name); copy++) name = cut(`-${copy}`);
    taken.add(name);
    return name;
  };
}

/** The tables, the numbers behind each figure, and the supplements. */
export function sheetsOf({ blocks, supplements = [] }: ReportDocument): Sheet[] {
  const nameFor = namer();
  const figures = blocks
    .filter((block) => block.kind === 'figure')
    .map(({ figure, label = 'Figure' }) => {
      const table = figure.data;
      const note = [figure.caption, table.note ?? []].flat().join(' ');
      return { name: nameFor(figure.id), label, folder: 'figures' as const, table, note };
    });
  const tables = [
    ...blocks.filter((block) => block.kind === 'table'),
    ...supplements.map((table) => ({ table, label: 'Supplement' })),
  ].map(({ table, label = 'Table' }) => ({
    name: nameFor(table.id),
    label,
    folder: 'tables' as const,
    table,
    note: table.note ?? '',
  }));
  return [...tables, ...figures];
}

export function contentsOf(
  sheets: readonly Sheet[],
  heading: string,
  place: (sheet: Sheet) => string,
): DataTable {
  return {
    id: 'contents',
    title: 'Contents',
    columns: textColumns(heading, 'In the report', 'Title', 'Note'),
    rows: sheets.map((sheet) => [place(sheet), sheet.label, sheet.table.title, sheet.note]),
  };
}
