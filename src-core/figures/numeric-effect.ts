import { outcomeOf } from '../analysis/rows';
import { clamp, mean, take } from '../math/vectors';
import { kindOf } from '../outcomes/kinds';
import { hasLogAxis } from '../steps/labels';
import { frameOptions } from './axes';
import { type Binning, cellSize, countCells, snapped } from './binning';
import { cloudCaption, cloudOf } from './cloud';
import { numberColumns } from './data-table';
import {
  adjustmentClause,
  type EffectView,
  estimateColumns,
  estimateLines,
  formatOnScale,
  observedIn,
  outcomeRuler,
  placed,
  scaleOf,
  seriesOf,
  stylesOf,
  summaryAxis,
  titleOf,
} from './effect';
import { anyChart, type Figure, proportional } from './figure';
import { countOf, formatNumber, formatRecorded } from './format';
import { quantileRows } from './groups';
import { dots, drawBand, line, type Marks, once, paddedRange, type Surface, tipOf, underlay } from './marks';
import { type Ruler, rulerFor } from './ruler';
import { type Theme, translucent } from './theme';

type Range = ReturnType<typeof paddedRange>;

const SPIKES = 60;
/** Room for the spikes beyond the end of the axis, as a share of its length. */
const SPIKE_HEIGHT = 0.09;
/** A group of rows should be worth so many of a continuous outcome. */
const GROUP_WORTH = 25;
/** More bands than this hide one another. */
const MOST_BANDS = 4;

function amountRows({ effect, values, result }: EffectView, across: Range, ruler: Ruler) {
  const side = outcomeRuler(result);
  const outcomes = side.places(result.rows.outcome);
  const up = paddedRange(outcomes, effect.curve.y.map(side.place));
  const describe =
    (name: string, { valueAt }: Ruler) =>
    (at: number) =>
      `${name}: ${formatRecorded(valueAt(at))}`;
  const cloud = cloudOf(
    { values, ...across, cells: 60, describe: describe(effect.name, ruler) },
    { values: outcomes, ...up, cells: 40, describe: describe(result.outcome.name, side) },
  );
  return {
    axis: (theme: Theme) => side.axis(theme, result.outcome.name, up),
    draw(theme: Theme) {
      const { dataset, plugins } = cloud(theme);
      return { datasets: [dataset], plugins };
    },
  };
}

/** Where the curve is described; beyond that it rests on few rows. */
const isSupported = ({ effect: { supported } }: EffectView, x: number) =>
  !supported || (x >= supported.from && x <= supported.to);

/** A scatter of codes or counts shows little. This shows what groups of rows had, and a spike histogram. */
function groupedRows(view: EffectView, range: Range, ruler: Ruler) {
  const { effect, values, result } = view;
  const { twoSided = false } = scaleOf(result.outcome);
  const bins = snapped<Binning>({ values, ...range, cells: SPIKES });
  const sides = twoSided ? result.rows.outcome : new Float64Array(values.length);
  const counts = countCells(bins, { values: sides, min: 0, max: 1, cells: 2 });
  const most = Math.max(...counts);
  const worth = values.length * kindOf(result.outcome).information(outcomeOf(result));
  const groups = quantileRows(values, clamp(Math.floor(worth / GROUP_WORTH), 4, 10), 6).map((rows) => ({
    x: mean(take(values, rows)),
    rows: rows.length,
    observed: observedIn(view, rows),
  }));
  const series = seriesOf(view);
  const format = formatOnScale(result.outcome);
  const shares = series.map(({ label = 'Observed' }, k) =>
    groups
      .filter(({ observed }) => !Number.isNaN(observed[k]))
      .map(({ x, rows, observed }) => ({
        x,
        y: observed[k],
        tip: () => [
          `${countOf(rows, 'row')}, ${effect.name} around ${formatNumber(ruler.valueAt(x))}`,
          `${label}: ${format(observed[k])}`,
        ],
      })),
  );
  // The band may run off the plot where it rests on few rows.
  const reach = series
    .flatMap(({ estimates }) => estimates)
    .flatMap(({ at, value, low, high }) => (isSupported(view, at) ? [low, high] : value));
  const { min, max, axis } = summaryAxis(
    result.outcome,
    [...reach, ...shares.flat().map(({ y }) => y)],
    [SPIKE_HEIGHT, twoSided ? SPIKE_HEIGHT : 0.02],
  );

  function drawSpikes({ pen, area, x, y }: Surface, theme: Theme): void {
    pen.beginPath();
    const size = cellSize(bins);
    const width = Math.min(0.7 * (x(bins.min + size) - x(bins.min)), theme.fontSize / 2);
    counts.forEach((count, cell) => {
      if (count === 0) return;
      const length = Math.max(1.5, 0.9 * (area.bottom - y(min)) * (count / most));
      const left = x(bins.min + ((cell % bins.cells) + 0.5) * size) - width / 2;
      const top = !twoSided ? area.bottom - length : cell < bins.cells ? y(min) : y(max) - length;
      pen.rect(left, top, width, length);
    });
    pen.fillStyle = translucent(theme.neutral, 0.7);
    pen.fill();
  }
  return {
    axis,
    draw: (theme: Theme) => ({
      datasets: shares.map((marks, k) =>
        dots(theme, [...marks], stylesOf(theme, view, k).observed, series.length > 1 ? 0.19 : 0.26),
      ),
      plugins: [underlay('spikes', (surface) => drawSpikes(surface, theme))],
    }),
  };
}

