import { CFB, utils, write } from '@e965/xlsx';
import { gzipSync, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readTable } from '../../../src-core/table/read';
import { contentOf, fileOf, fixture, namesOf, read } from './reading';

const bytes = (text) => Buffer.from(text, 'latin1');
const zip = (...names) => zipSync(Object.fromEntries(names.map((name) => [name, bytes('a,b\n1,2\n')])));
function compound(name) {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, name, bytes('text'));
  return CFB.write(container, { type: 'buffer' });
}
const sheet = utils.aoa_to_sheet([
  ['age', 'hb'],
  [50, 8.1],
]);
const saved = (bookType) => new Uint8Array(write(utils.book_new(sheet), { bookType, type: 'array' }));

describe('what cannot be read is refused by its name', () => {
  const ofR = (name) => fixture(`r/${name}`).bytes;
  const SAS = `${'\0'.repeat(12)}\xc2\xea\x81`;

  test.each([
    ...['gzip.rds', 'xz.rds', 'ascii.rds', 'gzip.RData', 'bzip2.rda', 'xz.rda'].map((name) => [
      name,
      'an R data file. In R, save',
      ofR(name),
    ]),
    ['renamed', 'an R data file', ofR('gzip.RData')],
    ['table.csv.xz', 'compressed with xz. If it holds a table, unpack', ofR('xz.rds')],
    ['formats.sas7bcat', 'a SAS catalog', bytes(`${SAS}\x63\xb3\x14`)],
    ['cport.xpt', 'PROC CPORT', bytes('**COMPRESSED** '.repeat(5))],
    ['secret.sav', 'with a password', bytes('\x1c\0\0\0\0\0\0\0ENCRYPTEDSAV\x15')],
    ['cut.por', 'a damaged SPSS portable file', fixture('sas/portable.por').bytes.subarray(0, 300)],
    ['old.dta', 'Stata 6 or earlier', bytes('l\x02\x01\0\x03\0')],
    ['a.feather', 'Arrow or Feather', bytes('ARROW1\0\0\xff\xff')],
    ['a.mat', 'a MATLAB file', bytes('MATLAB 5.0 MAT-file, Platform: GLNXA64')],
    ['a.h5ad', 'HDF5', bytes('\x89HDF\r\n\x1a\n')],
    ['a.dbf', 'a dBase file', saved('dbf')],
    ['a.slk', 'SYLK or DIF', saved('sylk')],
    ['a.dif', 'SYLK or DIF', saved('dif')],
    ['a.tar.gz', 'tar archive', gzipSync(bytes(`${'a.csv'.padEnd(257, '\0')}ustar\x0000`))],
    ['~$audit.xlsx', "Excel's lock", bytes('\x05Smith   \x05\0S\0m\0')],
    ['export.sps', 'a script', bytes("FILE HANDLE data1 NAME='data.csv' LRECL=90000.\n")],
    ['export.r', 'a script', bytes('#Clear existing data\nrm(list=ls())\n')],
    ['a.pzfx', 'GraphPad Prism', bytes('<?xml version="1.0"?>\n<GraphPadPrismFile xmlns="a">')],
    ['a.xml', 'CDISC ODM', bytes('<?xml version="1.0"?><!-- <b> --><ODM>')],
    ['b.xml', 'XML document that is not a spreadsheet', bytes('<?xml version="1.0"?><rows><row/></rows>')],
    ['a.doc', 'a Word or PowerPoint', compound('WordDocument')],
    ['secret.xlsx', 'with a password', compound('EncryptedPackage')],
    ['a.omv', 'jamovi', zip('metadata.json', 'xdata.json', 'data.bin')],
    ['a.spv', 'SPSS output', zip('outputViewer0000000000.xml', 'META-INF/MANIFEST.MF')],
    ['a.zip', 'an NVSD project', zip('nvsd.json', 'parts/1')],
    ['deflate64.zip', 'packed in a way that cannot be read', withMethod(zip('a.csv'), 9)],
  ])('%s: %s', (name, message, content) => {
    expect(() => readTable({ data: fileOf(content, name) })).toThrow(message);
  });

  function withMethod(archive, method) {
    archive[Buffer.from(archive).indexOf('PK\x01\x02') + 10] = method;
    return archive;
  }

  test.each(['PAR1', 'PARE', 'GIF8', 'ORC1', 'ID;Patient', 'TABLE', 'X', 'A', 'mustard'])(
    'but a table may start with %s',
    (start) => {
      const names = [...start.split(';'), 'hb'];
      const row = `${'B;'.repeat(names.length - 1)}2\n`;
      expect(namesOf(read(`${names.join(';')}\n${row}${row}`))).toEqual(names);
    },
  );

  test('and be called anything', () => {
    for (const name of ['table.r', 'table.rds', 'table.sas7bdat'])
      expect(readTable({ data: fileOf('age,hb\n50,8.1\n', name) }).rows).toBe(1);
  });
});

describe('workbooks that look like something else', () => {
  const repacked = (rename, edit = (text) => text) =>
    zipSync(
      Object.fromEntries(
        Object.entries(unzipSync(saved('xlsx'))).map(([name, part]) => [
          rename(name),
          Buffer.from(edit(Buffer.from(part).toString())),
        ]),
      ),
    );
  const fromRoot = (text) => text.replaceAll('xl/', '').replace('Target="worksheets', 'Target="/worksheets');

  test.each([
    ['parts at the root', repacked((name) => name.replace('xl/', ''), fromRoot)],
    ['packed again within a folder', repacked((name) => `audit/${name}`)],
    ['names with backslashes', repacked((name) => name.replaceAll('/', '\\'))],
    ['an xlsx file in a zip archive', zipSync({ 'audit.xlsx': saved('xlsx') })],
    ...['xlsb', 'xlsm', 'xlml', 'fods', 'biff2', 'biff3', 'biff4', 'biff5'].map((type) => [
      type,
      saved(type),
    ]),
  ])('%s', (_, content) => {
    expect(contentOf(read(content))).toEqual({ age: [50], hb: [8.1] });
  });
});

test('an xls file whose sectors need a list beyond the header is read', () => {
  const container = CFB.read(saved('biff8'), { type: 'array' });
  const records = CFB.find(container, 'Workbook').content;
  const large = CFB.utils.cfb_new();
  CFB.utils.cfb_add(large, 'Picture', Buffer.alloc(2 ** 23));
  CFB.utils.cfb_add(large, 'Workbook', Buffer.concat([Buffer.from(records), Buffer.alloc(4096)]));
  expect(contentOf(read(CFB.write(large, { type: 'buffer' })))).toEqual({ age: [50], hb: [8.1] });
});

test('an SPSS portable file may lose its last spaces and change its line ends', () => {
  const whole = fixture('sas/portable.por').bytes;
  const text = Buffer.from(whole).toString('latin1');
  expect(contentOf(read(bytes(text.replace(/ *\r\n/g, '\n'))))).toEqual(contentOf(read(whole)));
});
