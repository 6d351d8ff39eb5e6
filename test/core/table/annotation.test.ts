import { describe, expect, test } from 'vitest';
import { normal, randomStream } from '../../../src-core/math/random';
import {
  choose,
  codesOf,
  columnOf,
  contentOf,
  namesOf,
  noticeOf,
  questionOf,
  read,
  valuesOf,
} from './reading';

const textOf = (rows, separator = ',') => rows.map((row) => row.join(separator)).join('\n');
const NAMES = ['id', 'il6', 'tnf', 'crp', 'age', 'sex'];

/** Skewed concentrations, which share a factor for each patient. */
function patients(count, seed = 1) {
  const random = randomStream(seed, 'patients');
  return Array.from({ length: count }, (_, row) => {
    const shared = 0.5 * normal(random);
    const levels = [20, 50, 8].map((median) => (median * Math.exp(shared + 0.5 * normal(random))).toFixed(2));
    return [`P${row + 1}`, ...levels, Math.round(60 + 10 * normal(random)), row % 2 ? 'f' : 'm'];
  });
}
const BODY = patients(30);
const sumOf = (column) => BODY.reduce((sum, row) => sum + Number(row[column]), 0);

describe('a first or last row that is unlike the rest', () => {
  const LINES = {
    'limits of detection': [['LOD', 0.2, 0.5, 0.1, '', '']],
    'limits within the range of the data': [['Cut-off', 20, 50, 8, 65, '']],
    'a label in another language': [['Nachweisgrenze', 0.2, 0.5, 0.1, '', '']],
    'no label': [['', 0.2, 0.5, 0.1, '', '']],
    'the numbers of the columns': [[1, 2, 3, 4, 5, 6]],
    means: [['whole cohort', ...[1, 2, 3, 4].map((column) => (sumOf(column) / 30).toFixed(1)), '']],
    'a mean and a deviation without labels': [
      ['', 30, 45, 12, 57, ''],
      ['', 0.2, 0.5, 0.1, 9, ''],
    ],
    'several lines': [
      ['kit', 'A12', 'B7', 'C3', 'none', 'form'],
      ['lower', 0.2, 0.5, 0.1, 18, ''],
      ['upper', 5000, 9000, 800, 120, ''],
      ['checked', 'JS', 'JS', 'MK', 'JS', 'MK'],
    ],
  };
  const clean = contentOf(read(textOf([NAMES, ...BODY])));

  test.each(Object.keys(LINES))('is set aside at either end: %s', (name) => {
    for (const rows of [
      [NAMES, ...LINES[name], ...BODY],
      [NAMES, ...BODY, ...LINES[name]],
    ]) {
      const table = read(textOf(rows));
      expect(contentOf(table)).toEqual(clean);
      const numbers = LINES[name].map((line) => rows.indexOf(line) + 1);
      expect(table.notices.flatMap((notice) => notice.rows ?? []).sort()).toEqual(numbers.sort());
    }
  });

  test('also where the table does not start in the first column', () => {
    const rows = [NAMES, ...BODY, ...LINES['limits of detection']].map((row) => ['', ...row]);
    expect(contentOf(read(textOf(rows)))).toEqual(clean);
  });

  test('limits below patients who go by their names', () => {
    const rows = BODY.slice(0, 20).map(([, ...cells], row) => [
      `Anna ${'BCDFGHJKLMNPRSTVWXYZ'[row]}ake`,
      ...cells,
    ]);
    expect(read(textOf([NAMES, ...rows, ['Upper limit', 30, 60, 10, 65, '']])).rows).toBe(20);
  });

  test('questions above answers that are all words', () => {
    const rows = BODY.map((_, row) => [2, 3, 5].map((period) => (row % period ? 'yes' : 'no')));
    expect(read(textOf([['a', 'b', 'c'], ['Smoker?', 'In pain?', 'Asleep?'], ...rows])).rows).toBe(30);
  });

  test('can be taken back', () => {
    const text = textOf([NAMES, ...BODY, ['LOD', 0.2, 0.5, 0.1, '', '']]);
    expect(read(text, choose(noticeOf(read(text), 'annotation-rows'), /is data/)).rows).toBe(31);
  });

  test('is asked about if it may be a patient', () => {
    const text = textOf([NAMES, ...BODY, ['P31', 9000, 9000, 9000, 70, 'm']]);
    const notice = noticeOf(read(text), 'odd-line');
    expect([read(text).rows, notice.rows]).toEqual([31, [32]]);
    expect(read(text, choose(notice, /Leave/)).rows).toBe(30);
    expect(codesOf(read(text, choose(notice, /is data/)))).toEqual([]);
  });

  test('is asked about where nothing names the rows', () => {
    const rows = [NAMES, ['', 0.02, 0.05, 0.01], ...BODY].map((row) => row.slice(1, 4));
    expect(noticeOf(read(textOf(rows)), 'odd-line').rows).toEqual([2]);
  });

  test('an ordinary patient with another kind of name is not', () => {
    const table = read(textOf([NAMES, ...BODY, ['pilot', 31, 35, 11, 48, 'f']]));
    expect([table.rows, table.notices]).toEqual([31, []]);
  });

  test('nor is any row of 300 ordinary tables, half of them sorted', () => {
    for (let seed = 0; seed < 300; seed++) {
      const rows = patients(5 + (seed % 40), seed);
      if (seed % 2) rows.sort((a, b) => a[1] - b[1]);
      const table = read(textOf([NAMES, ...rows]));
      expect([seed, table.rows, noticeOf(table, 'odd-line')]).toEqual([seed, rows.length, undefined]);
    }
  });
});

