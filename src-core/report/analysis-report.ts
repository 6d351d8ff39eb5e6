import { settingsToArguments } from '../analysis/flags';
import type { AnalysisResult } from '../analysis/result';
import { outcomeSubject } from '../figures/outcomes/views';
import { runFigures } from '../figures/run';
import { labelled, withLabels } from '../steps/labels';
import type { Comparison } from '../study/compare/comparison';
import { noticesGroupedBy } from '../table/columns/records';
import type { Notice } from '../table/table';
import { candidatesAppendix } from './candidates';
import { numbersSupplement } from './characteristics';
import { commandWords } from './command-line';
import { comparisonSection, comparisonSupplements } from './comparison';
import { courseSection } from './course';
import { decisionsSupplement, patientsSection, preparationSection } from './data';
import { type Block, notesSection, numbered, type ReportDetails, type ReportDocument } from './document';
import {
  cautionsSection,
  effectsSection,
  standInsSupplement,
  summarySection,
  variablesSection,
} from './findings';
import { decisionsSection, sitesSection, thresholdsSupplements } from './further-checks';
import { interactionsSection, possibleSection } from './further-findings';
import { methodsSection } from './methods';
import { modelSection, modelSupplements } from './model';
import { performanceSection, performanceSupplement } from './performance';
import type { Provenance } from './provenance';
import { repeatingSection } from './repeating';
import { searchSection } from './search';
import type { SectionName } from './sections';
import { labelsSupplement, stepArguments } from './steps';

export interface ReportInput extends ReportDetails {
  readonly result: AnalysisResult;
  /** Those of the table that was analysed. */
  readonly notices: readonly Notice[];
  readonly provenance: Provenance;
  readonly comparison?: Comparison;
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
  leaveOut = [],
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
  const candidates = candidatesAppendix(result);
  const chosen = (name: SectionName, blocks: Block[]) => (leaveOut.includes(name) ? [] : blocks);
  return {
    title: title?.trim() || `Variables related to ${outcomeSubject(result)}`,
    author: author?.trim() || undefined,
    subtitle: `${provenance.data.name} · NVSD ${version} · ${method}`,
    blocks: numbered([
      ...summarySection(result),
      ...cautionsSection(result, provenance, notices),
      ...notesSection(notes),
      ...chosen('patients', patientsSection(result)),
      ...chosen('effects', effectsSection(result, figures)),
      ...chosen('curves', [
        ...variablesSection(result, figures),
        ...interactionsSection(result, figures),
        ...courseSection(result, figures),
        ...possibleSection(result, figures),
      ]),
      ...chosen('performance', performanceSection(result, figures)),
      ...chosen('performance', [...decisionsSection(result, figures), ...sitesSection(result, figures)]),
      ...(comparison ? comparisonSection(comparison) : []),
      ...chosen('methods', methodsSection(result)),
      ...chosen('model', modelSection(result)),
      ...chosen('candidates', candidates.blocks),
      ...chosen('preparation', preparationSection(result, notices)),
      ...chosen('search', searchSection(result, figures)),
      ...chosen('repeating', repeatingSection({ version, seed: settings.seed, provenance, words })),
    ]),
    supplements: [
      ...performanceSupplement(result),
      ...thresholdsSupplements(result),
      ...numbersSupplement(result),
      ...modelSupplements(result),
      ...candidates.supplements,
      ...standInsSupplement(result),
      ...(comparison ? comparisonSupplements(comparison) : []),
      decisionsSupplement(result, notices),
      ...labelsSupplement(named),
    ],
  };
}
