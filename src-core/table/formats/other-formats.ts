// Files that people try and that cannot be read. Each is refused by its name, with the way to a file that can.
/* eslint-disable no-control-regex -- signatures are bytes */
import { InputError } from '../../work/errors';
import type { SourceFile } from '../table';
import type { ZipEntry } from './zip';

const SAVE = 'Save the table as CSV or Excel, or in the format of SPSS, Stata, SAS or Parquet.';
const EXPORT = 'Open it in its program, and export the table as CSV.';
const UNPACK = 'Unpack it, and open the table in it.';
const FROM_R = 'In R, save the table with write.csv(), or with haven::write_sav() to keep its labels.';

type Refusal = readonly [what: string, advice?: string];
type Rule = readonly [pattern: RegExp, ...Refusal];

const R_DATA: Refusal = ['an R data file', FROM_R];

/** By their first bytes. */
const BY_START: readonly Rule[] = [
  [/^%PDF/, 'a PDF document'],
  [/^\{\\rtf/, 'a rich-text document'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/, 'a picture'],
  [/^.{128}DICM\x02\0/s, 'a DICOM image'],
  [
    /^(?:RD[XAB]\d\r?\n[XAB]\r?\n|X\n\0\0\0|B\n[\x02\x03]\0\0\0|A\r?\n[23]\r?\n\d{6}\r?\n\d{6}\r?\n)/,
    ...R_DATA,
  ],
  [
    /^\0{12}\xc2\xea\x81\x63/,
    'a SAS catalog, which holds formats and no data',
    'Open the sas7bdat file instead.',
  ],
  [/^\0{12}\xc2\xea\x81/, 'a SAS file that is not a data set', 'Open the sas7bdat file instead.'],
  [
    /^(?:\*\*COMPRESSED\*\* ){2}|^LIB CONTROL /,
    'a SAS file made by PROC CPORT, which only SAS reads',
    'Restore it with PROC CIMPORT, and open the sas7bdat file.',
  ],
  [/^.{8}ENCRYPTEDSAV/s, 'an SPSS file with a password', 'Save a copy without one.'],
  [
    /SPSS PORT FILE|\xe2\xd7\xe2\xe2\x40\xd7\xd6\xd9\xe3/,
    'a damaged SPSS portable file, or one from a mainframe',
    'In SPSS, save it as sav.',
  ],
  [/^[\x66-\x69\x6c][\0-\x02]\x01\0/, 'a file of Stata 6 or earlier', 'Open it in Stata, and save it again.'],
  [/^PARE.*\0/s, 'an encrypted Parquet file', 'Save a copy that is not encrypted.'],
  [/^(?:ARROW1|FEA1)\0/, 'an Arrow or Feather file', 'Save the table as Parquet or CSV.'],
  [/^(?:Obj\x01|ORC[\0-\x08\x11])/, 'an Avro or ORC file', 'Save the table as Parquet or CSV.'],
  [/^MATLAB \d\.\d MAT-file/, 'a MATLAB file', 'In MATLAB, save the table with writetable().'],
  [/^(?:\x89HDF|CDF[\x01\x02\x05])/, 'an HDF5 or NetCDF file'],
  [
    /^(?:\x93NUMPY|\x80[\x02-\x05])/,
    'a NumPy or pickle file of Python',
    'In Python, save the table as Parquet or CSV.',
  ],
  [/^SQLite format 3\0/, 'an SQLite database', EXPORT],
  [/^\0\x01\0\0Standard (?:Jet|ACE) DB/, 'an Access database', EXPORT],
  [/^[\x03\x30\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f].{8}\0\0.{18}\w.{10}[BCDFILMNTY]/s, 'a dBase file', EXPORT],
  [/^FCS\d\.\d {4}/, 'a flow cytometry file (FCS)', EXPORT],
  [
    /^(?:ID;P.*\r?\n(?:P;P|[BCF];[XY]\d|F;[PW]|O;[LN])|TABLE\r?\n0,1\r?\n)/,
    'a spreadsheet in the SYLK or DIF format',
    'Open it in Excel, and save it as xlsx.',
  ],
  [/^MIME-Version:/i, 'a web archive (MHTML)', 'Open it in Excel, and save it as xlsx.'],
  [/^(?:\s*%.*\n)*\s*@relation\s/i, 'a Weka file (ARFF)', EXPORT],
  [/^%%MatrixMarket /, 'a Matrix Market file, which has no names'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer and not the data', 'Download the file itself.'],
  [/^(?:7z\xbc\xaf|Rar!\x1a|.{257}ustar {0,2}\0)/s, 'a 7z, RAR or tar archive', UNPACK],
  [/^(?:\xef\xbb\xbf)?\s*(?:\[\s*[{[]|\{\s*"[^"]*"\s*:)/, 'JSON'],
];

const COMPRESSED: readonly (readonly [start: RegExp, name: string])[] = [
  [/^BZh\d1AY/, 'bzip2'],
  [/^\xfd7zXZ/, 'xz'],
  [/^\x28\xb5\x2f\xfd/, 'Zstandard'],
];

/** By the ending of their names, where the content tells nothing. */
const BINARY_BY_NAME: readonly Rule[] = [
  [/\.(?:rda|rdata|rds|qs2?|fst)$/i, ...R_DATA],
  [/\.jmp$/i, 'a JMP table', EXPORT],
  [/\.(?:mtw|mpj)$/i, 'a Minitab file', EXPORT],
  [/^~\$/, "Excel's lock on an open workbook", 'Open the file of the same name without "~$".'],
];

/** Each would pass for a table of one column. REDCap exports them beside its CSV file. */
const SCRIPT_NAME = /\.(?:sps|sas|do|r)$/i;
const SCRIPT =
  /<-|library\(|^\s*(?:[#%*]|\/[*/]|(?:clear|data|file handle|get|import|libname|proc|use|version)\s)/im;

/** By the names of the files in a zip archive. */
const BY_PART: readonly Rule[] = [
  [/^(?:word|ppt)\//, 'a Word or PowerPoint document'],
  [/\.iwa$/, 'a Numbers document'],
  [/^nvsd\.json$/, 'an NVSD project', 'Open it as a project, with the ending .nvsd.'],
  [/^xdata\.json$/, 'a jamovi or JASP file', EXPORT],
  [/^outputViewer\d+/, 'SPSS output, which holds results and no data', 'Open the sav file instead.'],
  [/^sheet_metadata[^/]*\.json$|^sheets\/\d+\/sheet\.json$/, 'a Minitab file', EXPORT],
  [/\.npy$/, 'a NumPy file of Python', 'In Python, save the table as Parquet or CSV.'],
];

/** By the names of the streams in a compound file. */
const BY_STREAM: readonly Rule[] = [
  [/^encryptedpackage$/, 'a workbook or document with a password', 'Save a copy without one.'],
  [/^(?:worddocument|powerpoint document)$/, 'a Word or PowerPoint document'],
  [/^__substg/, 'a message from Outlook', 'Save its attachment, and open that.'],
];

/** By the first element of an XML document that is no spreadsheet. */
const BY_ROOT: readonly Rule[] = [
  [/^GraphPadPrismFile$/, 'a GraphPad Prism file', EXPORT],
  [/^ODM$/, 'a CDISC ODM export', 'Export the data again as CSV.'],
  [/^MINiML$/, "GEO's MINiML format", 'Download the series matrix file instead.'],
  [/^(?!html$|table$|Workbook$|document$)/i, 'an XML document that is not a spreadsheet'],
];

export const notATable = (what: string, advice = SAVE) => new InputError(`This is ${what}. ${advice}`);

function refuseBy(rules: readonly Rule[], texts: readonly string[]): void {
  const rule = rules.find(([pattern]) => texts.some((text) => pattern.test(text)));
  if (rule) throw notATable(rule[1], rule[2]);
}

export function refuseOtherFormat({ name, bytes }: SourceFile): void {
  const head = String.fromCharCode(...bytes.subarray(0, 512));
  refuseBy(BY_START, [head]);
  const [, compression] = COMPRESSED.find(([start]) => start.test(head)) ?? [];
  if (compression || /[\0-\x08]/.test(head)) refuseBy(BINARY_BY_NAME, [name]);
  if (compression) {
    const advice = `If it holds a table, unpack it first. If it is R data: ${FROM_R}`;
    throw notATable(`a file compressed with ${compression}`, advice);
  }
  if (SCRIPT_NAME.test(name) && SCRIPT.test(head))
    throw notATable('a script of SPSS, SAS, Stata or R', 'Open the data file that it reads.');
}

export const refuseOtherArchive = (entries: readonly ZipEntry[]) =>
  refuseBy(
    BY_PART,
    entries.map(({ name }) => name),
  );

export function otherCompoundFile(streams: readonly string[]): InputError {
  refuseBy(BY_STREAM, streams);
  return notATable('a damaged workbook, or a document that is not a spreadsheet', EXPORT);
}

export function refuseOtherXml(head: string): void {
  const root = /^\s*<\?xml[^]*?<(?:\w+:)?(\w+)[\s>/]/.exec(head.replace(/<!--[^]*?(?:-->|$)/g, ''))?.[1];
  if (root) refuseBy(BY_ROOT, [root]);
}
