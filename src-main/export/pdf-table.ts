import type { Content, ContentText, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { cellText, type DataTable } from '../../src-core/figures/data-table';
import { sum } from '../../src-core/math/vectors';
import { captionLead, type TableBlock } from '../../src-core/report/document';
import { INK, type Page } from './page-style';
import type { PdfFonts } from './pdf-fonts';
import { CELL_PADDING, fitTable, INDENT, leadIn } from './table-widths';

const ROW_PADDING = 3;

/** The indices of the rows in groups that share a page: each row with its parts. */
function groupsOf({ rows, indented = [] }: DataTable): number[][] {
  const groups: number[][] = [];
  for (const i of rows.keys()) {
    if (i > 0 && indented.includes(i)) groups[groups.length - 1].push(i);
    else groups.push([i]);
  }
  return groups;
}

/**
 * pdfmake keeps a row on one page and repeats the header rows on the next. So the title is a header row, and each
 * group is one row that holds a table of its own.
 */
export function pdfTable({ table: original, label }: TableBlock, fonts: PdfFonts, page: Page): Content {
  // The outer columns have no padding towards the margins.
  const { table, widths: padded } = fitTable(original, page.textWidth + 2 * CELL_PADDING);
  const { columns, rows, note, indented = [] } = table;
  const widths = padded.map((width) => width - 2 * CELL_PADDING);
  const whole = sum(padded) - 2 * CELL_PADDING;
  const inner: CustomTableLayout = {
    hLineWidth: () => 0,
    vLineWidth: () => 0,
    paddingLeft: (j) => (j === 0 ? 0 : CELL_PADDING),
    paddingRight: (j) => (j === columns.length - 1 ? 0 : CELL_PADDING),
    paddingTop: (i) => (i === 0 ? 0 : ROW_PADDING),
    paddingBottom: () => 0,
  };
  const placed = (text: ContentText['text'], j: number, inset = leadIn(table, j)): TableCell =>
    columns[j].numeric ? { text, alignment: 'right', style: 'figures' } : { text, margin: [inset, 0, 0, 0] };
  const grid = (body: TableCell[][]): Content => ({ table: { widths, body }, layout: inner });
  const headings = columns.map(({ heading }, j) => ({
    ...(placed(fonts.boldRuns(heading), j) as ContentText),
    style: 'table',
    verticalAlignment: 'bottom' as const,
  }));
  const line = (i: number) =>
    columns.map((_, j) =>
      placed(fonts.runs(cellText(rows[i][j])), j, j === 0 && indented.includes(i) ? INDENT : undefined),
    );

  const rule = (colour: string, lineWidth: number): Content => ({
    canvas: [{ type: 'line', x1: 0, y1: 0, x2: whole, y2: 0, lineWidth, lineColor: colour }],
    margin: [0, ROW_PADDING, 0, ROW_PADDING],
  });
  const heavy = () => rule(INK.rule, 0.6);
  const groups = groupsOf(table).map((group, g, all) => [
    grid(group.map(line)),
    g + 1 < all.length ? rule(INK.hairline, 0.3) : heavy(),
  ]);
  // The last two groups go together with the note, so that none of them is left alone on a page.
  const ending = [
    ...groups.splice(-2).flat(),
    ...(note ? [{ text: fonts.runs(note), style: 'note', margin: 0 }] : []),
  ];
  const header = [
    { text: fonts.boldRuns(captionLead(label, table.title)) },
    heavy(),
    grid([headings]),
    heavy(),
  ];
  return {
    table: {
      widths: [whole],
      body: [header, ...groups, ending].map((stack) => [{ stack }]),
      headerRows: 1,
      keepWithHeaderRows: Math.min(3, groups.length + 1),
      dontBreakRows: true,
    },
    layout: { ...inner, paddingTop: () => 0 },
    style: 'table',
    margin: [0, 6, 0, 10],
  };
}
