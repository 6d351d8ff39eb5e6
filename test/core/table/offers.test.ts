import { describe, expect, test } from 'vitest';
import { analyse } from '../../../src-core/analysis/analyse';
import { planAnalysis } from '../../../src-core/analysis/plan';
import { keptCodes } from '../../../src-core/report/kept-codes';
import { applySteps } from '../../../src-core/steps/apply';
import { readTable } from '../../../src-core/table/read';
import { noShared, sharedPath } from '../../support/shared';
import {
  codesOf,
  columnOf,
  contentOf,
  fileAt,
  fixture,
  noticeOf,
  read,
  readCells,
  valuesOf,
} from './reading';

const exported = (name) => readTable({ data: fixture(`exports/${name}`) });
const times = (count, ...values) => Array.from({ length: count }, () => values).flat();

/** The table after the notice's offer is taken, which settles that notice. */
function taking(table, code, choice = 0) {
  const after = applySteps(table, noticeOf(table, code).choices[choice].steps);
  expect(codesOf(after)).not.toContain(code);
  return after;
}

describe('near-identical categories', () => {
  test('male. is no third sex', () => {
    const table = taking(exported('stray-point.csv'), 'near-categories');
    expect([columnOf(table, 'sex').levels, valuesOf(table, 'sex')[3]]).toEqual([['female', 'male'], 'male']);
  });

  test.each([
    ['surgery', 'sugery'],
    ['female', 'femael'],
    ['male', 'mael'],
    ['placebo', 'placcebo'],
    ['non-smoker', 'non smoker'],
    ['non-smoker', 'nonsmoker'],
    ['Zürich', 'Zurich'],
    ['stage 2', 'stage2'],
    ['male', 'M'],
    ['контроль', 'контрль'],
  ])('%s takes in %s', (meant, slip) => {
    const table = taking(readCells([...times(6, meant, 'other'), slip]), 'near-categories');
    expect(valuesOf(table).at(-1)).toBe(meant);
  });

  test.each([
    ['male', 'female'],
    ['ER+', 'ER-'],
    ['grade 1', 'grade 2'],
    ['stage II', 'stage III'],
    ['IIIa', 'IIIb'],
    ['typical', 'atypical'],
    ['group A', 'group B'],
    ['LuminalA', 'LuminalB'],
    ['1.5 a day', '15 a day'],
    ['<5 years', '>5 years'],
    ['abduction', 'adduction'],
    ['microalbuminuria', 'macroalbuminuria'],
    ['hypertension', 'hypotension'],
  ])('%s and %s stay apart', (common, rare) => {
    expect(codesOf(readCells([...times(6, common), rare]))).not.toContain('near-categories');
  });

  test('two frequent words are no slip', () => {
    expect(codesOf(readCells(times(6, 'statin', 'stain')))).toEqual([]);
  });
});

describe('tick boxes', () => {
  test("SurveyMonkey's become candidates", () => {
    const table = taking(exported('surveymonkey.csv'), 'tick-boxes');
    expect(valuesOf(table, 'Which symptoms? Cough').slice(0, 2)).toEqual(['not ticked', 'Cough']);
    const { flow } = planAnalysis(table, { outcome: 'How old are you? Open-Ended Response' });
    expect(flow.dropped.map(({ name }) => name)).toEqual(['Respondent ID', 'Start Date']);
  });

  test('each mark gets its opposite', () => {
    const table = taking(read('case,a,b,c,d\np,1,X,Yes,\nq,,X,,2\nr,,,,'), 'tick-boxes');
    expect(contentOf(table)).toMatchObject({
      a: [1, 0, 0],
      b: ['X', 'X', 'not ticked'],
      c: ['Yes', 'No', 'No'],
      d: [0, 2, 0],
    });
  });

  test('a constant with gaps is none', () => {
    expect(codesOf(readCells([...times(8, 'plasma'), '', '']))).toEqual([]);
  });
});

