import { InputError } from '../../work/errors';
import { Form, textsOf, type Field, type RawTable } from '../cells/cells';
import { PickedCells } from '../cells/stored-cells';
import { identifierName } from '../columns/identifiers';
import { namesOf } from '../columns/names';
import { AmbiguousInputError } from '../question';
import type { Notice } from '../table';
import { counted, quote, quoted, wasOrWere } from '../wording';
import { withoutMeasure } from './families';
import { askToTurn } from './orientation';

/** What is left of an identifier after Excel has dropped its zeros or R has made a name of it, and without a measure. */
const loosely = (identifier: string) =>
  withoutMeasure(identifier)
    .toLowerCase()
    .replace(/\.cel(\.gz)?$/, '')
    .replace(/^x(?=\d)/, '')
    .replace(/^0+(?=\d)/, '')
    .replace(/[-._ ]/g, '.');

function rowsByText(texts: readonly string[]): Map<string, number[]> {
  const rows = new Map<string, number[]>();
  texts.forEach((text, row) => {
    if (text !== '' && !rows.get(text)?.push(row)) rows.set(text, [row]);
  });
  return rows;
}

interface Match {
  readonly own: Field;
  readonly key: Field;
  /** For each row of the data, the rows of the sheet with its identifier. */
  readonly rows: readonly (readonly number[])[];
  readonly loose: readonly string[];
  /** The number of different identifiers that were found. */
  readonly found: number;
}

function match(own: Field, identifiers: readonly string[], key: Field): Match {
  const keys = textsOf(key);
  const taken = new Set(identifiers);
  const exact = rowsByText(keys);
  const spare = rowsByText(keys.map((text) => (taken.has(text) ? '' : loosely(text))));
  const unmatched = rowsByText([...taken].map((text) => (exact.has(text) ? '' : loosely(text))));
  const loose = new Set<string>();
  const rows = identifiers.map((identifier) => {
    const like =
      unmatched.get(loosely(identifier))?.length === 1 ? spare.get(loosely(identifier)) : undefined;
    if (exact.has(identifier) || like?.length !== 1) return exact.get(identifier) ?? [];
    loose.add(identifier);
    return like;
  });
  return { own, key, rows, loose: [...loose], found: new Set(rows.flatMap((found) => found[0] ?? [])).size };
}

/** The data's columns that may identify its rows. */
function identifying({ fields }: RawTable, sheet: RawTable): Field[] {
  const named = fields.filter(({ role }) => role === 'names');
  if (named.length > 0)
    return [...named, ...fields.filter(({ name, origin }) => origin === 'samples' && name === 'title')];
  const others = fields.filter(({ role }) => role !== 'measurement');
  const byName = others.filter(({ name }) => identifierName(name));
  const [first] = others;
  const firstMayBe =
    first && (first.unnamed || first.cells.read(0) === Form.text || first.name === sheet.fields[0].name);
  return [...new Set([...byName, ...(firstMayBe ? [first] : [])])].slice(0, 5);
}

function bestMatch(data: RawTable, sheet: RawTable, asked: string | undefined): Match {
  const keys = sheet.fields.filter(({ name }) => asked === undefined || name === asked);
  if (keys.length === 0) {
    const names = sheet.fields.map(({ name }) => name);
    throw new InputError(`There is no column ${quote(asked ?? '')} to join by. There are ${quoted(names)}.`);
  }
  const candidates = identifying(data, sheet);
  const matches = candidates.flatMap((own) => {
    const identifiers = textsOf(own);
    // Small whole numbers are found in any column of ages or scores.
    const areNumbers = identifiers.every((text) => /^(?:0|[1-9]\d{0,2})?$/.test(text));
    const mayBeKey = (key: Field, position: number) =>
      !areNumbers || position === 0 || key.name === own.name || identifierName(key.name);
    return keys.filter(mayBeKey).map((key) => match(own, identifiers, key));
  });
  const sameName = ({ own, key }: Match) => Number(own.name.toLowerCase() === key.name.toLowerCase());
  const [best, ...others] = matches.sort((a, b) => b.found - a.found || sameName(b) - sameName(a));
  if (!best?.found) {
    if (!data.fields.some(({ role }) => role)) askToTurn(namesOf(data.fields), sheet, 'columns are samples');
    const wanted = candidates.length > 0 ? `, such as ${quoted(textsOf(candidates[0]).slice(0, 3))}` : '';
    throw new InputError(
      `No column holds the identifiers of the data's rows${wanted}. Both files need a column of identifiers.`,
    );
  }
  const rival = others.find(
    (other) =>
      other.found === best.found &&
      other.key !== best.key &&
      sameName(other) === sameName(best) &&
      other.rows.some(([row], index) => row !== best.rows[index][0]),
  );
  if (!rival) return best;
  throw new AmbiguousInputError(
    `Both ${quote(best.key.name)} and ${quote(rival.key.name)} hold the identifiers of the samples, in different orders.`,
    [best, rival].map(({ key }) => ({
      label: `Join by ${quote(key.name)}`,
      options: { samples: { key: key.name } },
    })),
  );
}

/** The sample sheet's other columns, with one row for each row of the data. */
export function alignSampleSheet(data: RawTable, sheet: RawTable, asked?: string): RawTable & { key: Field } {
  const { own, key, rows, loose } = bestMatch(data, sheet, asked);
  const repeated = rows.find((found) => found.length > 1);
  if (repeated) {
    throw new InputError(
      `The identifier ${quote(key.cells.text(repeated[0]))} is in ${key.cells.place(repeated, repeated.length).text}. A sample sheet needs one row for each sample.`,
    );
  }
  const picks = Int32Array.from(rows, ([row = -1]) => row);
  const used = new Set(picks);
  const identifiers = textsOf(own);
  const lacking = identifiers.filter((_, row) => picks[row] < 0);
  const spare = textsOf(key).filter((_, row) => !used.has(row));

  const notices: Notice[] = [
    ...sheet.notices,
    {
      code: 'joined',
      message: `The sample sheet was joined by its column ${quote(key.name)}, which matches ${data.rows - lacking.length} of ${counted(data.rows, 'row')}.`,
    },
  ];
  const name = (code: string, names: readonly string[], text: string) => {
    if (names.length > 0)
      notices.push({ code, message: `${text}: ${quoted(names)}.`, reportMessage: `${text}.` });
  };
  const were = (names: readonly string[], noun: string) =>
    `${counted(names.length, noun)} ${wasOrWere(names.length)}`;
  name(
    'joined-loosely',
    loose,
    `${were(loose, 'identifier')} matched apart from leading zeros, capitals, punctuation or the name of a measure`,
  );
  name(
    'not-in-sample-sheet',
    lacking,
    `${were(lacking, 'sample')} not in the sample sheet, whose columns are missing there`,
  );
  name('not-in-data', spare, `${were(spare, 'row')} in the sample sheet but not in the data, and left out`);

  const fields = sheet.fields
    .filter((field) => field !== key)
    .map((field): Field => ({ ...field, origin: 'samples', cells: new PickedCells(field.cells, picks) }));
  return { ...sheet, rows: data.rows, fields, notices, key: own };
}
