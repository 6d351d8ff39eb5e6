// `--self-test=FOLDER` checks an installed app from its window to every export. A test driver cannot: the fuses of a
// package keep debuggers out.
import { app } from 'electron';
import { mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { exportSettingsSchema, FORMATS, SINGLE_FILE_FORMATS } from '../../src-core/report/export-settings';
import { toFailure } from '../jobs/failure';
import { exportReportTo } from './actions/exporting';
import { openExample } from './actions/opening';
import { analyse } from './actions/running';
import { leave } from './actions/saving';
import type { Session } from './session';

const TIME_LIMIT_MS = 180_000;

async function check(started: Promise<Session>, out: string): Promise<string> {
  const session = await started;
  await openExample(session, 'diabetes');
  const { runId } = await analyse(session);
  const { found } = session.current.run(runId);
  if (found === 0) throw new Error('The example gave no variable.');
  for (const format of FORMATS) {
    const path = SINGLE_FILE_FORMATS.some((single) => single === format)
      ? join(out, `report.${format}`)
      : out;
    await exportReportTo(session, { runId, format, ...exportSettingsSchema.parse({}) }, path);
  }
  await leave(session);
  return `Self-test passed on Electron ${process.versions.electron}: ${found} variables selected, reports in ${out}`;
}

/** If the flag is given, sets the user's own preferences and workspaces aside, and gives the test to run. */
export function prepareSelfTest(): ((started: Promise<Session>) => Promise<void>) | undefined {
  if (!app.commandLine.hasSwitch('self-test')) return undefined;
  const out = resolve(app.commandLine.getSwitchValue('self-test') || 'nvsd-self-test');
  const folder = mkdtempSync(join(app.getPath('temp'), 'nvsd-self-test-'));
  app.setPath('userData', folder);

  const end = (status: number, message: string) => {
    (status === 0 ? console.log : console.error)(message);
    try {
      rmSync(folder, { recursive: true, force: true });
    } catch {
      // On Windows, Chromium keeps some of its files open until the end.
    }
    app.exit(status);
  };
  setTimeout(() => end(1, 'Self-test failed: it did not finish in three minutes.'), TIME_LIMIT_MS);
  return (started) =>
    check(started, out).then(
      (message) => end(0, message),
      (error: unknown) => end(1, `Self-test failed: ${toFailure(error).message}`),
    );
}
