// Starts the built app for a person, or says what stands in the way.
import { spawn, type ChildProcess } from 'node:child_process';
import { ROOT } from './build/root';
import {
  downloadElectron,
  hasDisplay,
  installedElectron,
  oldRuntime,
  OPT_IN,
  sandboxSwitches,
} from './electron';

const WITHOUT_A_WINDOW = '"npm run example" and the command line ("node dist/cli.cjs --help")';

function giveUp(problem: string, whatWorks: string): never {
  console.error(`${problem}\n${whatWorks}`);
  process.exit(1);
}

export function chooseElectron(script: string): string {
  const optIn = `"npm run ${script} -- ${OPT_IN}" opens the app on Electron 25 from npm (Linux x64; no security fixes)`;
  if (!hasDisplay()) {
    giveUp(
      'The NVSD app needs a display, and this machine has none (DISPLAY is not set).',
      `${WITHOUT_A_WINDOW} work without one; with a display but no Electron download, ${optIn}.`,
    );
  }
  if (process.argv.includes(OPT_IN)) return oldRuntime();
  return (
    installedElectron() ??
    downloadElectron() ??
    giveUp(
      'The NVSD app needs Electron, which could not be downloaded.',
      `${WITHOUT_A_WINDOW} work without it, and ${optIn}.`,
    )
  );
}

/** Passes on the script's own arguments, such as a file to open. */
export function launch(electron: string, variables: NodeJS.ProcessEnv = {}): ChildProcess {
  // Editors that are built on Electron leave this set in their terminals, and it would start plain Node.
  const { ELECTRON_RUN_AS_NODE, ...inherited } = process.env;
  const given = process.argv.slice(2).filter((word) => word !== OPT_IN);
  return spawn(electron, [...sandboxSwitches(), ROOT, ...given], {
    cwd: process.env.INIT_CWD,
    env: { ...inherited, ...variables },
    stdio: 'inherit',
  });
}
