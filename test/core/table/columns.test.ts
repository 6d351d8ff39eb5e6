import { describe, expect, test } from 'vitest';
import { optionsForNewRows } from '../../../src-core/table/options';
import { readTable } from '../../../src-core/table/read';
import {
  choose,
  codesOf,
  columnOf,
  fileOf,
  noticeOf,
  questionOf,
  read,
  readCells,
  valuesOf,
} from './reading';

const times = (count, cell) => Array.from({ length: count }, (_, row) => cell(row));

describe('numbers', () => {
  test.each([
    [
      ['1.234,5', '2.000', '3'],
      [1234.5, 2000, 3],
    ],
    [
      ['1,234.5', '2,000', '3'],
      [1234.5, 2000, 3],
    ],
    [
      ['1 234,5', '2\u202f000', "3'000.5"],
      [1234.5, 2000, 3000.5],
    ],
    [
      ['12,34,567', '1,250'],
      [1234567, 1250],
    ],
    [
      ['0,125', '1,250'],
      [0.125, 1.25],
    ],
    [
      ['1.125', '2.250'],
      [1.125, 2.25],
    ],
    [
      ['1e3', '1,5E-2', '+.5', '5.', '１２'],
      [1000, 0.015, 0.5, 5, 12],
    ],
    [
      ['−1.5', '– 2', '3.25-'],
      [-1.5, -2, -3.25],
    ],
    [
      ['70 kg', '71.5kg'],
      [70, 71.5],
    ],
    [
      ['$1,200.50', '-$5'],
      [1200.5, -5],
    ],
    [
      ['1', 'Inf', '-inf', '1e999', '#DIV/0!', '#WERT!', 'Err:502'],
      [1, null, null, null, null, null, null],
    ],
    [
      ['1.5', 'None', '-', 'n.d.', 'unknown', 'NaN'],
      [1.5, null, null, null, null, null],
    ],
    [
      ['70', '71', '154 lb', '72.5'],
      [70, 71, null, 72.5],
    ],
    [
      ['1.5', '10³', '2.5', '120/80', '3.5'],
      [1.5, null, 2.5, null, 3.5],
    ],
    [
      ['08', '12', '05'],
      [8, 12, 5],
    ],
  ])('%j', (cells, values) => {
    expect(valuesOf(readCells(cells))).toEqual(values);
  });

  test('the kind is decided from every row', () => {
    const table = readCells([...times(5000, () => ''), '1.5', ...times(5000, () => '2')]);
    expect(valuesOf(table).slice(4999, 5002)).toEqual([null, 1.5, 2]);
  });

  test('1,250 with no other evidence is a question', () => {
    const cells = ['1,250', '980', '2,500'];
    const question = questionOf(() => readCells(cells));
    expect(question.message).toMatch(/"x".*"1,250".*--decimal/);
    expect(valuesOf(readCells(cells, choose(question, /1250/)))).toEqual([1250, 980, 2500]);
    expect(valuesOf(readCells(cells, choose(question, /1\.25/)))).toEqual([1.25, 980, 2.5]);
  });

  test('other columns settle it, wherever they stand', () => {
    expect(valuesOf(read('x\ty\n1,250\t0.5\n2,500\t1\n'))).toEqual([1250, 2500]);
    expect(valuesOf(read('x\ty\n1,250\t0,5\n2,500\t1\n'))).toEqual([1.25, 2.5]);
    expect(valuesOf(read('x;y\n1.250;0,5\n2.500;1\n'))).toEqual([1250, 2500]);
    expect(questionOf(() => read('x;y\n1.250;5\n2.500;1\n')).choices).toHaveLength(2);
    expect(questionOf(() => read('x;y;z\n1.250;0,5;0.5\n2.500;1;1\n')).question).toContain(
      'both decimal marks',
    );
  });

  test('3.9 is never 39, whatever the option', () => {
    expect(valuesOf(readCells(['4,2', '3.9'], { decimal: 'comma' }))).toEqual([4.2, 3.9]);
  });

  test.each([
    ['half', [1, 3, 50, -30]],
    ['limit', [2, 3, 50, -30]],
    ['sqrt2', [Math.SQRT2, 3, 50, -30]],
    ['missing', [null, 3, null, null]],
  ])('detection limits by the rule %s', (limits, values) => {
    expect(valuesOf(readCells(['<2', '3', '≥ 50', '<-30'], { limits }))).toEqual(values);
  });

  test('numbers in brackets are a question', () => {
    const cells = ['(1.5)', '2', '(3)'];
    const options = choose(
      questionOf(() => readCells(cells)),
      /negative/,
    );
    expect(valuesOf(readCells(cells, options))).toEqual([-1.5, 2, -3]);
  });

  test('different units are never taken for one', () => {
    const table = readCells(['5 mg', '1 g', '5 mg']);
    expect([columnOf(table).kind, codesOf(table)]).toEqual(['categorical', ['mixed-units']]);
  });

  test('fractions among percentages are pointed out', () => {
    expect(noticeOf(readCells(['55%', '0.6', '40%']), 'percent-mixed').rows).toEqual([3]);
  });
});

