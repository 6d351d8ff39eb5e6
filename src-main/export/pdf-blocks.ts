import type { Content, ContentText } from 'pdfmake/interfaces';

import { captionLead, type FigureBlock, introduces, type LaidOutBlock } from '../../src-core/report/document';
import { drawSvg, sizeAt } from './draw';
import { escapeMarkup } from './markup';
import { GUTTER, INK, KEPT_WHOLE, type Page, POINTS_PER_PIXEL } from './page-style';
import type { PdfFonts } from './pdf-fonts';
import { pdfTable } from './pdf-table';

/** Starts the id of a heading that cannot be tied to its block, since that block may break. */
export const NEEDS_ROOM = 'needs-room-';

interface Setter {
  readonly fonts: PdfFonts;
  readonly page: Page;
}

const textOf = ({ fonts }: Setter, text: string): ContentText => ({ text: fonts.runs(text) });

function figureColumn(setter: Setter, { figure, label }: FigureBlock, width: number): Content[] {
  const size = sizeAt(figure, width / POINTS_PER_PIXEL, (0.7 * setter.page.textHeight) / POINTS_PER_PIXEL);
  const textContent = (text: string) =>
    setter.fonts
      .runs(text)
      .map((run) => `<tspan font-family="${run.font ?? 'Inter'}">${escapeMarkup(run.text)}</tspan>`)
      .join('');
  const lead = setter.fonts.boldRuns(`${captionLead(label, figure.title)} `);
  return [
    { svg: drawSvg(figure, size, { textContent }), width, font: 'Inter' },
    { text: [...lead, ...setter.fonts.runs(figure.caption)], style: 'caption', margin: [0, 3, 0, 0] },
  ];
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
      return [{ content: { ...textOf(setter, text), style: `heading${level}`, ...bookmark } }];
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
      return [
        { content: pdfTable(block, setter.fonts, page), long: block.table.rows.length > KEPT_WHOLE.rows },
      ];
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
  for (const [i, block] of blocks.entries()) {
    for (const piece of piecesOf({ fonts, page }, block)) {
      waiting.push(piece.content);
      if (introduces(blocks, i)) continue;
      const headed = waiting.length > 1;
      content.push(
        piece.long
          ? { stack: waiting, ...(headed && { id: `${NEEDS_ROOM}${i}` }) }
          : { stack: waiting, unbreakable: true },
      );
      waiting = [];
    }
  }
  return [...content, ...waiting];
}
