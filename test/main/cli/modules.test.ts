import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, it } from 'vitest';
import { plantedModules } from '../../support/planted-modules';
import { scratchFolder } from '../../support/scratch-folder';
import { noShared, sharedPath } from '../../support/shared';

const CLI = fileURLToPath(new URL('../../../dist/cli.cjs', import.meta.url));
const path = scratchFolder();
const nvsd = (line, ...more) =>
  spawnSync(process.execPath, [CLI, ...line.split(' '), ...more], {
    cwd: path(),
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });

beforeAll(() => {
  const planted = plantedModules({ seed: 2, rows: 150, bystanders: 200 });
  writeFileSync(path('genes.csv'), planted.csv());
  writeFileSync(path('own.gmt'), planted.gmt);
  writeFileSync(path('list.txt'), 'curved1\ncurved2\ncurved3\nnoise1\nunheard\n');
  writeFileSync(path('measured.txt'), Object.keys(planted.data).slice(1, 81).join('\n'));
});

describe('nvsd modules', () => {
  const RUN = 'modules genes.csv --outcome y --permutations 19 --gene-sets own.gmt';

  it('prints the same JSON on one thread and on two, and writes a report that says how to repeat it', () => {
    const one = nvsd(`${RUN} --json --threads 1 --out out --format html,csv`);
    expect(one.status, one.stderr).toBe(0);
    const [first] = JSON.parse(one.stdout).modules;
    expect(first.variables.filter((name) => /^(rising|curved)/.test(name)).length).toBeGreaterThan(20);
    expect(first.chanceSize).toBeLessThan(10);
    expect(readFileSync(path('out/tables/genes.csv'), 'utf8')).toContain(first.variables[0]);

    const [command] = /modules genes\.csv[^<\\]*/.exec(readFileSync(path('out/report.html'), 'utf8'));
    expect(nvsd(`${command.trim()} --json --threads 2`).stdout).toBe(one.stdout);
  });

  it.each([
    ['--permutations 3', /--permutations cannot be used/],
    ['--min-term-size 50 --max-term-size 20', /--min-term-size must not be above --max-term-size/],
    ['--gene-sets genes.csv', /"genes.csv" cannot be read as gene sets/],
    ['--save own.gmt', /own\.gmt/],
  ])('refuses %s', (flags, message) => {
    expect(nvsd(`${RUN} ${flags}`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  it.skipIf(noShared)('finds T-cell and B-cell genes for the lineage of leukaemias', () => {
    const data = (name) => sharedPath(`data/leukaemia-${name}`);
    const { stdout } = nvsd(
      'modules --outcome lineage --variables-in-rows --permutations 19 --max-modules 2',
      ...[data('expression.tsv.gz'), '--samples', data('samples.csv'), '--probes', data('probes.tsv')],
    );
    expect(stdout).toMatch(/^The 2 modules for lineage are together larger than chance/);
    for (const expected of ['7,184 genes', 'LCK*', 'CD79B*', 'T cell receptor signaling'])
      expect(stdout).toContain(expected);
  });
});

describe('nvsd enrich', () => {
  it('tests within a given universe, and names the genes that it does not count', () => {
    const { stdout, stderr } = nvsd('enrich list.txt --gene-sets own.gmt --universe measured.txt --json');
    const p = expect.closeTo((40 * 39 * 38) / (80 * 79 * 78), 12);
    expect(JSON.parse(stdout).terms).toMatchObject([{ id: 'curved', name: 'curved', hits: 3, size: 40, p }]);
    expect(stderr).toMatch(/1 gene is not recognised.*unheard[^]*1 gene is not in the universe.*noise1/);
  });

  it('refuses a list of which it knows no gene', () => {
    writeFileSync(path('probes.txt'), '1000_at\n');
    expect(nvsd('enrich probes.txt --gene-sets own.gmt')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('No gene of probes.txt'),
    });
  });
});
