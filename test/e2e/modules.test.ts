// One visit, from a table with planted pathways to its report. Each test goes on from where the one before ended.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { plantedModules } from '../support/planted-modules';
import { button, field, goToStep, outcomeOfWork, pickColumn, tab } from './flows/window';
import { launchApp } from './support/app';

let app, page;
const planted = plantedModules({ seed: 2, rows: 150, bystanders: 500 });
const rowsOf = (name) => page.getByRole('table', { name }).locator('tbody tr').allInnerTexts();

function written(name, text) {
  writeFileSync(join(app.folder, name), text);
  return join(app.folder, name);
}

async function saved(name, click) {
  await app.answerSave(join(app.folder, name));
  await click();
  await outcomeOfWork(page.getByText(`Saved ${name}`));
  return readFileSync(join(app.folder, name), 'utf8');
}

beforeAll(async () => {
  app = await launchApp();
  page = app.page;
  await app.open(written('expression.csv', planted.csv()));
});
afterEach(() => expect(app.errors.splice(0)).toEqual([]));
afterAll(() => app?.close());

it('finds the planted pathways with the user’s own gene sets', async () => {
  await button(page, 'Ask a question').click();
  await pickColumn(page, 'Outcome', 'y');
  await page.getByRole('radio', { name: 'Gene modules' }).check();
  await app.answerOpen(written('pathways.gmt', planted.gmt));
  await button(page, 'Choose a GMT file…').click();
  await page.getByText('pathways.gmt').waitFor();
  await page.getByText('Module settings').click();
  await field(page, 'Shuffled outcomes').fill('39');
  await field(page, 'Shuffled outcomes').blur();
  await button(page, 'Find gene modules').click();

  await outcomeOfWork(page.getByRole('heading', { name: /modules for y are together larger than chance/ }));
  await page.getByText('With the outcome shuffled 39 times').waitFor();
  expect(await rowsOf('Top terms of module 1')).toEqual([
    expect.stringMatching(/^curved/),
    expect.stringMatching(/^rising/),
  ]);
  await tab(page, 'Nonlinear part').click();
  expect(await rowsOf('Top terms of the nonlinear part of module 1')).toEqual([
    expect.stringMatching(/^curved/),
  ]);
});

it('finds a gene, plots it and saves the plot', async () => {
  await field(page, 'Search genes').fill('curved');
  const gene = page
    .getByRole('table', { name: 'Genes', exact: true })
    .locator('tbody')
    .getByRole('button')
    .nth(2);
  const name = await gene.innerText();
  expect(name).toMatch(/^curved\d+$/);
  await gene.click();
  await page.getByRole('img', { name: `Plot of ${name} and y.` }).waitFor();

  await button(page.getByRole('region', { name: 'The genes', exact: true }), /^Save figure/).click();
  expect(await saved('gene.svg', () => page.getByRole('menuitem', { name: 'SVG' }).click())).toContain(
    '<svg',
  );
});

it('exports the report, with the command that repeats the run', async () => {
  await goToStep(page, 'Report');
  await field(page, 'Format').selectOption({ label: 'Web page' });
  const html = await saved('report.html', () => button(page, 'Export web page…').click());
  expect(html).toContain('together larger than chance');
  expect(html).toContain('--permutations 39');
  expect(html).toContain('--gene-sets=pathways.gmt');
});
