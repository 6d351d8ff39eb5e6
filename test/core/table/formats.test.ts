import { utils, write } from '@e965/xlsx';
import { gzipSync, unzipSync, zipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core/analysis/analyse';
import { readTable } from '../../../src-core/table/read';
import {
  choose,
  codesOf,
  columnOf,
  contentOf,
  fixture,
  namesOf,
  noticeOf,
  questionOf,
  read,
  valuesOf,
} from './reading';

const { bytes: csvBytes } = fixture('cohort/cohort.csv');
const csv = new TextDecoder().decode(csvBytes);
const [header, ...records] = Papa.parse(csv.trim()).data;
const isNumeric = (j) => j >= 3;

/** The cohort with another separator and number style. */
function restyled(delimiter, number = (text) => text, newline = '\n') {
  const rows = records.map((row) =>
    row.map((cell, j) => (cell === '' ? 'NA' : isNumeric(j) ? number(cell) : cell)),
  );
  return Papa.unparse([header, ...rows], { delimiter, newline });
}
const grouped = (group, mark) => (text) => {
  const [whole, fraction] = text.split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, group) + (fraction ? mark + fraction : '');
};

const SAVED = {
  ...Object.fromEntries(
    [
      'write-table.txt',
      'write-csv2.csv',
      'cohort.xlsx',
      'cohort.xls',
      'cohort.ods',
      'cohort.html',
      'plain.sav',
      'byte.sav',
      'zlib.zsav',
      ...[8, 12, 13, 14, 15].map((version) => `stata-${version}.dta`),
    ].map((name) => [name, fixture(`cohort/${name}`).bytes]),
  ),
  'pasted from a spreadsheet': restyled('\t', undefined, '\r\n'),
  'pipes and old Mac line ends': restyled('|', undefined, '\r'),
  'a sep= line': `sep=;\r\n${restyled(';')}`,
  '1,234.5': restyled(',', grouped(',', '.')),
  '1.234,5': restyled(';', grouped('.', ',')),
  '1 234,5': restyled('\t', grouped('\u00a0', ',')),
  "1'234.5": restyled(';', grouped("'", '.')),
  exponents: restyled(',', (text) => Number(text).toExponential()),
  'UTF-8 with a mark': `\ufeff${csv}`,
  'UTF-16': Buffer.from(`\ufeff${csv}`, 'utf16le'),
  'UTF-16, big end first': Buffer.from(`\ufeff${csv}`, 'utf16le').swap16(),
  'UTF-16 without a mark': Buffer.from(csv, 'utf16le'),
  'Latin-1': Buffer.from(csv, 'latin1'),
  'one Latin-1 line in UTF-8': Buffer.concat(
    csv.split(/^/m).map((line, i) => Buffer.from(line, i === 2 ? 'latin1' : 'utf8')),
  ),
  gzip: gzipSync(csvBytes),
  'gzip in two members': Buffer.concat([
    gzipSync(csvBytes.subarray(0, 500)),
    gzipSync(csvBytes.subarray(500)),
  ]),
  zip: zipSync({ 'cohort.csv': csvBytes }),
};

describe('one table in every format', () => {
  const reference = read(csv);
  const unlabelled = ({ columns }) => columns.map(({ label, aliases, order, ...column }) => column);

  test('the CSV file is what papaparse reads', () => {
    header.forEach((name, j) => {
      const cells = records.map((row) => (row[j] === '' ? null : isNumeric(j) ? Number(row[j]) : row[j]));
      expect(valuesOf(reference, name)).toEqual(cells);
    });
    expect(reference.columns.slice(0, 4).map(({ kind }) => kind)).toEqual([
      'identifier',
      'date',
      'categorical',
      'numeric',
    ]);
  });

  test.each(Object.keys(SAVED))('%s gives the same columns, bit for bit', (name) => {
    expect(unlabelled(read(SAVED[name]))).toEqual(unlabelled(reference));
  });

  test('and so the same analysis', async () => {
    const run = (table) => analyse(table, { outcome: 'outcome', validate: false });
    const { selected } = await run(reference);
    expect(selected.map(({ name }) => name).sort()).toEqual(['age', 'change']);
    for (const name of ['cohort.ods', '1.234,5'])
      expect((await run(read(SAVED[name]))).selected).toEqual(selected);
  });
});

