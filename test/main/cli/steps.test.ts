import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { beforeAll, describe, expect, it } from 'vitest';
import { builtPath } from '../../../src-main/assets';
import { clinicRows, toCsv } from '../../support/clinic';
import { scratchFolder } from '../../support/scratch-folder';

const path = scratchFolder();
const nvsd = (...args: string[]) =>
  spawnSync(process.execPath, [builtPath('cli.cjs'), ...args], { cwd: path(), encoding: 'utf8' });

/** It would be markup in a page, and a formula in a spreadsheet. */
const AWKWARD = '=1+1 <b>CRP</b> & co';
const DICTIONARY = `name,label,unit,categories
sbp,Systolic pressure,mmHg,
bmi,Body-mass index,kg/m²,
log_crp,${AWKWARD},,
race,Ethnic group,,1=White; 2=Black; 3=Other
`;
const STEPS = [
  ...['--where', 'sex == "f" and bmi < 60'],
  ...['--compute', 'bmi=weight / (height / 100)^2'],
  ...['--compute', 'log_crp=log(crp)'],
  ...['--dictionary', 'dictionary.csv'],
];
const QUESTION = ['--outcome', 'sbp', '--exclude', 'crp,weight', '--no-validate', '--step-size', '0.05'];

const rows = clinicRows();
const women = rows.filter(({ sex }) => sex === 'f');
let result;

beforeAll(() => {
  writeFileSync(path('clinic.csv'), toCsv(rows));
  writeFileSync(path('later.csv'), toCsv(clinicRows(100, 2)));
  writeFileSync(path('dictionary.csv'), DICTIONARY);
  const outputs = ['--save', 'clinic.nvsd', '--out', 'out', '--format', 'html,csv,docx', '--export-rows'];
  const run = nvsd('run', 'clinic.csv', ...QUESTION, ...STEPS, '--test', 'later.csv', '--json', ...outputs);
  expect(run.status, run.stderr).toBe(0);
  result = JSON.parse(run.stdout);
}, 60_000);

describe('data steps on the command line', () => {
  it('find what was planted, and JSON keeps the names', () => {
    expect(result.selected.map(({ name }) => name).sort()).toEqual(['bmi', 'log_crp', 'race', 'size']);
    expect(result.selected.find(({ name }) => name === 'race').levels).toEqual(['White', 'Black', 'Other']);
    expect(result.flow.rowsAnalysed).toBe(women.length);
  });

  it('are repeated on the test rows, filter and all', () => {
    expect(result.test.rows).toBe(clinicRows(100, 2).filter(({ sex }) => sex === 'f').length);
    expect(result.test.r2).toBeGreaterThan(0.8);
  });

  it('are repeated on new rows, which may hold codes or labels', () => {
    const predicted = (race: string) => {
      writeFileSync(
        path('new.csv'),
        `sex,weight,height,crp,size,race\nm,81,180,1,<=20,${race}\nf,81,180,1,>50,${race}\n`,
      );
      return nvsd('predict', 'clinic.nvsd', 'new.csv', '--json');
    };
    const { stdout, stderr } = predicted('2');
    const planted = 120 + 1.5 * (25 - 27) + 9;
    const { predictions } = JSON.parse(stdout);
    expect(Math.abs(predictions[0] - planted)).toBeLessThan(2.5);
    expect(Math.abs(predictions[1] - planted - 12)).toBeLessThan(2.5);
    expect(stderr).toMatch(/built on rows where sex == "f" and bmi < 60, which is not so in 1 row/);
    expect(predicted('Black').stdout).toBe(stdout);
  });

  it('show in the report, whose labels stay text', () => {
    const page = readFileSync(path('out/report.html'), 'utf8');
    expect(page).toContain('related to Systolic pressure (mmHg)');
    expect(page).toContain('As Body-mass index (kg/m²) goes from');
    expect(page).toContain(`Of 400 observations, ${women.length} met the criterion for inclusion`);
    expect(page).toContain('&lt;b&gt;CRP');
    expect(page).not.toContain('<b>CRP');
    const word = strFromU8(unzipSync(readFileSync(path('out/report.docx')))['word/document.xml']);
    expect(word).toContain('=1+1 &lt;b&gt;CRP&lt;/b&gt; &amp; co');

    const table = (name: string) =>
      Papa.parse(readFileSync(path(`out/tables/${name}.csv`), 'utf8').trim()).data;
    expect(
      table('flow')
        .slice(1, 5)
        .map(([, count]) => Number(count)),
    ).toEqual([400, 399 - women.length, 1, women.length]);
    expect(table('labels')).toContainEqual([`'${AWKWARD}`, 'log_crp']);
  });

  it.skipIf(process.platform === 'win32')('are repeated by the command in the report', () => {
    const [, code] = /<code[^>]*>(nvsd run[^<]*)</.exec(readFileSync(path('out/report.html'), 'utf8'));
    const signs = { '&quot;': '"', '&#39;': "'", '&lt;': '<', '&gt;': '>', '&amp;': '&' };
    const command = code.replace(/&#?\w+;/g, (entity) => signs[entity]);
    const again = spawnSync('bash', ['-c', `nvsd() { "$NODE" "$CLI" "$@"; }; ${command} --json`], {
      cwd: path(),
      encoding: 'utf8',
      env: { ...process.env, NODE: process.execPath, CLI: builtPath('cli.cjs') },
    });
    expect(JSON.parse(again.stdout)).toEqual(result);
  });

  it('leave each exported row its number in the file', () => {
    const exported = Papa.parse(readFileSync(path('out/rows.csv'), 'utf8').trim(), { header: true }).data;
    expect(exported.map(({ row }) => rows[row - 1].patient_id)).toEqual(women.map((row) => row.patient_id));
  });

  it('write the prepared table, which gives the same numbers with its dictionary', () => {
    const files = [
      '--out',
      'ready.csv',
      '--save-dictionary',
      'ready-dictionary.csv',
      '--save-steps',
      'steps.json',
    ];
    expect(nvsd('prepare', 'clinic.csv', ...STEPS, ...files).status).toBe(0);
    const curves = ({ selected }) => selected.map(({ name, curve }) => [name, curve]);
    for (const source of [
      ['ready.csv', '--dictionary', 'ready-dictionary.csv'],
      ['clinic.csv', '--steps', 'steps.json'],
    ])
      expect(curves(JSON.parse(nvsd('run', ...source, ...QUESTION, '--json').stdout))).toEqual(
        curves(result),
      );
  });

  it.each([
    [['--where', 'age > 200'], /Step 1, a filter: The filter leaves no rows/],
    [['--compute', 'x=age + wieght'], /Step 1, the column "x", at character 7 .* no column "wieght"/],
    [['--compute', 'age'], /--compute takes NAME=FORMULA/],
    [['--step', '{"kind":"sort"}'], /--step: Step 1 cannot be used/],
    [['--steps', 'clinic.csv'], /clinic.csv is not valid JSON/],
    [['--dictionary', 'dictionary.csv', '--save-steps', 'dictionary.csv'], /one of the files that were read/],
  ])('refuse %j', (flags, message) => {
    const { status, stderr } = nvsd('prepare', 'clinic.csv', '--out', 'no.csv', ...flags);
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  });
});