describe('codes for missing', () => {
  test.each([
    [
      [30, 999, 45, 998, 50],
      ['998', '999'],
    ],
    [[1.5, -99, 2.5, 3], ['-99']],
    [[1, 2, 3, 4, 5, 9], ['9']],
    [[20, 35, -1, 60], ['-1']],
    [[18, 50, 85, 99], undefined],
    [[92, 95, 97, 98, 99], undefined],
    [[-1, 0, 1, 1], undefined],
    [[-9, -3, 2, 8], undefined],
  ])('in %j, %j are suggested', (cells, codes) => {
    const table = readCells(cells);
    expect(valuesOf(table)).toEqual(cells);
    expect(noticeOf(table, 'missing-code')?.choices[0].options.columns.x.missing).toEqual(codes);
  });

  test('a code matches however the number is written, and adds to earlier codes', () => {
    const [cells, before] = [
      ['30', '999.0', '41', 'refused', '50'],
      { columns: { x: { missing: ['Refused'] } } },
    ];
    const options = choose(noticeOf(readCells(cells, before), 'missing-code'), /999/, before);
    expect(valuesOf(readCells(cells, options))).toEqual([30, null, 41, null, 50]);
  });

  test('NA can be a region', () => {
    const cells = ['EU', 'NA', 'EU', 'NA'];
    const options = choose(noticeOf(readCells(cells), 'missing-spelling'), /Keep/);
    expect(valuesOf(readCells(cells, options))).toEqual(cells);
  });
});

describe('kinds', () => {
  test.each([
    ['age', [34, 35, 34, 36, 35, 34], 'numeric'],
    ['scale', times(40, (row) => (row % 5) + 1), 'numeric'],
    ['x', times(30, (row) => row + 1), 'identifier'],
    ['x', times(30, (row) => ((7 * row) % 30) + 1), 'identifier'],
    ['x', times(30, (row) => row + 1001), 'identifier'],
    ['year', times(30, (row) => row + 1990), 'numeric'],
    ['lipid', [5, 7, 6, 9], 'numeric'],
    ['ID', [0, 1, 1, 0, 1], 'numeric'],
    ['PatientID', [17, 17, 52, 52], 'identifier'],
    ['MRN', ['A17', 1234, 5678, 9012], 'identifier'],
    ['site_id', times(30, (row) => (row % 3) + 11), 'categorical'],
    ['x', times(30, (row) => String(37 * row).padStart(5, '0')), 'identifier'],
    ['stage', times(60, (row) => (row < 2 ? '3a' : (row % 4) + 1)), 'categorical'],
    ['x', ['<65', '≥65', '<65'], 'categorical'],
    ['x', ['<40', '40-65', '>65', '40-65'], 'categorical'],
    ['x', ['+', '-', '+', '-'], 'categorical'],
    ['x', times(200, (row) => `Town ${'abcdefghijkl'[row % 12]}${'abcdefg'[row % 7]}`), 'text'],
    ['x', times(8, (row) => `Seen again after ${row} days, well`), 'text'],
    ['comments', ['', 'moved away', '', ''], 'text'],
    ['x', ['', '', ''], 'numeric'],
    ['visit_date', [20240131, 20231201], 'date'],
    ['visit_date', [45292, 45300], 'date'],
    ['icd9', ['250.10', '401.9', '250.10', 'V45.1'], 'categorical'],
    ['candidates', [45292, 45300], 'numeric'],
  ])('%s: %j', (name, cells, kind) => {
    expect(columnOf(readCells(cells, {}, name), name).kind).toBe(kind);
  });

  test('the user has the last word', () => {
    const options = { columns: { x: { kind: 'categorical' } } };
    expect(columnOf(readCells([10, '2.0', 2, 1], options)).levels).toEqual(['1', '2', '10']);
    expect(codesOf(readCells([1], { columns: { y: { kind: 'text' } } }))).toEqual(['unknown-column']);
  });

  test('new rows take the kinds of the old, and may lack columns', () => {
    const options = optionsForNewRows({
      headerRow: 3,
      columns: { gone: { kind: 'text' }, age: { missing: ['999'] } },
    });
    const expected = ['stage', 'gone'].map((name) => ({ name, kind: 'categorical' }));
    const table = readTable({ data: fileOf('stage,age\n2,999\n') }, options, expected);
    expect([valuesOf(table, 'stage'), valuesOf(table, 'age')]).toEqual([['2'], [null]]);
    expect(codesOf(table)).toEqual(['missing-asked']);
  });
});

