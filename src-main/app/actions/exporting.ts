import { basename } from 'node:path';
import { InputError } from '../../../src-core/work/errors';
import type { CheckedPayload } from '../contract';
import { chooseNewFolder, chooseTarget } from '../dialogs';
import type { Session } from '../session';
import type { Saved } from '../views';

const FORMAT_NAMES = {
  pdf: 'PDF document',
  docx: 'Word document',
  html: 'Web page',
  xlsx: 'Excel workbook',
  csv: 'CSV file',
  svg: 'SVG image',
  png: 'PNG image',
};

export const filterFor = (format: keyof typeof FORMAT_NAMES) => ({
  name: FORMAT_NAMES[format],
  extensions: [format],
});

/** Shows the writing as under way, and remembers where it went. */
export async function write(session: Session, path: string, work: () => Promise<unknown>): Promise<Saved> {
  const name = basename(path);
  await session.inTurn(() => session.whileBusy(`Writing ${name}`, work));
  session.lastWritten = path;
  return { name };
}

function stem(session: Session, runId: string): string {
  const open = session.current;
  return `${open.name.slice(0, 30)} ${open.run(runId).name.slice(0, 20)}`;
}

/** `path` is a file, or for a format of many files the folder to make. */
export function exportReportTo(session: Session, request: CheckedPayload<'report:export'>, path: string) {
  const { runId, format, ...settings } = request;
  const open = session.current;
  const input = { ...open.locate(runId), details: open.project.report, format, settings, path };
  return write(session, path, () => session.lanes.files.call('exportReport', input));
}

export async function exportReport(
  session: Session,
  request: CheckedPayload<'report:export'>,
): Promise<Saved> {
  const { runId, format } = request;
  const name = stem(session, runId);
  const path =
    format === 'csv' || format === 'svg' || format === 'png'
      ? await chooseNewFolder(session, 'Choose where the new folder goes', `${name} ${format.toUpperCase()}`)
      : await chooseTarget(session, 'Export the report', name, filterFor(format));
  return exportReportTo(session, request, path);
}

export async function exportRows(session: Session, runId: string): Promise<Saved> {
  const address = session.current.locate(runId);
  const path = await chooseTarget(
    session,
    'Export the rows',
    `${stem(session, runId)} rows`,
    filterFor('csv'),
  );
  return write(session, path, () => session.lanes.files.call('exportRunRows', { ...address, path }));
}

export async function saveFigure(session: Session, request: CheckedPayload<'figure:save'>): Promise<Saved> {
  const { runId, figureId, format, ...settings } = request;
  const { planning } = session;
  const of = runId === undefined ? planning && { planning } : session.current.locate(runId);
  if (!of) throw new InputError('Plan a study first.');
  const path = await chooseTarget(session, 'Save the figure', figureId, filterFor(format));
  return write(session, path, () =>
    session.lanes.files.call('exportOneFigure', { of, figureId, format, settings, path }),
  );
}
