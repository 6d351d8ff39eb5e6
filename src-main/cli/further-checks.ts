import type { AnalysisResult } from '../../src-core/analysis/result';
import { cellText, type DataTable } from '../../src-core/figures/data-table';
import { benefitSentence, decisionSamples, thresholdsTable } from '../../src-core/figures/decisions';
import { viewOf } from '../../src-core/figures/outcomes/views';
import { sitesFinding, sitesTable } from '../../src-core/figures/sites';
import { alignColumns, wrap } from './output';

const INDENT = '  ';

function describe({ title, columns, rows, note = '' }: DataTable, finding: string): string {
  const cells = [columns.map(({ heading }) => heading), ...rows.map((row) => row.map(cellText))];
  const numeric = columns.flatMap((column, j) => (column.numeric ? j : []));
  const table = alignColumns(cells, numeric).map((line) => INDENT + line);
  return [title, wrap(finding, INDENT), '', ...table, '', wrap(note, INDENT)].join('\n');
}

/** The parts of a run's summary that `--threshold` and `--site` add. */
export function describeFurtherChecks(result: AnalysisResult): string[] {
  const { outcome, sites } = result;
  const { events } = viewOf(outcome).checks(outcome);
  const unmet = result.settings.threshold !== undefined && decisionSamples(result).length === 0;
  return [
    ...(unmet
      ? [
          wrap(
            'There are no figures at the threshold. They need a model with a variable, and the validation or test rows with and without the event.',
          ),
        ]
      : []),
    ...decisionSamples(result)
      .filter(({ decisions }) => decisions.chosen)
      .map(({ sample, decisions }) =>
        describe(thresholdsTable(decisions, sample, events), benefitSentence(decisions)),
      ),
    ...(sites ? [describe(sitesTable(result, sites), sitesFinding(result, sites))] : []),
  ];
}
