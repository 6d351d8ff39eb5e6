// A table that describes the columns of another: NVSD's own layout, or REDCap's data dictionary.
import { readFile } from '../table/formats/read-file';
import type { ReadOptions } from '../table/options';
import { checkSteps, type ColumnDescription, type Step } from '../table/step';
import type { ColumnKind, SourceFile } from '../table/table';
import { quote, quoted } from '../table/wording';
import { InputError } from '../work/errors';

/** The headings by which each field is known, as letters alone. REDCap's come from its web page and from its API. */
const HEADINGS = {
  name: /^(name|variable|variablename|column|variablefieldname|fieldname)$/,
  label: /^(label|variablelabel|description|fieldlabel)$/,
  unit: /^units?$/,
  kind: /^(kind|type)$/,
  categories: /^(categories|values|valuelabels|choices.*|selectchoicesorcalculations)$/,
  fieldType: /^fieldtype$/,
  note: /^fieldnote$/,
  validation: /^textvalidationtype.*$/,
  identifier: /^identifier$/,
};
type Entry = Readonly<Record<keyof typeof HEADINGS, string>>;

const KINDS: readonly (readonly [ColumnKind, RegExp])[] = [
  ['numeric', /^(numeric|number|continuous|integer|scale|decimal|float)$/],
  ['categorical', /^(categorical|category|factor|nominal|ordinal|binary)$/],
  ['date', /^date(time)?$/],
  ['identifier', /^(identifier|id)$/],
  ['text', /^(text|free text|string)$/],
];

/** Lists of categories hold every delimiter there is, so the one that gives known headings is the right one. */
const ATTEMPTS: readonly ReadOptions[] = (['comma', 'tab', 'semicolon'] as const).map((delimiter) => ({
  delimiter,
  headerRow: 1,
  firstRow: 2,
  lastRow: Number.MAX_SAFE_INTEGER,
}));

function entriesIn({ bytes }: SourceFile): Entry[] {
  let failure: InputError | undefined;
  for (const options of ATTEMPTS) {
    try {
      const { rows, fields } = readFile(bytes, options);
      const found = Object.entries(HEADINGS).map(([key, heading]) => ({
        key,
        cells: fields.find(({ name }) => heading.test(name.toLowerCase().replace(/[^a-z]/g, '')))?.cells,
      }));
      if (!found[0].cells) {
        throw new InputError(
          `A dictionary needs a column "name" in its first row, and this has ${quoted(fields.map(({ name }) => name))}.`,
        );
      }
      const entryAt = (row: number) =>
        Object.fromEntries(found.map(({ key, cells }) => [key, cells?.text(row) ?? ''])) as Entry;
      return Array.from({ length: rows }, (_, row) => entryAt(row)).filter(({ name }) => name !== '');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failure ??= error;
    }
  }
  throw failure;
}

/** `1=White; 2=Black`, or names alone. The sign in `<=20` belongs to the name. */
export function parseCategories(text: string): NonNullable<ColumnDescription['categories']> {
  return text
    .split(/[;\n]/)
    .map((item) => item.trim())
    .filter(Boolean)
    .map((item) => {
      const [, code, label] = /^(.*?[^<>=])=(.+)$/s.exec(item) ?? [];
      return code?.trim() && label.trim() ? { code: code.trim(), label: label.trim() } : { code: item };
    });
}

function ownDescription({ name, label, unit, kind: word, categories }: Entry): ColumnDescription {
  const [kind] = KINDS.find(([, words]) => words.test(word.toLowerCase())) ?? [];
  if (word && !kind) {
    throw new InputError(
      `${quote(name)} has the kind ${quote(word)}. A kind is numeric, categorical, date, identifier or text.`,
    );
  }
  return {
    name,
    ...(label && { label }),
    ...(unit && { unit }),
    ...(kind && { kind }),
    ...(categories && { categories: parseCategories(categories) }),
  };
}

const LONGEST_LABEL = 200;

/** REDCap's labels are written for a web form. A sign such as that of "<5 years" is no tag. */
const plain = (html: string) =>
  html
    .replace(/<\/?(?:div|p|span|b|i|u|em|strong|br|font|a|h\d|su[bp]|center)\b[^<>]*>/gi, ' ')
    .replace(/&(nbsp|amp|lt|gt);/g, (_, name: string) => ({ amp: '&', lt: '<', gt: '>' })[name] ?? ' ')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/ ?:$/, '')
    .slice(0, LONGEST_LABEL);

const twoWays = (no: string, yes: string) => [
  { code: '0', label: no },
  { code: '1', label: yes },
];

function redcapDescriptions(entry: Entry): ColumnDescription[] {
  const { name, fieldType, validation, note } = entry;
  const label = plain(entry.label);
  const base = { name, ...(label && { label }) };
  const choices = entry.categories.split(/[|\n]/).flatMap((choice) => {
    const [, code, text] = /^\s*([^,\s]+)\s*,(.*)$/s.exec(choice) ?? [];
    return code ? [{ code, label: plain(text) || code }] : [];
  });
  switch (fieldType.toLowerCase()) {
    case 'descriptive':
      return [];
    case 'radio':
    case 'dropdown':
      return [{ ...base, categories: choices }];
    case 'yesno':
      return [{ ...base, categories: twoWays('No', 'Yes') }];
    case 'truefalse':
      return [{ ...base, categories: twoWays('False', 'True') }];
    case 'checkbox':
      return choices.map((choice) => ({
        name: `${name}___${choice.code.toLowerCase().replace(/[^a-z0-9]/g, '_')}`,
        label: `${label || name}: ${choice.label}`,
        categories: twoWays('Unchecked', 'Checked'),
      }));
    case 'notes':
      return [{ ...base, kind: 'text' }];
  }
  if (/^(calc|slider)$/i.test(fieldType) || /^(number|integer)/.test(validation)) {
    // By custom the note of a number is its unit, unless it is an instruction.
    const unit = plain(note).replace(/^\(|\)$|^in /g, '');
    return [{ ...base, ...(/^\S{1,16}$/.test(unit) && { unit }) }];
  }
  const namesPatient = /^y/i.test(entry.identifier) && !validation.startsWith('date');
  return [{ ...base, ...(namesPatient && { kind: 'identifier' }) }];
}

/** The step that gives a table the labels, units, kinds and categories of this dictionary. */
export function readDictionary(file: SourceFile): Step {
  try {
    const entries = entriesIn(file);
    const isRedcap = entries.some(({ fieldType }) => fieldType !== '');
    const columns = isRedcap ? entries.flatMap(redcapDescriptions) : entries.map(ownDescription);
    if (columns.length === 0) throw new InputError('The dictionary names no column.');
    const seen = new Set<string>();
    const twice = columns.find(({ name }) => seen.size === seen.add(name).size);
    if (twice)
      throw new InputError(`The dictionary names ${quote(twice.name)} twice. Give each column one row.`);
    return checkSteps([{ kind: 'describe', columns, file: file.name }])[0];
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error;
  }
}
