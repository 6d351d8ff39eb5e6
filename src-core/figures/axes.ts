// The look that all figures share: axes, legend and tooltips.
import type { Scale, Tick, TooltipItem } from 'chart.js';
import { formatExponential, formatFixed } from './format';
import { fitNames, wrapText } from './text-fit';
import type { Theme } from './theme';

export interface AxisOptions {
  readonly min?: number;
  readonly max?: number;
  /** Whole numbers only. */
  readonly integer?: boolean;
  /** The values are shares from 0 to 1. */
  readonly percent?: boolean;

  readonly grid?: boolean;
}

function fontOf(theme: Theme, weight: 400 | 600 = 400) {
  return { family: theme.fontFamily, size: theme.fontSize, weight };
}

export function cssFont(theme: Theme, weight: 400 | 600 = 400): string {
  return `${weight} ${theme.fontSize}px ${theme.fontFamily}`;
}

/** All ticks get the decimals that the step between them needs. */
function tickText(value: number, ticks: readonly Tick[]): string {
  const step = ticks.length > 1 ? Math.abs(ticks[1].value - ticks[0].value) : Math.abs(value);
  if (value !== 0 && (step < 1e-5 || step >= 1e6)) {
    const magnitude = (number: number) => Math.floor(Math.log10(Math.abs(number)) + 1e-9);
    return formatExponential(value, Math.min(15, Math.max(1, magnitude(value) - magnitude(step) + 1)));
  }
  if (value === 0 && step < 1e-5) return '0';
  let decimals = 0;
  while (decimals < 6 && Math.abs(Number(step.toFixed(decimals)) - step) > step * 1e-6) decimals++;
  return formatFixed(value, decimals);
}

/** On a small figure Chart.js may leave an axis with one tick, from which no scale can be read. */
function ensureTicks(scale: Scale, integer: boolean): void {
  const { min, max, ticks } = scale;
  if (ticks.length >= 3 || !(max > min)) return;
  const power = 10 ** Math.floor(Math.log10((max - min) / 3));
  const nice = [5, 2].map((factor) => factor * power).find((size) => 3 * size <= max - min) ?? power;
  const step = integer ? Math.max(nice, 1) : nice;
  const first = Math.ceil(min / step);
  scale.ticks = Array.from({ length: Math.floor(max / step) - first + 1 }, (_, i) => ({
    value: (first + i) * step,
  }));
}

/** An axis title that wraps to the room it has, where Chart.js would let it run off the canvas. */
function fittedTitle(theme: Theme, title: string) {
  return {
    title: { display: title !== '', text: title, color: theme.text, font: fontOf(theme), padding: 3 },
    beforeFit(scale: Scale) {
      const room = scale.isHorizontal() ? scale.maxWidth : scale.chart.height - 4 * theme.fontSize;
      const options = scale.options as unknown as { title: { text: string[] } };
      options.title.text = wrapText(scale.ctx, cssFont(theme), title, room, scale.isHorizontal() ? 3 : 2);
    },
  };
}

export function numberAxis(theme: Theme, title: string, options: AxisOptions = {}) {
  const { min, max, integer, percent, grid = true } = options;
  return {
    type: 'linear' as const,
    min,
    max,
    ...fittedTitle(theme, title),
    afterBuildTicks: (scale: Scale) => ensureTicks(scale, integer ?? false),
    border: { color: theme.axis },
    grid: { offset: false, drawOnChartArea: grid, color: theme.grid, tickColor: theme.axis, tickLength: 4 },
    ticks: {
      color: theme.mutedText,
      font: fontOf(theme),
      padding: 3,
      maxRotation: 0,
      maxTicksLimit: 7,
      autoSkipPadding: theme.fontSize,
      includeBounds: false,
      precision: integer ? 0 : undefined,

      callback: (value: string | number, _: number, ticks: Tick[]) =>
        percent
          ? `${tickText(
              Number(value) * 100,
              ticks.map((tick) => ({ value: tick.value * 100 })),
            )}%`
          : tickText(Number(value), ticks),
    },
  };
}

/** Where an axis of shares ends: at 100%, unless they are so small that all would lie on the floor. */
export function shareTop(shares: readonly number[]): number {
  const highest = Math.max(...shares);
  return [0.02, 0.04, 0.08, 0.2, 0.4].find((top) => highest <= top) ?? 1;
}

/** Ticks at each quarter of the way to `top`. The range may reach further, to leave room for other marks. */
export function shareAxis(theme: Theme, title: string, top: number, range = { min: 0, max: top }) {
  return {
    ...numberAxis(theme, title, { ...range, percent: true }),
    afterBuildTicks(scale: Scale) {
      scale.ticks = [0, 1, 2, 3, 4].map((quarter) => ({ value: (quarter * top) / 4 }));
    },
  };
}