describe('known layouts', () => {
  test('TCGA, where every column is words', () => {
    const table = read(
      'barcode\ter\nbarcode\ter_status\nCDE_ID:2003301\tCDE_ID:\nT-1\tPositive\nT-2\tNegative',
    );
    expect(valuesOf(table, 'er')).toEqual(['Positive', 'Negative']);
  });

  test('Qualtrics without its line of JSON', () => {
    const table = read('Status,ResponseId,Q1\nResponse Type,Response ID,Do you smoke?\nIP Address,R_1,Yes');
    expect([valuesOf(table, 'Q1'), columnOf(table, 'Q1').label]).toEqual([['Yes'], 'Do you smoke?']);
  });

  test('Qualtrics below a title', () => {
    const table = read(
      'Pain survey\nQ1,Q2\nSmoker?,Pain?\n"{""ImportId"":""QID1""}","{""ImportId"":""QID2""}"\nYes,Mild',
    );
    expect(contentOf(table)).toEqual({ Q1: ['Yes'], Q2: ['Mild'] });
  });

  test('SurveyMonkey, where every answer is a word', () => {
    const table = read(
      'Respondent ID,Smoker?,Symptoms,\n,Response,Cough,Fever\n11401,Yes,Cough,\n11402,No,,Fever',
    );
    expect([table.rows, namesOf(table)]).toEqual([
      2,
      ['Respondent ID', 'Smoker? Response', 'Symptoms Cough', 'Symptoms Fever'],
    ]);
  });

  test('Olink as text, with absolute amounts', () => {
    const table = read(
      textOf([
        ['Study', 'NPX Signature', ''],
        ['Panel', 'Target 48', 'Target 48'],
        ['Assay', 'IL6', 'TNF'],
        ['Uniprot ID', 'P05231', 'P01375'],
        ['OlinkID', 'OID1', 'OID2'],
        ['Unit', 'pg/mL', 'pg/mL'],
        [101, 2.5, 14],
        [102, 3.5, '< LOD'],
        ['Assay warning', 'Pass', 'Pass'],
        ['Plate LOD', 0.1, 0.2],
        ['ULOQ', 7812, 15625],
      ]),
    );
    expect(contentOf(table)).toEqual({ sample: ['101', '102'], IL6: [2.5, 3.5], TNF: [14, null] });
  });

  test('a row of names that the user gives wins', () => {
    const text = '#Name\tAge\n#STRING\tNUMBER\nID\tAGE\na\t50\nb\t60';
    expect(namesOf(read(text))).toEqual(['ID', 'AGE']);
    expect(namesOf(read(text, { headerRow: 1, firstRow: 4 }))).toEqual(['#Name', 'Age']);
  });

  test.each([
    'age: 40, sex: M, site: colon, left',
    'age=40;sex=M;site=colon, left;',
    'age: 40 | sex: M | site: colon, left',
  ])('GEO characteristics packed as %s', (cell) => {
    const lines = [
      `!Sample_characteristics_ch1\t"${cell}"`,
      '!series_matrix_table_begin',
      'ID_REF\tGSM1',
      'p\t1',
    ];
    const table = read([...lines, '!series_matrix_table_end'].join('\n'));
    expect(contentOf(table)).toMatchObject({ age: [40], sex: ['M'], site: ['colon, left'] });
  });

  test('a DataSet in full has no annotation among its samples, and one cut short is refused', () => {
    const lines = [
      '^DATASET = GDS1',
      '!dataset_table_begin',
      'ID_REF\tIDENTIFIER\tGSM1\tGSM2\tGene ID\tGI',
      'p\tA\t1.5\tnull\t7157\t42',
    ];
    expect(contentOf(read([...lines, '!dataset_table_end'].join('\n')))).toEqual({
      sample: ['GSM1', 'GSM2'],
      p: [1.5, null],
    });
    expect(() => read(lines.join('\n'))).toThrow('damaged');
  });
});

