import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { settingsToArguments } from '../../../src-core/analysis/flags';
import { resolveSettings } from '../../../src-core/analysis/settings';
import { builtPath } from '../../../src-main/assets';
import { KINDS, NEW_KINDS } from '../../support/outcome-kinds';
import { draws } from '../../support/plain-table';
import { scratchFolder } from '../../support/scratch-folder';

const inScratch = scratchFolder();

function nvsd(...args: string[]) {
  return spawnSync(process.execPath, [builtPath('cli.cjs'), ...args], { cwd: inScratch(), encoding: 'utf8' });
}

function write(name: string, columns: Record<string, unknown[]>) {
  const all = Object.values(columns);
  const data = all[0].map((_, row) => all.map((column) => column[row]));
  writeFileSync(inScratch(name), Papa.unparse({ fields: Object.keys(columns), data }));
}

function cohort(kind: string, seed: number) {
  const { normal, random } = draws(seed, 400);
  const x = normal();
  return { x, other: normal(), ...KINDS[kind].draw(x, random) };
}

describe.each(NEW_KINDS)('%s', (kind) => {
  it('is scored on test rows, saved, and predicts from the project', () => {
    write('train.csv', cohort(kind, 1));
    write('test.csv', cohort(kind, 2));
    write('new.csv', { x: [-1.5, 1.5, 1.5], exposure: [1, 1, 3] });
    const flags = settingsToArguments(
      resolveSettings({ outcome: 'y', validate: false, ...KINDS[kind].settings }),
    );
    const run = nvsd(
      'run',
      'train.csv',
      ...flags,
      '--repeats',
      '2',
      '--test',
      'test.csv',
      '--save',
      `${kind}.nvsd`,
      '--json',
    );
    expect(run.status, run.stderr).toBe(0);
    const { test } = JSON.parse(run.stdout);
    expect(test.rows).toBe(400);
    expect(
      test.concordance ? test.concordance - 0.5 : (test.brierSkill ?? test.devianceExplained),
    ).toBeGreaterThan(0.1);

    const json = JSON.parse(nvsd('predict', `${kind}.nvsd`, 'new.csv', '--json').stdout);
    const csv = Papa.parse(nvsd('predict', `${kind}.nvsd`, 'new.csv').stdout.trim(), { header: true }).data;
    const [low, high, longer] = json.predictions;
    expect(csv.map((row) => Number(row.prediction))).toEqual(json.predictions);
    expect(csv.map((row) => [Number(row.lower), Number(row.upper)])).toEqual(
      json.lower.map((lower, row) => [lower, json.upper[row]]),
    );
    json.predictions.forEach((value, row) =>
      expect(json.lower[row] < value && value < json.upper[row]).toBe(true),
    );
    expect(longer / high).toBeCloseTo(kind === 'count' ? 3 : 1, 10);
    if (kind === 'classes') {
      expect(json.classes).toEqual(['A', 'B', 'C']);
      expect(json.likeliest).toEqual(['C', 'B', 'B']);
      expect(low).toBe(json.probabilities[0][2]);
    } else expect(high).toBeGreaterThan(2 * low);
    json.probabilities?.forEach((chances, row) => {
      expect(chances.reduce((sum, chance) => sum + chance)).toBeCloseTo(1, 10);
      expect(json.classes.map((name) => Number(csv[row][`probability ${name}`]))).toEqual(chances);
      expect(csv[row].likeliest).toBe(json.classes[chances.indexOf(Math.max(...chances))]);
    });
  });
});

it('names the flags that model censoring, before any finding', () => {
  const { y, time, ...others } = cohort('survival', 3);
  write('cohort.csv', { ...others, 'follow up': time, death: y });
  const { stdout } = nvsd('run', 'cohort.csv', '--outcome', 'death', '--no-validate');
  const text = stdout.replace(/\s+/g, ' ');
  expect(text).toContain("--outcome death --time 'follow up'");
  expect(text.indexOf('censoring is ignored')).toBeLessThan(text.indexOf('Variable'));
});