describe('code pages', () => {
  test.each([
    ['windows-1252', '507265697320802096204772f6df65', 'Preis € – Größe'],
    ['windows-1250', '5761676120636961b3612070b365e6', 'Waga ciała płeć'],
    ['macintosh', '47729aa765204d9f6c6c6572', 'Größe Müller'],
    ['windows-1251', 'c2eee7f0e0f1f2', 'Возраст'],
    ['windows-1253', 'c7ebe9eadfe120e1f3e8e5edeffdf2', 'Ηλικία ασθενούς'],
    ['shift_jis', '944e97ee', '年齢'],
    ['gb18030', 'c4eac1e4', '年龄'],
    ['big5', 'a67ec4d6', '年齡'],
    ['euc-kr', 'b3aac0cc', '나이'],
  ])('%s is recognised, and stated', (encoding, hex, name) => {
    const bytes = Buffer.concat([Buffer.from(hex, 'hex'), Buffer.from(';k\n1;2\n')]);
    const table = read(bytes);
    expect(namesOf(table)[0]).toBe(name);
    expect(noticeOf(table, 'encoding').message).toContain(encoding);
  });

  test('the user can name another', () => {
    const bytes = Buffer.from('caf\xe8;k\n1;2\n', 'latin1');
    expect(namesOf(read(bytes, choose(noticeOf(read(bytes), 'encoding'), /Central/)))[0]).toBe('cafč');
    expect(() => read(bytes, { encoding: 'klingon' })).toThrow('--encoding');
  });
});

describe('SPSS and Stata', () => {
  test('labels, codes for missing, long strings and times in SPSS', () => {
    const table = readTable({ data: fixture('cohort/codes.sav') });
    expect(contentOf(table)).toEqual({
      dose: ['quarter', 'three quarters', 'quarter', 'three quarters'],
      pain: [1, null, 7, null],
      ward: ['intensive care', 'day surgery', null, 'day surgery'],
      story: ['abcdefghi '.repeat(70).trim(), 'b', 'c', 'é'.repeat(300)],
      taken: [10, 11, 12, 13].map((second) => `2024-02-29 13:45:${second}`),
      clock: [0, 60, (12 * 3600 + 34 * 60 + 56) / 60, null],
    });
    const options = choose(noticeOf(table, 'declared-missing'), /98/);
    expect(valuesOf(readTable({ data: fixture('cohort/codes.sav') }, options), 'pain')).toEqual([
      1,
      98,
      7,
      null,
    ]);
  });

  test('the same in Stata, with levels in the order of their codes', () => {
    const table = readTable({ data: fixture('cohort/codes.dta') });
    expect(contentOf(table)).toMatchObject({
      score: [1.5, null, null, 4],
      story: ['long '.repeat(500).trim(), null, 'short', 'short'],
      taken: [10, 11, 12, 13].map((second) => `2024-02-29 13:45:${second}`),
    });
    expect(columnOf(table, 'arm').levels).toEqual(['placebo', 'drug']);
  });

  test.each(['byte.sav', 'stata-12.dta', 'stata-15.dta'])('%s keeps the variable label', (name) => {
    expect(columnOf(read(SAVED[name]), 'age').label).toBe('Age in years');
  });
});

