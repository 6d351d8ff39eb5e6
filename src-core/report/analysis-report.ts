import { settingsToArguments } from '../analysis/flags';
import type { AnalysisResult } from '../analysis/result';
import { runFigures } from '../figures/run';
import { labelled, withLabels } from '../steps/labels';
import type { Comparison } from '../study/compare/comparison';
import { noticesGroupedBy } from '../table/columns/records';
import type { Notice } from '../table/table';
import { commandWords } from './command-line';
import { comparisonSection, comparisonSupplements } from './comparison';
import { dataSection, decisionsSupplement } from './data';
import { notesSection, numbered, type ReportDetails, type ReportDocument } from './document';
import { cautionsSection, standInsSupplement, summarySection, variablesSection } from './findings';
import { methodsSection } from './methods';
import { performanceSection, performanceSupplement } from './performance';
import type { Provenance } from './provenance';
import { repeatingSection } from './repeating';
import { searchSection } from './search';
import { labelsSupplement, stepArguments } from './steps';

export interface ReportInput extends ReportDetails {
  readonly result: AnalysisResult;
  /** Those of the table that was analysed. */
  readonly notices: readonly Notice[];
  readonly provenance: Provenance;
  readonly comparison?: Comparison;
}

function defaultTitle({ outcome }: Pick<AnalysisResult, 'outcome'>): string {
  return `Variables related to ${outcome.name}`;
}

/** The report of a run. It holds no date, so the same run always gives the same report. */
export function analysisReport({
  result: named,
  notices: allNotices,
  provenance,
  comparison: compared,
  title,
  author,
  notes,
}: ReportInput): ReportDocument {
  const { version, settings, labels } = named;
  const [result, comparison] = [labelled(named), withLabels(compared, labels)];
  const notices = withLabels(noticesGroupedBy(settings.group, allNotices), labels);
  const figures = runFigures(result);
  const method =
    settings.method === 'refined'
      ? 'refined method (NVSD’s extension of Yu, 2018)'
      : 'published method (Yu, 2018)';
  const words = commandWords('run', provenance, [
    ...settingsToArguments(settings),
    ...stepArguments(named),
    ...(comparison ? ['--compare'] : []),
  ]);
  return {
    title: title?.trim() || defaultTitle(result),
    author: author?.trim() || undefined,
    subtitle: `${provenance.data.name} · NVSD ${version} · ${method}`,
    blocks: numbered([
      ...summarySection(result),
      ...cautionsSection(result, provenance, notices),
      ...notesSection(notes),
      ...variablesSection(result, figures),
      ...performanceSection(result, figures),
      ...(comparison ? comparisonSection(comparison) : []),
      ...dataSection(result, notices),
      ...searchSection(result, figures),
      ...methodsSection(result),
      ...repeatingSection({ version, seed: settings.seed, provenance, words }),
    ]),
    supplements: [
      ...performanceSupplement(result),
      ...standInsSupplement(result),
      ...(comparison ? comparisonSupplements(comparison) : []),
      decisionsSupplement(result, notices),
      ...labelsSupplement(named),
    ],
  };
}
