// What SAS data sets and transport files have in common: their variables, formats and missing values.
import { InputError } from '../../work/errors';
import { oneLine, type Field, type RawTable } from '../cells/cells';
import { DAY } from '../cells/dates';
import { NumberCells, TextCells, type NumberMeaning } from '../cells/stored-cells';
import { checkTableSize } from '../limits';
import { optionsOfColumn, type ReadOptions } from '../options';
import type { Notice } from '../table';
import { quoted } from '../wording';
import { clockOrMoment } from './stored-numbers';
import { stringDecoder } from './string-decoder';

/** Text stays in bytes, because the encoding may have to be guessed from it. */
export interface SasVariable {
  readonly name: Uint8Array;
  readonly label: Uint8Array;
  readonly format: Uint8Array;
  readonly isText: boolean;
  /** Where it stands within a row, in bytes. */
  readonly offset: number;
  readonly width: number;
}

export interface SasData {
  readonly variables: readonly SasVariable[];
  readonly rows: number;
  readonly data: Uint8Array;
  readonly rowStart: (row: number) => number;
  /** The number at a place in `data`, or what `missingValue` gives. */
  readonly numberAt: (at: number, width: number) => number;
  readonly encoding?: string;
}

const EPOCH = Date.UTC(1960, 0, 1);

const anyOf = (names: string) => new RegExp(`^(?:${names.trim().split(/\s+/).join('|')})$`);

/** Formats by what their numbers count. Several take a last letter for the separator. */
const OF_MOMENTS = anyOf(`
  DATETIME DATEAMPM MDYAMPM DT(?:DATE|MONYY|WKDATX|YEAR|YYQC) (?:E|B|IS)8601(?:D[NTXZ]|LX) NLDATM.* EURDFDT`);
const OF_DAYS = anyOf(`
  DATE DAY DOWNAME (?:DDMMYY|MMDDYY|YYMMDD|MMYY|YYMM|YYQ|YYQR)[BCDNPS]? JULDAY JULIAN MONNAME MONTH MONYY
  QTRR? WEEKDAT[EX] WEEKDAY (?:YY)?WEEK[UVW] WORDDAT[EX] YEAR YYMON (?:E|B|IS)8601DA NLDATE.*
  EURDF(?:DD|DE|DN|DWN|MN|MY|WDX|WKX) MINGUO NENGO`);
const OF_SECONDS = anyOf('TIME TIMEAMPM TOD HHMM HOUR MMSS (?:E|B|IS)8601(?:T[MXZ]|LZ) NLTIM(?:E|AP)');
const OF_AMOUNTS = anyOf(`
  [DEFZ]? BEST[DX]? (?:COMMA|DOLLAR|EURO)X? NUMX PERCENTN? PVALUE ODDSR FRACT NEGPAREN FLOAT HEX OCTAL
  BINARY ROMAN WORD[FS] SSN YEN P?IBR? PDR? PK RB ZD S370F.* NL(?:BEST|MN|NUM|PCT|PVAL).*`);

/** Without the width and decimals, as in DATE9. and BEST12.2. */
const formatName = (format: string) => format.toUpperCase().replace(/\d*\.?\d*$/, '');

/** The codes ._ and .A to .Z travel as numbers that no measurement reaches. */
const standIn = (letter: string) => 2 ** 1023 + 2 ** 1011 * letter.charCodeAt(0);
const CODES = new Map([...'_ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => [standIn(letter), `.${letter}`]));

/** For a missing value with this tag. The ordinary one, a point, is NaN. */
export function missingValue(tag: string): number {
  const value = standIn(tag.toUpperCase());
  return CODES.has(value) ? value : NaN;
}

function meaningOf(format: string): NumberMeaning {
  const missingCode = (value: number) => (value > 2 ** 1023 ? CODES.get(value) : undefined);
  const toDate = (seconds: number) => EPOCH + 1000 * seconds;
  if (OF_MOMENTS.test(format)) return { missingCode, toDate };
  if (OF_SECONDS.test(format)) return { missingCode, toDate, toClock: (seconds) => seconds };
  if (OF_DAYS.test(format)) return { missingCode, toDate: (days) => EPOCH + DAY * Math.floor(days) };
  return { missingCode };
}

const MOST_CODES = 20;

function looksCoded(rows: number, numberAt: (row: number) => number): boolean {
  const seen = new Set<number>();
  for (let row = 0; row < rows && seen.size <= MOST_CODES; row++) {
    if (numberAt(row) < 2 ** 1023) seen.add(numberAt(row));
  }
  // Two codes give the same model as a number and as categories.
  return seen.size > 2 && seen.size <= MOST_CODES && [...seen].every(Number.isInteger);
}

/** A data set only names the formats that label its codes. The labels are in another file. */
function flagCodes(names: readonly string[]): Notice[] {
  if (names.length === 0) return [];
  const columns = Object.fromEntries(names.map((name) => [name, { kind: 'categorical' as const }]));
  return [
    {
      code: 'labels-elsewhere',
      message: `The numbers in ${quoted(names)} seem to be codes, whose labels SAS keeps in a separate catalog. They were read as amounts.`,
      ...(names.length === 1 ? { column: names[0] } : { columns: names }),
      choices: [{ label: 'Read as categories', options: { columns } }],
    },
  ];
}

export function sasTable(sas: SasData, options: ReadOptions): RawTable {
  const { variables, rows, data, rowStart } = sas;
  if (rows === 0 || variables.length === 0) throw new InputError('The SAS file has no observations.');
  checkTableSize(rows, variables.length);
  const stringAt = ({ offset, width }: SasVariable, row: number) =>
    data.subarray(rowStart(row) + offset, rowStart(row) + offset + width);
  const { decode, notices } = stringDecoder(options.encoding ?? sas.encoding, function* () {
    for (const { name, label } of variables) yield* [name, label];
    const texts = variables.filter(({ isText }) => isText);
    for (let row = 0; row < rows; row++) for (const variable of texts) yield stringAt(variable, row);
  });

  const coded: string[] = [];
  const fields = variables.map((variable, position): Field => {
    const name = oneLine(decode(variable.name)) || `Column ${position + 1}`;
    const label = oneLine(decode(variable.label));
    if (variable.isText)
      return { name, label, cells: new TextCells(rows, (row) => decode(stringAt(variable, row))) };
    const numberAt = (row: number) => sas.numberAt(rowStart(row) + variable.offset, variable.width);
    const format = formatName(decode(variable.format.subarray(0, 64)));
    const meaning = clockOrMoment(rows, numberAt, meaningOf(format));
    const hasOwnFormat = !meaning.toDate && !meaning.toClock && !OF_AMOUNTS.test(format);
    if (hasOwnFormat && !optionsOfColumn(options, name).kind && looksCoded(rows, numberAt)) coded.push(name);
    return { name, label, cells: new NumberCells(rows, numberAt, meaning) };
  });
  return { rows, fields, notices: [...notices, ...flagCodes(coded)] };
}
