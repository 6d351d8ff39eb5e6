import { describe, expect, test } from 'vitest';
import { readTable } from '../../../src-core/table/read';
import { noShared, sharedPath } from '../../support/shared';
import { codesOf, columnOf, contentOf, fileAt, valuesOf } from './reading';

const read = (name) => readTable({ data: fileAt(sharedPath(`inputs/${name}`)) });
const minutes = (hours, rest, seconds) => expect.closeTo(60 * hours + rest + seconds / 60, 9);

/** As haven 2.5 reads each of the files called sample. */
const SAMPLE = {
  mychar: ['a', 'b', 'c', 'd', 'e'],
  mynum: [1.1, 1.2, -1000.3, -1.4, 1000.3],
  mydate: ['2018-05-06', '1880-05-06', '1960-01-01', '1583-01-01', null],
  dtime: ['2018-05-06 10:10:10', '1880-05-06 10:10:10', '1960-01-01', '1583-01-01', null],
  mylabl: [1, 2, 1, 2, 1],
  myord: [1, 2, 3, 1, 1],
  mytime: [minutes(10, 10, 10), minutes(23, 10, 10), 0, minutes(16, 10, 10), null],
};
const inCapitals = (content) =>
  Object.fromEntries(Object.entries(content).map(([name, values]) => [name.toUpperCase(), values]));

describe.skipIf(noShared)('binary files from other programs', () => {
  test.each(['sample.sas7bdat', 'sample_bincompressed.sas7bdat'])('%s', (name) => {
    expect(contentOf(read(`public/${name}`))).toEqual(SAMPLE);
  });

  test('sample.xpt', () => {
    expect(contentOf(read('public/sample.xpt'))).toEqual(inCapitals(SAMPLE));
  });

  test('sample.por', () => {
    const table = read('public/sample.por');
    const mylabl = ['Male', 'Female', 'Male', 'Female', 'Male'];
    const myord = ['low', 'medium', 'high', 'low', 'low'];
    expect(contentOf(table)).toEqual(inCapitals({ ...SAMPLE, mylabl, myord }));
    expect(columnOf(table, 'MYORD').label).toBe('ordinal');
    expect(codesOf(table)).not.toContain('encoding');
  });

  test('dates_xpt_v8.xpt, which has each date and time as text too', () => {
    const table = read('public/dates_xpt_v8.xpt');
    const content = contentOf(table);
    expect([table.rows, table.columns.length]).toEqual([19, 9]);
    for (const name of ['dt', 'dates', 'times']) expect(content[name]).toEqual(content[`string_${name}`]);
    expect([content.dt[0], content.times[0]]).toEqual(['1959-12-30 23:59:59', minutes(23, 59, 59)]);
    expect(content.missings.slice(0, 6)).toEqual([1, null, 3, 4, null, 6]);
    expect(columnOf(table, 'dt').label).toBe('a very long label for testing accuracy of transformations');
  });

  test('alltypes_plain.parquet is what DuckDB reads', () => {
    const table = read('public/alltypes_plain.parquet');
    const inTurn = (first, second) => new Array(4).fill([first, second]).flat();
    expect([table.rows, table.columns.length]).toEqual([8, 11]);
    expect(contentOf(table)).toMatchObject({
      id: [...'45672301'],
      bool_col: inTurn('TRUE', 'FALSE'),
      tinyint_col: inTurn(0, 1),
      bigint_col: inTurn(0, 10),
      float_col: inTurn(0, 1.1),
      double_col: inTurn(0, 10.1),
      timestamp_col: [3, 4, 2, 1].flatMap((month) => [`2009-0${month}-01`, `2009-0${month}-01 00:01:00`]),
    });
    expect(valuesOf(table, 'date_string_col')[0]).toBe('03/01/09');
  });

  test('parts-at-root.xlsx', () => {
    expect(contentOf(read('exports/parts-at-root.xlsx'))).toEqual({ age: [50, 61, 47], hb: [8.1, 7.4, 9] });
  });
});
