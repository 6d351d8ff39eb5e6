import { cellText, type DataTable } from '../../src-core/figures/data-table';

const escape = (text: string) => text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** Word takes the rules and the alignment from it, and Excel takes every cell as text. */
export function tableMarkup({ title, columns, rows, indented = [], note }: DataTable): string {
  function line(texts: readonly string[], tag: 'th' | 'td', style: string, indent = false): string {
    const cells = texts.map((text, j) => {
      const own = `text-align:${columns[j].numeric ? 'right' : 'left'};padding:2pt 5pt 2pt ${indent && j === 0 ? 15 : 5}pt`;
      return `<${tag} style="${own};${style}mso-number-format:'\\@'">${escape(text)}</${tag}>`;
    });
    return `<tr>${cells.join('')}</tr>`;
  }
  const rule = 'border-bottom:0.75pt solid;';
  return [
    `<meta charset="utf-8"><p><b>${escape(title)}</b></p><table style="border-collapse:collapse">`,
    line(
      columns.map(({ heading }) => heading),
      'th',
      `border-top:0.75pt solid;${rule}`,
    ),
    ...rows.map((row, i) =>
      line(row.map(cellText), 'td', i === rows.length - 1 ? rule : '', indented.includes(i)),
    ),
    `</table>${note ? `<p>${escape(note)}</p>` : ''}`,
  ].join('');
}

/** Separated by tabs. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
export function tableText({ columns, rows }: DataTable): string {
  const safe = (text: string) => text.replace(/[\t\r\n]+/g, ' ').replace(/^(?=\s*[=+\-@"])/, "'");
  return [columns.map(({ heading }) => heading), ...rows.map((row) => row.map(cellText))]
    .map((texts) => texts.map(safe).join('\t'))
    .join('\n');
}

export async function copyTable(table: DataTable): Promise<void> {
  const flavours = Object.entries({ 'text/html': tableMarkup(table), 'text/plain': tableText(table) });
  await navigator.clipboard.write([
    new ClipboardItem(Object.fromEntries(flavours.map(([type, text]) => [type, new Blob([text], { type })]))),
  ]);
}
