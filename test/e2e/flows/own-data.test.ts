import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { inRoot } from '../../../scripts/build/root';
import { noShared, sharedPath } from '../../support/shared';
import { launchApp } from '../support/app';
import { expectAccessible } from './accessibility';
import { AMBIGUOUS, asText, MESSY, smallMatrix, smallTrial, writeMessyWorkbook, writeTable } from './tables';
import { answer, button, cards, field, goToStep, outcomeOfWork, pickColumn, run, tab } from './window';

const POLL = { timeout: 30_000 };
let app, page;

beforeAll(async () => {
  app = await launchApp();
  page = app.page;
  await app.resize(1100, 700);
});
beforeEach(async () => {
  const { project } = await app.state();
  if (project?.dirty) await app.answerMessage('Don’t Save');
  if (project) await app.call('project:close');
  await button(page, 'Open a file…').waitFor();
});
afterEach(() => expect(app.errors.splice(0)).toEqual([]));
afterAll(() => app?.close());

const heading = (name) => page.getByRole('columnheader', { name });
const expectHeading = (name, text) => expect.poll(() => heading(name).innerText(), POLL).toContain(text);

async function open(path) {
  await app.answerOpen(path);
  await button(page, 'Open a file…').click();
}

it('corrects a messy spreadsheet in the Data step', async () => {
  await app.drop(writeMessyWorkbook(app.folder));
  await field(page, 'Sheet').selectOption({ label: 'Patients' });
  await page.getByText('120 rows and 8 columns').waitFor();
  await heading('Patient ID').waitFor();
  expect(await page.getByRole('tabpanel').innerText()).toMatch(/6o/);
  await expectAccessible(app);

  const warning = page.getByText(/look like codes for missing/);
  await button(page, 'Ask a question').click();
  await pickColumn(page, 'Outcome', MESSY.score);
  expect(await warning.innerText()).toContain(MESSY.weight);
  expect(await run(page)).toContain('look like codes for missing');
  await goToStep(page, 'Question');
  await button(page, 'Check the codes').click();
  expect(await page.getByRole('tabpanel').getByRole('listitem').first().innerText()).toContain('999');

  await heading(MESSY.weight).click();
  await field(page, 'Codes that mean missing').fill('999');
  await page.keyboard.press('Enter');
  await expectHeading(MESSY.weight, '3% missing');
  expect(await page.locator('[data-row="2"][data-column="1"]').innerText()).toBe('missing');

  await heading('Ward').click();
  await field(page, 'Kind').selectOption({ label: 'Categories' });
  await expectHeading('Ward', '3 categories');
  await expectAccessible(app);
  await button(page, /^Undo/).click();
  await expectHeading('Ward', 'Numbers');
  await app.menu('redo');
  await expectHeading('Ward', '3 categories');

  await tab(page, 'Decisions').click();
  const limits = page.getByRole('listitem').filter({ has: button(page, 'CRP') });
  await button(limits, 'CRP').click();
  await expectHeading('CRP', 'Complete');
  await button(limits, /missing/i).click();
  await expectHeading('CRP', '% missing');

  await button(page, 'Ask a question').click();
  await run(page);
  expect(await warning.count()).toBe(0);
  expect(Object.fromEntries(await cards(page))).toEqual({
    [MESSY.sodium]: 'U-shaped',
    [MESSY.weight]: 'Rises',
  });

  await goToStep(page, 'Report');
  expect(await page.getByRole('article', { name: 'Preview' }).innerText()).toContain('999');
});

it('says why a file cannot be read, and asks about one that is ambiguous', async () => {
  await open(writeTable(app.folder, 'empty.csv', []));
  expect(await page.getByRole('alert').innerText()).toContain('empty.csv');

  await open(writeTable(app.folder, 'doses.txt', AMBIGUOUS, '\t'));
  await page.getByText('One question about this file').waitFor();
  expect(await button(page, 'Ask a question').isDisabled()).toBe(true);
  await expectAccessible(app);
  await button(page, /1\.25/).click();
  await expect.poll(() => page.getByRole('gridcell').first().innerText(), POLL).toBe('1.25');
});

it('analyses a pasted table with a binary outcome', async () => {
  await app.electron.evaluate(({ clipboard }, text) => clipboard.writeText(text), asText(smallTrial(), '\t'));
  await button(page, 'Paste a table').click();
  await button(page, 'Ask a question').click();
  await pickColumn(page, 'Outcome', 'relapse');
  await page.getByText('with the event “yes”').waitFor();
  expect(await page.getByText('Gene modules').count()).toBe(0);

  // The field has the focus, but what was typed in it has been passed on.
  await app.menu('undo');
  await page.getByText('Choose an outcome to see').waitFor();
  await app.menu('redo');

  const [, auc] = /AUC ([\d.]+)/.exec(await run(page));
  // A log odds of 2.5 for each standard deviation gives an AUC of 0.88.
  expect(Math.abs(auc - 0.88)).toBeLessThan(0.07);
  expect((await cards(page)).map(([name]) => name)).toEqual(['marker']);
  await page.getByRole('img', { name: /^ROC curve/ }).waitFor();
  await page.getByRole('img', { name: /^Calibration plot/ }).waitFor();
});