function captionOf(view: EffectView, banded: boolean): string {
  const { effect, values, result } = view;
  const { noun, observed, twoSided } = scaleOf(result.outcome);
  const spikes = `spikes count the rows${twoSided ? ' with the event (top) and without it (bottom)' : ''}`;
  const rows = observed
    ? `${effect.byClass ? 'Dots' : 'Grey dots'} are ${observed} in groups of similar rows; ${spikes}`
    : cloudCaption(values.length);
  const [lines, bands] = effect.byClass ? ['The lines are', '95% bands'] : ['The line is', 'its 95% band'];
  const thin = effect.supported ? ' A thin line rests on few rows.' : '';
  return `${rows}. ${lines} the ${noun}${adjustmentClause(view)}${banded ? `, with ${bands}` : ''}.${thin}`;
}

export function numericEffectFigure(view: EffectView): Figure {
  const { id, effect, values, result } = view;
  const { outcome } = result;
  const series = seriesOf(view);
  const rows = once(() => {
    const ruler = rulerFor(hasLogAxis(result.labels, effect.name), values);
    const places = ruler.places(values);
    const across = paddedRange(places, effect.curve.x.map(ruler.place));
    const side = outcomeRuler(result);
    const marks = series.map(({ estimates }) => estimates.map((estimate) => placed(estimate, side, ruler)));
    const drawn = (scaleOf(outcome).observed ? groupedRows : amountRows)(
      { ...view, values: places },
      across,
      ruler,
    );
    return { across, ruler, marks, ...drawn };
  });
  const title = titleOf(view);
  const banded = series.length <= MOST_BANDS;

  return {
    id,
    title,
    caption: captionOf(view, banded),
    alt: `${title}, as a plot. ${effect.description}`,
    data: {
      id,
      title,
      columns: [...numberColumns(effect.name), ...estimateColumns(view)],
      rows: series.flatMap(({ label, estimates }) =>
        estimates.map(({ at, value, low, high }) => [
          at,
          ...(label === undefined ? [] : [label]),
          value,
          low,
          high,
        ]),
      ),
    },
    height: proportional(effect.byClass ? 0.88 : 0.76),
    config(theme) {
      const { across, ruler, marks, axis, draw } = rows();
      const { datasets, plugins } = draw(theme);
      const { x } = effect.curve;
      const segment: Marks['segment'] = {
        borderWidth: ({ p0DataIndex: i }) =>
          isSupported(view, x[i]) && isSupported(view, x[i + 1]) ? undefined : 0.7,
      };
      const curves = series.map(({ label, estimates }, k) => {
        const points = estimates.map((estimate, i) => ({
          x: marks[k][i].at,
          y: marks[k][i].value,
          tip: () => [
            `${effect.name}: ${formatRecorded(estimate.at)}`,
            ...estimateLines(estimate, outcome, label),
          ],
        }));
        const { colour, dash } = stylesOf(theme, view, k);
        return line(theme, points, colour, { label, borderDash: dash, segment });
      });
      const drawBands = (surface: Surface) =>
        marks.forEach((spans, k) => drawBand(surface, spans, stylesOf(theme, view, k).colour, marks.length));
      return anyChart({
        type: 'scatter',
        data: { datasets: [...curves, ...datasets] },
        options: {
          ...frameOptions(theme, { legend: series.length > 1, tooltip: tipOf }),
          scales: {
            x: ruler.axis(theme, effect.name, { ...across, grid: false, integer: x.every(Number.isInteger) }),
            y: axis(theme),
          },
        },
        plugins: [...plugins, ...(banded ? [underlay('band', drawBands, curves.length - 1)] : [])],
      });
    },
  };
}
