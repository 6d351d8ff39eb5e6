// The performance for each class, or at each cut between grades.
import type { OutcomeDescription } from '../analysis/result';
import type { Performance } from '../validation/performance';
import { type DataTable, numberCell, numberColumns, textColumns } from './data-table';
import { formatCount, formatFixed, formatInterval, formatPercent } from './format';
import { viewOf } from './outcomes/views';
import { type Sample, SAMPLES } from './performance';

const twoPlaces = (value: number) => formatFixed(value, 2);

/** None where the outcome has no such parts. */
export function classTables(
  outcome: OutcomeDescription,
  performance: Performance,
  sample: Sample,
): DataTable[] {
  const { parts } = viewOf(outcome).checks(outcome);
  const { byClass, confusion } = performance;
  if (!parts || !byClass) return [];
  const { prefix, where } = SAMPLES[sample];
  const byPart: DataTable = {
    id: `${prefix}by-${parts.noun}`,
    title: `Performance for each ${parts.noun} ${where}`,
    columns: [
      ...textColumns(outcome.name),
      ...numberColumns('Observed', 'Mean predicted', 'AUC', '95% interval', 'Calibration slope'),
    ],
    rows: byClass.map(({ auc, calibration }, k) => [
      parts.names[k],
      numberCell(calibration.meanObserved, formatPercent),
      numberCell(calibration.meanPredicted, formatPercent),
      numberCell(auc?.estimate, twoPlaces),
      auc && formatInterval(auc, twoPlaces),
      numberCell(calibration.slope, twoPlaces),
    ]),
    note: `${parts.note} An AUC of 0.5 is chance; a calibration slope of 1 is ideal.`,
  };
  if (!confusion) return [byPart];
  const rounded = sample === 'validation' ? ' Counts are means over the repeats, rounded.' : '';
  return [
    byPart,
    {
      id: `${prefix}confusion`,
      title: `Observed against likeliest category ${where}`,
      columns: [...textColumns('Observed'), ...numberColumns(...parts.names, 'Right')],
      rows: confusion.map((counts, k) => {
        const rows = counts.reduce((total, count) => total + count, 0);
        return [
          parts.names[k],
          ...counts.map((count) => numberCell(count, formatCount)),
          numberCell(rows > 0 ? counts[k] / rows : undefined, formatPercent),
        ];
      }),
      note: `Each line holds the rows of one category, by the category that the model thought likeliest.${rounded}`,
    },
  ];
}
