import type { Chart } from 'chart.js';
import type { PathStep } from '../selection/path-result';
import { cssFont, frameOptions, numberAxis } from './axes';
import { numberCell, numberColumns, textColumns } from './data-table';
import { anyChart, type Figure, proportional } from './figure';
import { countOf, formatCount, formatLogP, formatPercent, listOf } from './format';
import { drawEndLabels, LEADER } from './labels';
import { line, overlay, tipOf } from './marks';
import { seriesStyle, type Theme, translucent } from './theme';

const MOST_LABELS = 24;
/** Per line, however many steps the path has. */
const MOST_POINTS = 150;

export const TEST_NAMES = { linear: 'linear', dcol: 'DCOL', smooth: 'smooth' } as const;

interface Trace {
  readonly name: string;
  readonly points: { x: number; y: number }[];
}

/** Each variable's line, in order of entry. It starts at 0, and stays level while other variables take their turns. */
export function tracesOf(steps: readonly PathStep[]): Trace[] {
  const stride = Math.ceil(steps.length / MOST_POINTS);
  const traces = new Map<string, Trace & { removed: number }>();
  steps.forEach(({ variable, removed }, i) => {
    const trace = traces.get(variable) ?? { name: variable, points: [{ x: i, y: 0 }], removed };
    traces.set(variable, { ...trace, removed });
    if ((i + 1) % stride !== 0 && i + 1 < steps.length) return;
    for (const each of traces.values()) each.points.push({ x: i + 1, y: each.removed });
  });
  return [...traces.values()].map(({ name, points }) => ({ name, points }));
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
 * With `selected`, only those variables have a colour.
 */
export function pathFigure(steps: readonly PathStep[], selected?: readonly string[]): Figure {
  const [id, title] = ['path', 'Solution path'];
  const traces = tracesOf(steps);
  const coloured = traces.filter(({ name }) => selected?.includes(name) ?? true);
  const grey = traces.filter((trace) => !coloured.includes(trace));
  const ordered = [...coloured, ...grey];
  const names = ordered.slice(0, MOST_LABELS).map(({ name }) => name);
  const entered = traces.map(({ name }) => name);

  return {
    id,
    title,
    caption: `Each step takes away a little of the strongest remaining relation, so that weaker ones can show. A line starts when its variable enters the search, and rises as that variable’s relation to the outcome is removed.${grey.length > 0 ? ' Grey lines entered but were not selected.' : ''}`,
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
          ...numberColumns('Share removed', 'Search p-value (log10)'),
        ],
        rows: steps.map(({ variable, test, logP, removed }, i) => [
          i + 1,
          variable,
          TEST_NAMES[test],
          numberCell(removed, formatPercent),
          logP / Math.LN10,
        ]),
      };
    },
    height: (width, theme) =>
      Math.max(proportional(0.55)(width, theme), Math.round((names.length * 1.2 + 5) * theme.fontSize)),
    config(theme) {
      const styles = ordered.map((_, i) =>
        i < coloured.length ? seriesStyle(theme, i) : { colour: translucent(theme.neutral, 0.55), dash: [] },
      );
      const datasets = ordered.map(({ name, points }, i) => {
        const [{ x: entry }] = points;
        const marks = points.map(({ x, y }) => ({
          x,
          y,
          tip: () => [
            name,
            `Step ${formatCount(x)}: ${formatPercent(y)} removed`,
            `Entered at step ${formatCount(entry + 1)}, search p-value ${formatLogP(steps[entry].logP)}`,
          ],
        }));
        const borderWidth = theme.fontSize / (i < coloured.length ? 7 : 11);
        return line(theme, marks, styles[i].colour, { borderDash: styles[i].dash, borderWidth });
      });
      const labels = names.map((text, i) => {
        const { points } = ordered[i];
        return { text, ...points[points.length - 1], colour: styles[i].colour };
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
            y: {
              ...numberAxis(theme, 'Share of relation removed', { percent: true }),
              suggestedMin: 0,
              suggestedMax: 0.1,
            },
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
