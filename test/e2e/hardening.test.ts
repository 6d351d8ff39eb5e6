import { once } from 'node:events';
import { mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { inRoot } from '../../scripts/build/root';
import { filesUnder } from '../../scripts/build/stamps';
import { launchApp, type App } from './support/app';
import { writeCohort } from '../support/cohort';
import { discardProject, eventually, processOf, projectOf, quit, saveAs, startOn } from './support/machine';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'nvsd-e2e-')));
let app: App;
afterAll(() => app.close());

// Where a test tries to get out, it aims at this server of its own.
const server = createServer((_, response) => response.end('reached')).on('connection', () => connections++);
let [address, connections] = ['', 0];
beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  address = `http://127.0.0.1:${server.address().port}/`;
});
afterAll(() => void server.close());

describe('a whole analysis', () => {
  it('makes no network request, from opening the file to exporting the report', async () => {
    const netLog = join(folder, 'net-log.json');
    app = await launchApp({ folder, args: [`--log-net-log=${netLog}`] });
    await startOn(app, writeCohort(folder));
    const { runId } = await app.call('job:analyse');
    await app.answerSave(join(folder, 'report.pdf'));
    await app.call('report:export', { runId, format: 'pdf' });
    await saveAs(app, join(folder, 'study.nvsd'));

    // One request on purpose, with the first guard lifted: the log must show it, and the second guard must stop it.
    const failure = await app.electron.evaluate(({ net, session }, address) => {
      session.defaultSession.webRequest.onBeforeRequest(null);
      return net.fetch(address).catch(({ message }) => message);
    }, address);
    expect([failure, connections]).toEqual(['net::ERR_NAME_NOT_RESOLVED', 0]);
    await quit(app);

    const { constants, events } = JSON.parse(readFileSync(netLog, 'utf8'));
    const names = new Map(Object.entries(constants.logEventTypes).map(([name, code]) => [code, name]));
    const named = (pattern: RegExp) => events.filter(({ type }) => pattern.test(names.get(type)));
    expect(named(/^REQUEST_ALIVE$/).flatMap(({ params }) => params?.url ?? [])).toEqual([address]);
    expect(named(/^(DNS_TRANSACTION|TCP_CONNECT|UDP_|QUIC_|PAC_)/)).toEqual([]);
  });

  // Chromium's log does not see Node's own sockets.
  it('runs on code that loads none of Node’s network modules', () => {
    const bundles = filesUnder(inRoot('dist')).filter((file) => file.endsWith('.cjs'));
    const network = /require\(["'](node:)?(https?|http2|net|tls|dgram|dns)["']\)/;
    expect(bundles.length).toBeGreaterThan(5);
    expect(bundles.filter((file) => network.test(readFileSync(file, 'utf8')))).toEqual([]);
  });
});

describe('the window', () => {
  const secret = join(folder, 'not-chosen.csv');
  const windows = () => app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length);

  beforeAll(async () => {
    await app?.kill();
    app = await launchApp({ folder });
    writeFileSync(secret, 'a,b\n1,2\n');
  });

  it('has no Node, and runs no script that is not the app’s', async () => {
    const found = await app.page.evaluate(() => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }));
      return [typeof require, typeof process, typeof window.ran, Object.keys(window.nvsd).sort()];
    });
    expect(found).toEqual(['undefined', 'undefined', 'undefined', ['invoke', 'on', 'openDropped']]);
  });

  it('cannot reach a server, and neither can the main process’s own session', async () => {
    const outcomes = await app.page.evaluate(async (address) => {
      const fails = (target) => new Promise((resolve) => (target.onerror = () => resolve('refused')));
      return Promise.all([
        fetch(address, { mode: 'no-cors' }).catch(() => 'refused'),
        fails(Object.assign(new Image(), { src: address })),
        (async () => fails(new WebSocket(address.replace('http', 'ws'))))().catch(() => 'refused'),
      ]);
    }, address);
    const fromMain = await app.electron.evaluate(
      ({ net }, address) => net.fetch(address).catch(() => 'refused'),
      address,
    );
    expect([...outcomes, fromMain]).toEqual(['refused', 'refused', 'refused', 'refused']);
    expect(connections).toBe(0);
  });

  it('is refused permissions, and checks no spelling', async () => {
    const answers = await app.page.evaluate(async () => [
      await Notification.requestPermission(),
      ...(await Promise.all(
        ['geolocation', 'camera', 'microphone'].map(
          async (name) => (await navigator.permissions.query({ name })).state,
        ),
      )),
    ]);
    expect(answers).toEqual(['denied', 'denied', 'denied', 'denied']);
    expect(await app.electron.evaluate(({ session }) => session.defaultSession.isSpellCheckerEnabled())).toBe(
      false,
    );
  });

  it('cannot read a file that the user did not choose', async () => {
    const url = pathToFileURL(secret).href;
    const replies = await app.page.evaluate(
      async ([path, url]) => {
        const { invoke, openDropped } = window.nvsd;
        const replies = await Promise.all([
          invoke('open:dropped', { path }),
          invoke('open:dialog', { path }),
          invoke('open:recent', { id: path }),
          invoke('open:example', { id: `../../../../../../..${path}` }),
          openDropped({ path }),
          openDropped(new File([], path)),
          openDropped(Object.defineProperty(new File([], 'a.csv'), 'path', { value: path })),
          fetch(url).catch(() => ({ ok: false })),
        ]);
        return replies.map(({ ok }) => ok);
      },
      [secret, url],
    );
    expect(replies).toEqual(Array(8).fill(false));
    expect(await projectOf(app)).toBeUndefined();

    const paths = [
      'index.html',
      '../main.cjs',
      '..%2Fmain.cjs',
      'assets/..%2F..%2Fmain.cjs',
      '..%5Cmain.cjs',
    ];
    const statuses = await app.electron.evaluate(
      ({ net }, paths) =>
        Promise.all(paths.map(async (path) => (await net.fetch(`app://nvsd/${path}`)).status)),
      paths,
    );
    expect(statuses).toEqual([200, 404, 404, 404, 404]);
  });

  it('opens that same file once the user drops it', async () => {
    await app.drop(secret);
    await eventually(() => projectOf(app)).toMatchObject({ name: 'not-chosen' });
  });

  it('has its payloads checked', async () => {
    for (const [name, payload] of [
      ['constructor', undefined],
      ['settings:change', { alpha: 7 }],
      ['settings:change', { unknown: 1 }],
      ['data:cells', { firstRow: 0, rows: 1e9, columns: [0] }],
      ['report:export', { runId: 'a', format: 'pdf', path: secret }],
    ])
      expect((await app.invoke(name, payload)).error.message).toMatch(/refused a request/);
  });

  it('is the only sender that is answered', async () => {
    const reply = await app.electron.evaluate(
      async ({ BrowserWindow }, preload) => {
        const other = new BrowserWindow({ show: false, webPreferences: { preload } });
        await other.loadURL('app://nvsd/index.html');
        const reply = await other.webContents.executeJavaScript("nvsd.invoke('app:state')");
        other.destroy();
        return reply;
      },
      inRoot('dist', 'preload.cjs'),
    );
    expect(reply).toMatchObject({ ok: false, error: { message: expect.stringMatching(/unknown sender/) } });
  });

  it('leaves no value, column or file name in the log', async () => {
    await startOn(app, writeCohort(folder, 'Jane Roe.csv'));
    await app.invoke('settings:change', { alpha: 'PT-1000' });
    await app.invoke('settings:plan', { outcome: 'patient_id' });
    process.kill(await processOf(app, 'table'), 'SIGKILL');
    const log = () => readFileSync(join(folder, 'user-data', 'nvsd.log'), 'utf8');
    await eventually(log).toMatch(/invalid payload[^]*table process ended/);
    expect(log()).not.toMatch(/Jane|PT-1|patient_id|sodium|not-chosen/);
    await discardProject(app);
  });

  // Last, because Playwright goes on waiting for a navigation that was refused.
  it('neither navigates nor opens another window', async () => {
    const refused = app.electron.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      return new Promise((resolve) =>
        webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
      );
    });
    await windows();
    expect(await app.page.evaluate((address) => window.open(address), address)).toBeNull();
    await app.page.evaluate((address) => void (location.href = address), address);
    expect(await refused).toBe(true);
    expect([await windows(), app.page.url(), connections]).toEqual([1, 'app://nvsd/index.html', 0]);
  });
});
