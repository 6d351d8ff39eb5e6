import type { Candidate } from '../analysis/result';
import { frameOptions, namesAxis, numberAxis } from './axes';
import { numberCell, numberColumns, textColumns } from './data-table';
import { anyChart, type Figure, perLine } from './figure';
import { formatCount, formatPercent, listOf } from './format';
import { translucent } from './theme';

const MOST_BARS = 30;
const MOST_UNSELECTED = 8;

/** Absent if nothing was selected, on all rows or in any refit. */
export function frequencyFigure(candidates: readonly Candidate[], refits: number): Figure | undefined {
  const [id, title] = ['frequency', 'Selection frequency'];
  const all = candidates
    .filter(({ status, frequency = 0 }) => status === 'selected' || frequency > 0)
    .map(({ name, status, frequency = 0 }) => ({ name, frequency, selected: status === 'selected' }))
    .sort((a, b) => b.frequency - a.frequency || Number(b.selected) - Number(a.selected));
  if (all.length === 0) return undefined;
  const others = new Set(all.filter(({ selected }) => !selected).slice(0, MOST_UNSELECTED));
  const bars = all.filter((bar) => bar.selected || others.has(bar)).slice(0, MOST_BARS);
  const omitted = all.length - bars.length;
  const rest = omitted > 0 ? ` Not shown: ${formatCount(omitted)} more, none chosen more often.` : '';

  return {
    id,
    title,
    caption: `How often each variable was selected when the whole analysis was repeated on ${refits} subsets of the rows.${rest}`,
    alt: `Bar chart of selection frequency: ${listOf(
      bars.map(({ name, frequency }) => `${name} ${formatPercent(frequency)}`),
      10,
    )}.`,
    data: {
      id,
      title,
      columns: [...textColumns('Variable', 'Selected on all rows'), ...numberColumns('Share of refits')],
      rows: all.map(({ name, selected, frequency }) => [
        name,
        selected ? 'yes' : 'no',
        numberCell(frequency, formatPercent),
      ]),
    },
    height: perLine(bars.length),
    config(theme) {
      const series = (label: string, selected: boolean, backgroundColor: string) => ({
        label,
        backgroundColor,
        pointStyle: 'rect',
        grouped: false,
        barThickness: theme.fontSize,
        data: bars.flatMap((bar, y) => (bar.selected === selected ? { x: bar.frequency, y } : [])),
      });
      const names = bars.map(({ name }) => name);
      return anyChart({
        type: 'bar',
        data: {
          datasets: [
            series('Selected on all rows', true, theme.accent),
            series('Not selected', false, translucent(theme.neutral, 0.45)),
          ].filter(({ data }) => data.length > 0),
        } as never,
        options: {
          ...frameOptions<'bar'>(theme, {
            legend: true,
            tooltip: ({ raw }) => {
              const { name, frequency } = bars[(raw as { y: number }).y];
              return [name, `Selected in ${Math.round(frequency * refits)} of ${refits} refits`];
            },
          }),
          indexAxis: 'y',
          interaction: { mode: 'nearest', axis: 'y', intersect: false },
          scales: {
            x: numberAxis(theme, 'Share of refits', { min: 0, max: 1, percent: true }),
            y: { ...namesAxis(theme, '', names), reverse: true },
          },
        },
      });
    },
  };
}
