// Copies or unpacks a package outside the checkout, looks at what it holds, and runs its self-test.
// Give it a tar.gz or an unpacked folder from release/.
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { filesUnder } from '../build/stamps';
import { ensureDisplay, sandboxSwitches } from '../electron';
import { assertReport, run, scratchFolder } from './steps';

interface AsarEntry {
  readonly files?: Record<string, AsarEntry>;
}

const LAYOUTS: Partial<Record<NodeJS.Platform, { executable: string; resources: string }>> = {
  linux: { executable: 'nvsd-app', resources: 'resources' },
  win32: { executable: 'NVSD.exe', resources: 'resources' },
  darwin: { executable: 'NVSD.app/Contents/MacOS/NVSD', resources: 'NVSD.app/Contents/Resources' },
};

const NEEDED =
  /^(package\.json|dist\/(main|preload|utility|worker|renderer|calculator)\b.*|assets\/.*|node_modules\/@napi-rs\/canvas.*)$/;

/** An asar archive starts with four lengths, the last of which is that of a JSON index. */
function archivedFiles(path: string): string[] {
  const archive = readFileSync(path);
  const list = ({ files = {} }: AsarEntry): string[] =>
    Object.entries(files).flatMap(([name, entry]) =>
      entry.files ? list(entry).map((file) => `${name}/${file}`) : name,
    );
  return list(JSON.parse(archive.toString('utf8', 16, 16 + archive.readUInt32LE(12))));
}

const [given] = process.argv.slice(2);
const layout = LAYOUTS[process.platform];
assert.ok(
  given && layout,
  'Name a package: npm run check:app-package -- release/NVSD-<version>-linux-x64.tar.gz',
);

const scratch = scratchFolder();
const installed = join(scratch, 'app');
mkdirSync(installed);
if (given.endsWith('.tar.gz')) run(installed, 'tar', ['-xzf', resolve(given), '--strip-components=1']);
else cpSync(given, installed, { recursive: true, verbatimSymlinks: true });
const [executable, resources] = [join(installed, layout.executable), join(installed, layout.resources)];

assert.deepEqual(
  archivedFiles(join(resources, 'app.asar')).filter((file) => !NEEDED.test(file)),
  [],
);
assert.ok(!existsSync(join(resources, 'app-update.yml')), 'The package names an update feed.');
const licences = readFileSync(join(resources, 'THIRD-PARTY-LICENCES.txt'), 'utf8');
for (const name of ['chart.js', 'svelte', 'pdfmake', 'SIL Open Font License', 'Gene Ontology'])
  assert.ok(licences.includes(name), `The licences do not name ${name}.`);

const fuses = await getCurrentFuseWire(executable);
const {
  RunAsNode,
  EnableNodeOptionsEnvironmentVariable,
  EnableNodeCliInspectArguments,
  OnlyLoadAppFromAsar,
} = FuseV1Options;
const states = [
  RunAsNode,
  EnableNodeOptionsEnvironmentVariable,
  EnableNodeCliInspectArguments,
  OnlyLoadAppFromAsar,
];
assert.equal(states.map((fuse) => String.fromCharCode(fuses[fuse] ?? 0)).join(''), '0001');

const stopDisplay = await ensureDisplay();
try {
  const out = join(scratch, 'out');
  console.log(run(scratch, executable, [...sandboxSwitches(), '--disable-gpu', `--self-test=${out}`]).trim());
  assertReport(join(out, 'report.pdf'));
  const endings = new Set(filesUnder(out).map((file) => extname(file)));
  assert.deepEqual([...endings].sort(), ['.csv', '.docx', '.html', '.pdf', '.png', '.svg', '.xlsx']);
} finally {
  stopDisplay();
}
