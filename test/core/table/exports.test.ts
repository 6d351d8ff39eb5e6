import { describe, expect, test } from 'vitest';
import { profileColumn } from '../../../src-core/table/profile';
import { readTable } from '../../../src-core/table/read';
import { noShared, sharedPath } from '../../support/shared';
import {
  choose,
  codesOf,
  columnOf,
  contentOf,
  fileAt,
  fixture,
  namesOf,
  noticeOf,
  questionOf,
  valuesOf,
} from './reading';

// Invented files, each in the manner of a real system.
const read = (name, options = {}) => readTable({ data: fixture(`exports/${name}`) }, options);
const linesOf = (name, separator) =>
  new TextDecoder()
    .decode(fixture(`exports/${name}`).bytes)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(separator));
const noticeOn = (table, column, code) =>
  table.notices.find((notice) => notice.column === column && notice.code === code);

describe('codes for missing', () => {
  test.each([
    ['age', 'missing-code', /^-9[5-9]$/],
    ['hb', 'missing-code', /^-9[5-9]$/],
    ['smoker', 'missing-code', /^-9[5-9]$/],
    ['visit_date', 'placeholder-date', /299[5-9]$/],
  ])("one click makes all of Castor's in %s missing, and nothing else", (name, code, pattern) => {
    const [names, ...rows] = linesOf('castor-codes.csv', ';');
    const mended = read(
      'castor-codes.csv',
      choose(noticeOn(read('castor-codes.csv'), name, code), /as missing/),
    );
    expect(valuesOf(mended, name).map((value) => value === null)).toEqual(
      rows.map((row) => pattern.test(row[names.indexOf(name)])),
    );
    expect(noticeOn(mended, name, code)).toBeUndefined();
  });

  test("TCGA's are missing", () => {
    const table = read('tcga-not-available.txt');
    expect(columnOf(table, 'er_status').levels).toEqual(['Negative', 'Positive']);
    expect(valuesOf(table, 'ecog').slice(0, 5)).toEqual([2, 1, 1, null, 1]);
  });
});

describe('values that mean something', () => {
  test('durations and times of day are minutes', () => {
    const table = read('durations.xlsx');
    expect(table.columns.slice(1).map(({ unit, values }) => [unit, values[0]])).toEqual([
      ['minutes', 2 * 60 + 50],
      ['minutes', 39 * 60 + 26],
      ['minutes', 11 * 60 + 38],
    ]);
  });

  test('blood loss rises with theatre time', () => {
    const { theatre_time: minutes, blood_loss: loss } = contentOf(read('duration-categories.xlsx'));
    const meanLoss = (from, to) => {
      const some = loss.filter((_, row) => minutes[row] >= from && minutes[row] < to);
      return some.reduce((sum, value) => sum + value) / some.length;
    };
    expect(meanLoss(0, 90)).toBeLessThan(meanLoss(90, 140));
    expect(meanLoss(90, 140)).toBeLessThan(meanLoss(140, Infinity));
  });

  test('day counts are offered as dates', () => {
    const options = choose(noticeOn(read('day-counts.csv'), 'admitted', 'may-be-dates'), /as dates/);
    expect(valuesOf(read('day-counts.csv', options), 'admitted').slice(0, 2)).toEqual([
      '2023-01-03',
      '2023-01-16',
    ]);
  });

  test('90+ is read as > 89 is', () => {
    const table = read('top-coded.csv');
    expect([valuesOf(table, 'age_a')[1], valuesOf(table, 'age_b')[1]]).toEqual([89, 90]);
    expect(noticeOn(table, 'age_b', 'detection-limit').rows).toEqual(
      noticeOn(table, 'age_a', 'detection-limit').rows,
    );
  });

  test('results beyond the range get the value that is chosen', () => {
    const table = read('undetermined.csv');
    const lowest = Math.min(...linesOf('undetermined.csv', ',').flatMap((row) => Number(row[3]) || []));
    let options = choose(noticeOn(table, 'ct_gene', 'beyond-range'), /last cycle/);
    options = choose(noticeOn(table, 'il6', 'beyond-range'), /half/, options);
    const mended = read('undetermined.csv', options);
    expect(valuesOf(mended, 'ct_gene').slice(0, 3)).toEqual([32.95, 40, 33.28]);
    expect(valuesOf(mended, 'il6').slice(2, 6)).toEqual([lowest / 2, 0.8, 2.42, lowest / 2]);
    expect(codesOf(mended)).toEqual(['beyond-range-set', 'beyond-range-set']);
  });
});

