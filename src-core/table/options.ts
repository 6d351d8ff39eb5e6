import { z } from 'zod';
import { InputError } from '../work/errors';

export const COLUMN_KINDS = ['numeric', 'categorical', 'date', 'identifier', 'text'] as const;
export const DELIMITERS = ['comma', 'semicolon', 'tab', 'pipe', 'space', 'none'] as const;
export const DECIMALS = ['point', 'comma'] as const;
export const LIMIT_RULES = ['half', 'limit', 'sqrt2', 'missing'] as const;
export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export const BRACKET_RULES = ['negative', 'positive', 'missing'] as const;
export const LETTER_CASES = ['merge', 'keep'] as const;
export const DURATION_UNITS = ['minutes', 'hours', 'seconds'] as const;
export const CLOCK_STYLES = ['h:mm', 'm:ss'] as const;
export const ZERO_RULES = ['missing', 'keep'] as const;
export const DECOY_RULES = ['drop', 'keep'] as const;
export const RULES = ['0.1'] as const;

/** What cells mean. Set for all columns or for one; a column's own value wins, and its lists add. */
const valueShape = {
  /** Settles values such as 1,250. A value that can be read only one way is read that way. */
  decimal: z.enum(DECIMALS).optional(),
  /** Further codes that mean missing. */
  missing: z.array(z.string().min(1)).optional(),
  /** Usual spellings of missing, and codes that the file declares missing, that are values after all. */
  keep: z.array(z.string().min(1)).optional(),
  /** What `<x` becomes: x/2, x, x/√2 or missing. `>x` becomes x, or missing under the last rule. */
  limits: z.enum(LIMIT_RULES).optional(),
  /** What words such as `<LOD` and `Undetermined` become, which name no limit. Without a value they are missing. */
  belowRange: z.number().optional(),
  aboveRange: z.number().optional(),
  /** The unit in which durations and times of day are counted. */
  durations: z.enum(DURATION_UNITS).optional(),
  /** What a time with one colon is. */
  clock: z.enum(CLOCK_STYLES).optional(),
  /** What a number in brackets is: negative in accounts, an estimate in a chart. */
  brackets: z.enum(BRACKET_RULES).optional(),
  dates: z.enum(DATE_ORDERS).optional(),
  /** Whether categories that differ only in capitals are one. */
  letterCase: z.enum(LETTER_CASES).optional(),
};

/** Where the table is in one file. Rows are numbered as the user sees them, from 1. */
const layoutShape = {
  sheet: z.string().min(1).optional(),
  encoding: z.string().min(1).optional(),
  delimiter: z.enum(DELIMITERS).optional(),
  /** `text` makes a quotation mark an ordinary character. */
  quotes: z.enum(['enclose', 'text']).optional(),
  /** The row of column names, or 0 if there is none. */
  headerRow: z.int().min(0).optional(),
  /** The row of headings above the names, each over several columns, or 0 if there is none. */
  headingRow: z.int().min(0).optional(),
  firstRow: z.int().min(1).optional(),
  lastRow: z.int().min(1).optional(),
  /** Which column has no name, when the header is one name short. */
  unnamed: z.enum(['first', 'last']).optional(),
};

const columnSchema = z.strictObject({ kind: z.enum(COLUMN_KINDS).optional(), ...valueShape });

export const readOptionsSchema = z.strictObject({
  ...layoutShape,
  ...valueShape,
  variablesInRows: z.boolean().optional(),
  /** Where each sample has several columns, the measure to read, such as `LFQ intensity`. `all` reads every column. */
  family: z.string().min(1).optional(),
  /** What 0 is in a matrix. Unlike a code for missing, it leaves the sample sheet alone. */
  zeros: z.enum(ZERO_RULES).optional(),
  /** What becomes of the rows that a search for proteins flags as decoys or contaminants. */
  decoys: z.enum(DECOY_RULES).optional(),
  /** Reads as that version did, so that a project of its time keeps its columns and values. */
  rules: z.enum(RULES).optional(),
  /** By the name that the column has in the table. */
  columns: z.record(z.string(), columnSchema).optional(),
  samples: z
    .strictObject({
      ...layoutShape,
      /** The sample sheet's column of identifiers. */
      key: z.string().min(1).optional(),
    })
    .optional(),
  probes: z
    .strictObject({
      ...layoutShape,
      /** The probe map's column of genes. */
      gene: z.string().min(1).optional(),
      /** What becomes of a probe that is mapped to several genes. */
      shared: z.enum(['drop', 'first']).optional(),
    })
    .optional(),
});

