import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { survivalColumns } from '../../support/outcome-kinds';
import { draws } from '../../support/plain-table';
import { launchApp } from '../support/app';
import { expectAccessible } from './accessibility';
import { button, cards, field, goToStep, pickColumn, run } from './window';

let app, page;

/** Laid out like R's flchain: late entrants were followed for less time, and only the dead have a chapter. */
function writeCohort(path: string) {
  const { column, normal, random } = draws(1, 500);
  const age = normal().map((z) => Math.round(65 + 9 * z));
  const entry = column(() => 8 * random());
  const { time, y } = survivalColumns(
    age.map((years) => 0.1 * (years - 65)),
    random,
    { hazard: 0.04, followUp: (row) => 14 - entry[row] },
  );
  const lines = age.map((years, row) => [
    years,
    1995 + Math.floor(entry[row]),
    (1 + random()).toFixed(2),
    ['low', 'raised', 'borderline'][row % 3],
    Math.ceil(365 * time[row]),
    y[row],
    y[row] ? ['Circulatory', 'Neoplasms'][row % 2] : '',
  ]);
  writeFileSync(path, ['age,sample.yr,kappa,band,futime,death,chapter', ...lines].join('\n'));
}

beforeAll(async () => {
  app = await launchApp();
  page = app.page;
  await app.resize(1100, 700);
  writeCohort(join(app.folder, 'cohort.csv'));
  await app.open(join(app.folder, 'cohort.csv'));
  await button(page, 'Ask a question').click();
});
afterEach(() => expect(app.errors.splice(0)).toEqual([]));
afterAll(() => app?.close());

const settings = async () => (await app.state()).project.settings;
const OFFER = 'Analyse the time until the event';

it('goes from a status that was picked first to a survival report', async () => {
  await pickColumn(page, 'Outcome', 'death');
  await button(page, OFFER).click();
  await page.getByText(/“chapter” seems to record/).waitFor();
  await button(page, 'Leave it out').click();
  await field(page, 'Horizon').fill('1826');
  await page.keyboard.press('Enter');
  await expect
    .poll(settings)
    .toMatchObject({ time: 'futime', event: '1', horizon: 1826, exclude: ['chapter'] });
  await expectAccessible(app);

  expect(await run(page)).not.toMatch(/censoring is ignored/);
  expect((await cards(page)).map(([name]) => name)).toEqual(['age']);

  await goToStep(page, 'Report');
  const path = join(app.folder, 'report.html');
  await app.answerSave(path);
  await app.call('report:export', { runId: (await app.state()).project.runs[0].id, format: 'html' });
  const report = readFileSync(path, 'utf8');
  for (const words of ['Cox', 'Harrell', '--time futime', '1826']) expect(report).toContain(words);
});

it('forgets the settings of one kind with its outcome, and asks for the order of grades', async () => {
  await goToStep(page, 'Question');
  await pickColumn(page, 'Outcome', 'band');
  await field(page, 'What kind is it?').selectOption({ label: 'Grades in an order' });
  await button(page, 'Lower: low').click();
  await expect.poll(async () => (await settings()).grades).toEqual(['low', 'borderline', 'raised']);
  expect(Object.keys(await settings())).not.toContain('time');
  await expectAccessible(app);

  await pickColumn(page, 'Outcome', 'kappa');
  await field(page, 'What kind is it?').waitFor({ state: 'detached' });
  await pickColumn(page, 'Outcome', 'futime');
  await button(page, OFFER).click();
  await expect.poll(settings).toMatchObject({ outcome: 'death', time: 'futime' });
});
