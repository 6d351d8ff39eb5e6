import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { clockText } from '../../../src-core/table/cells/dates';
import { optionsForNewRows } from '../../../src-core/table/options';
import { readTable } from '../../../src-core/table/read';
import { choose, codesOf, columnOf, fileOf, noticeOf, read, readCells, valuesOf } from './reading';

const repeated = (values, times) => Array.from({ length: times }, () => values).flat();
const AGES = [34, 51, 47, 68, 72, 55, 61, 43, 80, 39, 58, 66];
const suggested = (cells, code = 'missing-code') =>
  noticeOf(readCells(cells), code)?.choices[0].options.columns.x.missing;

describe("systems' words for missing", () => {
  test.each([
    '[Not Evaluated]',
    '[Discrepancy]',
    "'--",
    '##USER_MISSING_96##',
    'Missing (not done)',
    'ASKU',
    'No information (NI)',
    'Blank(s)',
  ])('%s is missing among words and numbers, even in the first row', (code) => {
    const table = read(`er\tecog\tstage\n${code}\t${code}\t${code}\npos\t1\t2\nneg\t0\t3\npos\t2\t1\n`);
    expect([valuesOf(table, 'er'), valuesOf(table, 'ecog')]).toEqual([
      [null, 'pos', 'neg', 'pos'],
      [null, 1, 0, 2],
    ]);
    expect(valuesOf(readCells(['a', code, 'a'], { keep: [code] }))[1]).toBe(code);
  });

  test('a code that is also a word is missing among numbers, and only suspected among categories', () => {
    expect(valuesOf(readCells([0, 'NI', 1, 'NP', 1]))).toEqual([0, null, 1, null, 1]);
    expect(suggested(repeated(['yes', 'no', 'NI', 'UNK'], 3), 'missing-category')).toEqual(['NI', 'UNK']);
    expect(suggested(repeated(['yes', 'no', -99, 'not reported'], 3), 'missing-category')).toEqual([
      '-99',
      'not reported',
    ]);
    expect(suggested(repeated(['ENG', 'SCO', 'NI'], 3), 'missing-category')).toBeUndefined();
    expect(suggested(repeated(['ward 12', 'ward 14', 99], 3), 'missing-category')).toBeUndefined();
  });
});

describe('several codes in one column', () => {
  test.each([
    [AGES, [-99, -96, -95]],
    [AGES, [-95]],
    [AGES, [-3, -1]],
    [AGES, [-818, -121]],
    [AGES, [666, 777, 996, 999]],
    [repeated([1, 2, 3], 5), [66, 77, 88, 99]],
    [repeated([1, 2], 9), [7, 9]],
    [repeated([1, 2, 3, 4, 5], 4), [8, 9]],
    [repeated([0, 1], 9), [-3, -1]],
    [
      [-8.5, -2.1, 0.4, 3.3, 6.2],
      [-97, -95],
    ],
  ])('among %j, %j are all suggested', (values, codes) => {
    expect(suggested([...values, ...repeated(codes, 3)])).toEqual(codes.map(String));
  });

  test.each([
    [repeated([-3, -2, -1, 0, 1, 2, 3], 5)],
    [repeated([-3, -1, 1, 3], 6)],
    [[...repeated([0, 0, 1, 2, 3], 4), 7, 9]],
    [[...AGES, 95, 96]],
    [[21, 25, 23, 30, 27, 66]],
  ])('nothing is suggested in %j', (values) => {
    expect(suggested(values)).toBeUndefined();
  });

  test('one click mends many columns, each with its own codes; another dismisses them', () => {
    const codes = Array.from({ length: 50 }, (_, j) => -95 - (j % 5));
    const text = [codes.map((_, j) => `v${j}`), ...AGES.map((age) => codes.map(() => age))]
      .map((row, i) => (i === 6 ? codes : row))
      .join('\n');
    const notice = noticeOf(read(text), 'missing-code');
    const mended = read(text, choose(notice, /Treat/));
    expect(mended.columns.filter(({ values }) => Number.isNaN(values[5]))).toHaveLength(50);
    expect(codesOf(read(text, choose(notice, /real/)))).toEqual([]);
  });
});

describe('placeholder dates', () => {
  const days = AGES.map((_, i) => `2021-03-${10 + i}`);

  test.each(['9999-12-31', '1900-01-01', '1800-01-01', '1970-01-01', '2037-07-07'])(
    '%s is suggested',
    (day) => {
      expect(suggested([...days, day], 'placeholder-date')).toEqual([day]);
    },
  );

  test('but not a birthday among others, nor a column of history', () => {
    expect(
      suggested([...AGES.map((age) => `19${age}-05-06`), '1970-01-01'], 'placeholder-date'),
    ).toBeUndefined();
    expect(suggested(['1831-10-02', '1832-02-10', '1848-09-22'], 'placeholder-date')).toBeUndefined();
  });
});

