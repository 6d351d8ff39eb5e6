import { afterAll, beforeAll, expect, it } from 'vitest';
import { fixturePath } from '../../core/table/reading';
import { launchApp } from '../support/app';
import { discardProject } from '../support/machine';
import { button } from './window';

let app;
beforeAll(async () => {
  app = await launchApp();
  await app.resize(1100, 700);
});
afterAll(() => app?.close());

it('opens a dropped SAS file, and offers to read its codes as categories', async () => {
  const { page } = app;
  await app.drop(fixturePath('sas/trial.sas7bdat'));
  await page.getByRole('gridcell', { name: 'Москва' }).waitFor();
  await button(page, 'Read as categories').first().click();
  const heading = page.getByRole('columnheader', { name: /pain/ });
  await expect.poll(() => heading.innerText(), { timeout: 30_000 }).toMatch(/categor/i);
  await discardProject(app);
});

it('opens a compressed Parquet file', async () => {
  await app.open(fixturePath('parquet/cohort-brotli.parquet'));
  await app.page.getByText('40 rows and 8 columns').waitFor();
  expect(app.errors).toEqual([]);
});