describe('the columns of a matrix', () => {
  const random = randomStream(2, 'matrix');
  const matrixOf = (names, extra = {}) =>
    textOf([
      ['gene', ...names],
      ...Array.from({ length: 20 }, (_, gene) => [
        `g${gene}`,
        ...names.map((name) => extra[name] ?? (8 + gene + normal(random)).toFixed(2)),
      ]),
    ]);
  const samplesOf = (text, options = {}) =>
    valuesOf(read(text, { variablesInRows: true, ...options }), 'sample');
  const SAMPLES = ['s1', 's2', 's3', 's4', 's5', 's6', 's7', 's8'];

  test('statistics are no samples, by their name or by their values', () => {
    const text = matrixOf(['charge', ...SAMPLES, 'baseMean', 'padj'], { charge: 2, padj: 0.01 });
    expect(samplesOf(text)).toEqual(SAMPLES);
    expect(samplesOf(text, { family: 'all' })).toHaveLength(11);
  });

  test.each([
    [
      ['A Intensity', 'B Intensity', 'A MaxLFQ Intensity', 'B MaxLFQ Intensity'],
      ['Intensity', 'MaxLFQ Intensity'],
    ],
    [
      ['LFQ.intensity.A', 'LFQ.intensity.B', 'iBAQ.A', 'iBAQ.B', 'iBAQ.peptides'],
      ['LFQ.intensity', 'iBAQ'],
    ],
    [
      ['A_count', 'A_FPKM', 'B_count', 'B_FPKM'],
      ['count', 'FPKM'],
    ],
  ])('%j are asked about', (names, measures) => {
    const text = matrixOf(names);
    const { choices } = questionOf(() => samplesOf(text));
    expect(choices.map(({ options }) => options.family)).toEqual([...measures, 'all']);
    expect(samplesOf(text, { family: measures[1] })).toHaveLength(2);
    expect(() => samplesOf(text, { family: 'other' })).toThrow('no family of columns "other"');
  });

  test("a sample's p-values of detection are no sample", () => {
    const names = ['A.AVG_Signal', 'A.Detection Pval', 'B.AVG_Signal', 'B.Detection Pval'];
    expect(samplesOf(matrixOf(names))).toEqual([names[0], names[2]]);
  });

  test('groups of samples are no families', () => {
    const names = ['WT_1', 'WT_2', 'WT_3', 'KO_1', 'KO_2', 'KO_3', 'control'];
    expect(samplesOf(matrixOf(names))).toEqual(names);
  });
});