describe('durations', () => {
  test.each([
    ['2:50', 170],
    ['125:30:30', 7530.5],
    ['-0:15', -15],
    ['01:30.6', 1.51],
    ['12:05 AM', 5],
    ['1:30 pm', 810],
    ['2 h 30 min', 150],
    ['1h30', 90],
    ['PT2H30M', 150],
    ['1 days 02:03:00', 1563],
    ['3d 4h', 4560],
    ['45 min', 45],
    ['1.5 hours', 90],
    ['0', 0],
    ['45', null],
  ])('%s is %s minutes', (text, minutes) => {
    expect(valuesOf(readCells(['3:15', '0:45', text]))).toEqual([
      195,
      45,
      minutes && expect.closeTo(minutes, 9),
    ]);
  });

  test('whatever a format stores comes back, to the millisecond', () => {
    fc.assert(
      fc.property(fc.integer({ min: -1e9, max: 1e9 }), (milliseconds) => {
        const [value] = valuesOf(readCells([clockText(milliseconds / 1000)], { durations: 'seconds' }));
        expect(value).toBeCloseTo(milliseconds / 1000, 6);
      }),
      { seed: 1, numRuns: 100 },
    );
  });

  test('the unit and the meaning of one colon can be chosen, and hold for new rows', () => {
    const notice = noticeOf(readCells(['2:30', '4:15']), 'clock');
    const options = choose(notice, /minutes and seconds/, choose(notice, /in seconds/));
    const table = readCells(['2:30', '4:15'], optionsForNewRows(options));
    expect([columnOf(table).unit, valuesOf(table)]).toEqual(['seconds', [150, 255]]);
  });

  test.each([
    ['x', ['1:20', '1:40', '1:20']],
    ['x', ['1:20', '1:16', '1:128']],
    ['ANA titre', ['1:20', '1:30']],
    ['HLA-A', ['02:01', '24:02']],
    ['x', ['24h', '48h', '30min']],
  ])('%s: %j are no durations', (name, cells) => {
    expect(columnOf(readCells(cells, {}, name), name).kind).toBe('categorical');
  });

  test('1:20 is a duration where a model learned a number', () => {
    const table = readTable({ data: fileOf('a,x\n1,1:20') }, {}, [{ name: 'x', kind: 'numeric' }]);
    expect(valuesOf(table)).toEqual([80]);
  });

  test('times of day can be the names of columns', () => {
    expect(valuesOf(read('patient,08:00,12:00\na,5.1,7.2\nb,4.8,6.6'), '12:00')).toEqual([7.2, 6.6]);
  });
});

describe('top codes', () => {
  test.each(['90+', '90 +', '90 or older', '90 years and over', '90 plus', 'over 90'])('%s is 90', (text) => {
    expect(valuesOf(readCells([...AGES, text])).at(-1)).toBe(90);
  });

  test.each([
    [['0', '1+', '2+', '3+', '0']],
    [['18-39', '40-64', '65+', '65+']],
    [['<50', '50+', '<50']],
    [[0, 1, 2, 2, 1, 0, '3+']],
  ])('%j are categories', (cells) => {
    expect(columnOf(readCells(cells)).kind).toBe('categorical');
  });
});

describe("beyond an assay's range", () => {
  const options = { belowRange: 0.1, aboveRange: 500 };

  test.each([
    ...['< LLOQ', 'BLQ', 'BDL', 'below detection limit', 'Not detected', '<Min'].map((text) => [text, 0.1]),
    ...['>ULOQ', 'OOR >', 'TNTC', 'Above Fit Curve Range'].map((text) => [text, 500]),
  ])('%s, even where it is most of the column', (text, value) => {
    const cells = [text, text, text, 80, 120];
    expect(noticeOf(readCells(cells), 'beyond-range').rows).toEqual([2, 3, 4]);
    expect(valuesOf(readCells(cells, options))).toEqual([value, value, value, 80, 120]);
  });

  test('what was not detected lies no higher than what was below a stated limit', () => {
    const cells = [4000, '<20', 'Not detected', 900];
    expect(valuesOf(readCells(cells, choose(noticeOf(readCells(cells), 'beyond-range'), /half/)))).toEqual([
      4000, 10, 5, 900,
    ]);
  });

  test('a target that was not detected took more cycles than any other', () => {
    expect(valuesOf(readCells([24.1, 'Not detected', 31.5], options, 'Cq'), 'Cq')).toEqual([24.1, 500, 31.5]);
  });

  test('"undetermined" among other numbers, and "not detected" among words, are ordinary', () => {
    expect(codesOf(readCells([...AGES, 'Undetermined'], options))).toEqual(['not-a-number']);
    expect(columnOf(readCells(['Detected', 'Not detected', 'Detected'])).levels).toEqual([
      'Detected',
      'Not detected',
    ]);
  });

  test("a new row gets the training data's value, not one from its own file", () => {
    const chosen = choose(noticeOf(readCells([4, '<LOD', 9.5]), 'beyond-range'), /half/);
    const table = readTable({ data: fileOf('a,x\n1,<LOD') }, optionsForNewRows(chosen), [
      { name: 'x', kind: 'numeric' },
    ]);
    expect(valuesOf(table)).toEqual([2]);
  });
});

describe('day counts', () => {
  const days = AGES.map((age) => 44_000 + 7 * age);

  test.each([
    ['x', days, true],
    ['surgery', [44_100, 44_250], true],
    ['born', AGES.map((age) => 20_000 + 100 * age), true],
    ['income', days, false],
    ['x', [44_100, 44_250], false],
    ['visit', [1, 2, 2, 1], false],
  ])('%s with %j: %s', (name, cells, isSuspected) => {
    expect(codesOf(readCells(cells, {}, name)).includes('may-be-dates')).toBe(isSuspected);
  });
});