describe('annotation is no patient', () => {
  test('in Qualtrics, with one response', () => {
    const table = read('qualtrics-one-response.csv');
    expect(table.rows).toBe(1);
    expect(columnOf(table, 'Q1')).toMatchObject({ label: 'How old are you?', values: Float64Array.of(45) });
  });

  test('in cBioPortal', () => {
    const table = read('cbio.txt');
    expect([table.rows, namesOf(table)]).toEqual([40, linesOf('cbio.txt', '\t')[4]]);
    expect(noticeOf(table, 'system-layout').rows).toEqual([1, 2, 3, 4]);
  });

  test('in Olink', () => {
    const table = read('olink-wide.xlsx');
    expect(table.rows).toBe(24);
    expect(namesOf(table)).toEqual(['sample', 'IL6', 'TNF', 'CXCL9', 'CCL2', 'Plate ID', 'QC Warning']);
    expect(profileColumn(columnOf(table, 'IL6')).mean).toBeCloseTo(6.09, 2);
  });

  test('in SomaScan', () => {
    const table = read('somascan.adat');
    expect([table.rows, table.columns.length]).toEqual([10, 11]);
    expect(namesOf(table).slice(0, 4)).toEqual(['PlateId', 'SampleId', 'SampleType', '1000-1']);
    expect([columnOf(table, '1007-8').label, valuesOf(table, '1007-8')[9]]).toEqual(['ProtH', 849.9]);
  });
});

describe('MaxQuant', () => {
  const source = { data: fixture('exports/maxquant.txt'), samples: fixture('exports/maxquant-samples.csv') };
  const turned = choose(noticeOf(read('maxquant.txt'), 'proteins-in-rows'), /in rows/);
  const question = questionOf(() => readTable(source, turned));
  const options = choose(question, /LFQ/, turned);
  const table = readTable(source, options);

  test('asks for the family of columns, and joins its samples by their own names', () => {
    expect(question.choices.map(({ options }) => options.family)).toEqual([
      'Intensity',
      'LFQ intensity',
      'all',
    ]);
    expect(contentOf(table)).toMatchObject({
      group: [...'ababab'],
      Q10000: [0, 85136384, 83886190, 11750433, 79407075, 0],
    });
  });

  test('zeros become missing in the matrix, and not in the sample sheet', () => {
    const samples = {
      name: 's.csv',
      bytes: new TextEncoder().encode('sample,died\nP01,0\nP02,1\nP03,0\nP04,1\nP05,0\nP06,1'),
    };
    const mended = readTable({ ...source, samples }, choose(noticeOf(table, 'zeros'), /missing/, options));
    expect(contentOf(mended)).toMatchObject({
      died: [0, 1, 0, 1, 0, 1],
      Q10000: [null, 85136384, 83886190, 11750433, 79407075, null],
    });
  });

  test('decoys and contaminants are pointed out, and can be left out', () => {
    const mended = readTable(source, choose(noticeOf(table, 'decoys'), /Leave/, options));
    expect(namesOf(table).filter((name) => !namesOf(mended).includes(name))).toEqual([
      'REV__Q10010',
      'CON__Q10011',
    ]);
  });
});

describe('GEO', () => {
  test('packed characteristics are columns', () => {
    const { age, sex, relapse } = contentOf(read('geo-packed.txt'));
    expect([age[3], sex[3], relapse[3]]).toEqual([49, 'F', 'no']);
  });

  test('a DataSet has its groups and its probes', () => {
    const table = read('dataset.soft');
    expect(namesOf(table)).toEqual(['sample', 'disease state', ...[0, 1, 2, 3, 4, 5].map((i) => `p${i}_at`)]);
    expect(contentOf(table)).toMatchObject({
      'disease state': ['tumour', 'tumour', 'normal', 'normal'],
      p5_at: [6.7, 6.75, 6.4, 6.96],
    });
  });
});

describe.skipIf(noShared)('public files', () => {
  const readPublic = (name) => readTable({ data: fileAt(sharedPath(`inputs/public/${name}`)) });
  const measurements = (table) => table.columns.filter(({ origin }) => origin === 'matrix');

  test('GDS507 has the samples, probes and groups that its header states', () => {
    const table = readPublic('GDS507.soft.gz');
    expect([table.rows, measurements(table).length]).toEqual([17, 22_645]);
    expect(valuesOf(table, 'disease state').filter((state) => state === 'RCC')).toHaveLength(9);
  });

  test("SomaLogic's example has 10 samples of 5,284 analytes", () => {
    const table = readPublic('example_data10.adat');
    expect([table.rows, measurements(table).length]).toEqual([10, 5284]);
    expect(['Age', 'Sex', '10000-28'].map((name) => valuesOf(table, name)[0])).toEqual([76, 'F', 476.5]);
  });
});
