import { frameOptions, namesAxis } from './axes';
import { type Cloud, cloudCaption, cloudOf } from './cloud';
import { numberColumns, textColumns } from './data-table';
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
import { anyChart, type Figure, perLine, proportional } from './figure';
import { countOf, formatPercent, formatRecorded } from './format';
import { meansBy } from './groups';
import { dots, drawWhiskers, once, paddedRange, tipOf, underlay } from './marks';

/** With more categories, or longer names, they are listed down the side. */
const MOST_ACROSS = 5;
const MOST_LETTERS_ACROSS = 60;

/** The observed share stands this far beside the estimate. */
const BESIDE = 0.2;

/** For a categorical variable, or a number that takes two values. */
export function categoryEffectFigure(view: EffectView): Figure {
  const { id, effect, values, result } = view;
  const { outcome } = result;
  const { probability, heading, noun } = scaleOf(outcome);
  const { x: codes } = effect.curve;
  const observed = meansBy(values, result.rows.outcome, codes.length, (value) => codes.indexOf(value));
  const shown = estimatesOf(effect)
    .map((estimate, i) => ({ ...estimate, ...observed[i], level: estimate.at }))
    .filter(({ rows }) => rows > 0)
    .map((estimate, at) => ({
      ...estimate,
      at,
      name: effect.levels?.[estimate.level] ?? formatRecorded(estimate.level),
    }));
  const names = shown.map(({ name }) => name);
  const sideways =
    names.length > MOST_ACROSS || names.some(({ length }) => length * names.length > MOST_LETTERS_ACROSS);
  const point = (at: number, value: number) => (sideways ? { x: value, y: at } : { x: at, y: value });
  const side = outcomeRuler(result);
  const marks = shown.map((estimate) => placed(estimate, side));
  const range = once(() =>
    probability
      ? { min: 0, max: probabilityTop(shown.flatMap(({ high, meanY }) => [high, meanY])) }
      : paddedRange(side.places(result.rows.outcome), effect.curve.y.map(side.place)),
  );

  const rows = once((): Cloud => {
    if (probability) {
      const shares = shown.map(({ at, name, rows: count, meanY }) => ({
        ...point(at + BESIDE, meanY),
        tip: () => [`${name}: ${countOf(count, 'row')}`, `Observed: ${formatPercent(meanY)}`],
      }));
      return (theme) => ({ dataset: dots(theme, [...shares], theme.neutral, 0.26), plugins: [] });
    }
    const places = new Map(shown.map(({ level, at }) => [level, at]));
    const categories = {
      values: values.map((level) => places.get(level) ?? NaN),
      min: -0.5,
      max: names.length - 0.5,
      cells: names.length,
      spread: 0.55,
      describe: (at: number) => `${effect.name}: ${names[Math.round(at)]}`,
    };
    const describe = (at: number) => `${outcome.name}: ${formatRecorded(side.valueAt(at))}`;
    const outcomes = { values: side.places(result.rows.outcome), ...range(), cells: 40, describe };
    return sideways ? cloudOf(outcomes, categories) : cloudOf(categories, outcomes);
  });
  const title = titleOf(view);

  return {
    id,
    title,
    caption: `${probability ? 'Grey dots are the observed shares' : cloudCaption(values.length)}. Diamonds are the ${noun}${adjustmentClause(view)}, with 95% intervals.`,
    alt: `${title}, as a plot. ${effect.description}`,
    data: {
      id,
      title,
      columns: [...textColumns(effect.name), ...numberColumns('Rows', heading, '95% low', '95% high')],
      rows: shown.map(({ name, rows: count, value, low, high }) => [name, count, value, low, high]),
    },
    height: sideways ? perLine(names.length) : proportional(0.76),
    config(theme) {
      const { dataset, plugins } = rows()(theme);
      const means = shown.map((estimate) => ({
        ...point(estimate.at, side.place(estimate.value)),
        tip: () => [
          `${estimate.name}: ${countOf(estimate.rows, 'row')}`,
          ...estimateLines(estimate, outcome),
        ],
      }));
      const categories = namesAxis(theme, effect.name, names);
      const outcomes = probability
        ? probabilityAxis(theme, outcome, range().max)
        : side.axis(theme, outcome.name, range());
      const whiskers = { colour: theme.accent, width: theme.fontSize / 6, sideways };
      return anyChart({
        type: 'scatter',
        data: { datasets: [dots(theme, means, theme.accent, 0.38, { pointStyle: 'rectRot' }), dataset] },
        options: {
          ...frameOptions(theme, { tooltip: tipOf }),
          scales: sideways
            ? { x: outcomes, y: { ...categories, reverse: true } }
            : { x: categories, y: outcomes },
        },
        plugins: [...plugins, underlay('intervals', (surface) => drawWhiskers(surface, marks, whiskers), 0)],
      });
    },
  };
}