it('shows “nothing stands out” as a result, with help and the other views at hand', async () => {
  await open(writeTable(app.folder, 'trial.csv', smallTrial()));
  await goToStep(page, 'Results');
  await page.getByText('No results yet').waitFor();
  await button(page, 'Ask a question').click();
  await pickColumn(page, 'Outcome', 'luck');
  expect(await run(page)).toContain('None of the 5 candidate variables stands out');
  await page.getByRole('heading', { name: 'Nothing stands out, and that is a result' }).waitFor();
  expect(await page.getByRole('alert').count()).toBe(0);
  await app.menu('help');
  await page.getByRole('heading', { name: 'Reading the results' }).waitFor();
  await expectAccessible(app);
  await button(page, 'Close the help').click();

  await tab(page, 'Other methods').click();
  await button(page, 'Compare with other methods').click();
  await outcomeOfWork(page.locator('canvas'));
  await expectAccessible(app);
  await app.menu('plan-study');
  await page.getByRole('heading', { name: 'Plan a study' }).waitFor();
  await expectAccessible(app);
});

it('turns an expression matrix, joins its sample sheet and finds modules', async () => {
  const { matrix, samples } = smallMatrix();
  await open(writeTable(app.folder, 'expression.csv', matrix));
  await button(page, 'Turn the table').click();
  await app.answerOpen(writeTable(app.folder, 'samples.csv', samples));
  await button(page, 'Add a sample sheet…').click();
  await heading('dose').waitFor();

  await button(page, 'Ask a question').click();
  await pickColumn(page, 'Outcome', 'dose');
  await page.getByRole('radio', { name: 'Gene modules' }).check();
  await button(page, 'Find gene modules').click();
  await outcomeOfWork(page.locator('canvas'));
  expect(await page.getByRole('main').innerText()).toContain('planted');
  await expectAccessible(app);
});

it('goes from a file to its report by keyboard alone', async () => {
  const { keyboard } = page;
  const press = async (...keys) => {
    for (const key of keys) await keyboard.press(key);
  };
  async function tabTo(control, key = 'Tab') {
    await control.waitFor();
    const isFocused = () => control.evaluate((element) => element === document.activeElement);
    for (let presses = 0; !(await isFocused()); presses++) {
      expect(presses).toBeLessThan(25);
      await press(key);
    }
  }

  await app.answerOpen(writeTable(app.folder, 'keys.csv', smallTrial()));
  await tabTo(button(page, 'Open a file…'));
  await press('Enter');

  const grid = page.getByRole('grid');
  await tabTo(grid);
  await press('Control+End');
  await expect.poll(() => grid.locator('.active').innerText(), POLL).toBe(smallTrial().at(-1).at(-1));
  await press('Enter');
  await page.getByRole('heading', { name: 'relapse' }).waitFor();

  await app.menu('show-question');
  await tabTo(page.getByRole('combobox', { name: 'Outcome' }));
  await keyboard.type('rel');
  await expectAccessible(app);
  await press('Enter');
  await tabTo(page.getByRole('listbox', { name: 'Candidates' }));
  await press('ArrowDown', 'Space', 'ArrowDown', 'ArrowDown', 'Shift+Space');
  await page.getByText('3 left out: albumin, pulse and urea.').waitFor();

  await tabTo(button(page, 'Find variables'), 'Shift+Tab');
  await press('Enter');
  await outcomeOfWork(answer(page));
  expect(await answer(page).innerText()).toContain('Of 2 candidate variables, 1 stands out');

  await tabTo(button(page, 'Make a report'));
  await press('Enter');
  await tabTo(field(page, 'Title'));
  await keyboard.type('By keyboard');
  await tabTo(field(page, 'Format'));
  await keyboard.type('Web');
  await app.answerSave(join(app.folder, 'keys.html'));
  await tabTo(button(page, 'Export web page…'), 'Shift+Tab');
  await press('Space');
  await outcomeOfWork(page.getByText('Saved keys.html'));
  expect(readFileSync(join(app.folder, 'keys.html'), 'utf8')).toContain('By keyboard');
});

it.skipIf(noShared)('selects the same variables from crime.csv as the command line does', async () => {
  const path = sharedPath('data/crime.csv');
  await open(path);
  await button(page, 'Ask a question').click();
  await pickColumn(page, 'Outcome', 'ViolentCrimesPerPop');
  await page.getByText('Advanced', { exact: true }).click();
  await field(page, 'Method').selectOption({ label: 'Published' });
  await field(page, 'Validate').uncheck();
  expect(await run(page)).toContain('as published');

  const flags = ['--outcome', 'ViolentCrimesPerPop', '--method', 'published', '--no-validate', '--json'];
  const printed = execFileSync(process.execPath, [inRoot('dist', 'cli.cjs'), 'run', path, ...flags], {
    stdio: 'pipe',
  });
  const expected = JSON.parse(printed).selected.map(({ name }) => name);
  expect(expected.length).toBeGreaterThan(2);
  expect((await cards(page)).map(([name]) => name)).toEqual(expected);
});
