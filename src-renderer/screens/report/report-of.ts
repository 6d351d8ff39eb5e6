import { analysisReport } from '../../../src-core/report/analysis-report';
import type { ReportDocument } from '../../../src-core/report/document';
import { modulesReport } from '../../../src-core/modules/report/report';
import type { RunContent } from '../../../src-main/app/contract';
import type { ReportDetails } from '../../../src-main/projects/project';

export function reportOf(run: RunContent, details: ReportDetails): ReportDocument {
  return run.kind === 'analysis'
    ? analysisReport({ ...run, ...details })
    : modulesReport({ ...run, ...details });
}
