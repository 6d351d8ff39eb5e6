import type { AnalysisResult, OutcomeDescription, Validation } from '../analysis/result';
import { calibrationLines } from '../figures/calibration-lines';
import { classTables } from '../figures/class-tables';
import { type Cell, type DataTable, numberColumns, textColumns } from '../figures/data-table';
import { countOf, formatCount, formatInterval } from '../figures/format';
import { metricLines } from '../figures/metrics';
import { viewOf } from '../figures/outcomes/views';
import type { Sample } from '../figures/performance';
import type { RunFigures } from '../figures/run';
import type { Performance } from '../validation/performance';
import { type Block, figureBlock, halves, heading, paragraph, tableBlock } from './document';
import { fullModelTable } from './full-model';

function performanceTable(
  outcome: OutcomeDescription,
  { sample, title }: { sample: Sample; title: string },
  performance: Performance,
  baseline?: Performance,
): DataTable {
  const linesOf = (scored: Performance) => [
    ...metricLines(scored, viewOf(outcome).meanings?.(outcome)),
    ...calibrationLines(scored.calibration),
  ];
  const alone = baseline && linesOf(baseline);
  const baselineCell = (label: string): Cell[] => {
    const found = alone?.find((line) => line.label === label);
    return alone ? [found && (found.interval ? `${found.text} (${found.interval})` : found.text)] : [];
  };
  const rows = linesOf(performance).map(({ label, text, value, interval, meaning }): Cell[] => [
    label,
    { text, value },
    interval,
    ...baselineCell(label),
    meaning,
  ]);
  return {
    id: sample === 'test' ? 'test-performance' : 'performance',
    title,
    columns: [
      ...textColumns('Measure'),
      ...numberColumns('Estimate', '95% interval', ...(alone ? ['Adjustment variables alone'] : [])),
      ...textColumns('Meaning'),
    ],
    rows,
    note: viewOf(outcome).performanceNote(performance, sample),
  };
}

function refitsSentence({ folds, repeats, sizes }: Validation): string {
  const count =
    sizes.high === 0
      ? 'None of them selected a variable.'
      : sizes.low === sizes.high
        ? `Each selected ${countOf(sizes.low, 'variable')}.`
        : `They selected from ${formatInterval(sizes, formatCount)} variables.`;
  return `The whole analysis, selection included, was refitted ${folds * repeats} times, each time without a part of the rows, and scored on the rows left out. ${count}`;
}

export function performanceSection(result: AnalysisResult, figures: RunFigures): Block[] {
  const { outcome, validation, test } = result;
  const { predicted, roc, calibration, size, frequency, testRoc, testCalibration } = figures;
  const blocks: Block[] = [];
  if (validation) {
    blocks.push(
      paragraph(refitsSentence(validation)),
      tableBlock(
        performanceTable(
          outcome,
          { sample: 'validation', title: 'Cross-validated performance' },
          validation,
          validation.covariatesOnly,
        ),
      ),
      ...classTables(outcome, validation, 'validation').map(tableBlock),
    );
  }
  blocks.push(...[fullModelTable(result) ?? []].flat().map(tableBlock));
  const plots = halves(predicted, roc, calibration, figures.courseByRisk, size);
  // The bars take what is left of a row, or a row of their own.
  blocks.push(...plots, ...(frequency ? [figureBlock(frequency, plots.length % 2 === 1)] : []));
  if (test) {
    blocks.push(
      tableBlock(
        performanceTable(
          outcome,
          {
            sample: 'test',
            title: `Performance of the final model in a separate table of ${countOf(test.rows, 'row')}`,
          },
          test,
        ),
      ),
      ...classTables(outcome, test, 'test').map(tableBlock),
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
