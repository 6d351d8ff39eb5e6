import { InputError } from '../../work/errors';
import type { RawTable } from '../cells/cells';
import { adatDialect } from '../layout/systems';
import { checkUnpackedSize } from '../limits';
import type { ReadOptions } from '../options';
import { startsWith, toUtf8 } from '../text/encoding';
import { quoted } from '../wording';
import { readDelimited } from './delimited';
import { isPlatformAnnotation, isSeriesMatrix, readPlatformAnnotation, readSeriesMatrix } from './geo';
import { notATable, refuseOtherArchive, refuseOtherFormat } from './other-formats';
import { isParquet, readParquet } from './parquet';
import { isSas, readSas } from './sas';
import { isSasTransport, readSasTransport } from './sas-transport';
import { isDataSet, readDataSet } from './geo-dataset';
import { isSpss, readSpss } from './spss';
import { isSpssPortable, readSpssPortable } from './spss-portable';
import { isStata, readStata } from './stata';
import { turned } from './turned';
import { damaged, gunzip, isGzip } from './unpack';
import {
  isBinaryWorkbook,
  isMarkupWorkbook,
  readMarkupWorkbook,
  readWorkbook,
  readZippedWorkbook,
} from './workbook';
import { workbookParts } from './workbook-parts';
import { unzipEntry, zipEntries, type ZipEntry } from './zip';

/** Formats that state their variables, so that there is no layout to find. */
const OF_VARIABLES = [
  { format: 'an SPSS file', is: isSpss, read: readSpss },
  { format: 'a Stata file', is: isStata, read: readStata },
  { format: 'a SAS file', is: isSas, read: readSas },
  { format: 'a SAS transport file', is: isSasTransport, read: readSasTransport, hasSheets: true },
  { format: 'a Parquet file', is: isParquet, read: readParquet },
  { format: 'an SPSS portable file', is: isSpssPortable, read: readSpssPortable },
];

function onlyFileOf(entries: readonly ZipEntry[]): ZipEntry {
  refuseOtherArchive(entries);
  const files = entries.filter(({ name }) => !/\/$|^__MACOSX\/|\.DS_Store$/.test(name));
  if (files.length === 0) throw damaged('archive');
  if (files.length > 1) {
    const names = quoted(files.map(({ name }) => name));
    throw new InputError(`The archive holds several files (${names}). Unpack it, and open one of them.`);
  }
  checkUnpackedSize(files[0].size);
  return files[0];
}

function refuseOption(given: unknown, flag: string, format: string): void {
  if (given) throw new InputError(`${flag} does not apply, because this is ${format}.`);
}

/** Reads one file by what it holds. Its `name` only helps to say what a file that cannot be read is. */
export function readFile(bytes: Uint8Array, options: ReadOptions, name = '', wrappings = 0): RawTable {
  if (bytes.length === 0) throw new InputError('The file is empty.');
  if (wrappings > 2) throw notATable('an archive within archives');
  if (isGzip(bytes)) return readFile(gunzip(bytes), options, name.replace(/\.gz$/i, ''), wrappings + 1);
  if (startsWith(bytes, 'PK\x03\x04')) {
    const entries = zipEntries(bytes);
    const parts = workbookParts(entries);
    if (parts) return readZippedWorkbook(parts, options);
    const only = onlyFileOf(entries);
    return readFile(unzipEntry(only), options, only.name, wrappings + 1);
  }
  if (isBinaryWorkbook(bytes)) return readWorkbook(bytes, options);
  const { format, read, hasSheets } = OF_VARIABLES.find(({ is }) => is(bytes)) ?? {};
  if (format && read) {
    refuseOption(!hasSheets && options.sheet, '--sheet', format);
    refuseOption(options.headerRow ?? options.firstRow ?? options.lastRow, 'A row number', format);
    const table = read(bytes, options);
    return options.variablesInRows ? turned(table, options) : table;
  }
  refuseOtherFormat({ name, bytes });

  const { text, notices } = toUtf8(bytes, options.encoding);
  const table = readText(text, options);
  return { ...table, notices: [...notices, ...table.notices] };
}

function readText(text: Uint8Array, options: ReadOptions): RawTable {
  if (isMarkupWorkbook(text)) return readMarkupWorkbook(text, options);
  refuseOption(options.sheet, '--sheet', 'a text file');
  if (isSeriesMatrix(text)) return readSeriesMatrix(text, options);
  if (!options.rules && isDataSet(text)) return readDataSet(text);
  const adat = !options.rules && adatDialect(text);
  if (adat) return readDelimited(text, { ...adat, ...options });
  return isPlatformAnnotation(text) ? readPlatformAnnotation(text, options) : readDelimited(text, options);
}