/** Where a value stands on a `compressedAxis`: linear near 0 and logarithmic further out, on either side. */
export const compressed = (value: number): number => Math.asinh(2 * value);

/** From `low` (at most 0) to the tick above `high`, for marks placed by `compressed`. Ticks keep the original units. */
export function compressedAxis(theme: Theme, title: string, low: number, high: number) {
  const sizes = [0.5, ...[1, 10, 100, 1000].flatMap((power) => [power, 2 * power, 5 * power])];
  const top = sizes.find((size) => size >= high) ?? high;
  const axis = numberAxis(theme, title, { min: compressed(low), max: compressed(top) });
  const values = [...sizes.map((size) => -size).reverse(), 0, ...sizes].filter(
    (value) => value >= low && value <= top,
  );
  const labels = new Map(values.map((value) => [compressed(value), formatFixed(value, value % 1 ? 1 : 0)]));
  return {
    ...axis,
    afterBuildTicks(scale: Scale) {
      scale.ticks = [...labels.keys()].map((value) => ({ value }));
    },
    ticks: {
      ...axis.ticks,
      autoSkip: false,
      maxTicksLimit: undefined,
      callback: (position: string | number) => labels.get(Number(position)),
    },
  };
}

/** Names at 0, 1, 2 and so on. Add `reverse: true` to read from the top down. Long names are wrapped or shortened. */
export function namesAxis(theme: Theme, title: string, names: readonly string[]) {
  const axis = numberAxis(theme, title, { min: -0.5, max: names.length - 0.5, grid: false });
  let fitted = names;
  return {
    ...axis,
    offset: false,
    afterBuildTicks(scale: Scale) {
      scale.ticks = names.map((_, value) => ({ value }));
    },
    ticks: {
      ...axis.ticks,
      color: theme.text,
      autoSkip: false,
      maxTicksLimit: undefined,
      callback(this: Scale, value: string | number, index: number) {
        const { ctx: pen, chart } = this;
        const { fontSize } = theme;
        if (this.isHorizontal()) {
          return wrapText(
            pen,
            cssFont(theme),
            names[index],
            (chart.width - 6 * fontSize) / names.length - 4,
            3,
          );
        }
        // Chart.js gives an axis half the width at most, its title included.
        const room = Math.min(0.4 * chart.width, chart.width / 2 - (title ? 4.5 : 2.5) * fontSize);
        if (index === 0) fitted = fitNames(pen, cssFont(theme), names, room);
        return fitted[Number(value)];
      },
    },
  };
}

export interface ChartFrame<Type extends 'scatter' | 'line' | 'bar'> {
  /** Lists the datasets that have a label. */
  readonly legend?: boolean;
  /** The lines of the tooltip for one mark; none for a mark that has no tooltip. */
  readonly tooltip: (item: TooltipItem<Type>) => string | string[] | undefined;
}

/** Everything in `options` but the scales. */
export function frameOptions<Type extends 'scatter' | 'line' | 'bar' = 'scatter'>(
  theme: Theme,
  { legend = false, tooltip }: ChartFrame<Type>,
) {
  const { fontSize } = theme;
  return {
    animation: false as const,
    responsive: true,
    maintainAspectRatio: false,
    color: theme.text,
    font: fontOf(theme),
    layout: { padding: { top: fontSize / 2, right: fontSize, bottom: 2, left: 2 } },
    interaction: { mode: 'nearest' as const, intersect: false },
    plugins: {
      colors: { enabled: false },
      legend: {
        display: legend,
        position: 'top' as const,
        align: 'end' as const,
        onClick: () => undefined,
        labels: {
          color: theme.text,
          font: fontOf(theme),
          usePointStyle: true,
          boxWidth: fontSize * 0.7,
          boxHeight: fontSize * 0.6,
          padding: fontSize * 0.9,
          filter: ({ text }: { text?: string }) => Boolean(text),
          sort: (a: { datasetIndex?: number }, b: { datasetIndex?: number }) =>
            (a.datasetIndex ?? 0) - (b.datasetIndex ?? 0),
        },
      },
      tooltip: {
        backgroundColor: theme.text,
        bodyColor: theme.background,
        bodyFont: fontOf(theme),
        displayColors: false,
        padding: 8,
        cornerRadius: 4,
        // Marks that coincide would otherwise each add their lines.
        filter: (item: TooltipItem<Type>, index: number, items: TooltipItem<Type>[]) =>
          index === items.findIndex((each) => tooltip(each) !== undefined) && tooltip(item) !== undefined,
        callbacks: { title: () => '', label: (item: TooltipItem<Type>) => tooltip(item) ?? '' },
      },
    },
  };
}
