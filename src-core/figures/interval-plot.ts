import type { Estimate } from '../validation/performance';
import { frameOptions, namesAxis, numberAxis } from './axes';
import { numberCell, numberColumns, textColumns } from './data-table';
import { anyChart, type Figure } from './figure';
import { formatInterval, listOf } from './format';
import { dots, drawWhiskers, paddedRange, tipOf, underlay } from './marks';

export interface IntervalLine extends Estimate {
  readonly label: string;
  /** Follows the label in the tooltip. */
  readonly detail: string;
  /** The leading line has the accent colour, and a baseline is hollow. */
  readonly role: 'leading' | 'other' | 'baseline';
}

interface Plot extends Pick<Figure, 'id' | 'title' | 'caption' | 'height'> {
  /** What a line stands for: "Method". */
  readonly unit: string;
  readonly quantity: string;
  readonly axis: string;
  readonly format: (value: number) => string;
  readonly lines: readonly IntervalLine[];
  /** Where the dashed line stands. */
  readonly reference: number;
}

/** A dot with its interval on each line, against a dashed line. */
export function intervalPlot({ unit, quantity, axis, format, lines, reference, ...figure }: Plot): Figure {
  const { id, title } = figure;
  return {
    ...figure,
    alt: `${quantity} by ${unit.toLowerCase()}: ${listOf(lines.map(({ label, estimate }) => `${label} ${format(estimate)}`))}.`,
    data: {
      id,
      title,
      columns: [...textColumns(unit), ...numberColumns(quantity, 'Lower 95% limit', 'Upper 95% limit')],
      rows: lines.map(({ label, estimate, low, high }) => [
        label,
        ...[estimate, low, high].map((number) => numberCell(number, format)),
      ]),
    },
    config(theme) {
      const colours = { leading: theme.accent, other: theme.neutral, baseline: theme.axis };
      const marks = lines.map((line, y) => {
        const tip = () => [
          `${line.label}, ${line.detail}`,
          `${quantity} ${format(line.estimate)}`,
          ...(line.high > line.low ? [`95% interval ${formatInterval(line, format)}`] : []),
        ];
        const hollow =
          line.role === 'baseline' ? { backgroundColor: theme.background, borderWidth: 1.5 } : {};
        return dots(theme, [{ x: line.estimate, y, tip }], colours[line.role], 0.36, hollow);
      });
      const intervals = underlay('intervals', (surface) => {
        lines.forEach(({ role, low, high }, at) => {
          const style = { colour: colours[role], width: theme.fontSize / 7, sideways: true };
          drawWhiskers(surface, [{ at, low, high }], style);
        });
        const { pen, area, x } = surface;
        pen.setLineDash([4, 3]);
        pen.beginPath();
        pen.moveTo(x(reference), area.top);
        pen.lineTo(x(reference), area.bottom);
        pen.strokeStyle = theme.accent;
        pen.lineWidth = 1;
        pen.stroke();
      });
      const names = lines.map(({ label }) => label);
      return anyChart({
        type: 'scatter',
        data: { datasets: marks },
        options: {
          ...frameOptions(theme, { tooltip: tipOf }),
          interaction: { mode: 'nearest', axis: 'y', intersect: false },
          scales: {
            x: numberAxis(
              theme,
              axis,
              paddedRange([reference, ...lines.flatMap(({ low, high }) => [low, high])]),
            ),
            y: { ...namesAxis(theme, '', names), reverse: true },
          },
        },
        plugins: [intervals],
      });
    },
  };
}
