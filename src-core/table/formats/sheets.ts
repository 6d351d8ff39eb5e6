// The choice among the tables of one file: the sheets of a workbook, or the data sets of a SAS library.
import { InputError } from '../../work/errors';
import type { RawTable } from '../cells/cells';
import { AmbiguousInputError } from '../question';
import type { Notice } from '../table';
import { capitalised, counted, quote, quoted } from '../wording';

/** By name or position. */
export function askedSheet(names: readonly string[], asked: string, part = 'sheet'): string {
  const sheet =
    names.find((name) => name === asked) ??
    names.find((name) => name.trim().toLowerCase() === asked.trim().toLowerCase()) ??
    (/^\d+$/.test(asked) ? names[Number(asked) - 1] : undefined);
  if (sheet !== undefined) return sheet;
  throw new InputError(
    `There is no ${part} ${quote(asked)}. The ${part}s are ${names.map(quote).join(', ')}.`,
  );
}

/** Reads one, and offers the others. */
export function readAmongSheets(
  sheets: readonly string[],
  sheet: string,
  read: () => RawTable,
  { part, whole } = { part: 'sheet', whole: 'workbook' },
): RawTable {
  const others = sheets.filter((name) => name !== sheet);
  const choices = others.map((name) => ({ label: `Read ${quote(name)}`, options: { sheet: name } }));
  const said = `The ${part} ${quote(sheet)} was read.`;
  const chosen: Notice = {
    code: 'sheet',
    message: `${said} The ${whole} has ${counted(others.length, 'other')}: ${quoted(others)}.`,
    reportMessage: said,
    choices,
  };
  try {
    const table = read();
    return { ...table, notices: [...(others.length > 0 ? [chosen] : []), ...table.notices], sheets, sheet };
  } catch (error) {
    if (!(error instanceof InputError) || others.length === 0) throw error;
    // Without a table there is no control for the sheet, so the way to the others has to be in the refusal.
    const [question, own] =
      error instanceof AmbiguousInputError ? [error.question, error.choices] : [error.message, []];
    throw new AmbiguousInputError(`${capitalised(part)} ${quote(sheet)}: ${question}`, [...own, ...choices]);
  }
}
