// Damage that a search by chance finds too seldom, each of which once took minutes or all memory.
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { contentOf, fixture, read } from './reading';

const bytesOf = (name) => Buffer.from(fixture(name).bytes);

function withSheet(from, to) {
  const [files, name] = [unzipSync(bytesOf('cohort/cohort.xlsx')), 'xl/worksheets/sheet1.xml'];
  files[name] = Buffer.from(Buffer.from(files[name]).toString().replace(from, to));
  return zipSync(files);
}

test.each(['B2147483647', 'ZZZZZZ5'])('a cell of an xlsx file at %s is damage', (place) => {
  expect(() => read(withSheet('r="B5"', `r="${place}"`))).toThrow('damaged');
});

test('a hyperlink over a whole sheet changes nothing', () => {
  const link = '$&<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>';
  expect(contentOf(read(withSheet('</sheetData>', link)))).toEqual(contentOf(read(withSheet('', ''))));
});

test('an xls file whose sectors form a ring is damaged', () => {
  const bytes = bytesOf('cohort/cohort.xls');
  const [directory, links] = [48, 76].map((at) => bytes.readInt32LE(at));
  bytes.writeInt32LE(directory, 512 * (links + 1) + 4 * directory);
  expect(() => read(bytes)).toThrow('damaged');
});

test('a Snappy page whose first length would step back onto itself is damaged', () => {
  const bytes = bytesOf('parquet/cohort-snappy.parquet');
  // Two zeros end the first page's header, and the page starts with its size.
  bytes.set([0xfc, 0xfa, 0xff, 0xff, 0xff], bytes.indexOf('\0\0') + 4);
  expect(() => read(bytes)).toThrow('damaged');
});

test('an LZ4 block whose length would step back onto itself is damaged', () => {
  const bytes = bytesOf('parquet/arrow.parquet');
  // The first page holds two doubles.
  const block = bytes.indexOf('\0\0\0\x10\0\0\0');
  bytes.set([0, 0, 0, 0, 0xff, 0xff, 0xff, 0xf8], block);
  expect(() => read(bytes)).toThrow('damaged');
});

test('a sheet of an ods file without a name is damage', () => {
  const files = unzipSync(bytesOf('cohort/cohort.ods'));
  const xml = Buffer.from(files['content.xml'])
    .toString()
    .replace('<table:table table:name', '<table:table x');
  expect(() => read(zipSync({ ...files, 'content.xml': Buffer.from(xml) }))).toThrow('damaged');
});

test.each([
  'sas/trial.sas7bdat',
  'sas/char-32.sas7bdat',
  'sas/portable.por',
  'parquet/row-groups.parquet',
  'cohort/cohort.xls',
])('%s, cut short, never gives fewer rows', (name) => {
  const whole = bytesOf(name);
  for (let end = 1024; end < whole.length - 1024; end += 256)
    expect(() => read(whole.subarray(0, end))).toThrow('damaged or cut short');
});
