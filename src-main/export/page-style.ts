// What the PDF, Word and HTML reports share.
import type { ExportSettings } from '../../src-core/report/export-settings';

export const INK = {
  text: '#1a1f27',
  muted: '#566070',
  accent: '#0a66a8',
  rule: '#1a1f27',
  hairline: '#d9dde3',
  panel: '#f3f5f8',
} as const;

export const POINTS_PER_PIXEL = 72 / 96;

/** In points. */
export const MARGIN = 56;
export const GUTTER = 18;

const PAPERS = { a4: { width: 595.28, height: 841.89 }, letter: { width: 612, height: 792 } };

/** In points. */
export function pageOf(paper: ExportSettings['paper']) {
  const { width, height } = PAPERS[paper];
  const textWidth = width - 2 * MARGIN;
  return { width, height, textWidth, halfWidth: (textWidth - GUTTER) / 2, textHeight: height - 2 * MARGIN };
}

export type Page = ReturnType<typeof pageOf>;

/** A running foot has one line. */
export function shortTitle(title: string): string {
  const characters = [...title.replace(/\s+/g, ' ')];
  return characters.length > 70 ? `${characters.slice(0, 69).join('')}…` : characters.join('');
}

/** Anything longer may run over to the next page, since moving it whole would leave too large a gap. */
export const KEPT_WHOLE = { rows: 12, characters: 2000 };
