import fc from 'fast-check';
import { gzipSync, unzipSync, zipSync } from 'fflate';
import * as platform from 'node:buffer';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { Form } from '../../../src-core/table/cells/cells';
import { parseNumber } from '../../../src-core/table/cells/numbers';
import { profileColumn } from '../../../src-core/table/profile';
import { TextGrid } from '../../../src-core/table/text/text-grid';
import { isUtf8 } from '../../../src-core/table/text/utf8';
import { InputError } from '../../../src-core/work/errors';
import { contentOf, fixture, read } from './reading';

const runs = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: numRuns * Number(process.env.EFFORT ?? 1),
});
const gridOf = (text, delimiter) =>
  new TextGrid(new TextEncoder().encode(text), { delimiter: delimiter.charCodeAt(0), quotes: 'enclose' });
const textOf = (characters, minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom(...characters), minLength, maxLength });
const delimiters = fc.constantFrom(',', ';', '\t', '|');
const newlines = fc.constantFrom('\n', '\r\n', '\r');

test('the fields that papaparse writes are found again', () => {
  const cell = textOf('ab1 ,;|"\\\né女', 0, 6).map((text) => text.trim());
  const rows = fc.array(fc.tuple(fc.constant('r'), cell, cell, cell), { minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(rows, delimiters, newlines, fc.boolean(), (cells, delimiter, newline, quotes) => {
      const grid = gridOf(Papa.unparse(cells, { delimiter, newline, quotes }), delimiter);
      expect(cells.map((row, i) => row.map((_, j) => grid.text(i, j)))).toEqual(cells);
    }),
    runs(500),
  );
});

test('the quick reading of numbers agrees with the general one and with JavaScript', () => {
  const digits = textOf('0123456789', 0, 12);
  const cell = fc.tuple(fc.constantFrom('', '-', '+'), digits, fc.constantFrom('', '.', ','), digits);
  fc.assert(
    fc.property(cell, (parts) => {
      const text = parts.join('');
      const grid = gridOf(`r;${text}`, ';');
      const form = grid.read(0, 1);
      if (form === Form.text || form === Form.blank) return;
      expect(grid.value).toBe(Number(text.replace(',', '.')));
      expect(parseNumber(text)).toMatchObject({ form, value: grid.value, marks: 0 });
    }),
    runs(1000),
  );
});

test('UTF-8 is told from other bytes as the platform tells it', () => {
  const byte = fc.constantFrom(
    0x41,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc1,
    0xc2,
    0xe0,
    0xe1,
    0xed,
    0xf0,
    0xf4,
    0xf5,
  );
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 4 }), (codes) => {
      expect(isUtf8(Uint8Array.from(codes))).toBe(platform.isUtf8(Uint8Array.from(codes)));
    }),
    runs(1000),
  );
});

test('random tables are read back, with nothing said about the dialect', () => {
  const KINDS = {
    number: fc.double({ min: -1e9, max: 1e9, noNaN: true }).map((value) => value + 0),
    rounded: fc.integer({ min: -99_999, max: 99_999 }).map((value) => value / 100),
    level: fc.constantFrom('low', 'very high', 'a, b', 'c;d', 'say "no"', 'Größe', '女性', 'x|y'),
    date: fc
      .date({ min: new Date(1900, 0), max: new Date(2100, 0), noInvalidDate: true })
      .map((date) => date.toISOString().slice(0, 10)),
  };
  const tables = fc
    .tuple(
      fc.array(fc.constantFrom(...Object.keys(KINDS)), { minLength: 1, maxLength: 5 }),
      fc.integer({ min: 1, max: 12 }),
    )
    .chain(([kinds, rows]) =>
      fc.tuple(
        ...kinds.map((kind) => fc.array(fc.option(KINDS[kind]), { minLength: rows, maxLength: rows })),
      ),
    );
  fc.assert(
    fc.property(
      tables,
      delimiters,
      newlines,
      fc.constantFrom('.', ','),
      fc.constantFrom('', 'NA'),
      (columns, delimiter, newline, mark, missing) => {
        const cases = columns[0].map((_, row) => `p${row}`);
        const content = {
          case: cases,
          ...Object.fromEntries(columns.map((column, j) => [`v ${j}`, column])),
        };
        const write = (cell) =>
          typeof cell === 'number' ? String(cell).replace('.', mark) : (cell ?? missing);
        const rows = cases.map((_, row) => Object.values(content).map((column) => write(column[row])));
        const text = Papa.unparse([Object.keys(content), ...rows], { delimiter, newline });
        expect(contentOf(read(text, { decimal: mark === '.' ? 'point' : 'comma' }))).toEqual(content);
      },
    ),
    runs(300),
  );
});

