import { describe, expect, it } from 'vitest';
import { analyse } from '../../../src-core';
import { cellText } from '../../../src-core/figures/data-table';
import { estimatesTable, leadsOf } from '../../../src-core/figures/estimates';
import { LIGHT } from '../../../src-core/figures/figure';
import { allRunFigures, runFigures } from '../../../src-core/figures/run';
import { additiveOf } from '../../../src-core/analysis/prediction/uncertainty';
import { byHorizon } from '../../../src-core/outcomes/survival/phrases';
import { analysisReport } from '../../../src-core/report/analysis-report';
import { modelSection, modelSupplements } from '../../../src-core/report/model';
import { calculatorOf } from '../../../src-core/report/patient-form';
import { SECTION_NAMES } from '../../../src-core/report/sections';
import { summariseRun } from '../../../src-main/cli/summary';
import { renderRows } from '../../../src-main/export/rows';
import { KINDS, NEW_KINDS } from '../../support/outcome-kinds';
import { draws, plainTable } from '../../support/plain-table';
import { sectionText } from './awkward-run';

const provenance = { data: { name: 'data.csv', sha256: '0' }, options: {} };
const reportOf = (result, more = {}) => analysisReport({ result, notices: [], provenance, ...more });
const tablesOf = ({ blocks }) =>
  Object.fromEntries(blocks.flatMap(({ table }) => (table ? [[table.id, table]] : [])));
const datasetsOf = (figure) => figure.config(LIGHT).data.datasets;

const runs = new Map();
function runOf(kind: string) {
  if (!runs.has(kind)) {
    const { normal, column, random } = draws(5, 200);
    const [marker, arm] = [normal(), column((row) => (row % 2 ? 'b' : 'a'))];
    const outcome = KINDS[kind].draw(
      column((row) => 0.8 * marker[row] + (row % 2)),
      random,
    );
    const data = { marker, arm, noise: normal(), ...outcome };
    const result = analyse(plainTable(data), {
      outcome: 'y',
      adjust: ['arm'],
      repeats: 2,
      ...KINDS[kind].settings,
    });
    runs.set(
      kind,
      result.then((done) => ({ data, result: done })),
    );
  }
  return runs.get(kind);
}

const inArm = (data, arm: string) => [...data.y.keys()].filter((row) => data.arm[row] === arm);
const total = (rows: number[], value: (row: number) => number) =>
  rows.reduce((sum, row) => sum + value(row), 0);

/** By its definition, for times without ties. */
function incidenceAt(horizon: number, { time, y }, rows: number[]): number {
  let [free, risk] = [1, 0];
  [...rows]
    .sort((a, b) => time[a] - time[b])
    .forEach((row, place) => {
      if (time[row] > horizon || y[row] === 0) return;
      const leaving = free / (rows.length - place);
      if (y[row] === 1) risk += leaving;
      free -= leaving;
    });
  return risk;
}

const risk = (data, rows, { horizon }) => [incidenceAt(horizon, data, rows)];
const OBSERVED = {
  survival: risk,
  competing: risk,
  ordinal: (data, rows) => [total(rows, (row) => data.y[row]) / rows.length],
  count: (data, rows) => [total(rows, (row) => data.y[row]) / total(rows, (row) => data.exposure[row])],
  classes: (data, rows, { classes }) =>
    classes.map((one) => total(rows, (row) => Number(data.y[row] === one)) / rows.length),
};

