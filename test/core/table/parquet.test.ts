import { expect, test } from 'vitest';
import { columnOf, contentOf, fixture, noticeOf, read } from './reading';

const bytesOf = (name) => Buffer.from(fixture(`parquet/${name}.parquet`).bytes);

test.each(['uncompressed', 'snappy', 'gzip', 'zstd', 'brotli', 'lz4_raw', 'encodings'])(
  'the cohort from DuckDB (%s) gives the columns of its CSV file, bit for bit',
  (name) => {
    expect(read(bytesOf(`cohort-${name}`)).columns).toEqual(read(fixture('cohort/cohort.csv').bytes).columns);
  },
);

test('each type is the value that was written', () => {
  const table = read(bytesOf('types'));
  expect(contentOf(table)).toEqual({
    smoker: ['TRUE', 'FALSE', null],
    ratio: [4.2, null, null],
    copies: [2 ** 32 - 1, 0, null],
    barcode: ['9007199254740993', '9007199254740992', null],
    dose: [12.34, -0.07, null],
    balance: [-1234567.891, 0.001, null],
    seen: ['1959-12-31', '2038-01-20', null],
    taken: ['2024-02-29 13:45:10.250', '1900-01-01', null],
    zoned: ['2024-06-01 10:00:00', null, null],
    fine: ['1969-12-31 23:59:59', null, null],
    woke: [754.5, 0, null],
    stay: [1441.5, 45, null],
    site: ['東京', 'Αθήνα', null],
    token: ['123e4567-e89b-12d3-a456-426614174000', null, null],
    'pressure.systolic': [120, null, null],
    'pressure.diastolic': [80, 95, null],
  });
  expect(noticeOf(table, 'nested-column').message).toMatch(/^"codes" was left out/);
});

test.each(['arrow', 'arrow-pages-2'])('%s has the labels and durations that only Arrow states', (name) => {
  const table = read(bytesOf(name));
  expect(contentOf(table)).toMatchObject({
    hb: [13.5, null, 11.25],
    site: ['Malmö north', 'Malmö south', null],
    theatre: [90, -0.5, 0],
    waited: [1, 1.5, 2880],
    bled: [0.5, 1, 0.025],
    woke: [0, 360, 750],
    taken: ['1970-01-01', '2024-02-29 13:45:10', '1969-12-31'],
  });
  expect(columnOf(table, 'theatre').unit).toBe('minutes');
  expect(columnOf(table, 'hb').label).toBe('Hämoglobin, g/dL');
  expect(columnOf(table, '__index_level_0__').kind).toBe('identifier');
});

test('row groups follow one another', () => {
  const column = (value) => Array.from({ length: 5000 }, (_, i) => value(i));
  expect(contentOf(read(bytesOf('row-groups')))).toEqual({
    square: column((i) => (i % 7 === 0 ? null : i * i)),
    rest: column((i) => i % 3),
    ward: column((i) => `ward ${Math.floor(i / 1000)}`),
  });
});

test('a matrix with its variables in rows is turned, wherever their names stand', () => {
  expect(contentOf(read(bytesOf('matrix'), { variablesInRows: true }))).toEqual({
    sample: ['s1', 's2', 's3'],
    TP53: [5.1, 6.2, 7],
    ESR1: [4.9, null, 7.4],
  });
  expect(() => read(fixture('sas/wide.sas7bdat').bytes, { variablesInRows: true })).toThrow(
    'no column holds their names',
  );
});

test("Spark's notes give a label, and make microseconds a duration", () => {
  const table = read(bytesOf('spark-notes'));
  expect([contentOf(table), table.columns[0].label]).toEqual([{ stay: [90] }, 'Length of stay']);
});
