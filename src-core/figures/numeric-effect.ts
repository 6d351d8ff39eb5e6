import { hasLogAxis } from '../steps/labels';
import { frameOptions } from './axes';
import { type Binning, cellSize, countCells, snapped } from './binning';
import { cloudCaption, cloudOf } from './cloud';
import { numberColumns } from './data-table';
import {
  adjustmentClause,
  type EffectView,
  estimateLines,
  estimatesOf,
  outcomeRuler,
  placed,
  probabilityAxis,
  probabilityTop,
  scaleOf,
  titleOf,
} from './effect';
import { anyChart, type Figure, proportional } from './figure';
import { countOf, formatNumber, formatPercent, formatRecorded } from './format';
import { quantileGroups } from './groups';
import { dots, drawBand, line, once, paddedRange, type Surface, tipOf, underlay } from './marks';
import { type Ruler, rulerFor } from './ruler';
import { type Theme, translucent } from './theme';

type Range = ReturnType<typeof paddedRange>;

const SPIKES = 60;
/** Room for the spikes above and below the probability axis, as a share of its length. */
const SPIKE_HEIGHT = 0.09;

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
  return { cloud, axis: (theme: Theme) => side.axis(theme, result.outcome.name, up) };
}

/** A scatter of zeros and ones shows little. This shows the share of events in groups, and two spike histograms. */
function eventRows({ effect, values, result }: EffectView, range: Range, ruler: Ruler) {
  const { outcome } = result.rows;
  const bins = snapped<Binning>({ values, ...range, cells: SPIKES });
  const counts = countCells(bins, { values: outcome, min: 0, max: 1, cells: 2 });
  const most = Math.max(...counts);
  const shares = quantileGroups(values, outcome).map(({ rows, meanX, meanY }) => ({
    x: meanX,
    y: meanY,
    tip: () => [
      `${countOf(rows, 'row')}, ${effect.name} around ${formatNumber(ruler.valueAt(meanX))}`,
      `Observed: ${formatPercent(meanY)}`,
    ],
  }));

  const top = probabilityTop([...effect.curve.high, ...shares.map(({ y }) => y)]);

  function drawSpikes({ pen, x, y }: Surface, theme: Theme): void {
    pen.beginPath();
    const size = cellSize(bins);
    const width = Math.min(0.7 * (x(bins.min + size) - x(bins.min)), theme.fontSize / 2);
    counts.forEach((count, cell) => {
      if (count === 0) return;
      const length = Math.max(1.5, (y(0) - y(0.9 * SPIKE_HEIGHT * top)) * (count / most));
      const left = x(bins.min + ((cell % bins.cells) + 0.5) * size) - width / 2;
      if (cell < bins.cells) pen.rect(left, y(0), width, length);
      else pen.rect(left, y(top) - length, width, length);
    });
    pen.fillStyle = translucent(theme.neutral, 0.7);
    pen.fill();
  }
  return {
    axis: (theme: Theme) => probabilityAxis(theme, result.outcome, top, SPIKE_HEIGHT),
    cloud: (theme: Theme) => ({
      dataset: dots(theme, [...shares], theme.neutral, 0.26),
      plugins: [underlay('spikes', (surface) => drawSpikes(surface, theme))],
    }),
  };
}

export function numericEffectFigure(view: EffectView): Figure {
  const { id, effect, values, result } = view;
  const { outcome } = result;
  const { probability, heading, noun } = scaleOf(outcome);
  const estimates = estimatesOf(effect);
  const rows = once(() => {
    const ruler = rulerFor(hasLogAxis(result.labels, effect.name), values);
    const places = ruler.places(values);
    const across = paddedRange(places, effect.curve.x.map(ruler.place));
    const side = outcomeRuler(result);
    const marks = estimates.map((estimate) => placed(estimate, side, ruler));
    const drawn = (probability ? eventRows : amountRows)({ ...view, values: places }, across, ruler);
    return { across, ruler, marks, ...drawn };
  });
  const title = titleOf(view);
  const observed = probability
    ? 'Grey dots are the observed shares in groups of similar rows; spikes count the rows with the event (top) and without it (bottom)'
    : cloudCaption(values.length);

  return {
    id,
    title,
    caption: `${observed}. The line is the ${noun}${adjustmentClause(view)}, with its 95% band.`,
    alt: `${title}, as a plot. ${effect.description}`,
    data: {
      id,
      title,
      columns: numberColumns(effect.name, heading, '95% low', '95% high'),
      rows: estimates.map(({ at, value, low, high }) => [at, value, low, high]),
    },
    height: proportional(0.76),
    config(theme) {
      const { across, ruler, marks, axis, cloud } = rows();
      const { dataset, plugins } = cloud(theme);
      const curve = estimates.map((estimate, i) => ({
        x: marks[i].at,
        y: marks[i].value,
        tip: () => [`${effect.name}: ${formatRecorded(estimate.at)}`, ...estimateLines(estimate, outcome)],
      }));
      return anyChart({
        type: 'scatter',
        data: { datasets: [line(theme, curve, theme.accent), dataset] },
        options: {
          ...frameOptions(theme, { tooltip: tipOf }),
          scales: {
            x: ruler.axis(theme, effect.name, {
              ...across,
              grid: false,
              integer: estimates.every(({ at }) => Number.isInteger(at)),
            }),
            y: axis(theme),
          },
        },
        plugins: [...plugins, underlay('band', (surface) => drawBand(surface, marks, theme.accent), 0)],
      });
    },
  };
}
