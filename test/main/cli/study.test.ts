import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { describe, expect, it } from 'vitest';
import { resolveStudy } from '../../../src-core/study/grid/design';
import { loadingsFromColumns } from '../../../src-core/study/simulate';
import { openJournal } from '../../../src-main/cli/study-journal';
import { scratchFolder } from '../../support/scratch-folder';

const CLI = fileURLToPath(new URL('../../../dist/cli.cjs', import.meta.url));
const path = scratchFolder();
const nvsd = (...args: string[]) => spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8' });
const linesOf = (file: string) => (existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : []);

describe('nvsd simulate', () => {
  it('writes data in which nvsd run finds the truth', () => {
    const options = ['--candidates', '12', '--true-predictors', '2', '--correlation', 'identity'];
    const { truth } = JSON.parse(nvsd('simulate', ...options, '--out', path('data'), '--json').stdout);
    const [training, test] = ['training.csv', 'test.csv'].map((name) => path('data', name));
    expect([linesOf(training).length, linesOf(test).length]).toEqual([201, 501]);
    expect(nvsd('simulate', ...options).stdout).toBe(readFileSync(training, 'utf8'));

    const { selected } = JSON.parse(
      nvsd('run', training, '--outcome', 'y', '--no-validate', '--json').stdout,
    );
    expect(selected.map(({ name }) => name)).toEqual(expect.arrayContaining(truth.map(({ name }) => name)));
  });

  it('never replaces the file that it takes the correlation from', () => {
    const [file, content] = [path('training.csv'), 'a,b\n1,0.4\n0.4,1\n'];
    writeFileSync(file, content);
    const design = ['--candidates', '2', '--true-predictors', '1'];
    const { status, stderr } = nvsd('simulate', ...design, '--correlation-from', file, '--out', path());
    expect([status, readFileSync(file, 'utf8')]).toEqual([2, content]);
    expect(stderr).toMatch(/from a correlation matrix[^]*one of the files that were read/);
  });
});

describe('nvsd study', () => {
  const design =
    '--rows 40,60 --candidates 8 --true-predictors 2 --methods published,lasso --repeats 6'.split(' ');

  it('continues after being killed, to the result of an unbroken run on other threads', async () => {
    const [folder, journal] = [path('study'), path('study', 'journal.jsonl')];
    const child = spawn(process.execPath, [CLI, 'study', ...design, '--threads', '1', '--out', folder]);
    const exited = once(child, 'exit');
    while (linesOf(journal).length < 2 && child.exitCode === null) await sleep(5);
    child.kill('SIGKILL');
    await exited;
    const records = () => linesOf(journal).map((line) => JSON.parse(line));
    const before = records();
    appendFileSync(journal, '{"cell":{"rows":4');

    const resumed = nvsd('study', ...design, '--threads', '1', '--out', folder, '--json');
    expect(resumed.stderr).toMatch(/1 damaged record[^]*Continuing/);
    expect(resumed.stdout).toBe(nvsd('study', ...design, '--threads', '2', '--json').stdout);
    expect(records().slice(0, before.length)).toEqual(before);
    expect(linesOf(journal)).toHaveLength(1 + 12);
    expect(linesOf(path('study', 'trials.csv'))).toHaveLength(1 + 24);
    expect(linesOf(path('study', 'summary.csv'))[0]).toContain('step_size,repeats,error,error_se');
    expect(readdirSync(path('study', 'figures'))).toContain('error-uniform-continuous-original.svg');
  });

  it('names the flag that is wrong, and makes no folder', () => {
    const { status, stderr } = nvsd('study', '--step-size', '0.01,3', '--out', path('wrong'));
    expect([status, existsSync(path('wrong'))]).toEqual([2, false]);
    expect(stderr).toContain('--step-size has a value that cannot be used');
  });
});

describe('a study’s journal', () => {
  it('allows more repeats, and refuses any other change without touching the record', async () => {
    const [folder, file] = [path('journal'), path('journal', 'journal.jsonl')];
    await openJournal(folder, resolveStudy({}));
    const record = readFileSync(file, 'utf8');
    expect((await openJournal(folder, resolveStudy({ repeats: 50 }))).finished).toEqual([]);

    await expect(openJournal(folder, resolveStudy({ rows: [50], seed: 2 }))).rejects.toThrow(
      'a different study, which had --rows 100,200,400 and --seed 1',
    );
    const source = loadingsFromColumns([Float64Array.of(1, 2, 4)]);
    await expect(openJournal(folder, resolveStudy({}), source)).rejects.toThrow('no --correlation-from');
    expect(readFileSync(file, 'utf8')).toBe(record);

    writeFileSync(file, record.replace(/"version":"[^"]+"/, '"version":"0.0.1"'));
    await expect(openJournal(folder, resolveStudy({}))).rejects.toThrow('NVSD 0.0.1');
    writeFileSync(file, 'Dear diary');
    await expect(openJournal(folder, resolveStudy({}))).rejects.toThrow('no study’s record');
  });
});
