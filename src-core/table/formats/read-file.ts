import { InputError } from '../../work/errors';
import type { RawTable } from '../cells/cells';
import { checkUnpackedSize } from '../limits';
import type { ReadOptions } from '../options';
import { startsWith, toUtf8 } from '../text/encoding';
import { quoted } from '../wording';
import { readDelimited } from './delimited';
import { isPlatformAnnotation, isSeriesMatrix, readPlatformAnnotation, readSeriesMatrix } from './geo';
import { isSpss, readSpss } from './spss';
import { isStata, readStata } from './stata';
import { damaged, gunzip, isGzip } from './unpack';
import { isMarkupWorkbook, readMarkupWorkbook, readWorkbook, readZippedWorkbook } from './workbook';
import { unzipEntry, zipEntries, type ZipEntry } from './zip';

/** Formats that people try, by how they start. */
const UNREADABLE: readonly (readonly [start: RegExp, what: string])[] = [
  [/^%PDF/, 'a PDF document'],
  [/^\{\\rtf/, 'a rich-text document'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8)/, 'a picture'],
  [/^(?:RD[XA]\d\n|X\n\0\0\0)/, 'an R data file'],
  [/^(?:\0{12}\xc2\xea\x81|HEADER RECORD\*)/, 'a SAS file'],
  [/^PAR1/, 'a Parquet file'],
  [/^SQLite format/, 'an SQLite database'],
  [/^(?:BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!|\x28\xb5\x2f\xfd)/, 'an archive that has to be unpacked first'],
  [/^\s*(?:\[\s*[{[]|\{\s*"[^"]*"\s*:)/, 'JSON'],
];

const notATable = (what: string) =>
  new InputError(
    `This is ${what}. Save the table as CSV, Excel (xlsx, xls), OpenDocument (ods), SPSS (sav) or Stata (dta).`,
  );

const isWorkbookPart = ({ name }: ZipEntry) => /^xl\/|^content\.xml$/i.test(name);

function onlyFileOf(entries: readonly ZipEntry[]): Uint8Array {
  if (entries.some(({ name }) => /^(?:word|ppt)\//.test(name)))
    throw notATable('a Word or PowerPoint document');
  if (entries.some(({ name }) => name.endsWith('.iwa'))) throw notATable('a Numbers document');
  const files = entries.filter(({ name }) => !/\/$|^__MACOSX\/|\.DS_Store$/.test(name));
  if (files.length === 0) throw damaged('archive');
  if (files.length > 1) {
    const names = quoted(files.map(({ name }) => name));
    throw new InputError(`The archive holds several files (${names}). Unpack it, and open one of them.`);
  }
  checkUnpackedSize(files[0].size);
  return unzipEntry(files[0]);
}

function refuseOption(given: unknown, flag: string, format: string): void {
  if (given) throw new InputError(`${flag} does not apply, because this is ${format}.`);
}

/** Reads one file by what it holds, whatever its name says. */
export function readFile(bytes: Uint8Array, options: ReadOptions, wrappings = 0): RawTable {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  if (wrappings > 2) throw notATable('an archive within archives');
  if (isGzip(bytes)) return readFile(gunzip(bytes), options, wrappings + 1);
  if (startsWith(bytes, 'PK\x03\x04')) {
    const entries = zipEntries(bytes);
    if (entries.some(isWorkbookPart)) return readZippedWorkbook(entries, options);
    return readFile(onlyFileOf(entries), options, wrappings + 1);
  }
  if (startsWith(bytes, '\xd0\xcf\x11\xe0')) return readWorkbook(bytes, options);
  if (isSpss(bytes) || isStata(bytes)) {
    const format = isSpss(bytes) ? 'an SPSS file' : 'a Stata file';
    refuseOption(options.sheet, '--sheet', format);
    refuseOption(options.variablesInRows, '--variables-in-rows', format);
    refuseOption(options.headerRow ?? options.firstRow ?? options.lastRow, 'A row number', format);
    return (isSpss(bytes) ? readSpss : readStata)(bytes, options.encoding);
  }
  const head = String.fromCharCode(...bytes.subarray(0, 256));
  const unreadable = UNREADABLE.find(([start]) => start.test(head));
  if (unreadable) throw notATable(unreadable[1]);

  const { text, notices } = toUtf8(bytes, options.encoding);
  const table = readText(text, options);
  return { ...table, notices: [...notices, ...table.notices] };
}

function readText(text: Uint8Array, options: ReadOptions): RawTable {
  if (isMarkupWorkbook(text)) return readMarkupWorkbook(text, options);
  refuseOption(options.sheet, '--sheet', 'a text file');
  if (isSeriesMatrix(text)) return readSeriesMatrix(text);
  return isPlatformAnnotation(text) ? readPlatformAnnotation(text, options) : readDelimited(text, options);
}
