import { describe, expect, it } from 'vitest';
import { analyse } from '../../../src-core';
import { cellText } from '../../../src-core/figures/data-table';
import { leadsOf } from '../../../src-core/figures/estimates';
import { LIGHT } from '../../../src-core/figures/figure';
import { allRunFigures, runFigures } from '../../../src-core/figures/run';
import { byHorizon } from '../../../src-core/outcomes/survival/phrases';
import { analysisReport } from '../../../src-core/report/analysis-report';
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
