import { frameOptions, namesAxis } from './axes';
import { cloudCaption, cloudOf } from './cloud';
import { numberColumns, textColumns } from './data-table';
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
import { anyChart, type Figure, perLine, proportional } from './figure';
import { countOf, formatRecorded } from './format';
import { rowsBy } from './groups';
import { dots, drawWhiskers, once, paddedRange, type Surface, tipOf, underlay } from './marks';
import type { Theme } from './theme';

/** With more categories, or longer names, they are listed down the side. */
const MOST_ACROSS = 5;
const MOST_LETTERS_ACROSS = 60;

/** What was observed stands this far beside the estimate; less with several series. */
const BESIDE = 0.2;
/** Several series spread over this much of a category's room. */
const SPREAD = 0.75;

/** The categories that have rows, each at its place on the axis. */
function layOut(view: EffectView) {
  const { effect, values } = view;
  const { x: codes } = effect.curve;
  const shown = rowsBy(values, codes.length, (value) => codes.indexOf(value))
    .map((rows, index) => ({
      rows,
      index,
      name: effect.levels?.[codes[index]] ?? formatRecorded(codes[index]),
    }))
    .filter(({ rows }) => rows.length > 0);
  const sideways =
    shown.length > MOST_ACROSS || shown.some(({ name }) => name.length * shown.length > MOST_LETTERS_ACROSS);
  const series = seriesOf(view).map(({ label, estimates }, k, { length }) => ({
    label,
    estimates: shown.map(({ index, name, rows }, place) => ({
      ...estimates[index],
      at: place + (SPREAD * (k - (length - 1) / 2)) / length,
      name,
      rows: rows.length,
    })),
  }));
  const point = (at: number, value: number) => (sideways ? { x: value, y: at } : { x: at, y: value });
  return { shown, sideways, series, point };
}

type Layout = ReturnType<typeof layOut>;

function amountRows({ effect, values, result }: EffectView, { shown, sideways }: Layout) {
  const { name } = result.outcome;
  const side = outcomeRuler(result);
  const range = paddedRange(side.places(result.rows.outcome), effect.curve.y.map(side.place));
  const places = new Map(shown.map(({ index }, at) => [effect.curve.x[index], at]));
  const categories = {
    values: values.map((level) => places.get(level) ?? NaN),
    min: -0.5,
    max: shown.length - 0.5,
    cells: shown.length,
    spread: 0.55,
    describe: (at: number) => `${effect.name}: ${shown[Math.round(at)].name}`,
  };
  const describe = (at: number) => `${name}: ${formatRecorded(side.valueAt(at))}`;
  const outcomes = { values: side.places(result.rows.outcome), ...range, cells: 40, describe };
  const cloud = sideways ? cloudOf(outcomes, categories) : cloudOf(categories, outcomes);
  return {
    axis: (theme: Theme) => side.axis(theme, name, range),
    draw(theme: Theme) {
      const { dataset, plugins } = cloud(theme);
      return { datasets: [dataset], plugins };
    },
  };
}

function groupedRows(view: EffectView, { shown, series, point }: Layout) {
  const { outcome } = view.result;
  const format = formatOnScale(outcome);
  const observed = shown.map(({ rows }) => observedIn(view, rows));
  const marks = series.map(({ estimates }, k) =>
    estimates.flatMap(({ at, name, rows }, i) => {
      const tip = () => [`${name}: ${countOf(rows, 'row')}`, `Observed: ${format(observed[i][k])}`];
      return Number.isNaN(observed[i][k])
        ? []
        : { ...point(at + BESIDE / series.length, observed[i][k]), tip };
    }),
  );
  const reach = series.flatMap(({ estimates }) => estimates.flatMap(({ low, high }) => [low, high]));
  const size = series.length > 1 ? 0.16 : 0.26;
  return {
    axis: summaryAxis(outcome, [...reach, ...observed.flat()]).axis,
    draw: (theme: Theme) => ({
      datasets: marks.map((own, k) => dots(theme, [...own], stylesOf(theme, view, k).observed, size)),
      plugins: [],
    }),
  };
}

/** For a categorical variable, or a number that takes two values. */
export function categoryEffectFigure(view: EffectView): Figure {
  const { id, effect, values, result } = view;
  const { outcome } = result;
  const { noun, observed } = scaleOf(outcome);
  const layout = layOut(view);
  const { shown, sideways, series, point } = layout;
  const rows = once(() => (observed ? groupedRows : amountRows)(view, layout));
  const side = outcomeRuler(result);
  const title = titleOf(view);
  const marked = observed
    ? `${effect.byClass ? 'Dots' : 'Grey dots'} are ${observed}`
    : cloudCaption(values.length);

  return {
    id,
    title,
    caption: `${marked}. Diamonds are the ${noun}${adjustmentClause(view)}, with 95% intervals.`,
    alt: `${title}, as a plot. ${effect.description}`,
    data: {
      id,
      title,
      columns: [...textColumns(effect.name), ...numberColumns('Rows'), ...estimateColumns(view)],
      rows: series.flatMap(({ label, estimates }) =>
        estimates.map(({ name, rows: count, value, low, high }) => [
          name,
          count,
          ...(label === undefined ? [] : [label]),
          value,
          low,
          high,
        ]),
      ),
    },
    height: sideways
      ? perLine(shown.length * Math.ceil(series.length / 2))
      : proportional(effect.byClass ? 0.88 : 0.76),
    config(theme) {
      const { datasets, plugins } = rows().draw(theme);
      const means = series.map(({ label, estimates }, k) => {
        const marks = estimates.map((estimate) => ({
          ...point(estimate.at, side.place(estimate.value)),
          tip: () => [
            `${estimate.name}: ${countOf(estimate.rows, 'row')}`,
            ...estimateLines(estimate, outcome, label),
          ],
        }));
        return dots(theme, marks, stylesOf(theme, view, k).colour, 0.38, { label, pointStyle: 'rectRot' });
      });
      const drawIntervals = (surface: Surface) =>
        series.forEach(({ estimates }, k) => {
          const spans = estimates.map((estimate) => placed(estimate, side));
          drawWhiskers(surface, spans, {
            colour: stylesOf(theme, view, k).colour,
            width: theme.fontSize / 6,
            sideways,
          });
        });
      const categories = namesAxis(
        theme,
        effect.name,
        shown.map(({ name }) => name),
      );
      const outcomes = rows().axis(theme);
      return anyChart({
        type: 'scatter',
        data: { datasets: [...means, ...datasets] },
        options: {
          ...frameOptions(theme, { legend: series.length > 1, tooltip: tipOf }),
          scales: sideways
            ? { x: outcomes, y: { ...categories, reverse: true } }
            : { x: categories, y: outcomes },
        },
        plugins: [...plugins, underlay('intervals', drawIntervals, means.length - 1)],
      });
    },
  };
}
