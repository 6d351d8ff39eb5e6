import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { beforeAll, describe, expect, it } from 'vitest';
import { builtPath } from '../../../src-main/assets';
import { saveRunAsProject } from '../../../src-main/projects/save-run';
import { cohortCsv } from '../../support/cohort';
import { scratchFolder } from '../../support/scratch-folder';
import { fileOf, finishedRun } from '../projects/finished-run';

const inScratch = scratchFolder();
const truth = (dose: number, sodium: number) => dose + (sodium - 140) ** 2 / 10 + 0.5;
const cells = (csv: string) =>
  csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));

function predict(project: string, newRows: string, ...flags: string[]) {
  writeFileSync(inScratch('new.csv'), newRows);
  const run = spawnSync(process.execPath, [builtPath('cli.cjs'), 'predict', project, 'new.csv', ...flags], {
    cwd: inScratch(),
    encoding: 'utf8',
  });
  return { ...run, rows: Papa.parse(run.stdout.trim(), { header: true }).data };
}

describe('nvsd predict', () => {
  beforeAll(async () => {
    const withWard = cells(cohortCsv({ noise: 0 })).map((row, i) => [
      ...row,
      i === 0 ? 'ward' : ['east', 'west'][i % 2],
    ]);
    const source = { data: fileOf(withWard.join('\n')) };
    await saveRunAsProject(
      inScratch('study.nvsd'),
      await finishedRun(source, { adjust: ['ward'] }, { missing: ['-99'] }),
    );
  });

  it('matches columns by name, and recovers the planted curve', () => {
    const { status, rows } = predict(
      'study.nvsd',
      'ward,sodium,extra,patient_id,dose\neast,140,1,=1+1,2\nwest,147,2,007,8\n',
    );
    expect(status).toBe(0);
    expect(rows).toMatchObject([
      { row: '1', patient_id: "'=1+1", flags: '' },
      { row: '2', patient_id: '007', flags: '' },
    ]);
    expect(Math.abs(rows[0].prediction - truth(2, 140))).toBeLessThan(0.4);
    expect(Math.abs(rows[1].prediction - truth(8, 147))).toBeLessThan(0.4);
  });

  it('flags unseen categories, values out of range, and the missing codes of the training data', () => {
    const newRows = 'dose,sodium,ward\n5,140,north\n5,190,east\n-99,140,west\n';
    const { rows, stderr } = predict('study.nvsd', newRows);
    expect(rows.map(({ flags }) => flags)).toEqual([
      'unseen category: ward',
      'out of range: sodium',
      'missing: dose',
    ]);
    expect(stderr).toContain('Flagged: sodium, out of range, in 1 row.');

    const json = JSON.parse(predict('study.nvsd', newRows, '--json').stdout);
    expect(json.predictions).toEqual(rows.map(({ prediction }) => Number(prediction)));
    expect(json.flags[1]).toEqual({ row: 2, column: 'sodium', reason: 'out-of-range' });
  });

  it.each([
    ['a column that the model needs', ['study.nvsd', 'dose,ward\n1,east\n'], /sodium/],
    ['a run that is not there', ['study.nvsd', 'dose\n1\n', '--run', 'Last'], /no run named "Last".*"Run 1"/],
    ['a project that is none', ['new.csv', 'dose\n1\n'], /"new\.csv" is damaged, or is not an NVSD project/],
  ])('names %s, with status 2', (_, args, message) => {
    const { status, stdout, stderr } = predict(...args);
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toMatch(message);
  });

  it('reads a new matrix as the first was read, through the probe map in the project', async () => {
    const table = cells(cohortCsv({ noise: 1 }));
    const line = (name: string, j: number, rows = table.slice(1)) =>
      [name, ...rows.map((row) => row[j])].join(',');
    const source = {
      data: fileOf([line('probe', 0), line('1_at', 1), line('2_at', 2), line('3_at', 3)].join('\n')),
      samples: fileOf(table.map((row) => `${row[0]},${row[4]}`).join('\n')),
      probes: fileOf('probe,gene\n1_at,TP53\n2_at,MYC\n3_at,EGFR\n'),
    };
    await saveRunAsProject(inScratch('genes.nvsd'), await finishedRun(source, {}, { variablesInRows: true }));

    const fromMatrix = predict('genes.nvsd', 'probe,A1,B2\n2_at,140,147\n1_at,2,8\n');
    const fromTable = predict('genes.nvsd', 'TP53,MYC\n2,140\n8,147\n');
    expect(Math.abs(fromMatrix.rows[1].prediction - truth(8, 147))).toBeLessThan(0.4);
    expect(fromTable.rows.map((row) => row.prediction)).toEqual(fromMatrix.rows.map((row) => row.prediction));
  });
});
