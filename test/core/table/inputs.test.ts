import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { profileColumn } from '../../../src-core/table/profile';
import { readTable } from '../../../src-core/table/read';
import { noShared, sharedPath } from '../../support/shared';
import { columnOf, contentOf, fileAt, fixture, fixturePath, namesOf, valuesOf } from './reading';

const expected = JSON.parse(readFileSync(fixturePath('text/expected.json'), 'utf8'));

describe('invented files', () => {
  test.each(Object.entries(expected))('%s', (name, { args, refused, rows, width, columns, notice }) => {
    const options = { variablesInRows: args?.includes('--variables-in-rows') };
    const read = () => readTable({ data: fixture(`text/${name}`) }, options);
    if (refused) return expect(read).toThrow(/^unclosed-quote.csv: .*line 3/);
    const table = read();
    expect(table.rows).toBe(rows);
    if (width) expect(table.columns).toHaveLength(width);
    if (notice) expect(table.notices).not.toHaveLength(0);
    for (const [column, { mean, levels, ...rest }] of Object.entries(columns)) {
      const profile = profileColumn(columnOf(table, column));
      expect(profile).toMatchObject(rest);
      if (mean !== undefined) expect(profile.mean).toBeCloseTo(mean, 8);
      if (levels) expect(profile.levels).toHaveLength(levels);
    }
  });
});

/** As haven 2.5 reads the files that it wrote. */
const HAVEN = {
  sex: ['Männlich', '女性', 'Männlich', null, '女性'],
  a_very_long_variable_name: [1.5, -2.25, 1e10, expect.closeTo(Math.PI, 12), null],
  txt: ['héllo', '日本語のテキスト', null, 'Привет мир', 'x'],
  day: ['2020-01-02', '1960-01-01', null, '1999-12-31', '2024-02-29'],
  Возраст: [20, 30, -40, 50, 60],
  q: [1, 2, null, null, 3],
  q2: [1, null, null, 2, 3],
  sl: ['Alpha', 'Beta', null, 'Alpha', 'Beta'],
};

describe.skipIf(noShared)('public files', () => {
  const read = (name, options = {}) => readTable({ data: fileAt(sharedPath(name)) }, options);
  const sum = (values) => values.reduce((total, value) => total + value, 0);

  test.each(['none.sav', 'byte.sav', 'z.zsav'])('%s is what haven reads', (name) => {
    const table = read(`inputs/spss-stata/${name}`);
    expect(contentOf(table)).toEqual(contentOf(read('inputs/spss-stata/none.sav')));
    expect(contentOf(table)).toMatchObject(HAVEN);
    expect(valuesOf(table, 'lng').map((text) => text?.length ?? 0)).toEqual([603, 405, 1, 0, 1]);
  });

  test.each(['v12.dta', 'v13.dta', 'v14.dta', 'strl.dta'])('%s holds the same values', (name) => {
    const { sex, day, a_very_long_variable_name } = HAVEN;
    const content = contentOf(read(`inputs/spss-stata/${name}`));
    expect(content).toMatchObject({ sex, day, a_very_long_variable_name, tag: [1, null, null, null, 5] });
  });

  test.each([
    ['labelled-num-na.sav', { VAR00002: ['This is one', null] }],
    ['labelled-str.sav', { gender: ['Male', 'Female'] }],
    ['tagged-na-double.dta', { x: [1, 2, 3, 4, 5, null, null, null] }],
    ['types.dta', { vfloat: [3.14, 7], vbyte: [2, 7], vdatetime: ['2015-12-01 03:14:15', '1960-01-01'] }],
  ])('%s', (name, content) => {
    expect(contentOf(read(`inputs/spss-stata/${name}`))).toMatchObject(content);
  });

  test('a variable label is kept', () => {
    expect(read('inputs/spss-stata/variable-label.sav').columns[0].label).toBe('Gender');
  });

  test.each(['arts', 'other'])('the sheet %s of deaths.xlsx is found between its notes', (sheet) => {
    const table = read('inputs/excel/deaths.xlsx', { sheet });
    expect(table.rows).toBe(10);
    expect(namesOf(table)).toEqual([
      'Name',
      'Profession',
      'Age',
      'Has kids',
      'Date of birth',
      'Date of death',
    ]);
    expect(columnOf(table, 'Date of birth').kind).toBe('date');
  });

  test('the sheets of datasets.xls have the sums that R gives', () => {
    expect(sum(valuesOf(read('inputs/excel/datasets.xls'), 'mpg'))).toBeCloseTo(642.9, 8);
    expect(sum(valuesOf(read('inputs/excel/datasets.xls', { sheet: 'quakes' }), 'depth'))).toBe(311_371);
  });

  test('no date of type-me.xlsx becomes a day count', () => {
    const table = read('inputs/excel/type-me.xlsx', { sheet: 'date_coercion' });
    expect(valuesOf(table, 'maybe a datetime?')).toContain('2016-05-23');
  });

  test('the names of communities are no categories', () => {
    const table = read('data/crime.csv');
    expect(table.columns.map(({ kind }) => kind)).toEqual(['identifier', ...new Array(123).fill('numeric')]);
    expect(table.notices).toHaveLength(1);
  });

  test('the leukaemia files give 7,184 genes beside the sample sheet', () => {
    const [data, samples, probes] = ['expression.tsv.gz', 'samples.csv', 'probes.tsv'].map((name) =>
      fileAt(sharedPath(`data/leukaemia-${name}`)),
    );
    const table = readTable({ data, samples, probes }, { variablesInRows: true });
    expect(table.rows).toBe(128);
    expect(table.columns.filter(({ origin, entrez }) => origin === 'matrix' && entrez)).toHaveLength(7184);
    expect(columnOf(table, 'MAPK3').entrez).toBe('5595');
    expect([valuesOf(table, 'sample')[0], valuesOf(table, 'age')[0]]).toEqual(['01005', 53]);
  });
});
