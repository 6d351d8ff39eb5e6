import { planningFigure } from '../../../src-core/figures/planning';
import type { ExportSettings, Format } from '../../../src-core/report/export-settings';
import { figureOf, kindOf, reportOf } from '../../../src-core/runs/registry';
import type { PlanningResult } from '../../../src-core/study/planning';
import { InputError } from '../../../src-core/work/errors';
import { exportFigure, exportRows, exportToFile, exportToFolder } from '../../export/export';
import { partsInFolder } from '../../projects/parts';
import type { ReportDetails } from '../../projects/project';
import { loadRun } from '../../projects/runs';
import { storedTable } from '../stored-table';
import type { RunAddress } from './project';

interface Target {
  /** The main process has made sure that it is none of the input files. */
  readonly path: string;
  readonly settings: Partial<ExportSettings>;
}

const load = ({ folder, run }: RunAddress) => loadRun(partsInFolder(folder), run);

export async function exportReport(input: RunAddress & Target & { details: ReportDetails; format: Format }) {
  const { format, path, settings } = input;
  const report = reportOf(await load(input), input.details);
  if (format === 'csv' || format === 'svg' || format === 'png')
    await exportToFolder(report, [format], path, settings);
  else await exportToFile(report, format, path, settings);
}

export async function exportRunRows(input: RunAddress & { path: string }) {
  const run = await load(input);
  if (run.kind !== 'analysis')
    throw new InputError(`This run is ${kindOf(run).description}, which has no rows to export.`);
  const table = await storedTable({ folder: input.folder, data: input.run.data });
  await exportRows(run.result, input.path, { table });
}

export async function exportOneFigure(
  input: Target & { of: RunAddress | { planning: PlanningResult }; figureId: string; format: 'svg' | 'png' },
) {
  const { of, figureId, format, path, settings } = input;
  const figure = 'planning' in of ? planningFigure(of.planning) : figureOf(await load(of), figureId);
  if (!figure) throw new InputError('This figure cannot be saved to a file. Copy it instead.');
  await exportFigure(figure, format, path, settings);
}
