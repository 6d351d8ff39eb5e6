import type { Content, ContentText, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { cellText } from '../../src-core/figures/data-table';
import {
  captionLead,
  type FigureBlock,
  introduces,
  type LaidOutBlock,
  type TableBlock,
} from '../../src-core/report/document';
import { drawSvg, sizeAt } from './draw';
import { escapeMarkup } from './markup';
import { GUTTER, INK, KEPT_WHOLE, type Page, POINTS_PER_PIXEL } from './page-style';
import type { PdfFonts } from './pdf-fonts';
import { CELL_PADDING, columnWidths } from './table-widths';

interface Setter {
  readonly fonts: PdfFonts;
  readonly page: Page;
}

const textOf = ({ fonts }: Setter, text: string): ContentText => ({ text: fonts.runs(text) });

const boldRuns = ({ fonts }: Setter, text: string) => fonts.runs(text).map((run) => ({ ...run, bold: true }));

function figureColumn(setter: Setter, { figure, label }: FigureBlock, width: number): Content[] {
  const size = sizeAt(figure, width / POINTS_PER_PIXEL, (0.7 * setter.page.textHeight) / POINTS_PER_PIXEL);
  const textContent = (text: string) =>
    setter.fonts
      .runs(text)
      .map((run) => `<tspan font-family="${run.font ?? 'Inter'}">${escapeMarkup(run.text)}</tspan>`)
      .join('');
  const lead = boldRuns(setter, `${captionLead(label, figure.title)} `);
  return [
    { svg: drawSvg(figure, size, { textContent }), width, font: 'Inter' },
    { text: [...lead, ...setter.fonts.runs(figure.caption)], style: 'caption', margin: [0, 3, 0, 0] },
  ];
}

/** The title is the table's first row, so that it is repeated with the headings on a new page. */
function tableContent(setter: Setter, { table, label }: TableBlock): Content {
  const { columns, rows, note, indented = [] } = table;
  const across = (cell: ContentText): TableCell[] => [
    { ...cell, colSpan: columns.length },
    ...columns.slice(1).map(() => ({})),
  ];
  const alignment = (j: number) => (columns[j].numeric ? 'right' : 'left');
  const last = rows.length + 2;
  const ruled = (line: number) => line === 1 || line === 2 || line === last;
  const layout: CustomTableLayout = {
    hLineWidth: (line) =>
      ruled(line) ? 0.6 : line > 0 && line < last && !indented.includes(line - 2) ? 0.3 : 0,
    hLineColor: (line) => (ruled(line) ? INK.rule : INK.hairline),
    vLineWidth: () => 0,
    paddingLeft: (j) => (j === 0 ? 0 : CELL_PADDING),
    paddingRight: (j) => (j === columns.length - 1 ? 0 : CELL_PADDING),
    paddingTop: (i) => (indented.includes(i - 2) ? 0 : 3),
    paddingBottom: () => 3,
  };
  const body: TableCell[][] = [
    across({ text: boldRuns(setter, captionLead(label, table.title)) }),
    columns.map(({ heading }, j) => ({
      text: boldRuns(setter, heading),
      alignment: alignment(j),
      verticalAlignment: 'bottom',
    })),
    ...rows.map((row, i) =>
      columns.map(({ numeric }, j): TableCell => ({
        ...textOf(setter, cellText(row[j])),
        alignment: alignment(j),
        ...(numeric && { style: 'figures' }),
        ...(j === 0 && indented.includes(i) && { margin: [10, 0, 0, 0] }),
      })),
    ),
    ...(note ? [across({ ...textOf(setter, note), style: 'note', margin: 0 })] : []),
  ];
  const widths = columnWidths(table, setter.page.textWidth + 2 * CELL_PADDING).map(
    (width) => width - 2 * CELL_PADDING,
  );
  return {
    table: { widths, body, headerRows: 2, keepWithHeaderRows: Math.min(3, rows.length), dontBreakRows: true },
    layout,
    style: 'table',
    margin: [0, 3, 0, 9],
  };
}

/** What may not be split between pages, unless it is `long`. */
interface Piece {
  readonly content: Content;
  readonly long?: boolean;
}

function piecesOf(setter: Setter, block: LaidOutBlock): Piece[] {
  const { page } = setter;
  switch (block.kind) {
    case 'heading': {
      const { text, level } = block;
      const bookmark = level === 1 && { outline: true, outlineText: text };
      return [
        { content: { ...textOf(setter, text), style: `heading${level}`, headlineLevel: level, ...bookmark } },
      ];
    }
    case 'paragraph':
      return [
        {
          content: { ...textOf(setter, block.text), style: block.style ?? 'body' },
          long: block.text.length > KEPT_WHOLE.characters,
        },
      ];
    case 'list':
      return block.items.map((item, i) => ({
        content: {
          ul: [textOf(setter, item)],
          markerColor: INK.muted,
          margin: [0, 0, 0, i + 1 < block.items.length ? 3 : 6],
        },
      }));
    case 'table':
      return [{ content: tableContent(setter, block), long: block.table.rows.length > KEPT_WHOLE.rows }];
    case 'figures': {
      const width = block.half ? page.halfWidth : page.textWidth;
      const columns = block.figures.map((figure) => ({ width, stack: figureColumn(setter, figure, width) }));
      return [{ content: { columns, columnGap: GUTTER, margin: [0, 4, 0, 10] } }];
    }
    case 'code': {
      const code = {
        ...textOf(setter, block.wrapped ?? block.text),
        style: 'code',
        fillColor: INK.panel,
        margin: 6,
      };
      return [
        {
          content: {
            table: { widths: [page.textWidth - 8], body: [[code]] },
            layout: { defaultBorder: false, vLineWidth: () => 0 },
            margin: [0, 0, 0, 8],
          },
        },
      ];
    }
  }
}

export function pdfBlocks(blocks: readonly LaidOutBlock[], fonts: PdfFonts, page: Page): Content[] {
  const content: Content[] = [];
  let waiting: Content[] = [];
  for (const block of blocks) {
    for (const piece of piecesOf({ fonts, page }, block)) {
      waiting.push(piece.content);
      if (introduces(block)) continue;
      content.push({ stack: waiting, unbreakable: !piece.long });
      waiting = [];
    }
  }
  return [...content, ...waiting];
}
