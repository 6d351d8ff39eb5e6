import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { _electron, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { sandboxSwitches } from '../../../scripts/electron';
import { builtPath } from '../../../src-main/assets';
import { patients } from '../../support/patients';
import { launchApp } from '../support/app';
import { expectAccessible } from './accessibility';
import { button, field, goToStep, tab } from './window';

const SODIUM = '</script><img src=x onerror=alert(1)> <!-- & "Na"';
const WEST = '<b>west</b>';
const PATIENT = { year: 2007, [SODIUM]: 147.5, dose: 0.008, ward: WEST, exposure: 2 };

let app, browser, tabOfBrowser: Page;
const inFolder = (name: string) => join(app.folder, name);
const nvsd = (...args: string[]) =>
  execFileSync(process.execPath, [builtPath('cli.cjs'), ...args], {
    cwd: app.folder,
    encoding: 'utf8',
    stdio: 'pipe',
  });

beforeAll(async () => {
  app = await launchApp();
  // Chromium alone, with none of the app in it.
  writeFileSync(
    inFolder('browser.cjs'),
    "const { app, BrowserWindow } = require('electron'); app.whenReady().then(() => new BrowserWindow().loadURL('about:blank'));",
  );
  browser = await _electron.launch({
    executablePath: process.env.NVSD_TEST_ELECTRON,
    args: [
      ...sandboxSwitches(),
      '--disable-gpu',
      `--user-data-dir=${inFolder('browser')}`,
      inFolder('browser.cjs'),
    ],
  });
  tabOfBrowser = await browser.firstWindow();
  writeFileSync(inFolder('new.csv'), Papa.unparse([PATIENT]));
});
afterAll(async () => {
  await browser?.close();
  await app?.close();
});

/** Saves a run of that kind, and gives what the command line predicts. */
function saveRun(kind: string, flags: string[]) {
  const { sodium, ward, ...others } = patients(kind, 1, 500).columns;
  const columns: Record<string, unknown[]> = {
    ...others,
    [SODIUM]: sodium,
    ward: ward.map((one) => one.replace('west', WEST)),
  };
  const rows = sodium.map((_, row) => ({
    id: `PATIENT-${row}`,
    ...Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, values[row]])),
  }));
  writeFileSync(inFolder('cohort.csv'), Papa.unparse(rows));
  nvsd('run', 'cohort.csv', '--outcome', 'y', ...flags, '--save', `${kind}.nvsd`);
  return JSON.parse(nvsd('predict', `${kind}.nvsd`, 'new.csv', '--json'));
}

/** The numbers that the form then shows: the estimate, and any probabilities. */
async function fillIn(page: Page): Promise<number[]> {
  await field(page, 'ward').selectOption({ label: WEST });
  for (const [name, value] of Object.entries(PATIENT))
    if (name !== 'ward' && (await field(page, name).count()) > 0) await field(page, name).fill(String(value));
  await page.locator('data').first().waitFor();
  return page.locator('data').evaluateAll((all) => all.map((one) => Number(one.getAttribute('value'))));
}

const closeTo = ({ predictions, probabilities }) =>
  [predictions[0], ...(probabilities?.[0] ?? [])].map((value) => expect.closeTo(value, 9));

it.each([
  ['logarithm', ['--outcome-scale', 'log']],
  ['classes', []],
  ['count', ['--exposure', 'exposure']],
])('gives the command line’s numbers in a browser, for %s', async (kind, flags) => {
  const predicted = saveRun(kind, [...flags, '--no-validate']);
  nvsd('calculator', `${kind}.nvsd`, `${kind}.html`, '--title', '</title><h6>');
  await tabOfBrowser.goto(`file://${inFolder(`${kind}.html`)}`);
  expect(await fillIn(tabOfBrowser)).toEqual(closeTo(predicted));
  expect(await tabOfBrowser.title()).toBe('</title><h6>');
  expect(await tabOfBrowser.locator('img, b, h6').count()).toBe(0);
  expect(await tabOfBrowser.locator('main').innerText()).toMatch(/For research only[^]*not validated/);
});

it('predicts for one patient in the app, and exports the same form without any row', async () => {
  const predicted = saveRun('competing', [
    '--time',
    'time',
    '--event',
    '1',
    '--competing',
    '2',
    '--repeats',
    '2',
  ]);
  const { page } = app;
  await app.open(inFolder('competing.nvsd'));
  await goToStep(page, 'Results');
  await tab(page, 'Predict new rows').click();
  expect(await fillIn(page)).toEqual(closeTo(predicted));
  const [lower, upper] = [predicted.lower[0], predicted.upper[0]].map((end) => `${(100 * end).toFixed(1)}%`);
  await page.getByText(`${lower} to ${upper}`).waitFor();
  await field(page, 'year').fill('7');
  await page.getByText(/Outside the range that was analysed/).waitFor();
  await expectAccessible(app);

  for (const model of ['selected', 'full']) {
    await field(page, 'Model').selectOption({ index: Number(model === 'full') });
    await app.answerOpen(inFolder('new.csv'));
    await button(page, 'Choose a table…').click();
    const [risk] = JSON.parse(
      nvsd('predict', 'competing.nvsd', 'new.csv', '--json', '--model', model),
    ).predictions;
    await page.getByRole('cell', { name: risk.toPrecision(3), exact: true }).waitFor();
  }

  await app.answerSave(inFolder('exported.html'));
  await button(page, 'Export as a calculator…').click();
  await page.getByText('Saved exported.html').waitFor();
  await tabOfBrowser.goto(`file://${inFolder('exported.html')}`);
  expect(await fillIn(tabOfBrowser)).toEqual(closeTo(predicted));
  expect(await tabOfBrowser.locator('main').innerText()).toMatch(
    new RegExp(`${lower} to ${upper}[^]*5-fold cross-validation`),
  );

  const html = readFileSync(inFolder('exported.html'), 'utf8');
  const { time, dose } = patients('competing', 1, 500).columns;
  expect(html).not.toContain('PATIENT-');
  expect(time.filter((value) => html.includes(String(value)))).toEqual([]);
  // Its least, its greatest and its median.
  expect(dose.filter((value) => html.includes(String(value))).length).toBeLessThanOrEqual(3);
  expect(app.errors).toEqual([]);
});
