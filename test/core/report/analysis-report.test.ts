import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { analyse } from '../../../src-core/analysis/analyse';
import { cellText } from '../../../src-core/figures/data-table';
import { analysisReport } from '../../../src-core/report/analysis-report';
import { figuresOf, layOut, type ReportDocument } from '../../../src-core/report/document';
import { readTable } from '../../../src-core/table/read';
import { draws, plainTable } from '../../support/plain-table';
import {
  AWKWARD_NAMES,
  awkwardCsv,
  binaryRun,
  continuousRun,
  emptyRun,
  OUTCOME,
  runOf,
  sectionText,
} from './awkward-run';

const tableOf = ({ blocks }: ReportDocument, id: string) =>
  blocks
    .find((block) => block.kind === 'table' && block.table.id === id)
    .table.rows.map((row) => row.map(cellText));
const headingsOf = ({ blocks }: ReportDocument) =>
  blocks.filter((block) => block.kind === 'heading' && block.level === 1).map(({ text }) => text);

describe('the report of a run', () => {
  it('puts the answer and its limits first', async () => {
    const { input } = await continuousRun();
    expect(headingsOf(analysisReport({ ...input, notes: 'Mine.' }))).toEqual([
      'Summary',
      'Cautions',
      'Notes',
      'The data',
      'Effects',
      'Selected variables',
      'Prediction and stability',
      'Methods',
      'Appendix: the model’s equation',
      'Appendix: all candidates',
      'Appendix: import and preparation',
      'Appendix: the search',
      'Repeating this analysis',
    ]);
    expect(sectionText(analysisReport(input), 'Cautions')).toContain('Association is not cause');
  });

  it('lists the planted variables, each with a numbered figure, two to a row', async () => {
    const { report } = await continuousRun();
    expect(
      tableOf(report, 'selected')
        .map(([name]) => name)
        .sort(),
    ).toEqual([...AWKWARD_NAMES].sort());
    expect(figuresOf(report).map(({ label }) => label)).toEqual(
      figuresOf(report).map((_, i) => `Figure ${i + 1}`),
    );
    expect(layOut(report.blocks).find(({ half }) => half).figures).toHaveLength(2);
  });

  it('accounts for every row and column', async () => {
    const { report } = await continuousRun();
    expect(tableOf(report, 'flow')).toEqual([
      ['Rows read', '124'],
      [`Dropped: no value for ${OUTCOME}`, '4'],
      ['Rows analysed', '120'],
      ['Columns read', '10'],
      ['Outcome', '1'],
      ['Set aside: left out by the analyst', '1'],
      ['Set aside: identifiers', '1'],
      ['Set aside: more than 10% missing', '1'],
      ['Set aside: constant', '1'],
      ['Candidate variables', '5'],
      ['Selected variables', '4'],
    ]);
    expect(sectionText(report, 'Preparation decisions')).toContain('sparse (60 missing)');
    expect(
      tableOf(report, 'characteristics')
        .find(([name]) => name === 'Возраст')
        .at(-1),
    ).toBe('3');
    expect(tableOf(report, 'characteristics')).toContainEqual(['@home', '40 (33%)', '']);
  });

  it('names in the summary what had too many gaps to be examined', async () => {
    const { report } = await continuousRun();
    expect(sectionText(report, 'Summary')).toMatch(/One variable was not examined.*10%.*: sparse\./);
  });

  it('sets the error rate beside that of a model that knows nothing', async () => {
    const { report, result } = await binaryRun();
    const rate = result.outcome.events / result.flow.rowsAnalysed;
    const { note } = report.blocks.find(({ table }) => table?.id === 'performance').table;
    expect(note).toContain(`Brier score of ${(rate * (1 - rate)).toFixed(3)}`);
    expect(note).toContain(`error rate of ${(100 * Math.min(rate, 1 - rate)).toFixed(1)}%`);
  });

  it('warns of a suspected missing code and advises grouping, until each is dealt with', async () => {
    const { input } = await continuousRun();
    const { normal } = draws(4, 80);
    const [y, x] = [normal(), normal()];
    const lines = [...y].map(
      (value, row) => `P${row >> 1},${value},${row < 3 ? 999 : 40 + (row % 30)},${x[row]}`,
    );
    const bytes = new TextEncoder().encode(['patient_id,y,age,x', ...lines].join('\n'));
    const table = readTable({ data: { name: 'visits.csv', bytes } });
    const reportOf = async (settings) =>
      analysisReport({
        ...input,
        notices: table.notices,
        result: await analyse(table, { outcome: 'y', validate: false, ...settings }),
      });

    const before = await reportOf({});
    expect(sectionText(before, 'Cautions')).toContain('In “age”, a number far from the others');
    expect(sectionText(before, 'Import decisions')).toContain('group them by this column, or');
    const after = await reportOf({ group: 'patient_id', exclude: ['age'] });
    expect(sectionText(after, 'Cautions')).not.toContain('code for missing');
    expect(sectionText(after, 'Import decisions')).not.toContain('group them');
  });

  it('says how far the test rows are shifted', async () => {
    const { input } = await continuousRun();
    const x = [...draws(5, 60).normal()];
    const shifted = (by: number) =>
      plainTable({ x, y: x.map((value, row) => 3 * value + (row % 2) / 10 + by) });
    const result = await analyse(shifted(0), { outcome: 'y', validate: false }, { test: shifted(5) });
    const { table } = analysisReport({ ...input, result }).blocks.find(
      ({ table }) => table?.id === 'test-performance',
    );
    expect(table.note).toMatch(/predictions were 5(\.0+)? below/);
  });

  it('splits the characteristics by a binary outcome', async () => {
    const { report } = await binaryRun();
    const lines = awkwardCsv().split('\n');
    const count = (...parts: string[]) =>
      lines.filter((line) => parts.every((part) => line.includes(part))).length;
    const [, all, without, withEvent] = tableOf(report, 'characteristics').find(
      ([label]) => label === '@home',
    );
    expect([all, without, withEvent].map((cell) => parseInt(cell))).toEqual([
      42,
      count('@home', ',no,'),
      count('@home', ',yes,'),
    ]);
  });

  it('counts a number that takes two values, and plots it as two groups', async () => {
    const { input } = await continuousRun();
    const { column, normal } = draws(2, 60);
    const table = plainTable({
      y: column((row) => Number(row < 30)),
      sex: column((row) => (row < 2 ? null : row % 4 ? 1 : 2)),
      x: normal(),
    });
    const report = analysisReport({
      ...input,
      result: await analyse(table, { outcome: 'y', adjust: ['sex'], validate: false }),
    });
    expect(tableOf(report, 'characteristics')[0]).toEqual(['sex = 2', '14 (24%)', '7 (23%)', '7 (25%)', '2']);
    expect(figuresOf(report)[2].figure.data.rows.map((row) => row.slice(0, 2))).toEqual([
      ['1', 44],
      ['2', 14],
    ]);
  });

  it('gives the SHA-256 of the file', async () => {
    const { report } = await continuousRun();
    expect(tableOf(report, 'provenance')).toContainEqual([
      'SHA-256',
      createHash('sha256').update(awkwardCsv()).digest('hex'),
    ]);
  });

  it('prints the form of a notice that quotes no identifier, and holds all notices somewhere', async () => {
    const { input } = await continuousRun();
    const notices = Array.from({ length: 150 }, (_, i) => ({
      code: 'x',
      message: 'Jane Doe',
      reportMessage: `Decision ${i}.`,
    }));
    const report = analysisReport({ ...input, notices });
    expect(JSON.stringify(report)).not.toContain('Jane Doe');
    expect(sectionText(report, 'Import decisions')).toContain('Not shown: 50 further decisions');
    expect(JSON.stringify(report.supplements)).toContain('Decision 149.');
  });

  it('takes an empty selection as a result', async () => {
    const { report } = await emptyRun();
    expect(sectionText(report, 'Summary')).toMatch(/^None of the .*does not prove/s);
    expect(headingsOf(report)).not.toContain('Selected variables');
  });

  it('warns if the test rows are the analysed file', async () => {
    const { input } = await continuousRun();
    const provenance = { ...input.provenance, test: input.provenance.data };
    expect(sectionText(analysisReport({ ...input, provenance }), 'Cautions')).toContain(
      'very file that was analysed',
    );
  });
});

