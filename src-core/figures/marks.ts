// Datasets and plugins from which the figures are put together.
import type { Chart, ChartDataset, Plugin } from 'chart.js';
import { type Theme, translucent } from './theme';

export interface Mark {
  readonly x: number;
  readonly y: number;
  /** The lines of its tooltip, made when they are needed. */
  readonly tip?: () => string[];
}

export type Marks = ChartDataset<'scatter', Mark[]>;

export const tipOf = ({ raw }: { raw: unknown }): string[] | undefined => (raw as Mark).tip?.();

export function dots(
  theme: Theme,
  data: Mark[],
  colour: string,
  size: number,
  more: Partial<Marks> = {},
): Marks {
  const radius = size * theme.fontSize;
  return {
    data,
    backgroundColor: colour,
    borderColor: colour,
    borderWidth: 0,
    pointRadius: radius,
    pointHoverRadius: radius + 2,
    clip: false,
    ...more,
  };
}

/** One dot for each row: the more there are, the smaller and fainter. */
export function rowDots(theme: Theme, data: Mark[], more: Partial<Marks> = {}): Marks {
  const crowding = Math.min(1, Math.sqrt(data.length / 1200));
  return dots(theme, data, translucent(theme.neutral, 0.6 - 0.35 * crowding), 0.22 - 0.08 * crowding, more);
}

export function line(theme: Theme, data: Mark[], colour: string, more: Partial<Marks> = {}): Marks {
  return {
    data,
    showLine: true,
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: theme.fontSize / 6,
    borderJoinStyle: 'round',
    pointStyle: 'circle',
    pointRadius: 0,
    pointHoverRadius: 3,
    ...more,
  };
}

/** The dashed line on which x equals y. */
export function diagonal(theme: Theme, from: number, to: number): Marks {
  const ends = [from, to].map((at) => ({ x: at, y: at }));
  return line(theme, ends, theme.axis, { borderWidth: 1, borderDash: [4, 3], pointHoverRadius: 0 });
}

export interface Surface {
  readonly pen: Chart['ctx'];
  readonly area: Chart['chartArea'];
  /** Of the whole figure. */
  readonly width: number;
  readonly height: number;
  /** From data units to pixels. */
  x(value: number): number;
  y(value: number): number;
}

function paint(chart: Chart<'scatter'>, draw: (surface: Surface) => void): void {
  const { ctx: pen, chartArea: area, scales, width, height } = chart;
  pen.save();
  draw({
    pen,
    area,
    width,
    height,
    x: (value) => scales.x.getPixelForValue(value),
    y: (value) => scales.y.getPixelForValue(value),
  });
  pen.restore();
}

/** Draws inside the plotting area, under all datasets, or with `under` just before that one. */
export function underlay(id: string, draw: (surface: Surface) => void, under?: number): Plugin<'scatter'> {
  const clipped = (chart: Chart<'scatter'>) =>
    paint(chart, (surface) => {
      const { pen, area } = surface;
      pen.beginPath();
      pen.rect(area.left, area.top, area.width, area.height);
      pen.clip();
      draw(surface);
    });
  if (under === undefined) return { id, beforeDatasetsDraw: clipped };
  return { id, beforeDatasetDraw: (chart, { index }) => (index === under ? clipped(chart) : undefined) };
}

export function overlay(id: string, draw: (surface: Surface) => void): Plugin<'scatter'> {
  return { id, afterDatasetsDraw: (chart) => paint(chart, draw) };
}

export interface Span {
  readonly at: number;
  readonly low: number;
  readonly high: number;
}

/** It is paler if it is one of several `bands`. */
export function drawBand({ pen, x, y }: Surface, spans: readonly Span[], colour: string, bands = 1): void {
  pen.beginPath();
  for (const { at, high } of spans) pen.lineTo(x(at), y(high));
  for (const { at, low } of [...spans].reverse()) pen.lineTo(x(at), y(low));
  pen.closePath();
  pen.fillStyle = translucent(colour, 0.22 / Math.sqrt(bands));
  pen.fill();
}

export function drawWhiskers(
  { pen, x, y }: Pick<Surface, 'pen' | 'x' | 'y'>,
  spans: readonly Span[],
  { colour, width, sideways = false }: { colour: string; width: number; sideways?: boolean },
): void {
  const pixel = (at: number, value: number): [number, number] =>
    sideways ? [x(value), y(at)] : [x(at), y(value)];
  pen.beginPath();
  for (const { at, low, high } of spans) {
    pen.moveTo(...pixel(at, low));
    pen.lineTo(...pixel(at, high));
  }
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke();
}

/** The range of the finite values, with a margin so that no mark touches the frame. */
export function paddedRange(...lists: ArrayLike<number>[]): { min: number; max: number } {
  let [min, max] = [Infinity, -Infinity];
  for (const values of lists) {
    for (let i = 0; i < values.length; i++) {
      if (values[i] < min) min = values[i];
      if (values[i] > max) max = values[i];
    }
  }
  if (min > max) return { min: 0, max: 1 };
  const margin = 0.04 * (max - min || Math.abs(max) || 1);
  return { min: min - margin, max: max + margin };
}

/** Computes on first use: a figure that is never drawn costs nothing, and a change of theme costs little. */
export function once<T>(compute: () => T): () => T {
  let kept: { value: T } | undefined;
  return () => (kept ??= { value: compute() }).value;
}
