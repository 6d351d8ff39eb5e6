import type { AnalysisResult, Validation } from '../analysis/result';
import { type Cell, type DataTable, numberCell, numberColumns, textColumns } from '../figures/data-table';
import type { Figure } from '../figures/figure';
import {
  countOf,
  formatCount,
  formatFixed,
  formatInterval,
  formatNumber,
  formatPercent,
} from '../figures/format';
import { formatMetric, metricLines } from '../figures/metrics';
import type { RunFigures } from '../figures/run';
import type { Performance } from '../validation/performance';
import { type Block, figureBlock, heading, paragraph, tableBlock } from './document';

const TEST_TABLE = 'test-performance';

/** With a rare event, a model that knows nothing has a low error rate and Brier score too. */
function eventRateNote({ calibration }: Performance): string | undefined {
  if (!calibration) return undefined;
  const { meanObserved: rate, meanPredicted } = calibration;
  return `The event occurred in ${formatPercent(rate, 1)} of these rows, and the mean predicted probability was ${formatPercent(meanPredicted, 1)}. Predicting the observed rate for every row would give a Brier score of ${formatMetric('brier', rate * (1 - rate))} and an error rate of ${formatMetric('errorRate', Math.min(rate, 1 - rate))}.`;
}

/** Another site or assay can shift every value, which lowers R² without saying why. */
function shiftNote({ meanError }: Performance): string | undefined {
  if (!meanError) return undefined;
  return `On average, the predictions were ${formatNumber(Math.abs(meanError))} ${meanError > 0 ? 'above' : 'below'} the observed values. R² and RMSE count this shift as error.`;
}

function performanceTable(
  id: string,
  title: string,
  performance: Performance,
  baseline?: Performance,
): DataTable {
  const alone = baseline && metricLines(baseline);
  const baselineCell = (label: string): Cell[] => {
    const found = alone?.find((line) => line.label === label);
    return alone ? [found && (found.interval ? `${found.text} (${found.interval})` : found.text)] : [];
  };
  const rows = metricLines(performance).map(({ label, text, value, interval, meaning }): Cell[] => [
    label,
    { text, value },
    interval,
    ...baselineCell(label),
    meaning,
  ]);
  const slope = performance.calibration?.slope;
  if (slope !== undefined) {
    const label = 'Calibration slope';
    const estimate = numberCell(slope, (value) => formatFixed(value, 2));
    rows.push([
      label,
      estimate,
      undefined,
      ...baselineCell(label),
      '1 is ideal; below 1, the probabilities are too extreme',
    ]);
  }
  return {
    id,
    title,
    columns: [
      ...textColumns('Measure'),
      ...numberColumns('Estimate', '95% interval', ...(alone ? ['Adjustment variables alone'] : [])),
      ...textColumns('Meaning'),
    ],
    rows,
    note: eventRateNote(performance) ?? (id === TEST_TABLE ? shiftNote(performance) : undefined),
  };
}

const halves = (...figures: (Figure | undefined)[]) =>
  figures.flatMap((figure) => (figure ? figureBlock(figure, true) : []));

function refitsSentence({ folds, repeats, sizes }: Validation): string {
  const count =
    sizes.high === 0
      ? 'None of them selected a variable.'
      : sizes.low === sizes.high
        ? `Each selected ${countOf(sizes.low, 'variable')}.`
        : `They selected from ${formatInterval(sizes, formatCount)} variables.`;
  return `The whole analysis, selection included, was refitted ${folds * repeats} times, each time without a part of the rows, and scored on the rows left out. ${count}`;
}

export function performanceSection({ validation, test }: AnalysisResult, figures: RunFigures): Block[] {
  const { predicted, roc, calibration, size, frequency, testRoc, testCalibration } = figures;
  const blocks: Block[] = [];
  if (validation) {
    blocks.push(
      paragraph(refitsSentence(validation)),
      tableBlock(
        performanceTable('performance', 'Cross-validated performance', validation, validation.covariatesOnly),
      ),
    );
  }
  const plots = halves(predicted, roc, calibration, size);
  // The bars take what is left of a row, or a row of their own.
  blocks.push(...plots, ...(frequency ? [figureBlock(frequency, plots.length % 2 === 1)] : []));
  if (test) {
    blocks.push(
      tableBlock(
        performanceTable(
          TEST_TABLE,
          `Performance of the final model in a separate table of ${countOf(test.rows, 'row')}`,
          test,
        ),
      ),
      ...halves(testRoc, testCalibration),
    );
  }
  return blocks.length > 0
    ? [heading(validation ? 'Prediction and stability' : 'Prediction'), ...blocks]
    : [];
}

/** The limits of each interval as numbers, which the pages print as one piece of text. */
export function performanceSupplement({ validation, test }: AnalysisResult): DataTable[] {
  const samples = {
    'Cross-validation': validation,
    'Cross-validation, adjustment variables alone': validation?.covariatesOnly,
    'Separate table': test,
  };
  const rows = Object.entries(samples).flatMap(([sample, performance]) =>
    performance
      ? metricLines(performance).map(({ name, label, value }) => {
          const interval = performance.intervals[name];
          return [sample, label, performance.rows, value, interval?.low, interval?.high];
        })
      : [],
  );
  const columns = [
    ...textColumns('Measured in', 'Measure'),
    ...numberColumns('Rows', 'Estimate', '95% low', '95% high'),
  ];
  return rows.length > 0
    ? [{ id: 'performance-unrounded', title: 'Performance, unrounded', columns, rows }]
    : [];
}
