import {
  AlignmentType,
  BorderStyle,
  HeadingLevel,
  ImageRun,
  Paragraph,
  SimpleField,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  VerticalAlignTable,
  WidthType,
} from 'docx';
import { cellText } from '../../src-core/figures/data-table';
import {
  captionLead,
  type FigureBlock,
  type LaidOutBlock,
  type TableBlock,
} from '../../src-core/report/document';
import { sum } from '../../src-core/math/vectors';
import { hex, twips } from './docx-styles';
import { drawPng, sizeAt } from './draw';
import { xmlSafe } from './markup';
import { GUTTER, INK, KEPT_WHOLE, type Page, POINTS_PER_PIXEL } from './page-style';
import { CELL_PADDING, fitTable, INDENT, leadIn } from './table-widths';

export const BULLETS = 'bullets';

const PICTURE_DPI = 300;
/** Where Arial is missing, its substitute may be wider. */
const TYPEFACE_SLACK = 1.1;

export function runsOf(text: string, bold?: boolean): TextRun[] {
  return xmlSafe(text)
    .split(/\r\n?|\n/)
    .map((line, i) => new TextRun({ text: line, bold, break: i > 0 ? 1 : undefined }));
}

/** The number is a field, so Word renumbers a caption that is pasted into a manuscript. */
function captionRuns(label: string | undefined, title: string): (TextRun | SimpleField)[] {
  const [, kind, number] = /^(\w+) (\d+)$/.exec(label ?? '') ?? [];
  if (!number) return runsOf(captionLead(label, title), true);
  const field = new SimpleField(`SEQ ${kind} \\* ARABIC`);
  field.addChildElement(new TextRun({ text: number, bold: true }));
  return [...runsOf(`${kind} `, true), field, ...runsOf(`. ${captionLead(undefined, title)}`, true)];
}

/** In a table's cell, `keepNext` would tie the whole row to the next one. */
function figureParagraphs(
  { figure, label }: FigureBlock,
  points: number,
  page: Page,
  keepNext: boolean,
): Paragraph[] {
  const size = sizeAt(
    figure,
    Math.floor(points / POINTS_PER_PIXEL),
    (0.7 * page.textHeight) / POINTS_PER_PIXEL,
  );
  const picture = new ImageRun({
    type: 'png',
    data: drawPng(figure, size, Math.round((size.width * PICTURE_DPI) / 96), PICTURE_DPI),
    transformation: size,
    altText: { name: figure.id, title: xmlSafe(figure.title), description: xmlSafe(figure.alt) },
  });
  return [
    new Paragraph({ style: 'Figure', keepNext, children: [picture] }),
    new Paragraph({
      style: 'Caption',
      children: [...captionRuns(label, figure.title), ...runsOf(` ${figure.caption}`)],
    }),
  ];
}

const width = (points: number) => ({ size: twips(points), type: WidthType.DXA });

function figurePair(figures: readonly FigureBlock[], page: Page): Table {
  const widths = [page.halfWidth + GUTTER, page.halfWidth];
  const children = widths.map(
    (points, i) =>
      new TableCell({
        width: width(points),
        margins: { left: 0, right: twips(points - page.halfWidth) },
        children: figures[i]
          ? figureParagraphs(figures[i], page.halfWidth, page, false)
          : [new Paragraph({})],
      }),
  );
  return new Table({
    layout: TableLayoutType.FIXED,
    width: width(page.textWidth),
    columnWidths: widths.map(twips),
    borders: TableBorders.NONE,
    margins: { left: 0, right: 0 },
    rows: [new TableRow({ cantSplit: true, children })],
  });
}

function tableElements({ table: original, label }: TableBlock, page: Page): (Paragraph | Table)[] {
  const { table, widths } = fitTable(original, page.textWidth, TYPEFACE_SLACK);
  const { columns, rows, note, indented = [] } = table;

  const rule = { style: BorderStyle.SINGLE, size: 6, color: hex(INK.rule) };
  // A short table stays whole. A long one keeps its first rows with the headings, and its last with the note.
  const keptWithNext = (i: number) =>
    i === rows.length - 1
      ? note !== undefined
      : rows.length <= KEPT_WHOLE.rows || i < 2 || i === rows.length - 2 || indented.includes(i + 1);
  const cell = (text: string, j: number, i?: number) =>
    new TableCell({
      width: width(widths[j]),
      ...(i === undefined && { borders: { bottom: rule }, verticalAlign: VerticalAlignTable.BOTTOM }),
      children: [
        new Paragraph({
          style: i === undefined ? 'TableHeading' : 'TableText',
          children: runsOf(text),
          ...(columns[j].numeric && { alignment: AlignmentType.RIGHT }),
          ...(i !== undefined && keptWithNext(i) && { keepNext: true }),
          indent: { left: twips(j === 0 && indented.includes(i ?? -1) ? INDENT : leadIn(table, j)) },
        }),
      ],
    });
  return [
    new Paragraph({ style: 'TableCaption', children: captionRuns(label, table.title) }),
    new Table({
      layout: TableLayoutType.FIXED,
      width: width(sum(widths)),
      columnWidths: widths.map(twips),
      margins: { left: twips(CELL_PADDING), right: twips(CELL_PADDING) },
      borders: {
        ...TableBorders.NONE,
        top: rule,
        bottom: rule,
        insideHorizontal: { ...rule, size: 2, color: hex(INK.hairline) },
      },
      rows: [
        new TableRow({
          tableHeader: true,
          cantSplit: true,
          children: columns.map(({ heading }, j) => cell(heading, j)),
        }),
        ...rows.map(
          (row, i) =>
            new TableRow({ cantSplit: true, children: columns.map((_, j) => cell(cellText(row[j]), j, i)) }),
        ),
      ],
    }),
    note ? new Paragraph({ style: 'Note', children: runsOf(note) }) : new Paragraph({ style: 'TableEnd' }),
  ];
}

const PARAGRAPH_STYLES = { lead: 'Finding', note: 'Note', body: 'BodyText' };

export function docxBlock(block: LaidOutBlock, page: Page, keepNext: boolean): (Paragraph | Table)[] {
  switch (block.kind) {
    case 'heading':
      return [
        new Paragraph({
          heading: block.level === 1 ? HeadingLevel.HEADING_1 : HeadingLevel.HEADING_2,
          children: runsOf(block.text),
        }),
      ];
    case 'paragraph':
      return [
        new Paragraph({
          style: PARAGRAPH_STYLES[block.style ?? 'body'],
          children: runsOf(block.text),
          widowControl: true,
          ...(keepNext && { keepNext }),
        }),
      ];
    case 'list':
      return block.items.map(
        (item) =>
          new Paragraph({
            numbering: { reference: BULLETS, level: 0 },
            keepLines: true,
            children: runsOf(item),
          }),
      );
    case 'table':
      return tableElements(block, page);
    case 'figures':
      return block.half
        ? [figurePair(block.figures, page)]
        : figureParagraphs(block.figures[0], page.textWidth, page, true);
    case 'code':
      return [new Paragraph({ style: 'Code', children: runsOf(block.wrapped ?? block.text) })];
  }
}
