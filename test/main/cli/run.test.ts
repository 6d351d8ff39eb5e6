import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { draws } from '../../support/plain-table';
import { scratchFolder } from '../../support/scratch-folder';
import { noShared, sharedPath } from '../../support/shared';

const cli = fileURLToPath(new URL('../../../dist/cli.cjs', import.meta.url));
const nvsd = (...args) => spawnSync(process.execPath, [cli, ...args], { encoding: 'utf8' });
const scratch = scratchFolder();

/** y = 3·dose² + noise with an SD of 0.3. */
function writeCohort(name, seed, header = 'y,dose,other') {
  const { uniform, noise } = draws(seed, 200);
  const rows = uniform().map((dose) =>
    [3 * dose * dose + 0.3 * noise(), dose, noise()].map((x) => x.toFixed(4)),
  );
  writeFileSync(scratch(name), [header, ...rows].join('\n'));
  return scratch(name);
}
const file = writeCohort('cohort.csv', 1);

describe('nvsd run', () => {
  test('prints the same JSON on one thread and on three, with the test rows scored', () => {
    const args = ['run', file, '--outcome', 'y', '--json', '--test', writeCohort('test.csv', 2)];
    const [one, three] = ['1', '3'].map((threads) => nvsd(...args, '--threads', threads).stdout);
    expect(three).toBe(one);
    expect(one).not.toContain(scratch());
    const { selected, path, validation, test } = JSON.parse(one);
    expect(selected).toMatchObject([{ name: 'dose', shape: 'u-shaped', frequency: 1 }]);
    expect(path.entered[0]).toBe('dose');
    for (const { rmse } of [validation, test]) expect(rmse).toBeCloseTo(0.3, 1);
    expect(validation).not.toHaveProperty('auc');
  });

  test('advises grouping by a repeated patient number only until that is done', () => {
    const lines = readFileSync(file, 'utf8').split('\n');
    const numbered = lines.map((line, row) => `${row === 0 ? 'patient_id' : `P${(row + 1) >> 1}`},${line}`);
    writeFileSync(scratch('visits.csv'), numbered.join('\n'));
    const args = ['run', scratch('visits.csv'), '--outcome', 'y', '--no-validate'];
    expect(nvsd(...args).stderr).toContain('(--group)');
    expect(nvsd(...args, '--group', 'patient_id')).toMatchObject({
      status: 0,
      stderr: expect.not.stringContaining('--group'),
    });
  });

  test('ends well when nothing stands out', () => {
    const { status, stdout } = nvsd('run', file, '--outcome', 'other');
    expect([status, stdout.split('\n')[0]]).toEqual([
      0,
      'None of the 2 candidate variables stands out as related to other.',
    ]);
  });

  test('warns in the summary of a 999 that was analysed as a value', () => {
    const { column, noise } = draws(3, 60);
    const rows = column((row) => [noise().toFixed(2), row % 10 ? 30 + row : 999]);
    writeFileSync(scratch('codes.csv'), ['y,age', ...rows].join('\n'));
    expect(nvsd('run', scratch('codes.csv'), '--outcome', 'y', '--no-validate').stdout).toMatch(
      /Cautions\s+In “age”.*code for missing/,
    );
  });

  test('lets no name in a file drive the terminal', () => {
    const { stdout } = nvsd(
      'run',
      writeCohort('escape.csv', 1, 'y,do\x1b[2Jse,other'),
      '--outcome',
      'y',
      '--no-validate',
    );
    expect(stdout).toContain('U-shaped');
    expect(stdout).not.toContain('\x1b');
  });

  test.each([
    [['run', file], /--outcome/],
    [['run', file, '--outcome', 'Dose'], /Did you mean "dose"/],
    [['run', file, '--outcome', 'y', '--step-size', '5'], /--step-size.*0\.2/],
    [['run', file, '--outcome', 'y', '--alpha', '0,05'], /--alpha.*point for decimals/],
    [['run', file, '--outcome', 'y', '--method', 'best'], /refined, published/],
    [['run', file, '--outcome', 'y', '--save', file], /one of the files that were read/],
    [['run', scratch('absent.csv'), '--outcome', 'y'], /absent\.csv/],
    [['walk'], /unknown command/],
  ])('a mistake ends with status 2, its cause and no stack trace (%#)', (args, cause) => {
    const { status, stdout, stderr } = nvsd(...args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});

describe.skipIf(noShared)('on public data', () => {
  test('nvsd path gives the reference path', () => {
    const expected = JSON.parse(readFileSync(sharedPath('reference/paths.json'), 'utf8'))['diabetes/dcol'];
    const path = JSON.parse(
      nvsd('path', sharedPath('data/diabetes.csv'), '--outcome', 'progression', '--json').stdout,
    );
    expect(path).toMatchObject({
      entered: expected.entered,
      stop: expected.stop,
      steps: expected.steps.map(([variable, test, logP]) => ({
        variable,
        test,
        logP: expect.closeTo(logP, 6),
      })),
    });
  });
});

test('--memory lowers the threads and changes no result, and too little is refused with what is enough', () => {
  const args = ['run', file, '--outcome', 'y', '--json', '--threads', '4', '--repeats', '2'];
  const refused = nvsd(...args, '--memory', '50');
  expect([refused.status, refused.stdout]).toEqual([2, '']);
  const [, enough] = /needs about (\d+) MB.*Raise --memory/.exec(refused.stderr);
  const { stdout, stderr } = nvsd(...args, '--memory', enough);
  expect(stderr).toContain('Using 1 thread of 4');
  expect(stdout).toBe(nvsd(...args).stdout);
});
