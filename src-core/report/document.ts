// One model for the preview and for every format. All of its strings are plain text, never markup.
import type { DataTable } from '../figures/data-table';
import type { Figure } from '../figures/figure';
import type { SectionName } from './sections';

export type Block =
  /** Level 1 is a section; the document's title stands above it. */
  | { readonly kind: 'heading'; readonly level: 1 | 2; readonly text: string }
  /** `lead` is the finding, set large; `note` is small print. */
  | { readonly kind: 'paragraph'; readonly text: string; readonly style?: 'lead' | 'note' }
  | { readonly kind: 'list'; readonly items: readonly string[] }
  | { readonly kind: 'table'; readonly table: DataTable; readonly label?: string }
  /** Two `half` figures in a row stand side by side. */
  | { readonly kind: 'figure'; readonly figure: Figure; readonly half?: boolean; readonly label?: string }
  /** `wrapped` is the same code in short lines, for pages on which a long line cannot be copied whole. */
  | { readonly kind: 'code'; readonly text: string; readonly wrapped?: string };

export type FigureBlock = Extract<Block, { kind: 'figure' }>;
export type TableBlock = Extract<Block, { kind: 'table' }>;

export interface ReportDocument {
  readonly title: string;
  readonly author?: string;
  /** One line under the title. */
  readonly subtitle?: string;
  readonly blocks: readonly Block[];
  /** Tables too long for pages, which only the spreadsheets hold. */
  readonly supplements?: readonly DataTable[];
}

/** What the user adds to a report. An empty string counts as absent. */
export interface ReportDetails {
  readonly title?: string;
  readonly author?: string;
  readonly notes?: string;
  /** Sections to leave out. */
  readonly leaveOut?: readonly SectionName[];
}

export const heading = (text: string, level: 1 | 2 = 1): Block => ({ kind: 'heading', level, text });
export const paragraph = (text: string, style?: 'lead' | 'note'): Block => ({
  kind: 'paragraph',
  text,
  style,
});
export const list = (items: readonly string[]): Block => ({ kind: 'list', items });
export const tableBlock = (table: DataTable): Block => ({ kind: 'table', table });
export const figureBlock = (figure: Figure, half = false): Block => ({ kind: 'figure', figure, half });

/** Those that exist, two to a row. How to read a kind of plot is said only where it first appears. */
export function halves(...figures: (Figure | undefined)[]): Block[] {
  const shown = figures.filter((figure) => figure !== undefined);
  return shown.map((figure, i) => {
    const repeats = shown.findIndex(({ caption }) => caption === figure.caption) < i;
    return figureBlock(repeats ? { ...figure, caption: '' } : figure, true);
  });
}

/** A section with the user's notes, if there are any. A blank line starts a new paragraph. */
export function notesSection(notes = ''): Block[] {
  const parts = notes
    .split(/\n\s*\n/)
    .map((part) => part.trim())
    .filter(Boolean);
  return parts.length > 0 ? [heading('Notes'), ...parts.map((part) => paragraph(part))] : [];
}

/** Labels the tables and figures "Table 1", "Figure 1" and so on. A builder calls it last. */
export function numbered(blocks: readonly Block[]): Block[] {
  let [tables, figures] = [0, 0];
  return blocks.map((block) => {
    if (block.kind === 'table') return { ...block, label: `Table ${++tables}` };
    if (block.kind === 'figure') return { ...block, label: `Figure ${++figures}` };
    return block;
  });
}

/** The blocks as a page sets them: figures in rows of one or two. */
export type LaidOutBlock =
  | Exclude<Block, FigureBlock>
  | { readonly kind: 'figures'; readonly half: boolean; readonly figures: readonly FigureBlock[] };

export function layOut(blocks: readonly Block[]): LaidOutBlock[] {
  const laidOut: LaidOutBlock[] = [];
  for (const block of blocks) {
    const last = laidOut.at(-1);
    if (block.kind !== 'figure') laidOut.push(block);
    else if (block.half && last?.kind === 'figures' && last.half && last.figures.length === 1) {
      laidOut[laidOut.length - 1] = { ...last, figures: [...last.figures, block] };
    } else laidOut.push({ kind: 'figures', half: block.half ?? false, figures: [block] });
  }
  return laidOut;
}

/**
 * Whether a block stays on the page of the next: a heading, a paragraph that ends in a colon, or the one paragraph
 * between a heading and a table or figure.
 */
export function introduces(blocks: readonly LaidOutBlock[], index: number): boolean {
  const block = blocks[index];
  if (block.kind !== 'paragraph') return block.kind === 'heading';
  const next = blocks.at(index + 1)?.kind;
  return (
    block.text.endsWith(':') ||
    (blocks[index - 1]?.kind === 'heading' && (next === 'table' || next === 'figures'))
  );
}

export function figuresOf({ blocks }: ReportDocument): FigureBlock[] {
  return blocks.filter((block) => block.kind === 'figure');
}

/** The bold start of a caption: "Figure 2. Calibration." */
export function captionLead(label: string | undefined, title: string): string {
  return `${label ? `${label}. ` : ''}${title}${/[.?!]$/.test(title) ? '' : '.'}`;
}