describe.each(['xlsx', 'xls', 'ods'])('workbooks: %s', (bookType) => {
  function workbook(sheets, more = {}) {
    const book = Object.assign(utils.book_new(), more);
    for (const [name, { rows, merges = [] }] of Object.entries(sheets)) {
      const sheet = Object.assign(utils.aoa_to_sheet(rows), { '!merges': merges.map(utils.decode_range) });
      utils.book_append_sheet(book, sheet, name);
    }
    return new Uint8Array(write(book, { bookType, type: 'array' }));
  }
  const day = (v) => ({ t: 'n', v, z: 'm/d/yy' });

  test('a merged heading joins the names below it, and a merged title does not', () => {
    const rows = [
      ['Electrolytes of the trial'],
      ['id', 'Week 6', null, 'age'],
      [null, 'Na', 'K'],
      ['a', 140, 4.5, 50],
      ['b', 138, 3.5, 61],
    ];
    const table = read(workbook({ S: { rows, merges: ['A1:D1', 'A2:A3', 'B2:C2', 'D2:D3'] } }));
    expect(contentOf(table)).toEqual({
      id: ['a', 'b'],
      'Week 6 Na': [140, 138],
      'Week 6 K': [4.5, 3.5],
      age: [50, 61],
    });
  });

  test.each([
    [
      [
        [null, 'Week 6'],
        ['id', 'Na', 'K', 'y'],
        ['a', 140, 4.5, 1],
      ],
      'B1:C1',
      ['id', 'Week 6 Na', 'Week 6 K', 'y'],
    ],
    [
      [
        ['id', 'Week 6', null, 'y'],
        [null, 'Na', 'K'],
        ['a', 140, 4.5, 1],
      ],
      'B1:C1',
      ['id', 'Week 6 Na', 'Week 6 K', 'y'],
    ],
    [[['Week 6'], ['Na', 'K'], [140, 4.5]], 'A1:B1', ['Week 6 Na', 'Week 6 K']],
  ])('a lone heading in %j', (rows, merge, names) => {
    expect(namesOf(read(workbook({ S: { rows, merges: [merge] } })))).toEqual(names);
  });

  test('a cell merged downwards belongs to each row', () => {
    const rows = [
      ['patient', 'k'],
      ['a', 1],
      [null, 2],
      ['b', 3],
    ];
    expect(valuesOf(read(workbook({ S: { rows, merges: ['A2:A3'] } })), 'patient')).toEqual(['a', 'a', 'b']);
  });

  test('dates stay dates beside a mistyped one', () => {
    const table = read(
      workbook({
        S: {
          rows: [
            ['x', 'k'],
            [day(45292), 1],
            ['2024-13-45', 2],
            [day(45351), 3],
          ],
        },
      }),
    );
    expect(valuesOf(table)).toEqual(['2024-01-01', null, '2024-02-29']);
    expect(noticeOf(table, 'not-a-date').rows).toEqual([3]);
  });

  test('a workbook that counts from 1904', () => {
    const book = workbook(
      {
        S: {
          rows: [
            ['x', 'k'],
            [day(43830), 1],
          ],
        },
      },
      { Workbook: { WBProps: { date1904: true } } },
    );
    expect(valuesOf(read(book))).toEqual(['2024-01-01']);
  });

  test('numbers are taken as stored, and percentages as shown', () => {
    const rows = [
      ['x', 'share', 'text'],
      [{ t: 'n', v: 1.23456, z: '0.0' }, { t: 'n', v: 0.55, z: '0%' }, '4,5'],
      [1.25, '60%', 3],
    ];
    expect(contentOf(read(workbook({ S: { rows } })))).toEqual({
      x: [1.23456, 1.25],
      share: [55, 60],
      text: [4.5, 3],
    });
  });

  test('the first sheet with a table is read, and the others are offered', () => {
    const book = workbook({
      Notes: { rows: [['Read me']] },
      A: {
        rows: [
          ['x', 'k'],
          [1, 2],
        ],
      },
      B: {
        rows: [
          ['x', 'k'],
          [3, 4],
        ],
      },
    });
    const table = read(book);
    expect(table).toMatchObject({ sheet: 'A', sheets: ['Notes', 'A', 'B'] });
    expect(valuesOf(read(book, choose(noticeOf(table, 'sheet'), /"B"/)))).toEqual([3]);
    expect(() => read(book, { sheet: 'C' })).toThrow('The sheets are "Notes", "A", "B"');
    expect(questionOf(() => read(book, { sheet: 'Notes' })).choices).toHaveLength(2);
  });
});

describe('cells of an xlsx file', () => {
  /** The cohort, with other XML for the age of the first patient. */
  function withCell(xml) {
    const files = unzipSync(SAVED['cohort.xlsx']);
    const name = 'xl/worksheets/sheet1.xml';
    files[name] = Buffer.from(
      Buffer.from(files[name])
        .toString()
        .replace(/<c r="D2".*?<\/c>/, xml),
    );
    return read(zipSync(files));
  }

  test.each([
    ['<c r="D2" t="e"><f>1/0</f><v>#DIV/0!</v></c>', null, ['error-cell']],
    ['<c r="D2"><f>40+2</f></c>', null, ['uncalculated']],
    ['<c r="D2"><f>40+2</f><v></v></c>', null, ['uncalculated']],
    ['<c r="D2"><f>40+2</f><v>42</v></c>', 42, []],
    ['<c r="D2" t="str"><f>""</f><v></v></c>', null, []],
    ['<c r="D2" s="0"/>', null, []],
  ])('%s', (xml, age, codes) => {
    const table = withCell(xml);
    expect(valuesOf(table, 'age')[0]).toBe(age);
    expect(codesOf(table).filter((code) => code !== 'kind')).toEqual(codes);
  });
});

test.each([
  ['', 'The file is empty'],
  ['a,b\n', 'no rows of data'],
  [' \n\n', 'every cell is empty'],
  ['%PDF-1.7\n', 'a PDF document'],
  ['[{"a": 1}]', 'JSON'],
  [zipSync({ 'word/document.xml': csvBytes }), 'Word'],
  [zipSync({ 'a.csv': csvBytes, 'b.csv': csvBytes }), 'several files'],
  [Uint8Array.from({ length: 999 }, (_, i) => (i * i) % 251), 'not a table'],
])('what is no table is refused by name (%#)', (content, message) => {
  expect(() => read(content)).toThrow(new RegExp(`^data.csv: .*${message}`));
});