describe('the methods', () => {
  it('say that the refined method is not the paper’s, and what was done to the data', async () => {
    const methods = sectionText((await continuousRun()).report, 'Methods');
    for (const phrase of [
      '120 observations, after excluding 4',
      '3 in 1 variable',
      'not part of the published procedure',
      'not interpreted as confirmatory tests',
      'five-fold cross-validation repeated four times',
      'doi:10.1002/sam.11381',
    ]) {
      expect(methods).toContain(phrase);
    }
    expect(methods).not.toMatch(/AUC|patient|MARS/);
  });

  it('follow the settings', async () => {
    const settings = {
      method: 'published',
      roughening: 'spline',
      stepSize: 0.05,
      adjust: ['<b>x</b>'],
      group: 'patient_id',
      validate: false,
      maxMissing: 0.125,
      seed: 9,
    };
    const methods = sectionText((await runOf(settings)).report, 'Methods');
    for (const phrase of [
      'the published method',
      'seed 9',
      'smoothing-spline roughening, step size 0.05',
      'multiplied by two',
      'All models included <b>x</b>',
      'per patient',
      'more than 12.5%',
      'MARS',
      'not cross-validated',
    ]) {
      expect(methods).toContain(phrase);
    }
    expect(methods).not.toMatch(/refined|Bayesian|Stability/);
  });

  it('say when the path ran on a sample, after which confirmation runs even if nothing entered', async () => {
    const { input } = await continuousRun();
    const result = { ...input.result, pathRows: 100, path: { entered: [], steps: [], stop: 'alpha' } };
    const report = analysisReport({ ...input, result });
    expect(sectionText(report, 'Methods')).toMatch(
      /random sample of 100 observations.*residuals of that model/s,
    );
    expect(sectionText(report, 'Appendix: the search')).toContain(
      `found 4 variables that had not entered: ${result.selected[0].name}, `,
    );
    expect(sectionText(analysisReport(input), 'Methods')).not.toContain('random sample');
  });

  it('describe a binary outcome, and no model where there was none', async () => {
    expect(sectionText((await binaryRun()).report, 'Methods')).toMatch(
      /yes versus no.*logistic.*stratified.*AUC/s,
    );
    expect(sectionText((await emptyRun()).report, 'Methods')).not.toMatch(
      /Effects were estimated|confirmed by/,
    );
  });
});