describe.each(NEW_KINDS)('a run of %s', (kind) => {
  it('marks what each category showed, on the scale of the curve', async () => {
    const { data, result } = await runOf(kind);
    const datasets = datasetsOf(runFigures(result).covariates[0]);
    const observed = datasets.slice(datasets.length / 2);
    result.covariates[0].levels.forEach((arm, place) => {
      const expected = OBSERVED[kind](data, inArm(data, arm), result.outcome);
      expect(observed.map((marks) => marks.data[place].y)).toEqual(
        expected.map((value) => expect.closeTo(value, 10)),
      );
    });
  }, 60_000);

  it('has figures with distinct ids, and no word that is not one', async () => {
    const { result } = await runOf(kind);
    const figures = allRunFigures(result);
    expect(new Set(figures.map(({ id }) => id)).size).toBe(figures.length);
    const tips = figures.flatMap((figure) =>
      datasetsOf(figure).flatMap(({ data }) => data.flatMap(({ tip }) => tip?.() ?? [])),
    );
    const report = reportOf(result);
    const texts = report.blocks.flatMap(({ text, items, table, figure }) => [
      text,
      items,
      table?.title,
      table?.note,
      table?.rows.flat().map(cellText),
      figure?.caption,
      figure?.alt,
    ]);
    expect([tips, texts, summariseRun(result, [])].flat(2).join(' ')).not.toMatch(
      /undefined|NaN|Infinity|\[object/,
    );
  });

  it('gives the same effect in the JSON, on the card, in the report and in the terminal', async () => {
    const { result } = await runOf(kind);
    const { effects } = JSON.parse(JSON.stringify({ effects: result.effects }));
    const rows = tablesOf(reportOf(result)).effects.rows.map((row) => row.map(cellText));
    const leads = leadsOf(result, 'marker');
    const own = effects.filter(({ name }) => name === 'marker');
    expect(leads).toHaveLength(1);
    leads.forEach(({ label, value, interval }) => {
      const i = own.findIndex((effect) => !effect.class || label.includes(`of ${effect.class} `));
      const { estimate, lower, upper } = own[i];
      [value, ...interval.split(' to ')].forEach((text, j) =>
        expect(Math.abs(Number(text) - [estimate, lower, upper][j])).toBeLessThanOrEqual(
          0.5 * 10 ** -(text.split('.')[1]?.length ?? 0),
        ),
      );
      expect(rows[i].at(-2)).toBe(`${value} (${interval})`);
      expect(summariseRun(result, []).replace(/\s+/g, ' ')).toContain(`${value} (95% interval ${interval})`);
    });
  });
});

it.each(['survival', 'competing'])(
  'the curves over time of %s give the risk and the numbers at risk',
  async (kind) => {
    const { data, result } = await runOf(kind);
    const { course, courseByRisk } = runFigures(result);
    const all = [...data.y.keys()];
    for (const [, time, atRisk, share] of course.data.rows) {
      expect(atRisk).toBe(data.time.filter((each) => each >= time).length);
      expect(share).toBeCloseTo(incidenceAt(time, data, all), 10);
    }
    const [{ data: drawn }] = datasetsOf(course);
    const last = incidenceAt(drawn.at(-1).x, data, all);
    expect(drawn.at(-1).y).toBeCloseTo(kind === 'competing' ? last : 1 - last, 10);
    const byGroup = courseByRisk.data.rows.filter((row) => row[1] === 0).map((row) => row[2]);
    expect(byGroup).toEqual([67, 67, 66]);
    expect(sectionText(reportOf(result), 'Methods').includes('Aalen OO')).toBe(kind === 'competing');
  },
);

it('gives each class its path, its performance and its column of probabilities', async () => {
  const { data, result } = await runOf('classes');
  const { classes } = result.outcome;
  const { paths } = runFigures(result);
  expect(paths.length).toBeGreaterThan(1);
  expect(total([...paths.keys()], (k) => paths[k].data.rows.length)).toBe(result.path.steps.length);
  const { confusion } = tablesOf(reportOf(result));
  expect(confusion.rows.map((row) => total([1, 2, 3], (j) => row[j].value))).toEqual(
    classes.map((one) => expect.closeTo(data.y.filter((y) => y === one).length, 9)),
  );
  const [header, first] = renderRows(result)
    .toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  expect(header.slice(-3)).toEqual(classes.map((one) => `cross_validated_probability_${one}`));
  expect(total([-3, -2, -1], (j) => Number(first.at(j)))).toBeCloseTo(1, 6);
});

it.each([
  ['survival', 'time'],
  ['count', 'exposure'],
])('the rows of %s are exported with their %s', async (kind, column) => {
  const { data, result } = await runOf(kind);
  const [header, ...lines] = renderRows(result)
    .toString()
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  expect(lines.map((line) => Number(line[header.indexOf(column)]))).toEqual(
    data[column].map((value) => expect.closeTo(value, 8)),
  );
});

it('shows the error against size in the metric of the tables', async () => {
  const { result } = await runOf('survival');
  const { columns, rows } = runFigures(result).size.data;
  expect(columns[1].heading).toBe('Brier score');
  expect(rows[1][1]).toBeCloseTo(result.validation.brier, 1);
});

it('leaves out the sections asked for, but never the summary or the cautions', async () => {
  const { result } = await runOf('count');
  const { blocks } = reportOf(result, { leaveOut: SECTION_NAMES.filter((name) => name !== 'patients') });
  expect(blocks.filter(({ level }) => level === 1).map(({ text }) => text)).toEqual([
    'Summary',
    'Cautions',
    'The data',
  ]);
  expect(blocks.flatMap(({ label }) => label ?? [])).toEqual(['Figure 1', 'Table 1']);
});

it.each([
  ['Follow-up (months)', 60, 'within 60 months'],
  ['os_days', 365, 'within 365 days'],
  ['survYears', 1, 'within 1 year'],
  ['days_to_death', 30, 'within 30 days'],
  ['time_at_5_years', 900, 'by time_at_5_years 900'],
  ['futime', 3000, 'by futime 3000'],
])('words the horizon for %s', (time, horizon, words) => {
  expect(byHorizon({ time, horizon })).toBe(words);
});

it('numbers the characteristics and the effects as journals do', async () => {
  const { blocks } = reportOf((await runOf('count')).result);
  expect(blocks.flatMap(({ table, label }) => (table ? `${label}: ${table.id}` : [])).slice(0, 2)).toEqual([
    'Table 1: characteristics',
    'Table 2: effects',
  ]);
});

it('says what the numbers of the summary and of the table are', async () => {
  const { result } = await runOf('survival');
  const report = reportOf(result);
  expect(sectionText(report, 'Summary')).toContain('(in the unit of “time”)');
  expect(sectionText(report, 'Summary')).toContain(
    'The numbers are adjusted for the model’s other variables, and do not allow for the selection.',
  );
  expect(tablesOf(report).effects.note).toContain('is a straight line here');
  const paired = estimatesTable({ ...result, interactions: [{ variables: ['marker', 'arm'] }] });
  expect(paired.note).toMatch(/marker and arm depend .* get no allowance for selection/);
});

it('lists the comparisons of a number from low to high', async () => {
  const { result } = await runOf('count');
  const [{ perUnit: _, ...effect }] = result.effects;
  const effects = [40, 65, 33].map((to) => ({ ...effect, from: 53, to }));
  expect(estimatesTable({ ...result, effects }).rows.map((row) => row[1])).toEqual([
    '33 vs 53',
    '40 vs 53',
    '65 vs 53',
  ]);
});

it('does not call a single cross-validation repeated', async () => {
  const { result } = await runOf('count');
  const once = { ...result, validation: { ...result.validation, repeats: 1 } };
  expect(summariseRun(once, [])).toContain('(5 folds, 1 repeat)');
  expect(JSON.stringify(calculatorOf(once).about)).toContain('5-fold cross-validation, with the selection');
});

it('leaves an equation of many pages to the spreadsheets', async () => {
  const result = structuredClone((await runOf('count')).result);
  // A zigzag of 200 corners, which no shortening can straighten.
  const corners = Float64Array.from({ length: 200 }, (_, i) => i);
  result.rows.variables[0].values = corners;
  Object.assign(additiveOf(result.model).scores[0].terms[0], {
    knots: corners,
    values: corners.map((x) => x % 2),
  });
  const blocks = modelSection(result);
  expect(blocks.map(({ kind }) => kind)).not.toContain('table');
  expect(blocks.map(({ text }) => text).join(' ')).toMatch(/would take 20\d lines.*Excel and CSV/);
  expect(modelSupplements(result)[0].rows.length).toBeGreaterThan(200);
});
