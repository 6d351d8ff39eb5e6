// Packages the app for this system into release/. Arguments name the targets: `npm run package -- dir tar.gz`.
// With --old-runtime the package is made from Electron 25, with no download, into release/test-only/.
import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { buildProducts } from './build/products';
import { inRoot, ROOT } from './build/root';
import { downloadElectron, installedElectron, OLD_RUNTIME_VERSION, oldRuntime, OPT_IN } from './electron';

const useOldRuntime = process.argv.includes(OPT_IN);
const named = process.argv.slice(2).filter((word) => word !== OPT_IN);

if (!useOldRuntime && !(installedElectron() ?? downloadElectron())) {
  console.error('Packaging needs Electron, which could not be downloaded.');
  console.error(
    `"npm run package -- ${OPT_IN}" makes a Linux package from Electron 25, for tests and not for release.`,
  );
  process.exit(1);
}

// electron-builder would download a 7-Zip of its own.
const sevenZip =
  useOldRuntime && spawnSync('sh', ['-c', 'command -v 7za'], { encoding: 'utf8' }).stdout.trim();
if (sevenZip === '') {
  console.error('Packaging without downloads needs 7za. On Debian: apt-get install p7zip-full');
  process.exit(1);
}
if (sevenZip) process.env.ELECTRON_BUILDER_7ZIP_PATH = sevenZip;
if (useOldRuntime) process.env.ELECTRON_BUILDER_COMPRESSION_LEVEL = '1';

await buildProducts(['app']);
const { build, Platform } = await import('electron-builder');
const targets = named.length > 0 ? named : useOldRuntime ? ['tar.gz'] : undefined;
await build({
  projectDir: ROOT,
  publish: 'never',
  targets: Platform.current().createTarget(targets),
  config: useOldRuntime
    ? {
        electronDist: dirname(oldRuntime()),
        electronVersion: OLD_RUNTIME_VERSION,
        directories: { output: inRoot('release', 'test-only') },
      }
    : { electronFuses: { grantFileProtocolExtraPrivileges: false } },
});
