import { InputError } from '../../work/errors';
import { identifierName } from '../columns/identifiers';
import type { LayoutOptions } from '../options';
import { AmbiguousInputError } from '../question';
import type { Notice } from '../table';
import { capitalised, counted, placeOfRows } from '../wording';
import type { Grid } from './grid';

const UNNAMED = {
  first: { label: 'The first column has no name', options: { unnamed: 'first' } },
  last: { label: 'The last column has no name', options: { unnamed: 'last' } },
} as const;

/** R writes the names of the rows, which are all different, without a name above them. */
function hasRowNames(grid: Grid, header: number, body: Int32Array): boolean {
  const seen = new Set(Array.from(body, (row) => grid.text(row, 0)));
  return seen.size === body.length && !seen.has('') && !identifierName(grid.text(header, 0));
}

function oneNameShort(grid: Grid, header: number, body: Int32Array, options: LayoutOptions, matrix: boolean) {
  const counts = `The header has ${counted(grid.width(header), 'name')} and the rows have ${grid.width(header) + 1} fields`;
  const unnamed = options.unnamed ?? (matrix || hasRowNames(grid, header, body) ? 'first' : undefined);
  if (!unnamed) {
    throw new AmbiguousInputError(
      `${counts}. A name may be missing, or the separator may also stand within the values, as an unquoted decimal comma does.`,
      Object.values(UNNAMED),
    );
  }
  const notice: Notice = {
    code: 'header-short',
    message: `${counts}, so the ${unnamed} column was taken to have no name${unnamed === 'first' ? ', as in the files that R writes' : ''}.`,
    choices: [UNNAMED[unnamed === 'first' ? 'last' : 'first']],
  };
  return { shift: unnamed === 'first' ? 1 : 0, notice };
}

/**
 * Holds the rows of a text file to the width of their header, because a separator too many or too few moves values
 * to other columns. `shift` is the number of columns before the first name.
 */
export function checkWidths(
  grid: Grid,
  header: number,
  named: number,
  body: Int32Array,
  options: LayoutOptions,
  matrix: boolean,
): { width: number; shift: number; notices: Notice[] } {
  const notices: Notice[] = [];
  let [width, shift] = [named, 0];
  const tooLong = body.filter((row) => grid.extent(row) > named);
  const oneMore = body.filter((row) => grid.width(row) > named && grid.extent(row) <= named + 1).length;
  if (header >= 0 && tooLong.length > 0 && oneMore === body.length) {
    const short = oneNameShort(grid, header, body, options, matrix);
    [width, shift] = [named + 1, short.shift];
    notices.push(short.notice);
  }

  const wrong = body.filter(
    (row) => grid.extent(row) > width || (grid.separators === 'runs' && grid.width(row) < width),
  );
  if (wrong.length > 0) {
    const [first] = wrong;
    const others = wrong.length > 1 ? ` The same goes for ${counted(wrong.length - 1, 'more line')}.` : '';
    const standard = header < 0 ? `the first row has ${named}` : `the header has ${counted(named, 'name')}`;
    throw new InputError(
      `Line ${grid.rowNumber(first)} has ${counted(grid.extent(first), 'field')}, but ${standard}, so its values cannot be matched to columns.${others} ` +
        'Give every column a name, and put quotes around values that hold the separator. Or choose another row of names (--header-row) or another separator (--delimiter).',
    );
  }

  const warn = (code: string, rows: Int32Array, message: (where: string) => string) => {
    const place = placeOfRows(Array.from(rows.subarray(0, 20), grid.rowNumber), rows.length);
    if (rows.length > 0) notices.push({ code, message: message(capitalised(place.text)), rows: place.rows });
  };
  const needed = header < 0 ? width : grid.extent(header) + shift;
  warn(
    'short-rows',
    body.filter((row) => grid.width(row) < needed),
    (where) =>
      `${where}: fewer fields than the ${needed} columns. The last columns were left missing there; check that no value has moved.`,
  );
  const padded = body.filter((row) => grid.width(row) > width);
  if (padded.length < body.length / 2) {
    warn(
      'long-rows',
      padded,
      (where) =>
        `${where}: more fields than the ${width} columns. The extra ones are empty; check that no value has moved.`,
    );
  }
  return { width, shift, notices };
}
