import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { fixturePath } from '../../core/table/reading';
import { launchApp } from '../support/app';
import { expectAccessible } from './accessibility';
import { button, field, goToStep } from './window';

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

const heading = (name) => page.getByRole('columnheader', { name }).first();
const isComplete = (name) => expect.poll(() => heading(name).innerText(), POLL).not.toMatch(/\d% missing/);
async function open(name, column) {
  await app.drop(fixturePath(`exports/${name}`));
  await heading(column).waitFor();
}

it("gives results beyond an assay's range a value, which can then be typed", async () => {
  await open('undetermined.csv', 'ct_gene');
  await expectAccessible(app);
  await button(page, 'Use the last cycle (40)').click();
  await isComplete('ct_gene');
  await heading('ct_gene').click();
  await field(page, 'A result above the range, such as Undetermined').fill('45');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator('[data-row="1"][data-column="1"]').innerText(), POLL).toBe('45');
});

it("carries REDCap's baseline values to the repeats in one click", async () => {
  await open('redcap-repeating.csv', 'record_id');
  const carry = button(page, /^Carry /);
  await carry.click();
  await carry.waitFor({ state: 'detached' });
  await expect.poll(() => page.locator('[data-row="1"][data-column="3"]').innerText(), POLL).toBe('30');
});

it('leads from a table of proteins to its samples', async () => {
  await open('maxquant.txt', 'Protein IDs');
  await button(page, 'The variables are in rows').click();
  await button(page, /^Use "LFQ intensity"/).click();
  await page.getByText('6 rows and 13 columns').waitFor();
  await button(page, 'Leave them out').click();
  await page.getByText('6 rows and 11 columns').waitFor();
});

it('opens a project of format 1 as it was, and then by the present rules', async () => {
  await app.drop(fixturePath('../projects/version-1-annotated.nvsd'));
  await goToStep(page, 'Data');
  await page.getByText('43 rows and 5 columns').waitFor();
  await button(page, "Read it by today's rules").click();
  await page.getByText('40 rows and 5 columns').waitFor();
});
