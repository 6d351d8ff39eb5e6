import type { Chart } from 'chart.js';
import { extent } from '../math/vectors';
import type { PathStep } from '../selection/path-result';
import { compressed, compressedAxis, cssFont, frameOptions, numberAxis } from './axes';
import { numberColumns, textColumns } from './data-table';
import { anyChart, type Figure, proportional } from './figure';
import { countOf, formatCount, formatFixed, formatLogP, listOf } from './format';
import { drawEndLabels, LEADER } from './labels';
import { line, overlay, tipOf } from './marks';
import { seriesStyle, type Theme, translucent } from './theme';

const MOST_LABELS = 24;
/** About so many per line, however many steps the path has. */
const MOST_POINTS = 150;
/** On an even axis, a line that climbs past this would flatten those that end near 1. */
const MOST_ON_EVEN_AXIS = 4;

export const TEST_NAMES = { linear: 'linear', dcol: 'DCOL', smooth: 'smooth' } as const;

interface Trace {
  readonly name: string;
  readonly points: { x: number; y: number }[];
}

/**
 * Each variable's line, in order of entry. It starts at 0 and joins that variable's own steps. Over a long pause, and
 * after its last step, it stays level.
 */
export function tracesOf(steps: readonly PathStep[]): Trace[] {
  const turns = new Map<string, Trace['points']>();
  steps.forEach(({ variable, removed }, i) => {
    const own = turns.get(variable) ?? [{ x: i, y: 0 }];
    turns.set(variable, own);
    own.push({ x: i + 1, y: removed });
  });
  const pause = Math.max(turns.size, steps.length / 20);
  return [...turns].map(([name, own]) => {
    const stride = Math.ceil(own.length / MOST_POINTS);
    const points = own.flatMap((point, i) => {
      const next = own.at(i + 1);
      if (!next) return point.x < steps.length ? [point, { ...point, x: steps.length }] : point;
      if (next.x - point.x > pause) return [point, { ...point, x: next.x - 1 }];
      return i % stride === 0 ? point : [];
    });
    return { name, points };
  });
}

/** Widens the right margin for the names. Returns the room that they have. */
function makeRoom(chart: Chart<'scatter'>, names: readonly string[], theme: Theme): number {
  const { ctx: pen, options, width } = chart;
  pen.save();
  pen.font = cssFont(theme);
  const room = Math.min(width * 0.3, Math.max(0, ...names.map((name) => pen.measureText(name).width))) + 1;
  pen.restore();
  const padding = options.layout?.padding as { right: number };
  padding.right = room + (LEADER + 0.3) * theme.fontSize;
  return room;
}

/**
 * The solution path (the paper's figure 4). The steps may be those of a run in progress, or none.
 * With `selected`, only those variables have a colour. Of several paths, one for each `category`, the last is shown.
 */
export function pathFigure(
  all: readonly PathStep[],
  selected?: readonly string[],
  category?: string,
): Figure {
  const latest = all.at(-1)?.path;
  const steps = all.filter(({ path }) => path === latest);
  const id = latest === undefined ? 'path' : `path-${latest + 1}`;
  const title =
    latest === undefined ? 'Solution path' : `Solution path for ${category ?? `category ${latest + 1}`}`;
  const traces = tracesOf(steps);
  const coloured = traces.filter(({ name }) => selected?.includes(name) ?? true);
  const grey = traces.filter((trace) => !coloured.includes(trace));
  const ordered = [...coloured, ...grey];
  const names = ordered.slice(0, MOST_LABELS).map(({ name }) => name);
  const entered = traces.map(({ name }) => name);
  const [lowest, highest] = extent(Float64Array.from(steps, ({ removed }) => removed));
  const steep = highest > MOST_ON_EVEN_AXIS;
  const place = (removed: number) => (steep ? compressed(removed) : removed);
  const caption = [
    'Each step takes away a little of the strongest remaining relation, so that weaker ones can show.',
    'A line starts when its variable enters the search, and moves at that variable’s own steps, as its relation to the outcome is removed.',
    '1 is all that DCOL measured at entry. A line passes it where DCOL measured little, so height is not importance.',
    steep &&
      `The highest line reaches ${formatFixed(highest, 1)}, so the axis is compressed towards the top.`,
    grey.length > 0 && 'Grey lines entered but were not selected.',
  ];

  return {
    id,
    title,
    caption: caption.filter(Boolean).join(' '),
    alt:
      steps.length === 0
        ? 'An empty solution path: no variable has entered.'
        : `Line plot of ${countOf(steps.length, 'step')} of the search. In order of entry: ${listOf(entered, 10)}.`,
    get data() {
      return {
        id,
        title,
        columns: [
          ...numberColumns('Step'),
          ...textColumns('Variable', 'Test'),
          ...numberColumns('Removed (d)', 'Search p-value (log10)'),
        ],
        rows: steps.map(({ variable, test, logP, removed }, i) => [
          i + 1,
          variable,
          TEST_NAMES[test],
          removed,
          logP / Math.LN10,
        ]),
      };
    },
    height: (width, theme) =>
      Math.max(
        proportional(0.55)(width, theme),
        Math.round(Math.max(names.length * 1.3 + 5, 22) * theme.fontSize),
      ),
    config(theme) {
      const styles = ordered.map((_, i) =>
        i < coloured.length ? seriesStyle(theme, i) : { colour: translucent(theme.neutral, 0.55), dash: [] },
      );
      const datasets = ordered.map(({ name, points }, i) => {
        const [{ x: entry }] = points;
        const marks = points.map(({ x, y }) => ({
          x,
          y: place(y),
          tip: () => [
            name,
            `Step ${formatCount(x)}: ${formatFixed(y, 2)} removed`,
            `Entered at step ${formatCount(entry + 1)}, search p-value ${formatLogP(steps[entry].logP)}`,
          ],
        }));
        const borderWidth = theme.fontSize / (i < coloured.length ? 7 : 11);
        return line(theme, marks, styles[i].colour, { borderDash: styles[i].dash, borderWidth });
      });
      const labels = names.map((text, i) => {
        const { points } = ordered[i];
        const { x, y } = points[points.length - 1];
        return { text, x, y: place(y), colour: styles[i].colour };
      });
      let room = 0;
      return anyChart({
        type: 'scatter',
        data: { datasets },
        options: {
          ...frameOptions(theme, { tooltip: tipOf }),
          scales: {
            x: numberAxis(theme, 'Step', {
              min: 0,
              max: Math.max(steps.length, 1),
              integer: true,
              grid: false,
            }),
            y: steep
              ? compressedAxis(theme, 'Relation removed (d), compressed', Math.min(lowest, 0), highest)
              : { ...numberAxis(theme, 'Relation removed (d)'), suggestedMin: 0, suggestedMax: 0.1 },
          },
        },
        plugins: [
          {
            ...overlay('names', (surface) => drawEndLabels(surface, labels, theme, room)),
            beforeLayout(chart) {
              room = makeRoom(chart, names, theme);
            },
          },
        ],
      });
    },
  };
}

/** One figure, or one for each category on whose path a variable entered. */
export function pathFigures(
  steps: readonly PathStep[],
  selected: readonly string[],
  categories: readonly string[] = [],
): Figure[] {
  return [...new Set(steps.map(({ path }) => path))].map((own) =>
    pathFigure(
      steps.filter(({ path }) => path === own),
      selected,
      categories[own ?? 0],
    ),
  );
}
