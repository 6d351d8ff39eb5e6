import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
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

describe.skipIf(process.platform !== 'linux')(
  'npm start says in two lines what is missing and what works',
  () => {
    it('without a display', async () => {
      expect(await failedStart({})).toEqual([expect.stringMatching(/needs a display/), WHAT_WORKS]);
    });

    it.skipIf(installedElectron())('when Electron cannot be downloaded', async () => {
      const asked: string[] = [];
      const mirror = createServer(({ url }, response) => response.writeHead(404).end(void asked.push(url)));
      mirror.listen(0, '127.0.0.1');
      await once(mirror, 'listening');
      const lines = await failedStart({
        DISPLAY: ':0',
        ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
      });
      mirror.close();
      expect(asked[0]).toMatch(/electron-v.*\.zip$/);
      expect(lines).toEqual([expect.stringMatching(/could not be downloaded/), WHAT_WORKS]);
    });
  },
);
