import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, test } from 'vitest';
import { scripts } from '../package.json';
import { scratchFolder } from './support/scratch-folder';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = scratchFolder();
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** A folder like a user's, with the examples, the library installed and `nvsd` at hand. */
function userFolder(name) {
  const folder = scratch(name.replace(/\W/g, '-'));
  mkdirSync(join(folder, 'node_modules/.bin'), { recursive: true });
  symlinkSync(root, join(folder, 'node_modules/nvsd'));
  symlinkSync(join(root, 'dist/cli.cjs'), join(folder, 'node_modules/.bin/nvsd'));
  symlinkSync(join(root, 'assets'), join(folder, 'assets'));
  return folder;
}

describe.each(pages)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = [...text.matchAll(/^```(sh|js)\n(.*?)^```/gms)];

  test('its links and npm scripts exist', () => {
    const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].filter(
      ([, path, anchor]) => {
        const target = path === '' ? join(root, page) : join(root, dirname(page), path);
        return !existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor));
      },
    );
    const unknown = [...text.matchAll(/npm run ([\w:-]+)/g)].filter(([, name]) => !(name in scripts));
    expect([...broken, ...unknown].map(([match]) => match)).toEqual([]);
  });

  if (blocks.length === 0) return;
  test.skipIf(process.platform === 'win32')('its commands and code samples run', async () => {
    const cwd = userFolder(page);
    const env = { ...process.env, PATH: join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH };
    for (const [, language, code] of blocks) {
      const file = language === 'js' ? 'sample.mjs' : 'sample.sh';
      writeFileSync(join(cwd, file), code);
      const [program, ...options] = language === 'js' ? [process.execPath] : ['bash', '-e'];
      const { stdout, stderr } = await promisify(execFile)(program, [...options, file], { cwd, env });
      expect(stdout + stderr).not.toMatch(/\bNaN\b|\bundefined\b/);
    }
  });
});

test.skipIf(process.platform === 'win32')(
  'the example of the README names what is known about its data',
  async () => {
    const command = scripts.example.split(' && ').at(-1);
    const { stdout } = await promisify(execFile)('bash', ['-c', command], { cwd: root });
    // The first three variables of the lasso path in Efron, Hastie, Johnstone and Tibshirani (2004).
    for (const name of ['bmi', 'log_triglycerides', 'blood_pressure'])
      expect(stdout).toMatch(new RegExp(`^${name} +Rises`, 'm'));
  },
);