/** The user's overrules. With none, the importer decides everything that is not ambiguous. */
export type ReadOptions = z.infer<typeof readOptionsSchema>;
export type ColumnOptions = z.infer<typeof columnSchema>;
export type ValueOptions = Omit<ColumnOptions, 'kind'>;
export type LayoutOptions = Pick<ReadOptions, keyof typeof layoutShape | 'rules'>;
export type MatrixOptions = Pick<ReadOptions, 'variablesInRows' | 'family' | 'zeros' | 'decoys' | 'rules'>;
export type Delimiter = (typeof DELIMITERS)[number];
export type Decimal = (typeof DECIMALS)[number];
export type LimitRule = (typeof LIMIT_RULES)[number];
export type DurationUnit = (typeof DURATION_UNITS)[number];
export type ClockStyle = (typeof CLOCK_STYLES)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];

export function checkReadOptions(options: unknown): ReadOptions {
  const parsed = readOptionsSchema.safeParse(options);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const subject = path.length > 0 ? `The reading option ${path.join('.')}` : 'The reading options';
  throw new InputError(`${subject} cannot be used. ${message}.`);
}

export function ownOptions({ columns }: ReadOptions, name: string): ColumnOptions {
  return columns && Object.hasOwn(columns, name) ? columns[name] : {};
}

/** What holds for one column: its own options over those of the whole table. */
export function optionsOfColumn(options: ReadOptions, name: string, inMatrix = false): ColumnOptions {
  const zero = inMatrix && options.zeros === 'missing' ? ['0'] : [];
  const own = ownOptions(options, name);
  return {
    kind: own.kind,
    decimal: own.decimal ?? options.decimal,
    limits: own.limits ?? options.limits,
    belowRange: own.belowRange ?? options.belowRange,
    aboveRange: own.aboveRange ?? options.aboveRange,
    durations: own.durations ?? options.durations,
    clock: own.clock ?? options.clock,
    brackets: own.brackets ?? options.brackets,
    dates: own.dates ?? options.dates,
    letterCase: own.letterCase ?? options.letterCase,
    missing: [...(options.missing ?? []), ...(own.missing ?? []), ...zero],
    keep: [...(options.keep ?? []), ...(own.keep ?? [])],
  };
}

const ROWS_UNSET = { headerRow: undefined, headingRow: undefined, firstRow: undefined, lastRow: undefined };

function overlay<T extends LayoutOptions>(base: T | undefined, change: T | undefined) {
  // Row numbers that were chosen for one sheet mean nothing on another.
  const otherSheet = change?.sheet !== undefined && change.sheet !== base?.sheet;
  return { ...base, ...(otherSheet ? ROWS_UNSET : {}), ...change };
}

/** Without the keys that say nothing, so that equal options are equal objects. */
function compact(options: object): object {
  const entries = Object.entries(options).map(([key, value]: [string, unknown]) => [
    key,
    typeof value === 'object' && value !== null && !Array.isArray(value) ? compact(value) : value,
  ]);
  return Object.fromEntries(
    entries.filter(([, value]) =>
      typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : value !== undefined,
    ),
  );
}

/** Lays `change` over `base`, column by column. A list replaces a list; `undefined` takes an overrule back. */
export function mergeReadOptions(base: ReadOptions, change: ReadOptions): ReadOptions {
  const columns = new Map(Object.entries(base.columns ?? {}));
  for (const [name, own] of Object.entries(change.columns ?? {})) {
    columns.set(name, { ...columns.get(name), ...own });
  }
  const merged: ReadOptions = overlay(base, change);
  return compact({
    ...merged,
    variablesInRows: merged.variablesInRows || undefined,
    columns: Object.fromEntries(columns),
    samples: overlay(base.samples, change.samples),
    probes: overlay(base.probes, change.probes),
  });
}

/** The overrules that carry over to another file with the same variables: what cells mean, not where they are. */
export function optionsForNewRows(options: ReadOptions): ReadOptions {
  const { columns = {}, probes, family, zeros, decoys, rules } = options;
  const values = Object.entries(options).filter(([key]) => key in valueShape);
  const meanings = ({ decimal, dates, ...others }: ColumnOptions) => others;
  const carried = Object.entries(columns).map(([name, own]) => [name, meanings(own)]);
  return mergeReadOptions(meanings(Object.fromEntries(values)), {
    columns: Object.fromEntries(carried),
    probes,
    family,
    zeros,
    decoys,
    rules,
  });
}
