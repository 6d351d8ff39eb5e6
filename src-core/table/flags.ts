import { InputError } from '../work/errors';
import {
  BRACKET_RULES,
  CLOCK_STYLES,
  COLUMN_KINDS,
  DATE_ORDERS,
  DECIMALS,
  DECOY_RULES,
  DELIMITERS,
  DURATION_UNITS,
  LETTER_CASES,
  LIMIT_RULES,
  mergeReadOptions,
  RULES,
  ZERO_RULES,
  type ReadOptions,
} from './options';

type Value = string | number | boolean | readonly string[];

/** One reading option as the command line spells it. */
export interface ReadingFlag {
  readonly flag: string;
  readonly help: string;
  /** Where the value goes in the options: at the top, or under this key. */
  readonly scope?: 'columns' | 'samples' | 'probes';
  readonly key: string;
  readonly takes: 'nothing' | 'name' | 'row' | 'number' | 'codes' | readonly string[];
  /** Left out of `--help`, which would be twice as long. */
  readonly rare?: boolean;
}

const define = (key: string, takes: ReadingFlag['takes'], help: string, rare = false): ReadingFlag => ({
  flag: `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`,
  key,
  takes,
  help,
  rare,
});

const LAYOUT = [
  define('sheet', 'name', 'the sheet of a workbook'),
  define('encoding', 'name', 'the text encoding, such as utf-8 or windows-1250'),
  define('delimiter', DELIMITERS, 'what separates the fields'),
  define('quotes', ['enclose', 'text'], 'whether quotation marks enclose cells', true),
  define('headerRow', 'row', 'the row of column names; 0 if there is none'),
  define('headingRow', 'row', 'the row of headings above the names; 0 if there is none', true),
  define('firstRow', 'row', 'the first row of data'),
  define('lastRow', 'row', 'the last row of data'),
  define('unnamed', ['first', 'last'], 'the column without a name, if the header is one short', true),
];

const VALUES = [
  define('decimal', DECIMALS, 'the decimal mark, for values such as 1,250'),
  define('missing', 'codes', 'further codes for missing, separated by commas'),
  define('keep', 'codes', 'spellings of missing, such as NA, that are values'),
  define('limits', LIMIT_RULES, 'what a value below a detection limit becomes'),
  define('belowRange', 'number', 'what a word such as <LOD becomes', true),
  define('aboveRange', 'number', 'what a word such as Undetermined becomes', true),
  define('durations', DURATION_UNITS, 'the unit of durations and times of day', true),
  define('clock', CLOCK_STYLES, 'what a time such as 2:50 is', true),
  define('brackets', BRACKET_RULES, 'what a number in brackets is', true),
  define('dates', DATE_ORDERS, 'the order of day, month and year'),
  define('letterCase', LETTER_CASES, 'categories that differ only in capitals', true),
];

const ofFile = (scope: 'samples' | 'probes', flags: readonly ReadingFlag[]) =>
  flags.map((flag) => ({ ...flag, scope, flag: `--${scope}-${flag.flag.slice(2)}`, rare: true }));

export const READING_FLAGS: readonly ReadingFlag[] = [
  ...LAYOUT,
  define('variablesInRows', 'nothing', 'each row is a variable and each column a sample'),
  define('family', 'name', 'which of the columns of each sample to read, such as "LFQ intensity"', true),
  define('zeros', ZERO_RULES, 'what 0 is in a matrix', true),
  define('decoys', DECOY_RULES, 'what becomes of decoy and contaminant proteins', true),
  define('rules', RULES, 'read the file as that version of NVSD did', true),
  ...VALUES,
  { ...define('kind', COLUMN_KINDS, 'the kind of one column'), scope: 'columns' },
  ...VALUES.map((flag) => ({
    ...flag,
    scope: 'columns' as const,
    flag: `${flag.flag}-in`,
    help: `${flag.flag} for one column`,
    rare: flag.key !== 'missing',
  })),
  ...ofFile('samples', [...LAYOUT, define('key', 'name', 'the column of identifiers')]),
  ...ofFile('probes', [
    ...LAYOUT,
    define('gene', 'name', 'the column of genes'),
    define('shared', ['drop', 'first'], 'what becomes of a probe of several genes'),
  ]),
];

const formatValue = (value: Value) =>
  typeof value === 'object' ? value.map((code) => code.replace(/[\\,=]/g, '\\$&')).join(',') : String(value);

/** The arguments, not yet quoted for a shell, that give exactly these options. */
export function readOptionsToArguments(options: ReadOptions): string[] {
  const tidy = mergeReadOptions({}, options);
  return READING_FLAGS.flatMap(({ flag, scope, key, takes }) => {
    const holders: [string, Partial<Record<string, unknown>>][] =
      scope === 'columns'
        ? Object.entries(tidy.columns ?? {}).map(([name, own]) => [`${name.replaceAll('\\', '\\\\')}=`, own])
        : [['', (scope ? tidy[scope] : tidy) ?? {}]];
    return holders.flatMap(([prefix, holder]) => {
      const value = holder[key] as Value | undefined;
      if (value === undefined) return [];
      return takes === 'nothing' ? [flag] : [flag, prefix + formatValue(value)];
    });
  });
}

function parseValue({ flag, takes }: ReadingFlag, text: string): Value {
  if (takes === 'nothing') return true;
  if (takes === 'codes') {
    return (text.match(/(?:\\.|[^,])+/gs) ?? []).map((code) => code.replace(/\\([\\,=])/g, '$1'));
  }
  if (takes === 'row') {
    const least = /(first|last)-row$/.test(flag) ? 1 : 0;
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InputError(`${flag} takes a row number from ${least}, not "${text}".`);
  }
  if (takes === 'number') {
    if (/\d/.test(text) && Number.isFinite(Number(text))) return Number(text);
    throw new InputError(`${flag} takes a number, such as 0.5, not "${text}".`);
  }
  if (takes === 'name') {
    if (text !== '') return text;
    throw new InputError(`${flag} takes a name.`);
  }
  if (takes.includes(text)) return text;
  throw new InputError(`${flag} takes one of ${takes.join(', ')}, not "${text}".`);
}

/** A column's name may hold any character, so the value starts after the last `=` that no backslash escapes. */
function splitAssignment({ flag }: ReadingFlag, text: string): [name: string, value: string] {
  const match = /^(.+?)=((?:\\.|[^=\\])+)$/s.exec(text);
  if (!match) throw new InputError(`${flag} takes COLUMN=VALUE, not "${text}".`);
  return [match[1].replaceAll('\\\\', '\\'), match[2]];
}

/** The options from the values that each flag was given, in order. Codes add up; otherwise the last one wins. */
export function readOptionsFromFlags(valuesOf: (flag: ReadingFlag) => readonly string[]): ReadOptions {
  const top: Record<string, Value> = {};
  const files: Record<'samples' | 'probes', typeof top> = { samples: {}, probes: {} };
  const columns = new Map<string, typeof top>();
  for (const flag of READING_FLAGS) {
    for (let text of valuesOf(flag)) {
      let holder = top;
      if (flag.scope === 'columns') {
        const [name, rest] = splitAssignment(flag, text);
        holder = columns.get(name) ?? {};
        columns.set(name, holder);
        text = rest;
      } else if (flag.scope) holder = files[flag.scope];
      const [before, value] = [holder[flag.key], parseValue(flag, text)];
      holder[flag.key] =
        typeof before === 'object' && typeof value === 'object' ? [...before, ...value] : value;
    }
  }
  return mergeReadOptions({}, { ...top, ...files, columns: Object.fromEntries(columns) });
}