describe('categories', () => {
  test('their order and spelling do not depend on the order of the rows', () => {
    const cells = ['grade 10', 'Grade 2', 'grade  2', 'grade 10', 'Grade 2', 'Zu\u0308rich', 'Zürich'];
    expect(columnOf(readCells(cells)).levels).toEqual(['Grade 2', 'grade 10', 'Zürich']);
    expect(columnOf(readCells(cells.toReversed())).levels).toEqual(['Grade 2', 'grade 10', 'Zürich']);
  });

  test('genotypes keep their capitals', () => {
    expect(columnOf(readCells(['AA', 'Aa', 'aa', 'Aa'])).levels).toEqual(['AA', 'Aa', 'aa']);
  });

  test('sodium is not missing', () => {
    expect(valuesOf(readCells(['Na', 'K', 'NA', 'K']))).toEqual(['Na', 'K', null, 'K']);
  });
});

describe('dates', () => {
  test.each([
    [
      ['2024-02-29', '2024/3/1', '1 Mar 2024', 'March 2, 2024', '03MAR2024', '4. Okt. 2024'],
      ['2024-02-29', '2024-03-01', '2024-03-01', '2024-03-02', '2024-03-03', '2024-10-04'],
    ],
    [
      ['2024-01-01T10:30:00+02:00', '1/13/2024 12:05 AM'],
      ['2024-01-01 08:30:00', '2024-01-13 00:05:00'],
    ],
    [
      ['01/02/2024', '13/02/2024'],
      ['2024-02-01', '2024-02-13'],
    ],
    [
      ['01/02/24', '02/13/45'],
      ['2024-01-02', '1945-02-13'],
    ],
    [
      ['01.02.2024', '03.04.2024'],
      ['2024-02-01', '2024-04-03'],
    ],
    [
      ['2024-01-05', '2023-02-29', '2024-01-07', '45292', '2024-01-09'],
      ['2024-01-05', null, '2024-01-07', null, '2024-01-09'],
    ],
  ])('%j', (cells, dates) => {
    const table = readCells(cells);
    expect([columnOf(table).kind, valuesOf(table)]).toEqual(['date', dates]);
  });

  test('an open order is asked, never guessed', () => {
    const cells = ['01/02/2024', '03/04/2024'];
    const table = readCells(cells);
    expect(valuesOf(table)).toEqual(cells);
    const options = choose(noticeOf(table, 'date-order-open'), /month, day/);
    expect(valuesOf(readCells(cells, options))).toEqual(['2024-01-02', '2024-03-04']);
    expect(questionOf(() => readCells(cells, { columns: { x: { kind: 'date' } } })).choices).toHaveLength(2);
  });

  test('another column settles the order', () => {
    expect(valuesOf(read('x,y\n01/02/2024,12/31/2024\n'))).toEqual(['2024-01-02']);
  });
});

describe('notices', () => {
  test("REDCap's bookkeeping is marked, its checkboxes are not, and repeats prompt grouping", () => {
    const table = read(
      'record_id,redcap_event_name,symptom___1,sbp,vitals_complete\n1,base,0,120,2\n1,week_6,1,130,2\n2,base,1,125,0\n',
    );
    expect(table.columns.map(({ kind, bookkeeping }) => (bookkeeping ? 'bookkeeping' : kind))).toEqual([
      'identifier',
      'bookkeeping',
      'numeric',
      'numeric',
      'bookkeeping',
    ]);
    expect(noticeOf(table, 'repeated-identifier').column).toBe('record_id');
  });

  test('a report is not given what someone typed into a cell', () => {
    const notice = noticeOf(readCells([70.5, 71, 'ask Mrs Jones', 72]), 'not-a-number');
    expect(notice).toMatchObject({ column: 'x', rows: [4], message: expect.stringContaining('Jones') });
    expect(notice.reportMessage).toBe('"x": what is not a number was left missing in row 4.');
  });

  test('one notice, with one choice, stands for many columns', () => {
    const row = (cell) => times(2000, cell).join(',');
    const text = [row((j) => `m${j}`), row(() => '<2'), row(() => '3.5')].join('\n');
    const { notices } = read(text);
    expect(notices).toHaveLength(1);
    expect(notices[0].message.length).toBeLessThan(300);
    expect(choose(notices[0], /missing/)).toEqual({ limits: 'missing' });
  });
});
