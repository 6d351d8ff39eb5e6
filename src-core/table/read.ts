import { InputError } from '../work/errors';
import type { Field, RawTable } from './cells/cells';
import { readColumn } from './columns/column';
import { Conventions } from './columns/conventions';
import { noticesOf, type ColumnDecision } from './columns/decisions';
import { flagDateNames, namesOf, uniqueNames } from './columns/names';
import { flagRepeatedIdentifiers, markBookkeeping } from './columns/records';
import { readFile } from './formats/read-file';
import { checkTableSize } from './limits';
import { alignSampleSheet } from './matrix/join';
import { mergeProbes } from './matrix/probes';
import { offerSteps } from './offers/offers';
import { checkReadOptions, optionsOfColumn, type ReadOptions } from './options';
import { AmbiguousInputError } from './question';
import type { Choice, Column, ColumnKind, Notice, Source, SourceFile, Table } from './table';
import { quoted } from './wording';

/** A column that the file should have, and the kind to read it as. */
export interface ExpectedColumn {
  readonly name: string;
  readonly kind: ColumnKind;
}

const EARLIER_RULES: Notice = {
  code: 'earlier-rules',
  message:
    "The file was read by the rules of NVSD 0.1 (--rules), so that results of that version can be repeated. Today's rules know more exports and codes, and may find other rows, columns or values.",
  reportMessage: 'The file was read by the rules of NVSD 0.1.',
  choices: [{ label: "Read it by today's rules", options: { rules: undefined } }],
};

/** Names the file in what goes wrong. */
function within<Result>(file: SourceFile, work: () => Result, scoped = (choice: Choice) => choice): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof AmbiguousInputError) {
      throw new AmbiguousInputError(`${file.name}: ${error.question}`, error.choices.map(scoped));
    }
    throw error instanceof InputError ? new InputError(`${file.name}: ${error.message}`) : error;
  }
}

/** Reads a sample sheet or a probe map, whose notices and choices must say which file they are about. */
function readCompanion(file: SourceFile, scope: 'samples' | 'probes', options: ReadOptions): RawTable {
  const scoped = ({ label, options }: Choice): Choice => ({ label, options: { [scope]: options } });
  const table = within(
    file,
    () => readFile(file.bytes, { ...options[scope], rules: options.rules }, file.name),
    scoped,
  );
  const prefix = scope === 'samples' ? 'Sample sheet: ' : 'Probe map: ';
  const notices = table.notices.map(({ message, reportMessage, choices, ...notice }) => ({
    ...notice,
    message: prefix + message,
    ...(reportMessage && { reportMessage: prefix + reportMessage }),
    ...(choices && { choices: choices.map(scoped) }),
  }));
  return { ...table, notices: notices.filter(({ code }) => code !== 'no-measurements') };
}

/** A map of two columns often has no names, and then its first probe must not be taken for them. */
function readProbeMap(file: SourceFile, options: ReadOptions, probes: ReadonlySet<string>): RawTable {
  const map = readCompanion(file, 'probes', options);
  if (options.probes?.headerRow !== undefined || !map.fields.some(({ name }) => probes.has(name))) return map;
  return readCompanion(file, 'probes', { ...options, probes: { ...options.probes, headerRow: 0 } });
}

/** A field, with the file that it comes from. */
interface Part extends Field {
  readonly nameInFile: string;
  readonly file: SourceFile;
  readonly conventions: Conventions;
}

function partsOf(table: RawTable, file: SourceFile): Part[] {
  const conventions = new Conventions(table);
  return table.fields.map((field) => ({ nameInFile: field.name, file, conventions, ...field }));
}

/** The identifier, then the sample sheet, then the data. */
function withSampleSheet(data: RawTable, source: Source, options: ReadOptions) {
  const own = partsOf(data, source.data);
  const { samples } = source;
  if (!samples) return { parts: own, notices: [] };
  const sheet = readCompanion(samples, 'samples', options);
  const aligned = within(samples, () => alignSampleSheet(data, sheet, options.samples?.key));
  const key = own[data.fields.indexOf(aligned.key)];
  const parts: Part[] = [
    { ...key, role: 'names' },
    ...partsOf(aligned, samples),
    ...own.filter((part) => part !== key).map((part) => ({ origin: 'matrix' as const, ...part })),
  ];
  return { parts, notices: aligned.notices };
}

function flagUnknownColumns({ columns = {} }: ReadOptions, known: readonly Part[]): Notice[] {
  const names = new Set(namesOf(known));
  const unknown = Object.keys(columns).filter((name) => !names.has(name));
  const message = `A reading option names a column that the table does not have: ${quoted(unknown)}.`;
  return unknown.length > 0 ? [{ code: 'unknown-column', message }] : [];
}

/**
 * Reads a table in any supported format. Every decision that changes or drops a value is among its notices, and
 * `options` overrule them. Throws `InputError` for a file that cannot be read, and its subclass
 * `AmbiguousInputError` for one that can be read in several ways.
 *
 * For new rows, `expected` fixes the kinds of those of its columns that the file has.
 */
export function readTable(
  source: Source,
  options: ReadOptions = {},
  expected?: readonly ExpectedColumn[],
): Table {
  checkReadOptions(options);
  const data = within(source.data, () => readFile(source.data.bytes, options, source.data.name));
  const joined = withSampleSheet(data, source, options);
  within(source.data, () => checkTableSize(data.rows, joined.parts.length));
  const { items: parts, notices: renamed } = uniqueNames(joined.parts);

  const kinds = new Map(expected?.map(({ name, kind }) => [name, kind]));
  const decisions: ColumnDecision[] = [];
  let columns: readonly Column[] = parts.map((part, position) => {
    const { name, conventions: file } = part;
    const context = {
      options: optionsOfColumn(options, name, part.role === 'measurement'),
      expected: kinds.get(name),
      file,
      isFirst: position === 0,
      rules: options.rules,
    };
    const read = within(part.file, () => readColumn(part, context));
    for (const decision of read.decisions) decisions.push({ ...decision, column: name });
    return read.column;
  });
  const notices = [
    ...(options.rules && !expected ? [EARLIER_RULES] : []),
    ...data.notices,
    ...joined.notices,
    ...flagDateNames(namesOf(data.fields)),
    ...renamed,
    ...(expected ? [] : flagUnknownColumns(options, parts)),
    ...noticesOf(decisions, options),
  ];

  if (source.probes) {
    const inFile = new Map(parts.map(({ name, nameInFile }) => [name, nameInFile]));
    const variables = parts.filter((_, position) => columns[position].kind === 'numeric');
    const map = readProbeMap(source.probes, options, new Set(namesOf(variables)));
    const nameInFile = ({ name }: Column) => inFile.get(name) ?? name;
    const merged = within(source.probes, () => mergeProbes(columns, nameInFile, map, options.probes));
    const genes = uniqueNames(merged.columns);
    columns = genes.items;
    notices.push(...merged.notices, ...genes.notices);
  }

  const records = markBookkeeping(columns);
  notices.push(...records.notices, ...flagRepeatedIdentifiers(columns));
  const isMatrix = parts.some(({ role }) => role === 'measurement');
  const described = records.columns.filter(({ origin }) => !isMatrix || origin !== 'matrix');
  if (!expected) notices.push(...offerSteps(described));
  const { rows, sheets, sheet } = data;
  return { rows, columns: records.columns, notices, ...(sheets && { sheets, sheet }) };
}
