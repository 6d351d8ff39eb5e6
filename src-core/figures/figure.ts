import type { ChartConfiguration } from 'chart.js';
import type { DataTable } from './data-table';
import type { Theme } from './theme';

export { DARK, LIGHT, PRINT, type Theme } from './theme';

export type FigureConfig =
  ChartConfiguration<'scatter'> | ChartConfiguration<'line'> | ChartConfiguration<'bar'>;

/** One plot, for the screen and for every export. It holds functions, so it is built where it is drawn. */
export interface Figure {
  /** Lower-case letters, digits and hyphens, unique within a document: it names the figure's files. */
  readonly id: string;
  readonly title: string;
  /** How to read it. */
  readonly caption: string;
  /** What it shows, for someone who cannot see it. */
  readonly alt: string;
  /** The numbers behind it. Never one line per patient: those leave only by the row-level export. */
  readonly data: DataTable;
  /** The height that suits a width, both in CSS pixels. */
  height(width: number, theme: Theme): number;
  /** A fresh configuration, plugins included, for a `Chart` with all of Chart.js's `registerables`. */
  config(theme: Theme): ChartConfiguration;
}

/** Chart.js's own type for "any chart" does not accept the configuration of a particular one. */
export function anyChart(config: FigureConfig): ChartConfiguration {
  return config as ChartConfiguration;
}

/** A height of `ratio` times the width, kept from growing tall on a wide page or flat on a narrow one. */
export function proportional(ratio: number): Figure['height'] {
  return (width, { fontSize }) =>
    Math.round(Math.min(Math.max(width * ratio, 17 * fontSize), 45 * ratio * fontSize));
}

/** A height that gives each of `count` labelled bars its own line. */
export function perLine(count: number): Figure['height'] {
  return (_, { fontSize }) => Math.round((Math.max(count, 3) * 1.7 + 8) * fontSize);
}
