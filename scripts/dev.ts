// Runs the app and rebuilds on change. The window reloads, keeping the project, when only it has changed; otherwise
// the app restarts. There is no development server, so the app is as closed to the network as in a release.
import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { buildProducts } from './build/products';
import { inRoot } from './build/root';
import { chooseElectron, launch } from './launch';

/** Editors write a file in several steps. */
const SETTLE_MS = 150;

const electron = chooseElectron('dev');
let app: ChildProcess | undefined;

async function restart(): Promise<void> {
  if (app) {
    app.removeAllListeners('exit');
    // Asked politely, it would stop to ask about unsaved work. That is offered back at the next start instead.
    app.kill('SIGKILL');
    await once(app, 'exit');
  }
  app = launch(electron, { NVSD_RELOAD: '1' }).on('exit', (code) => process.exit(code ?? 1));
}

async function rebuild(): Promise<void> {
  try {
    const built = await buildProducts(['app']);
    if (built.length > 0) console.log(`Built ${built.join(', ')}.`);
    if (!app || built.some((target) => target !== 'renderer')) await restart();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
  }
}

let building = rebuild();
let waiting = false;
for (const folder of ['src-core', 'src-main', 'src-renderer']) {
  watch(inRoot(folder), { recursive: true }, () => {
    if (waiting) return;
    waiting = true;
    building = building.then(async () => {
      await setTimeout(SETTLE_MS);
      waiting = false;
      await rebuild();
    });
  });
}
