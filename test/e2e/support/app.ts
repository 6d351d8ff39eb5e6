import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, type ElectronApplication, type Page } from 'playwright-core';
import { ROOT } from '../../../scripts/build/root';
import { sandboxSwitches } from '../../../scripts/electron';
import type { AppState, Arguments, Reply, Value, WindowChannel } from '../../../src-main/app/contract';
import { takeOverDialogs, type Dialogs } from './dialogs';

export interface LaunchOptions {
  /** The `folder` of an earlier app, to start again with its user data. */
  readonly folder?: string;
  /** Further arguments, such as a file to open. */
  readonly args?: readonly string[];
  /** Makes file permissions bind the app even when the tests run as root. */
  readonly obeysPermissions?: boolean;
}

export interface App extends Dialogs {
  readonly electron: ElectronApplication;
  readonly page: Page;
  /** A scratch folder for the test's files. The app's user data is in `user-data` under it. */
  readonly folder: string;
  /** Uncaught errors and console errors of the window. */
  readonly errors: string[];
  /** Calls a channel as the window would. */
  invoke<Name extends WindowChannel>(name: Name, ...payload: Arguments<Name>): Promise<Reply<Value<Name>>>;
  /** The same, but throws a failure. */
  call<Name extends WindowChannel>(name: Name, ...payload: Arguments<Name>): Promise<Value<Name>>;
  state(): Promise<AppState>;
  /** Opens a table or a project through the Open dialog. */
  open(path: string): Promise<void>;
  /** Drags a real file to a point of the window and drops it. */
  drop(path: string, at?: { x: number; y: number }): Promise<void>;
  /** Clicks a native menu item by its id. Keys that Playwright presses do not reach the native menu. */
  menu(id: string): Promise<void>;
  /** Sets the size of the window's content. */
  resize(width: number, height: number): Promise<void>;
  /** Ends the app at once, as a power cut would. Its folder stays. */
  kill(): Promise<void>;
  /** Ends the app without a prompt, and deletes its folder. */
  close(): Promise<void>;
}

export const appArguments = (folder: string) => [
  ...sandboxSwitches(),
  '--disable-gpu',
  `--user-data-dir=${join(folder, 'user-data')}`,
  ROOT,
];

function executable(folder: string, { obeysPermissions }: LaunchOptions) {
  if (!obeysPermissions || process.getuid?.() !== 0) return process.env.NVSD_TEST_ELECTRON;
  const script =
    '#!/bin/sh\nexec setpriv --bounding-set=-dac_override --inh-caps=-dac_override "$NVSD_TEST_ELECTRON" "$@"\n';
  writeFileSync(join(folder, 'electron'), script, { mode: 0o755 });
  return join(folder, 'electron');
}

/** Starts the built app (`npm run build -- app`) in real Electron. */
export async function launchApp(options: LaunchOptions = {}): Promise<App> {
  const folder = options.folder ?? realpathSync(mkdtempSync(join(tmpdir(), 'nvsd-e2e-')));
  const electron = await _electron.launch({
    executablePath: executable(folder, options),
    args: [...appArguments(folder), ...(options.args ?? [])],
    colorScheme: null,
    timeout: 120_000,
  });
  const child = electron.process();
  const exited = new Promise((resolve) => child.once('exit', resolve));
  const page = await electron.firstWindow({ timeout: 120_000 });
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  await page.waitForURL(/^app:/);
  const dialogs = await takeOverDialogs(electron);

  const app: App = {
    ...dialogs,
    electron,
    page,
    folder,
    errors,
    invoke: (name, payload?) =>
      page.evaluate(([name, payload]) => Reflect.get(window, 'nvsd').invoke(name, payload), [name, payload]),
    async call(name, ...payload) {
      const reply = await app.invoke(name, ...payload);
      if (!reply.ok) throw new Error(`${name} failed (${reply.error.kind}): ${reply.error.message}`);
      return reply.value;
    },
    state: () => app.call('app:state'),
    async open(path) {
      await app.answerOpen(path);
      await app.call('open:dialog');
    },
    async drop(path, at = { x: 500, y: 300 }) {
      const session = await page.context().newCDPSession(page);
      const data = { items: [], files: [path], dragOperationsMask: 1 };
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
        await session.send('Input.dispatchDragEvent', { type, data, ...at });
      await session.detach();
    },
    menu: (id) =>
      electron.evaluate(({ Menu }, id) => {
        const item = Menu.getApplicationMenu()?.getMenuItemById(id);
        if (!item?.enabled) throw new Error(`The menu has no enabled item "${id}".`);
        item.click();
      }, id),
    async resize(width, height) {
      await electron.evaluate(
        ({ BrowserWindow }, [width, height]) =>
          BrowserWindow.getAllWindows()[0].setContentSize(width, height),
        [width, height],
      );
      await page.waitForFunction((width) => Math.abs(innerWidth * devicePixelRatio - width) < 3, width);
    },
    async kill() {
      if (child.exitCode === null && child.signalCode === null) {
        // Playwright makes the app the leader of a process group, so this takes its utility processes too.
        if (process.platform === 'win32') child.kill();
        else process.kill(-Number(child.pid), 'SIGKILL');
      }
      await exited;
    },
    async close() {
      await app.kill();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
  return app;
}
