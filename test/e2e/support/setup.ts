import { ensureDisplay, installedElectron, oldRuntime } from '../../../scripts/electron';

/** Runs once, before the test workers start: they inherit its environment. */
export default function setup() {
  process.env.NVSD_TEST_ELECTRON ??= installedElectron() ?? oldRuntime();
  return ensureDisplay();
}
