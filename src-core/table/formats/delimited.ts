import type { RawTable } from '../cells/cells';
import { gridTable } from '../layout/grid-table';
import type { ReadOptions } from '../options';
import type { Notice } from '../table';
import { detectDialect, separatorLine } from '../text/dialect';
import { TextGrid } from '../text/text-grid';
import { placeOfRows } from '../wording';

const SEMICOLON = 59;

/** `text` is UTF-8. */
export function readDelimited(text: Uint8Array, options: ReadOptions): RawTable {
  const declared = separatorLine(text);
  const rest = text.subarray(declared?.length);
  const dialect =
    declared && !options.delimiter
      ? { delimiter: declared.delimiter, quotes: options.quotes ?? 'enclose' }
      : detectDialect(rest, options);
  const grid = new TextGrid(rest, dialect, declared ? 2 : 1);
  const table = gridTable(grid, options);
  const notices: Notice[] = [...table.notices];
  if (grid.swallowing.length > 0) {
    const place = placeOfRows(grid.swallowing);
    notices.push({
      code: 'quoted-lines',
      message: `A quoted cell runs over several lines that look like rows of their own (${place.text}). They were read as one cell.`,
      rows: place.rows,
      choices: [{ label: 'Read quotation marks as ordinary characters', options: { quotes: 'text' } }],
    });
  }
  return { ...table, notices, semicolons: dialect.delimiter === SEMICOLON };
}
