import { cellText } from '../../src-core/figures/data-table';
import {
  captionLead,
  type FigureBlock,
  type LaidOutBlock,
  layOut,
  type ReportDocument,
  type TableBlock,
} from '../../src-core/report/document';
import type { ExportSettings } from '../../src-core/report/export-settings';
import { drawSvg, sizeAt } from './draw';
import { escapeMarkup as escape } from './markup';
import { INK } from './page-style';

/** Figures are laid out this wide, and grow with the page. */
const FIGURE_WIDTHS = { full: 660, half: 320 };

const STYLE = `
body { max-width: 50rem; margin: 3rem auto; padding: 0 1.5rem; color: ${INK.text}; background: #fff;
  font: 1rem/1.55 Inter, system-ui, "Helvetica Neue", Arial, sans-serif; overflow-wrap: break-word;
  font-variant-ligatures: none; font-kerning: none; }
h1, h2, h3, b, th { font-weight: 600; }
h1 { font-size: 1.9rem; line-height: 1.2; margin: 0 0 .5rem; }
h2 { font-size: 1.25rem; color: ${INK.accent}; margin: 2.5rem 0 .6rem; break-after: avoid; }
h3 { font-size: 1rem; margin: 1.6rem 0 .4rem; break-after: avoid; }
header { border-bottom: 2px solid ${INK.accent}; padding-bottom: 1rem; }
header p { margin: 0; }
p { white-space: pre-line; }
li { margin: .3rem 0; }
.lead { font-size: 1.2rem; line-height: 1.4; }
.note, .subtitle { color: ${INK.muted}; font-size: .85rem; }
.table { margin: 1.4rem 0; overflow-x: auto; }
table { width: 100%; border-collapse: collapse; font-size: .875rem; font-variant-numeric: tabular-nums; }
caption { text-align: left; padding-bottom: .4rem; }
th, td { text-align: left; vertical-align: top; padding: .35rem .6rem; border-bottom: 1px solid ${INK.hairline}; }
th { vertical-align: bottom; border-block: 1px solid ${INK.rule}; }
tr { break-inside: avoid; }
tr:last-child td { border-bottom-color: ${INK.rule}; }
.number { text-align: right; }
td.number span { white-space: nowrap; }
td:first-child, td.long { overflow-wrap: anywhere; min-width: 8em; }
.number + :not(.number) { padding-left: 1.5rem; }
.part { padding-left: 1.8rem; }
.pair { display: grid; grid-template-columns: repeat(auto-fill, minmax(18rem, 1fr)); column-gap: 1.5rem; }
figure { margin: 1.2rem 0; break-inside: avoid; }
svg { display: block; width: 100%; }
figcaption { font-size: .85rem; line-height: 1.45; margin-top: .4rem; }
pre { background: ${INK.panel}; padding: .8rem 1rem; white-space: pre-wrap; font-size: .85rem; }
@media print { html { font-size: 10pt; } body { margin: 0; padding: 0; max-width: none; } }`;

/** A number may part from its bracket, and from nothing else. */
function cellHtml(text: string, numeric: boolean): string {
  if (!numeric) return escape(text);
  return text
    .split(/ (?=\()/)
    .map((part) => `<span>${escape(part)}</span>`)
    .join(' ');
}

function tableHtml({ table: { title, columns, rows, note, indented }, label }: TableBlock): string {
  const head = columns.map(
    ({ heading, numeric }) => `<th scope="col"${numeric ? ' class="number"' : ''}>${escape(heading)}</th>`,
  );
  const body = rows.map((row, i) => {
    const cells = columns.map(({ numeric = false }, j) => {
      const text = cellText(row[j]);
      const kind = numeric
        ? 'number'
        : j === 0 && indented?.includes(i)
          ? 'part'
          : /\S{25}/.test(text) && 'long';
      return `<td${kind ? ` class="${kind}"` : ''}>${cellHtml(text, numeric)}</td>`;
    });
    return `<tr>${cells.join('')}</tr>`;
  });
  return [
    `<div class="table"><table><caption><b>${escape(captionLead(label, title))}</b></caption>`,
    `<thead><tr>${head.join('')}</tr></thead><tbody>`,
    ...body,
    `</tbody></table>${note ? `<p class="note">${escape(note)}</p>` : ''}</div>`,
  ].join('\n');
}

function figureHtml({ figure, half, label }: FigureBlock): string {
  const svg = drawSvg(figure, sizeAt(figure, FIGURE_WIDTHS[half ? 'half' : 'full']));
  const caption = `<b>${escape(captionLead(label, figure.title))}</b> ${escape(figure.caption)}`;
  return `<figure>${svg}\n<figcaption>${caption}</figcaption></figure>`;
}

function blockHtml(block: LaidOutBlock): string {
  switch (block.kind) {
    case 'heading':
      return `<h${block.level + 1}>${escape(block.text)}</h${block.level + 1}>`;
    case 'paragraph':
      return `<p${block.style ? ` class="${block.style}"` : ''}>${escape(block.text)}</p>`;
    case 'list':
      return `<ul>\n${block.items.map((item) => `<li>${escape(item)}</li>\n`).join('')}</ul>`;
    case 'table':
      return tableHtml(block);
    case 'figures': {
      const figures = block.figures.map(figureHtml).join('\n');
      return block.half ? `<div class="pair">${figures}</div>` : figures;
    }
    case 'code':
      return `<pre><code>${escape(block.text)}</code></pre>`;
  }
}

/** One file that loads nothing and runs nothing. */
export function renderHtml(
  { title, author, subtitle, blocks }: ReportDocument,
  { paper }: ExportSettings,
): string {
  return [
    '<!doctype html>',
    '<html lang="en-GB"><head><meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escape(title)}</title>`,
    `<style>${STYLE}\n@page { size: ${paper}; margin: 2cm; }</style></head><body>`,
    `<header><h1>${escape(title)}</h1>`,
    author ? `<p>${escape(author)}</p>` : [],
    subtitle ? `<p class="subtitle">${escape(subtitle)}</p>` : [],
    '</header><main>',
    layOut(blocks).map(blockHtml),
    '</main></body></html>\n',
  ]
    .flat()
    .join('\n');
}
