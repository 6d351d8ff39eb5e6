import type { AnalysisResult } from '../analysis/result';
import { neededColumns, usingModel } from '../analysis/rows';
import { comparisonFigures } from '../figures/comparison';
import { allRunFigures } from '../figures/run';
import { analysisReport } from '../report/analysis-report';
import { labelled, withLabels } from '../steps/labels';
import type { Comparison } from '../study/compare/comparison';
import type { RunKind } from './kind';

export interface AnalysisRun {
  readonly result: AnalysisResult;
  readonly comparison?: Comparison;
}

export const analysis: RunKind<AnalysisRun> = {
  name: 'Run',
  description: 'an analysis',
  finding: 'variable',
  hasModel: true,
  showsSteps: true,
  found: ({ result }) => result.selected.length,
  modelColumns: ({ result }) => neededColumns(usingModel(result, result.fullFit && 'full')),
  report: analysisReport,
  figure: ({ result, comparison }, id) =>
    [
      ...allRunFigures(labelled(result)),
      ...(comparison ? comparisonFigures(withLabels(comparison, result.labels)) : []),
    ].find((figure) => figure.id === id),
};
