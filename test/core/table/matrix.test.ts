import { describe, expect, test } from 'vitest';
import { readTable } from '../../../src-core/table/read';
import {
  choose,
  columnOf,
  contentOf,
  fileOf,
  namesOf,
  noticeOf,
  questionOf,
  read,
  valuesOf,
} from './reading';

const MATRIX = 'probe\t007\t012\t030\np1\t1\t2\t3\np2\t3\tNA\t7\np3\t10\t20\t30\np4\t5\t5\t6\n';

function readMatrix({ data = MATRIX, samples, probes }, options = {}) {
  const source = {
    data: fileOf(data, 'matrix.tsv'),
    samples: samples && fileOf(samples, 'samples.csv'),
    probes: probes && fileOf(probes, 'probes.tsv'),
  };
  return readTable(source, { variablesInRows: true, ...options });
}

describe('variables in rows', () => {
  test('a gene is never taken for an identifier, a total or a title', () => {
    const table = readMatrix({ data: 'gene,a,b,c\nID,1,2,3\nMRN,5,6,7\nTotal,6,8,10\n' });
    expect(contentOf(table)).toEqual({
      sample: ['a', 'b', 'c'],
      ID: [1, 2, 3],
      MRN: [5, 6, 7],
      Total: [6, 8, 10],
    });
  });

  test('the corner may be empty or absent', () => {
    for (const corner of ['\t', '']) {
      expect(contentOf(readMatrix({ data: MATRIX.replace('probe\t', corner) }))).toEqual(
        contentOf(readMatrix({})),
      );
    }
  });

  test('descriptions are no samples, and a row of words is a variable', () => {
    const data = 'id,title,s1,s2\nsex,Sex at birth,F,M\ng1,kinase,1.5,2\ng2,receptor,3,4\n';
    expect(contentOf(readMatrix({ data }))).toEqual({
      sample: ['s1', 's2'],
      sex: ['F', 'M'],
      g1: [1.5, 2],
      g2: [3, 4],
    });
  });
});

test.each([{ samples: 'id,age\n007,50\n012,60\n' }, { probes: 'probe,gene\np1,TP53\np2,EGFR\n' }])(
  'a matrix that was not turned is a question when %j is added',
  (files) => {
    expect(
      choose(
        questionOf(() => readMatrix(files, { variablesInRows: false })),
        /rows/,
      ),
    ).toEqual({ variablesInRows: true });
  },
);

describe('a sample sheet', () => {
  test('is joined by identifier, and who is unmatched is named to the user alone', () => {
    const table = readMatrix({ samples: 'age,code,arm\n70,030,b\n50,007,a\n99,555,c\n' });
    expect(contentOf(table)).toMatchObject({
      sample: ['007', '012', '030'],
      age: [50, null, 70],
      p1: [1, 2, 3],
    });
    expect(columnOf(table, 'arm').levels).toEqual(['a', 'b']);
    expect(table.columns.map(({ origin }) => origin).slice(0, 4)).toEqual([
      undefined,
      'samples',
      'samples',
      'matrix',
    ]);
    expect(noticeOf(table, 'not-in-sample-sheet').message).toContain('"012"');
    expect(noticeOf(table, 'not-in-data').message).toContain('"555"');
    expect(table.notices.map((notice) => notice.reportMessage ?? notice.message).join()).not.toMatch(
      /012|555/,
    );
  });

  test('may have lost its leading zeros, unless that makes two samples one', () => {
    const table = readMatrix({ samples: 'id,age\n30,70\n12,60\n7,50\n' });
    expect(valuesOf(table, 'age')).toEqual([50, 60, 70]);
    expect(noticeOf(table, 'joined-loosely')).toBeDefined();
    const twins = readMatrix({ data: 'g,07,007,8\na,1.5,2,3\n', samples: 'id,age\n7,50\n8,60\n' });
    expect(valuesOf(twins, 'age')).toEqual([null, null, 60]);
  });

  test('joins an ordinary table too, with several rows for a patient', () => {
    const files = { data: 'k,patient_id\n4.5,2\n3.5,1\n4,2\n', samples: 'patient_id,score\n1,2\n2,1\n' };
    expect(valuesOf(readMatrix(files, { variablesInRows: false }), 'score')).toEqual([1, 2, 1]);
  });

  test('is refused if it names a sample twice, or none', () => {
    expect(() => readMatrix({ samples: 'id,age\n007,1\n007,2\n' })).toThrow(
      /samples.csv: .*"007" is in rows 2 and 3/,
    );
    expect(() => readMatrix({ samples: 'id,age\nx,1\ny,2\n' })).toThrow(/No column holds .*"007"/);
  });

  test('two columns that would join differently are a question', () => {
    const samples = 'tumour,normal,age\n007,012,50\n012,007,60\n';
    const options = choose(
      questionOf(() => readMatrix({ samples })),
      /normal/,
    );
    expect(valuesOf(readMatrix({ samples }, options), 'age')).toEqual([60, 50, null]);
  });

  test('its questions and choices are about itself', () => {
    const samples = 'id,note\n007,"open\n012,b\n';
    expect(
      choose(
        questionOf(() => readMatrix({ samples })),
        /ordinary/,
      ),
    ).toEqual({ samples: { quotes: 'text' } });
  });
});

