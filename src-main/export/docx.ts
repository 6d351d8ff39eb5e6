import {
  Document,
  Footer,
  HeadingLevel,
  LevelFormat,
  Packer,
  PageNumber,
  Paragraph,
  Tab,
  TabStopType,
  TextRun,
} from 'docx';
import { introduces, layOut, type ReportDocument } from '../../src-core/report/document';
import type { ExportSettings } from '../../src-core/report/export-settings';
import { BULLETS, docxBlock, runsOf } from './docx-blocks';
import { DOCX_STYLES, twips } from './docx-styles';
import { xmlSafe } from './markup';
import { MARGIN, pageOf, shortTitle } from './page-style';

export async function renderDocx(
  { title, author, subtitle, blocks }: ReportDocument,
  { paper }: ExportSettings,
): Promise<Uint8Array> {
  const page = pageOf(paper);
  const margin = twips(MARGIN);
  const creator = xmlSafe(author ?? 'NVSD');
  const footer = new Paragraph({
    style: 'Footer',
    tabStops: [{ type: TabStopType.RIGHT, position: twips(page.textWidth) }],
    children: [
      ...runsOf(shortTitle(title)),
      ...[new Tab(), 'Page ', PageNumber.CURRENT, ' of ', PageNumber.TOTAL_PAGES].map(
        (part) => new TextRun({ children: [part] }),
      ),
    ],
  });
  const bullet = {
    level: 0,
    format: LevelFormat.BULLET,
    text: '•',
    style: { paragraph: { indent: { left: twips(14), hanging: twips(14) } } },
  };

  return Packer.toBuffer(
    new Document({
      title: xmlSafe(title),
      creator,
      lastModifiedBy: creator,
      styles: DOCX_STYLES,
      numbering: { config: [{ reference: BULLETS, levels: [bullet] }] },
      sections: [
        {
          properties: {
            page: {
              size: { width: twips(page.width), height: twips(page.height) },
              margin: { top: margin, right: margin, bottom: margin, left: margin, footer: margin / 2 },
            },
          },
          footers: { default: new Footer({ children: [footer] }) },
          children: [
            new Paragraph({ heading: HeadingLevel.TITLE, children: runsOf(title) }),
            ...(author ? [new Paragraph({ style: 'Author', children: runsOf(author) })] : []),
            ...(subtitle ? [new Paragraph({ style: 'Subtitle', children: runsOf(subtitle) })] : []),
            ...layOut(blocks).flatMap((block, i, all) => docxBlock(block, page, introduces(all, i))),
          ],
        },
      ],
    }),
  );
}
