// Finds an Electron to run the app with, and a display for it.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inRoot } from './build/root';

/** The version that scripts/electron-runtime provides. */
export const OLD_RUNTIME_VERSION = '25.1.1';

/** The flag by which a person asks for that runtime. */
export const OPT_IN = '--old-runtime';

/** The executable of the `electron` package, if it has been downloaded. */
export function installedElectron(): string | undefined {
  const pointer = inRoot('node_modules', 'electron', 'path.txt');
  if (!existsSync(pointer)) return undefined;
  const executable = inRoot('node_modules', 'electron', 'dist', readFileSync(pointer, 'utf8').trim());
  return existsSync(executable) ? executable : undefined;
}

/** Electron's installer heeds a proxy only when it is told to, and knows nothing of npm's. */
function proxyVariables(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const named = [env.https_proxy, env.HTTPS_PROXY, env.http_proxy, env.HTTP_PROXY].some(Boolean);
  if (named) return { ELECTRON_GET_USE_PROXY: 'true' };
  const proxy = env.npm_config_https_proxy || env.npm_config_proxy;
  return proxy ? { ELECTRON_GET_USE_PROXY: 'true', HTTP_PROXY: proxy, HTTPS_PROXY: proxy } : {};
}

/** Its progress, or the cause of its failure, goes to standard error. */
export function downloadElectron(): string | undefined {
  console.error('Downloading Electron, once. Behind a proxy set HTTPS_PROXY; for a mirror, ELECTRON_MIRROR.');
  const plainErrors = pathToFileURL(inRoot('scripts', 'plain-download-errors.js'));
  spawnSync(process.execPath, [`--import=${plainErrors}`, inRoot('node_modules', 'electron', 'install.js')], {
    env: { ...proxyVariables(process.env), ...process.env },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  return installedElectron();
}

/** Electron 25 from the npm registry, for Linux x64. It gets no security fixes: for tests, or when asked for. */
export function oldRuntime(): string {
  const folder = execFileSync('bash', [inRoot('scripts', 'electron-runtime')], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  return join(folder.trim(), 'electron');
}

/** Chromium refuses to start its sandbox as root. */
export const sandboxSwitches = (): string[] => (process.getuid?.() === 0 ? ['--no-sandbox'] : []);

export const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Starts Xvfb and sets DISPLAY if there is no display. Returns the function that stops it. */
export async function ensureDisplay(): Promise<() => void> {
  if (hasDisplay()) return () => {};
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '2048x1280x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = async () => {
    await once(server, 'exit').catch(() => {});
    throw new Error('There is no display, and Xvfb did not start. On Debian: apt-get install xvfb');
  };
  const [number] = await Promise.race([once(server.stdout, 'data'), ended()]);
  process.env.DISPLAY = `:${String(number).trim()}`;
  return () => void server.kill();
}
