import { describe, expect, it } from 'vitest';
import { evidenceFigure } from '../../../src-core/figures/evidence';
import { DARK, type Figure, LIGHT } from '../../../src-core/figures/figure';
import { pathFigure, tracesOf } from '../../../src-core/figures/path';
import { allRunFigures, runFigures } from '../../../src-core/figures/run';
import { AWKWARD_NAMES, binaryRun, continuousRun, emptyRun } from '../report/awkward-run';

const datasetsOf = (figure: Figure, theme = LIGHT) => figure.config(theme).data.datasets;
const marksIn = (figure: Figure) => datasetsOf(figure).reduce((total, { data }) => total + data.length, 0);
const step = (variable: string, removed: number) => ({ variable, removed, test: 'dcol' as const, logP: -9 });

describe('the figures of a run', () => {
  it('are those that suit the outcome', async () => {
    const kinds = async (run) =>
      allRunFigures((await run()).result)
        .map(({ id }) => id)
        .filter((id) => !id.startsWith('variable'));
    expect(await kinds(continuousRun)).toEqual([
      'forest',
      'predicted',
      'size',
      'frequency',
      'path',
      'evidence',
    ]);
    expect(await kinds(binaryRun)).toEqual([
      'forest',
      'roc',
      'calibration',
      'decision-curve',
      'size',
      'frequency',
      'path',
      'evidence',
    ]);
    expect(await kinds(emptyRun)).toEqual(['predicted', 'evidence']);
  });

  it('have distinct ids that are safe as file names, and a text alternative', async () => {
    const figures = allRunFigures((await continuousRun()).result);
    expect(new Set(figures.map(({ id }) => id)).size).toBe(figures.length);
    for (const { id, alt } of figures) {
      expect(id).toMatch(/^[a-z0-9-]+$/);
      expect(alt.length).toBeGreaterThan(30);
    }
  });

  it('plot each variable’s own values and curve, and leave out its gaps', async () => {
    const { result, table } = await continuousRun();
    const at = result.selected.findIndex(({ name }) => name === AWKWARD_NAMES[1]);
    const [curve, rows] = datasetsOf(runFigures(result).variables[at]);
    const [ages, outcomes] = [AWKWARD_NAMES[1], result.outcome.name].map(
      (name) => table.columns.find((column) => column.name === name).values,
    );
    const expected = [...ages].map((x, row) => [x, outcomes[row]]).filter(([x, y]) => !Number.isNaN(x + y));
    expect(rows.data.map(({ x, y }) => [x, y])).toEqual(expected.sort((a, b) => a[0] - b[0]));
    expect(curve.data.map(({ y }) => y)).toEqual(result.selected[at].curve.y);
  });

  it.each([continuousRun, binaryRun])('have a tooltip for their marks (%#)', async (run) => {
    for (const figure of allRunFigures((await run()).result)) {
      const { data, options } = figure.config(LIGHT);
      const tips = data.datasets.flatMap(({ data }) =>
        data.flatMap((raw) => options.plugins.tooltip.callbacks.label({ raw }) || []),
      );
      expect(tips.length, figure.id).toBeGreaterThan(1);
      expect(tips.join(' ')).not.toMatch(/undefined|NaN|–/);
    }
  });

  it('take their colours from the theme', async () => {
    const [figure] = runFigures((await continuousRun()).result).variables;
    expect([LIGHT, DARK].map((theme) => datasetsOf(figure, theme)[0].borderColor)).toEqual([
      LIGHT.accent,
      DARK.accent,
    ]);
  });

  it('hold a bounded number of marks for a million rows', async () => {
    const { result } = await continuousRun();
    const repeated = (values: Float64Array) =>
      new Float64Array(1_000_000).map((_, row) => values[row % values.length]);
    const { outcome, predicted, variables } = result.rows;
    const rows = {
      ...result.rows,
      outcome: repeated(outcome),
      predicted: repeated(predicted),
      variables: variables.map((v) => ({ ...v, values: repeated(v.values) })),
    };
    const figures = runFigures({ ...result, rows });
    for (const figure of [...figures.variables, figures.predicted]) {
      expect(marksIn(figure)).toBeLessThan(3000);
      expect(figure.caption).toContain('shading');
      expect(figure.data.rows.length).toBeLessThan(100);
    }
  });

  it('thin a crowd of candidates, but keep the selected one and list all', () => {
    const candidates = Array.from({ length: 50_000 }, (_, j) => ({
      name: `gene${j}`,
      status: j === 49_999 ? ('selected' as const) : ('other' as const),
      explained: 0,
      logPDcol: -(j % 100) / 50,
      logPLinear: j === 0 ? -200 : -(j % 77) / 40,
    }));
    const figure = evidenceFigure(candidates);
    expect(marksIn(figure)).toBeLessThan(1000);
    expect(datasetsOf(figure)[0].data.map(({ name }) => name)).toEqual(['gene49999']);
    expect(figure.data.rows).toHaveLength(50_000);
  });
});

describe('the solution path', () => {
  it('starts each line at its entry and carries it to the last step', () => {
    const pairs = tracesOf([step('a', 0.1), step('a', 0.2), step('b', 0.3)]).map(({ name, points }) => [
      name,
      points.map(({ x, y }) => `${x}:${y}`).join(' '),
    ]);
    expect(pairs).toEqual([
      ['a', '0:0 1:0.1 2:0.2 3:0.2'],
      ['b', '2:0 3:0.3'],
    ]);
  });

  it('stays level while a variable waits', () => {
    const [{ points }] = tracesOf([step('a', 0.1), ...Array(50).fill(step('b', 0.5)), step('a', 0.9)]);
    expect(points.slice(-2)).toEqual([
      { x: 51, y: 0.1 },
      { x: 52, y: 0.9 },
    ]);
  });

  it('compresses the axis when one line would flatten the rest, and says so', () => {
    const figure = pathFigure([step('a', 1), step('b', 20)]);
    const [a, b] = datasetsOf(figure).map(({ data }) => data.at(-1).y);
    expect(a / b).toBeGreaterThan(0.25);
    const { ticks } = figure.config(LIGHT).options.scales.y;
    expect([a, b].map((position) => ticks.callback(position))).toEqual(['1', '20']);
    expect(figure.caption).toContain('reaches 20.0, so the axis is compressed');
    expect(figure.data.rows.map((row) => row[3])).toEqual([1, 20]);
    expect(pathFigure([step('a', 1), step('b', 3)]).caption).not.toContain('compressed');
  });

  it('keeps a variable’s colour as the run goes on, from no step to very many', () => {
    const steps = Array.from({ length: 20_000 }, (_, i) => step(i % 2 ? 'b' : 'a', i / 20_000));
    const colours = (count: number) =>
      datasetsOf(pathFigure(steps.slice(0, count))).map(({ borderColor }) => borderColor);
    expect(colours(0)).toEqual([]);
    expect(colours(20_000).slice(0, 1)).toEqual(colours(1));
    expect(marksIn(pathFigure(steps))).toBeLessThan(400);
  });
});
