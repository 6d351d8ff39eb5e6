// Installs the npm package from a tarball and from a git URL, and uses its command line and its library.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inRoot, ROOT } from '../build/root';
import { assertReport, run, scratchFolder } from './steps';

const EXAMPLE = 'node_modules/nvsd/assets/examples/diabetes.csv';

/** Valid as TypeScript and as JavaScript. */
const PROGRAM = `
import { readFileSync } from 'node:fs';
import { analyse, enrichGenes, readTable } from 'nvsd';
import { loadGeneSets } from 'nvsd/gene-sets';

const { terms } = enrichGenes(['CD3D', 'CD3E', 'LCK', 'ZAP70'], await loadGeneSets());
if (!terms[0].name.includes('T cell')) throw new Error('The gene sets are not those that ship.');

const table = readTable({ data: { name: 'diabetes.csv', bytes: readFileSync('${EXAMPLE}') } });
const result = await analyse(table, { outcome: 'progression', validate: false });
console.log(JSON.stringify(result.selected.map(({ name }) => name)));
// @ts-expect-error The settings are typed.
export const misspelt = () => analyse(table, { outcome: 'progression', method: 'refine' });
`;

const scratch = scratchFolder();

function tarball(): string {
  const lines = run(ROOT, 'npm', ['pack', '--loglevel=error', '--pack-destination', scratch])
    .trim()
    .split('\n');
  return join(scratch, lines[lines.length - 1]);
}

/** A repository of the files as they are now, committed or not. */
function gitUrl(): string {
  const repository = join(scratch, 'repository');
  const files = run(ROOT, 'git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard']).split(
    '\0',
  );
  for (const file of files)
    if (file && existsSync(inRoot(file))) cpSync(inRoot(file), join(repository, file));
  const git = (...args: string[]) =>
    run(repository, 'git', ['-c', 'user.name=check', '-c', 'user.email=check@example.invalid', ...args]);
  git('init', '--quiet');
  git('add', '--all');
  git('commit', '--quiet', '--no-gpg-sign', '--no-verify', '--message=Check');
  return `git+${pathToFileURL(repository).href}`;
}

function check(kind: string, source: string): void {
  const folder = join(scratch, kind);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error', source]);
  const packages = readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'));
  assert.deepEqual(packages.sort(), ['@napi-rs', 'nvsd', 'zod']);

  const { DISPLAY, PATH, ...others } = process.env;
  const env = { ...others, PATH: `${join(folder, 'node_modules', '.bin')}${delimiter}${PATH}` };
  const flags = [
    '--outcome',
    'progression',
    '--threads',
    '2',
    '--repeats',
    '2',
    '--json',
    '--out',
    'out',
    '--format',
    'pdf',
  ];
  const { selected } = JSON.parse(run(folder, 'nvsd', ['run', EXAMPLE, ...flags], env));
  const names = selected.map(({ name }: { name: string }) => name);
  assert.ok(names.includes('bmi'), 'The example did not select bmi.');
  assertReport(join(folder, 'out', 'report.pdf'));

  for (const file of ['program.js', 'program.ts']) writeFileSync(join(folder, file), PROGRAM);
  assert.deepEqual(JSON.parse(run(folder, process.execPath, ['program.js'])), names);
  const types = ['--types', 'node', '--typeRoots', inRoot('node_modules', '@types')];
  const compiler = inRoot('node_modules', 'typescript', 'bin', 'tsc');
  run(folder, process.execPath, [
    compiler,
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    ...types,
    'program.ts',
  ]);
  console.log(
    `From a ${kind}: the command line wrote a PDF, and the typed library also selected ${names.join(', ')}.`,
  );
}

check('tarball', tarball());
check('git-url', gitUrl());
