import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { describe, expect, it, onTestFinished } from 'vitest';
import { ROOT } from '../../scripts/build/root';
import { installedElectron } from '../../scripts/electron';
import { scratchFolder } from '../support/scratch-folder';

const inScratch = scratchFolder();

async function failedStart(variables: Record<string, string>): Promise<string[]> {
  const env = { PATH: process.env.PATH, HOME: inScratch(), ...variables };
  const started = promisify(execFile)(process.execPath, ['--import=tsx', 'scripts/start.ts'], {
    cwd: ROOT,
    env,
  });
  const { code, stderr } = await started.catch((error) => error);
  expect(code).toBe(1);
  return stderr.trim().split('\n');
}

const WHAT_WORKS = expect.stringMatching(/npm run example.*cli\.cjs.*npm run start -- --old-runtime/);

/** A server on this machine that refuses whatever it is asked for, as a mirror or as a proxy. */
async function refusingServer() {
  const asked: string[] = [];
  const server = createServer(({ url }, response) => response.writeHead(404).end(void asked.push(url)));
  server.on('connect', ({ url }, socket) => socket.end('HTTP/1.1 407 Log in\r\n\r\n', void asked.push(url)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { asked, server, url: `http://127.0.0.1:${server.address().port}/` };
}

describe.skipIf(process.platform !== 'linux')('npm start says what is missing and what works', () => {
  it('without a display', async () => {
    expect(await failedStart({})).toEqual([expect.stringMatching(/needs a display/), WHAT_WORKS]);
  });

  describe.skipIf(installedElectron())('when Electron cannot be downloaded', () => {
    const failure = (cause: RegExp) => [
      ...[/^Downloading Electron/, cause, /could not be downloaded/].map((line) =>
        expect.stringMatching(line),
      ),
      WHAT_WORKS,
    ];

    it('because the server does not have it', async () => {
      const { url } = await refusingServer();
      expect(await failedStart({ DISPLAY: ':0', ELECTRON_MIRROR: url })).toEqual(
        failure(/404.*electron-v.*\.zip$/),
      );
    });

    it('because the server hangs up', async () => {
      const { url, server } = await refusingServer();
      server.removeAllListeners('request').on('request', ({ socket }) => socket.resetAndDestroy());
      expect(await failedStart({ DISPLAY: ':0', ELECTRON_MIRROR: url })).toEqual(
        failure(/cannot be reached.*ECONNRESET/),
      );
    });

    it.each(['HTTPS_PROXY', 'npm_config_https_proxy'])('because the proxy of %s refuses', async (name) => {
      const [mirror, proxy] = [await refusingServer(), await refusingServer()];
      const variables = {
        DISPLAY: ':0',
        ELECTRON_MIRROR: mirror.url.replace('http', 'https'),
        [name]: proxy.url,
      };
      expect(await failedStart(variables)).toEqual(failure(/Proxy.*407/));
      expect(proxy.asked).toEqual([new URL(mirror.url).host]);
    });
  });
});