describe('two numbers in a cell', () => {
  test('blood pressure is split, and a titre gives its dilution', () => {
    const table = exported('top-coded.csv');
    const pressures = contentOf(taking(table, 'pairs'));
    expect([pressures['bp systolic'][0], pressures['bp diastolic'][0]]).toEqual([167, 78]);
    expect(valuesOf(taking(table, 'titres'), 'titre dilution').slice(0, 5)).toEqual([20, 10, 20, 20, 160]);
  });

  test('titres at their limits', () => {
    const table = taking(readCells(times(3, '<1:10', '1:20', 'neg', '1/80', '>1:640')), 'titres');
    expect(valuesOf(table, 'x dilution').slice(0, 5)).toEqual([5, 20, 5, 80, 640]);
  });

  test('weeks and days', () => {
    const table = taking(readCells(['38+2', '40+0', '36+6']), 'pairs');
    expect(contentOf(table)).toMatchObject({ 'x weeks': [38, 40, 36], 'x days': [2, 0, 6] });
  });

  test.each([[['0/1', '1/1', '0/0']], [['3+4', '4+3', '3+3']], [['1:1', '1:2', '1:1']]])(
    '%j are categories',
    (cells) => {
      expect(codesOf(readCells(cells))).toEqual([]);
    },
  );
});

describe('several rows for each patient', () => {
  test("REDCap's repeats get their patient's baseline, and so candidates", () => {
    const table = exported('redcap-repeating.csv');
    expect(noticeOf(table, 'baseline-rows').message).toContain('REDCap export with repeating instruments');
    const carried = taking(table, 'baseline-rows');
    expect(valuesOf(carried, 'age').slice(0, 6)).toEqual([30, 30, 30, 34, 34, 34]);
    expect(valuesOf(carried, 'visit_crp').slice(0, 3)).toEqual([null, 16.4, 29.3]);
    const { flow } = planAnalysis(carried, { outcome: 'visit_crp', group: 'record_id' });
    expect(flow.dropped.filter(({ name }) => ['age', 'bmi', 'sbp'].includes(name))).toEqual([]);
    expect(taking(table, 'baseline-rows', 1).rows).toBe(60);
  });

  test('of events, only what the first has is carried', () => {
    const rows = ['a,base,50,yes,7,', 'a,month_6,,,8,1', 'b,base,60,yes,5,', 'b,month_6,,,6,0'];
    const table = read(['study_id,redcap_event_name,age,consent,hb,died', ...rows].join('\n'));
    expect(noticeOf(table, 'baseline-rows').columns).toEqual(['age', 'consent']);
    expect(codesOf(table)).not.toContain('tick-boxes');
  });

  test('so it is in a plain table of visits', () => {
    const rows = [1, 2, 3].flatMap((id) => [`P${id},${50 + id},7`, `P${id},,8`, `P${id},,9`]);
    const table = taking(read(['patient,age,hb', ...rows].join('\n')), 'baseline-rows');
    expect(valuesOf(table, 'age')).toEqual([51, 51, 51, 52, 52, 52, 53, 53, 53]);
  });
});

test('a sample that is unlike the rest can be left out of a matrix', () => {
  const names = Array.from({ length: 16 }, (_, j) => `s${j + 1}`);
  const rows = [0, 1, 2, 3, 4].map((i) => [
    `g${i}`,
    ...names.map((_, j) => (j === 15 ? 900 : 5.5 + ((i + 7 * j) % 4))),
  ]);
  const table = read([['gene', ...names], ...rows].join('\n'), { variablesInRows: true });
  expect(valuesOf(taking(table, 'odd-line'), 'sample')).toEqual(names.slice(0, 15));
});

test('what is left open is a caution, where the analysis or its steps use the column', async () => {
  const cautions = async (table, settings) =>
    keptCodes(await analyse(table, { validate: false, ...settings }), table.notices);
  expect(await cautions(exported('undetermined.csv'), { outcome: 'ct_ref', exclude: ['il6'] })).toEqual([
    expect.stringContaining("In “ct_gene”, results beyond the assay's range"),
  ]);
  const table = applySteps(exported('castor-codes.csv'), [
    { kind: 'compute', name: 'half', formula: 'hb / 2' },
  ]);
  expect(await cautions(table, { outcome: 'score', exclude: ['age', 'hb', 'smoker'] })).toEqual([
    expect.stringContaining('In “hb”, a number'),
  ]);
});

describe.skipIf(noShared)('public files', () => {
  const readPublic = (name) => readTable({ data: fileAt(sharedPath(`inputs/public/${name}`)) });

  test('GSE4107 has two sources, and a slip', () => {
    const table = readPublic('GSE4107_series_matrix.txt.gz');
    expect(noticeOf(table, 'near-categories').message).toContain('"… after sugery" beside "… after surgery"');
    expect(columnOf(taking(table, 'near-categories'), 'source').levels).toHaveLength(2);
  });

  test("the calibrator in SomaLogic's example can be left out", () => {
    expect(taking(readPublic('example_data10.adat'), 'control-samples').rows).toBe(9);
  });
});
