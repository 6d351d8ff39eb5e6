import { comparisonFigures } from '../../../src-core/figures/comparison';
import type { Figure } from '../../../src-core/figures/figure';
import { modulesFigure } from '../../../src-core/modules/figures/figures';
import { planningFigure } from '../../../src-core/figures/planning';
import { allRunFigures } from '../../../src-core/figures/run';
import { analysisReport } from '../../../src-core/report/analysis-report';
import { figuresOf, type ReportDocument } from '../../../src-core/report/document';
import type { ExportSettings, Format } from '../../../src-core/report/export-settings';
import { modulesReport } from '../../../src-core/modules/report/report';
import type { PlanningResult } from '../../../src-core/study/planning';
import { InputError } from '../../../src-core/work/errors';
import { exportFigure, exportRows, exportToFile, exportToFolder } from '../../export/export';
import { partsInFolder } from '../../projects/parts';
import type { ReportDetails } from '../../projects/project';
import { loadRun } from '../../projects/runs';
import { storedTable } from '../stored-table';
import type { RunAddress } from './project';

type Run = Awaited<ReturnType<typeof loadRun>>;

interface Target {
  /** The main process has made sure that it is none of the input files. */
  readonly path: string;
  readonly settings: Partial<ExportSettings>;
}

const load = ({ folder, run }: RunAddress) => loadRun(partsInFolder(folder), run);

function reportOf(run: Run, details?: ReportDetails): ReportDocument {
  return run.kind === 'analysis'
    ? analysisReport({ ...run, ...details })
    : modulesReport({ ...run, ...details });
}

export async function exportReport(input: RunAddress & Target & { details: ReportDetails; format: Format }) {
  const { format, path, settings } = input;
  const report = reportOf(await load(input), input.details);
  if (format === 'csv' || format === 'svg' || format === 'png')
    await exportToFolder(report, [format], path, settings);
  else await exportToFile(report, format, path, settings);
}

export async function exportRunRows(input: RunAddress & { path: string }) {
  const { kind, result } = await load(input);
  if (kind !== 'analysis') throw new InputError('A search for modules has no rows to export.');
  const table = await storedTable({ folder: input.folder, data: input.run.data });
  await exportRows(result, input.path, { table });
}

function findFigure(run: Run, id: string): Figure | undefined {
  const among = (figures: readonly Figure[]) => figures.find((figure) => figure.id === id);
  const onScreen =
    run.kind === 'modules'
      ? modulesFigure(run.result, id)
      : among([...allRunFigures(run.result), ...(run.comparison ? comparisonFigures(run.comparison) : [])]);
  return onScreen ?? among(figuresOf(reportOf(run)).map(({ figure }) => figure));
}

export async function exportOneFigure(
  input: Target & { of: RunAddress | { planning: PlanningResult }; figureId: string; format: 'svg' | 'png' },
) {
  const { of, figureId, format, path, settings } = input;
  const figure = 'planning' in of ? planningFigure(of.planning) : findFigure(await load(of), figureId);
  if (!figure) throw new InputError('This figure cannot be saved to a file. Copy it instead.');
  await exportFigure(figure, format, path, settings);
}
