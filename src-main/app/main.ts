// The entry of the main process.
import { app, dialog, nativeTheme, powerSaveBlocker } from 'electron';
import { watchFile } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { VERSION } from '../../src-core/version';
import { assetPath, builtPath } from '../assets';
import { toFailure, traceOf } from '../jobs/failure';
import { Workspace } from '../projects/workspace';
import { openPath } from './actions/opening';
import { confirmLeaving, leave } from './actions/saving';
import { createHandlers } from './handlers';
import { serve } from './ipc';
import { log } from './log';
import { installMenu } from './menu';
import { stayOffline } from './offline';
import { registerScheme, servePages } from './pages';
import { Preferences } from './preferences';
import { prepareSelfTest } from './self-test';
import { Session, workspacesRoot } from './session';
import { createWindow, loadPage } from './window';

/** The file that the system passed on a double-click. Run from a checkout, the first argument is the app itself. */
function fileArgument(): string | undefined {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  const file = words.at(process.defaultApp ? 1 : 0);
  return file?.startsWith('file://') ? fileURLToPath(file) : file && resolve(file);
}

function showStateOnWindow(session: Session): void {
  const { window } = session;
  let awake: number | undefined;
  session.listeners.push(({ project, job }) => {
    const mark = project?.dirty && process.platform !== 'darwin' ? ' •' : '';
    window.setTitle(project ? `${project.name}${mark} – NVSD` : 'NVSD');
    window.setDocumentEdited(project?.dirty ?? false);
    if (job) awake ??= powerSaveBlocker.start('prevent-app-suspension');
    else if (awake !== undefined) awake = void powerSaveBlocker.stop(awake);
  });
}

function quitOnClosing(session: Session): void {
  let closing = false;
  session.window.on('close', (event) => {
    event.preventDefault();
    if (closing) return;
    closing = true;
    session.busy?.cancel?.();
    const closed = session.inTurn(async () => {
      await confirmLeaving(session);
      session.lanes.table.stop();
      await Promise.all([leave(session), session.preferences.written]);
      session.window.destroy();
      app.quit();
    });
    session.unasked(closed.finally(() => (closing = false)));
  });
}

/** Gives the session once its window listens. */
async function start(): Promise<Session> {
  await app.whenReady();
  servePages();
  app.setAboutPanelOptions({
    applicationName: 'NVSD',
    applicationVersion: VERSION,
    copyright: 'Free software under the MIT licence.',
    iconPath: assetPath('icons/128x128.png'),
  });
  const preferences = new Preferences(join(app.getPath('userData'), 'preferences.json'));
  nativeTheme.themeSource = preferences.values.theme;
  const abandoned = await Workspace.findAbandoned(workspacesRoot());
  const window = createWindow(preferences);
  const session = new Session(window, preferences, abandoned);
  showStateOnWindow(session);
  quitOnClosing(session);
  if (!app.isPackaged && process.env.NVSD_RELOAD)
    watchFile(builtPath('.stamps/renderer.json'), { interval: 200 }, () => loadPage(window));

  return new Promise((listening) => {
    const handlers = createHandlers(session, () => listening(session));
    serve(window.webContents, handlers);
    installMenu(session, handlers);
    session.changed();
    loadPage(window);
  });
}

// Electron's own answer to an uncaught error is a box of stack frames.
process.on('uncaughtException', (error) => log(`Uncaught: ${traceOf(error)}`));
process.on('unhandledRejection', (error) => log(`Unhandled: ${traceOf(error)}`));

// Working copies hold patient data, which must not travel with a roaming Windows profile.
const { LOCALAPPDATA } = process.env;
if (process.platform === 'win32' && LOCALAPPDATA && !app.commandLine.hasSwitch('user-data-dir'))
  app.setPath('userData', join(LOCALAPPDATA, 'NVSD'));

const selfTest = prepareSelfTest();
const file = fileArgument();

if (app.requestSingleInstanceLock({ file })) {
  registerScheme();
  stayOffline();
  const started = start();
  const show = async (path: unknown) => {
    const session = await started;
    if (session.window.isMinimized()) session.window.restore();
    session.window.focus();
    if (typeof path === 'string') session.unasked(openPath(session, path));
  };

  app.on('second-instance', (_event, _words, _folder, data) =>
    show((data as { file?: unknown } | null)?.file),
  );
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void show(path);
  });
  started.catch((error: unknown) => {
    log(`The app did not start: ${traceOf(error)}`);
    if (!selfTest) dialog.showErrorBox('NVSD could not start', toFailure(error).message);
    app.exit(1);
  });
  if (selfTest) void selfTest(started);
  else if (file) void show(file);
} else {
  app.quit();
}