describe('a probe map', () => {
  const GENES = { sample: ['007', '012', '030'], TP53: [2, 2, 5], EGFR: [10, 20, 30] };
  const ANNOTATION =
    'ID\tGene title\tGene symbol\tGene ID\np1\t"5 prime\tTP53\t7157\np2\t\tTP53\t7157\np3\t\tEGFR\t1956\np4\t\tA///B\t1///2\n';

  test.each([
    ['two columns', 'probe,gene\np1,TP53\np2,TP53\np3,EGFR\np4,---\n'],
    ['two columns without names', 'p1\tTP53\np2\tTP53\np3\tEGFR\n'],
    ['genes first', 'symbol,probe\nEGFR,p3\nTP53,p2\nTP53,p1\nTP53,p1\nNA,p4\n'],
    [
      'a GEO annotation',
      `^Annotation\n!Annotation_date = x\n#ID = probe\n!platform_table_begin\n${ANNOTATION}!platform_table_end\n`,
    ],
    ['the full table of a platform', `#ID = probe\n#Gene symbol = a, b\n${ANNOTATION}`],
  ])('%s: probes of one gene are averaged, and the rest dropped', (_, probes) => {
    expect(contentOf(readMatrix({ probes }))).toEqual(GENES);
  });

  test('a gene keeps its Entrez identifier, which is also its name if it has no symbol', () => {
    const table = readMatrix({
      probes: 'probe\tentrez\tsymbol\np1\t7157\tTP53\np2\t7157\t\np3\t1956\t\np4\t\t\n',
    });
    expect(table.columns.slice(1).map(({ name, entrez }) => [name, entrez])).toEqual([
      ['TP53', '7157'],
      ['1956', '1956'],
    ]);
    expect(noticeOf(table, 'probes-unmapped').message).toContain('"p4"');
    expect(namesOf(readMatrix({ probes: 'p1,7157\np2,7157\np3,1956\n' }))).toEqual([
      'sample',
      '7157',
      '1956',
    ]);
  });

  test('a probe of several genes is dropped unless the user says otherwise', () => {
    const probes = `#ID = probe\n${ANNOTATION}`;
    const options = choose(noticeOf(readMatrix({ probes }), 'probes-shared'), /first/);
    expect(valuesOf(readMatrix({ probes }, options), 'A')).toEqual([5, 5, 6]);
  });

  test('in an ordinary table, columns that the map does not know are kept', () => {
    const files = { data: 'age,p1,p2\n50,1,3\n61,2,6\n', probes: 'probe,gene\np1,TP53\np2,TP53\n' };
    expect(contentOf(readMatrix(files, { variablesInRows: false }))).toEqual({ age: [50, 61], TP53: [2, 4] });
  });

  test('a map of another platform is refused, and an unclear one is a question', () => {
    expect(() => readMatrix({ probes: 'probe,gene\nq1,TP53\n' })).toThrow(/probes.tsv: .*platform/);
    const probes = 'probe,a,b\np1,X,TP53\np2,Y,TP53\n';
    expect(
      namesOf(
        readMatrix(
          { probes },
          choose(
            questionOf(() => readMatrix({ probes })),
            /"b"/,
          ),
        ),
      ),
    ).toContain('TP53');
  });
});

describe('a GEO series matrix', () => {
  const HEAD =
    '!Series_summary\t"An "odd quote\n!Sample_geo_accession\t"GSM2"\t"GSM1"\n!Sample_characteristics_ch1\t"time: 10:30"\t"Age: 50"\n!Sample_characteristics_ch1\t"age: 61"\t""\n';
  const SERIES = `${HEAD}!series_matrix_table_begin\n"ID_REF"\t"GSM1"\t"GSM2"\n"p1"\t1.5\t2.5\n!series_matrix_table_end\n`;

  test('has its characteristics matched by accession and by key', () => {
    const table = read(SERIES);
    expect(contentOf(table)).toEqual({
      sample: ['GSM1', 'GSM2'],
      time: [null, 10 * 60 + 30],
      Age: [50, 61],
      p1: [1.5, 2.5],
    });
    expect(table.columns.map(({ origin }) => origin)).toEqual([undefined, 'samples', 'samples', 'matrix']);
  });

  test('is refused if its end is missing', () => {
    expect(() => read(SERIES.slice(0, -30))).toThrow('cut short');
  });

  test('can be the sample sheet of another matrix', () => {
    const samples = SERIES.replace('"p1"\t1.5\t2.5\n', '');
    expect(valuesOf(readMatrix({ data: 'gene,GSM2,GSM1\ng,1,2\n', samples }), 'Age')).toEqual([61, 50]);
  });
});
