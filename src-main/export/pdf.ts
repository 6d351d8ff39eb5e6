// The plain `pdfmake` entry reads files of its own at run time, and so cannot be bundled.
import pdfmake from 'pdfmake/build/pdfmake.js';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { layOut, type ReportDocument } from '../../src-core/report/document';
import type { ExportSettings } from '../../src-core/report/export-settings';
import { VERSION } from '../../src-core/version';
import { drawSvg, sizeAt } from './draw';
import { INK, MARGIN, type Page, pageOf, shortTitle } from './page-style';
import { NEEDS_ROOM, pdfBlocks } from './pdf-blocks';
import { PdfFonts } from './pdf-fonts';
import { TABLE_FONT_SIZE } from './table-widths';

/** In points: for a heading, a short paragraph, and a table's title with its first rows. */
const ROOM_UNDER_HEADING = 180;

const STYLES: TDocumentDefinitions['styles'] = {
  title: { fontSize: 20, bold: true, lineHeight: 1, margin: [0, 0, 0, 6] },
  author: { fontSize: 11, margin: [0, 0, 0, 2] },
  subtitle: { fontSize: 8.5, color: INK.muted },
  heading1: { fontSize: 13, bold: true, color: INK.accent, margin: [0, 14, 0, 5] },
  heading2: { fontSize: 10, bold: true, margin: [0, 8, 0, 3] },
  body: { margin: [0, 0, 0, 6] },
  lead: { fontSize: 12, lineHeight: 1.1, margin: [0, 0, 0, 7] },
  note: { fontSize: 8, color: INK.muted, lineHeight: 1.1, margin: [0, 0, 0, 6] },
  caption: { fontSize: 8, lineHeight: 1.1 },
  table: { fontSize: TABLE_FONT_SIZE, lineHeight: 1 },
  figures: { fontFeatures: ['tnum'] },
  code: { fontSize: 8.5, preserveLeadingSpaces: true },
};

/** Every character that the pages may show. What a figure writes is known only by drawing it. */
function charactersOf(document: ReportDocument): string {
  const parts = document.blocks.map((block) => {
    if (block.kind !== 'figure') return block;
    const { figure } = block;
    return [figure.caption, drawSvg(figure, sizeAt(figure, 2000))];
  });
  return [...new Set(JSON.stringify([document.title, document.author, document.subtitle, parts]))].join('');
}

function titleBlock({ title, author, subtitle }: ReportDocument, fonts: PdfFonts, page: Page): Content[] {
  const lines = { title, author, subtitle };
  return [
    ...Object.entries(lines).flatMap(([style, text]) => (text ? { text: fonts.runs(text), style } : [])),
    {
      canvas: [
        { type: 'line', x1: 0, y1: 6, x2: page.textWidth, y2: 6, lineWidth: 1.2, lineColor: INK.accent },
      ],
      margin: [0, 0, 0, 2],
    },
  ];
}

export async function renderPdf(document: ReportDocument, { paper }: ExportSettings): Promise<Uint8Array> {
  const page = pageOf(paper);
  const fonts = new PdfFonts(charactersOf(document));
  const { files, families } = fonts.definitions();
  pdfmake.addVirtualFileSystem(
    Object.fromEntries(Object.entries(files).map(([name, data]) => [name, { data }])) as never,
  );
  pdfmake.setFonts(families as never);
  pdfmake.setUrlAccessPolicy(() => false);
  // This build has no setter for the policy, yet warns under Node if there is none.
  Object.assign(pdfmake, { localAccessPolicy: () => false });

  return pdfmake
    .createPdf({
      info: {
        title: document.title,
        ...(document.author && { author: document.author }),
        creator: `NVSD ${VERSION}`,
      },
      language: 'en-GB',
      displayTitle: true,
      pageSize: { width: page.width, height: page.height },
      pageMargins: MARGIN,
      defaultStyle: {
        font: 'Inter',
        fontSize: 9.5,
        lineHeight: 1.17,
        color: INK.text,
      },
      styles: STYLES,
      content: [...titleBlock(document, fonts, page), ...pdfBlocks(layOut(document.blocks), fonts, page)],
      pageBreakBefore: ({ id, startPosition }) =>
        id?.startsWith(NEEDS_ROOM) === true && startPosition.top > page.height - MARGIN - ROOM_UNDER_HEADING,
      footer: (current, total) => ({
        columns: [
          { text: fonts.runs(shortTitle(document.title)) },
          { text: `Page ${current} of ${total}`, alignment: 'right', width: 70 },
        ],
        style: 'note',
        margin: [MARGIN, 20, MARGIN, 0],
      }),
    })
    .getBuffer();
}