/** A whole table or an error for the user, and nothing else. */
function attempt(bytes, options = {}) {
  try {
    const table = read(bytes, options);
    for (const column of table.columns) {
      expect((column.values ?? column.codes).length).toBe(table.rows);
      expect(column.values?.some((value) => Math.abs(value) === Infinity) ?? false).toBe(false);
    }
    for (const column of table.columns) profileColumn(column);
    return contentOf(table);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

describe('cut and damaged files', () => {
  const FILES = Object.fromEntries(
    [
      ...[
        'cohort.csv',
        'write-table.txt',
        'plain.sav',
        'byte.sav',
        'zlib.zsav',
        'codes.sav',
        'stata-12.dta',
        'stata-14.dta',
        'codes.dta',
        'cohort.xlsx',
        'cohort.ods',
      ].map((name) => `cohort/${name}`),
      ...['GSE0_series_matrix.txt', 'excel-unicode.txt', 'title-and-footer.csv'].map(
        (name) => `text/${name}`,
      ),
    ].map((name) => [name.split('/')[1], fixture(name).bytes]),
  );
  FILES.gzip = gzipSync(FILES['cohort.csv'], { mtime: 0 });
  const CHECKED = ['gzip', 'cohort.xlsx', 'cohort.ods'];

  test.each(Object.keys(FILES))('%s gives a table or a clear error', (name) => {
    const whole = FILES[name];
    const position = fc.noBias(fc.nat(whole.length - 1));
    const change = fc.tuple(
      position,
      fc.oneof(fc.nat(255), fc.constantFrom(0, 127, 255, 10, 34, 44)),
      fc.constantFrom(1, 1, 4),
    );
    fc.assert(
      fc.property(
        fc.array(change, { minLength: 1, maxLength: 4 }),
        fc.option(position, { freq: 2 }),
        (changes, end) => {
          const bytes = whole.slice(0, end ?? undefined);
          for (const [at, byte, length] of changes) bytes.fill(byte, at, at + length);
          attempt(bytes);
        },
      ),
      runs(CHECKED.includes(name) ? 20 : 80),
    );
  });

  test.each(['plain.sav', 'byte.sav', 'zlib.zsav', 'stata-14.dta', ...CHECKED])(
    '%s, cut short, never gives fewer rows',
    (name) => {
      const whole = attempt(FILES[name]);
      fc.assert(
        fc.property(fc.noBias(fc.nat(FILES[name].length - 1)), (end) => {
          expect(attempt(FILES[name].subarray(0, end)) ?? whole).toEqual(whole);
        }),
        runs(40),
      );
    },
  );

  test('a changed byte in compressed data is noticed', () => {
    const bytes = FILES.gzip.slice();
    bytes[bytes.length - 6] ^= 1;
    expect(() => read(bytes)).toThrow('damaged');
  });

  test('any text, under any options', () => {
    const cell = fc.constantFrom(
      '',
      '',
      'a',
      'b c',
      '1',
      '2.5',
      '1,250',
      '"',
      'NA',
      '# x',
      'Total',
      '---',
      '01/02/2024',
      '<3',
      'kg',
    );
    const text = fc.tuple(
      fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 8 }),
      fc.constantFrom(',', '\t', ' '),
    );
    const row = fc.integer({ min: 1, max: 9 });
    const options = fc.record(
      {
        headerRow: fc.nat(9),
        headingRow: fc.nat(9),
        firstRow: row,
        lastRow: row,
        variablesInRows: fc.boolean(),
      },
      { requiredKeys: [] },
    );
    fc.assert(
      fc.property(text, fc.option(options, { freq: 2, nil: {} }), ([rows, delimiter], given) => {
        attempt(rows.map((cells) => cells.join(delimiter)).join('\n'), given);
      }),
      runs(600),
    );
  });
});

describe('limits', () => {
  test('too many variables are refused', () => {
    const wide = (count) => `${'v,'.repeat(count - 1)}v\n${'1,'.repeat(count - 1)}2\n`;
    expect(() => read(wide(500_001))).toThrow('more than 500,000 variables');
  });

  test('a small file cannot ask for a huge table', () => {
    const names = Array.from({ length: 20_000 }, (_, j) => `v${j}`).join(',');
    expect(() => read(`${names}\n${'1,2\n'.repeat(10_000)}`)).toThrow('more than 150,000,000 cells');
  });

  test('nor can a cell that is said to repeat', () => {
    const files = unzipSync(fixture('cohort/cohort.ods').bytes);
    const row =
      '<table:table-row table:number-rows-repeated="1000000"><table:table-cell office:value-type="float" office:value="1" table:number-columns-repeated="999"/></table:table-row>';
    files['content.xml'] = Buffer.from(
      Buffer.from(files['content.xml']).toString().replace('</table:table>', `${row}$&`),
    );
    expect(() => read(zipSync(files))).toThrow('more than 8,000,000 cells');
  });

  test('a count that the file cannot hold is damage', () => {
    const bytes = fixture('cohort/byte.sav').bytes;
    new DataView(bytes.buffer).setInt32(80, 2 ** 31 - 1, true);
    expect(() => read(bytes)).toThrow('damaged');
  });

  test.each([
    [2 ** 30, 'unpacks to more than 256 MB'],
    [10, 'damaged'],
  ])('a workbook that says a part has %i bytes', (size, message) => {
    const bytes = Buffer.from(zipSync(unzipSync(fixture('cohort/cohort.xlsx').bytes)));
    bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
    expect(() => read(bytes)).toThrow(message);
  });
});
