// A study's figures, laid out as figure 2 of Yu (2018): a panel for each number of candidates and of true predictors.
import type { Chart, Plugin, PointStyle, Scale } from 'chart.js';
import type { Scenario, StudyDesign } from '../study/grid/design';
import { armsOf, scenarioKey, scenariosOf } from '../study/grid/layout';
import type { CellSummary, Estimate } from '../study/grid/summary';
import type { StudyResult } from '../study/study';
import { frameOptions, numberAxis } from './axes';
import { numberColumns, textColumns } from './data-table';
import { anyChart, type Figure } from './figure';
import { countOf, formatCount, formatNumber, listOf } from './format';
import { drawWhiskers, line, type Mark, paddedRange, tipOf } from './marks';
import { armLabel, errorLabel, scenarioLabel } from './study-labels';
import { seriesStyle, type Theme } from './theme';

const POINT_STYLES: readonly PointStyle[] = ['circle', 'rect', 'triangle', 'rectRot'];

interface Point extends Mark {
  readonly low: number;
  readonly high: number;
}

/** One method in one panel. */
interface Curve {
  readonly arm: number;
  readonly label: string;
  readonly row: number;
  readonly column: number;
  readonly points: Point[];
}

function curvesOf(
  design: StudyDesign,
  cells: readonly CellSummary[],
  of: (cell: CellSummary) => Estimate,
): Curve[] {
  const pointOf = (cell: CellSummary): Point => {
    const { mean, standardError = 0 } = of(cell);
    const tip = () => [armLabel(cell, design), `${formatNumber(mean)} with ${countOf(cell.rows, 'row')}`];
    return { x: cell.rows, y: mean, low: mean - standardError, high: mean + standardError, tip };
  };
  const labels = armsOf(design).map((arm) => armLabel(arm, design));
  return design.candidates.flatMap((candidates, row) =>
    design.truePredictors.flatMap((truePredictors, column) => {
      const panel = cells.filter(
        (cell) => cell.candidates === candidates && cell.truePredictors === truePredictors,
      );
      return labels.map((label, arm) => {
        const points = panel.filter((cell) => armLabel(cell, design) === label).map(pointOf);
        return { arm, label, row, column, points };
      });
    }),
  );
}

/** Chart.js has no panels, but it can stack axes; an empty axis between two makes the gap. */
function stackedAxes(position: 'bottom' | 'left', axes: readonly object[]) {
  const axis = position === 'bottom' ? 'x' : 'y';
  const place = { axis, position, stack: axis };
  const gap = {
    type: 'linear',
    ticks: { display: false },
    grid: { display: false },
    border: { display: false },
  };
  // Along the left edge, a stack grows from the bottom.
  const weight = (at: number) => (axis === 'x' ? at : -at);
  return Object.fromEntries(
    axes.flatMap((options, i) => [
      ...(i > 0 ? [[`${axis}Gap${i}`, { ...gap, ...place, weight: weight(2 * i - 1), stackWeight: 1 }]] : []),
      [`${axis}${i}`, { ...options, ...place, weight: weight(2 * i), stackWeight: 12 }],
    ]),
  );
}

function errorBars(theme: Theme, curves: readonly Curve[]): Plugin<'scatter'> {
  const draw = ({ ctx: pen, scales }: Chart<'scatter'>) => {
    pen.save();
    for (const { arm, row, column, points } of curves) {
      const x = (value: number) => scales[`x${column}`].getPixelForValue(value);
      const y = (value: number) => scales[`y${row}`].getPixelForValue(value);
      const spans = points.map(({ x: at, low, high }) => ({ at, low, high }));
      drawWhiskers({ pen, x, y }, spans, { colour: seriesStyle(theme, arm).colour, width: 0.75 });
    }
    pen.restore();
  };
  return { id: 'error-bars', beforeDatasetsDraw: draw };
}

function panelsConfig(theme: Theme, design: StudyDesign, curves: readonly Curve[], measure: string) {
  const datasets = curves.map(({ arm, label, row, column, points }) => {
    const { colour, dash } = seriesStyle(theme, arm);
    return line(theme, points, colour, {
      label: row + column === 0 ? label : undefined,
      xAxisID: `x${column}`,
      yAxisID: `y${row}`,
      borderDash: dash,
      borderWidth: theme.fontSize / 8,
      pointStyle: POINT_STYLES[arm % POINT_STYLES.length],
      pointRadius: theme.fontSize / 4,
      clip: false,
    });
  });
  const columns = design.truePredictors.map((count, _, all) => ({
    ...numberAxis(theme, `Rows, with ${countOf(count, 'true predictor')}`, {
      ...paddedRange(design.rows),
      integer: true,
      grid: false,
    }),
    afterBuildTicks(scale: Scale) {
      scale.ticks = design.rows.map((value) => ({ value }));
    },
    // Chart.js fits the labels of a stacked horizontal axis to far less width than it then gives it.
    beforeSetDimensions(scale: Scale) {
      scale.maxWidth = (0.85 * scale.chart.width) / all.length;
    },
  }));
  const rows = design.candidates.map((count, row) => {
    const points = curves.filter((curve) => curve.row === row).flatMap((curve) => curve.points);
    const range = paddedRange(points.flatMap(({ low, high }) => [low, high]));
    return numberAxis(theme, `${measure}, ${countOf(count, 'candidate')}`, range);
  });
  return anyChart({
    type: 'scatter',
    data: { datasets },
    options: {
      ...frameOptions(theme, { legend: true, tooltip: tipOf }),
      scales: { ...stackedAxes('bottom', columns), ...stackedAxes('left', rows) },
    },
    plugins: [errorBars(theme, curves)],
  });
}

function studyFigure(result: StudyResult, scenario: Scenario, key: 'error' | 'f1' | 'seconds'): Figure {
  const { design } = result;
  const cells = result.cells.filter((cell) => scenarioKey(cell) === scenarioKey(scenario));
  const curves = curvesOf(design, cells, (cell) => cell[key]);
  const measure = { error: errorLabel(scenario), f1: 'F1', seconds: 'Seconds' }[key];
  const id = `${key}-${scenarioKey(scenario)}`;
  const title = `${measure} with ${scenarioLabel(scenario)}`;
  return {
    id,
    title,
    caption: `Means of ${countOf(design.repeats, 'data set')}, with a bar of one standard error each way.`,
    alt: `Line charts of ${measure} against ${listOf(design.rows.map(formatCount))} training rows, for ${listOf(
      armsOf(design).map((arm) => armLabel(arm, design)),
    )}.`,
    data: {
      id,
      title,
      columns: [
        ...textColumns('Method'),
        ...numberColumns('Candidates', 'True predictors', 'Rows', measure, 'Standard error'),
      ],
      rows: cells.map((cell) => [
        armLabel(cell, design),
        cell.candidates,
        cell.truePredictors,
        cell.rows,
        cell[key].mean,
        cell[key].standardError,
      ]),
    },
    height: (_, { fontSize }) => (9 + 22 * design.candidates.length) * fontSize,
    config: (theme) => panelsConfig(theme, design, curves, measure),
  };
}

/** For each scenario: the test error, the F1 of the selection, and the time. */
export function studyFigures(result: StudyResult): Figure[] {
  return scenariosOf(result.design).flatMap((scenario) =>
    (['error', 'f1', 'seconds'] as const).map((key) => studyFigure(result, scenario, key)),
  );
}
