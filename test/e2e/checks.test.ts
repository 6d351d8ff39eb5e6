import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { KINDS } from '../support/outcome-kinds';
import { draws } from '../support/plain-table';
import { expectAccessible } from './flows/accessibility';
import { button, field, pickColumn, run } from './flows/window';
import { type App, launchApp } from './support/app';
import { projectOf } from './support/machine';

let app: App;
const section = (name: string) => app.page.getByRole('region', { name });

beforeAll(async () => {
  const { normal, random, column } = draws(1, 200);
  const dose = normal();
  const data = {
    ...KINDS.binary.draw(dose, random),
    dose,
    other: normal(),
    centre: column((i) => ['North', 'South', 'West'][i % 3]),
  };
  app = await launchApp();
  const path = join(app.folder, 'centres.csv');
  writeFileSync(
    path,
    [Object.keys(data), ...dose.map((_, i) => Object.values(data).map((values) => values[i]))].join('\n'),
  );
  await app.open(path);
  await button(app.page, 'Ask a question').click();
  await pickColumn(app.page, 'Outcome', 'y');
  await app.page.getByText('Advanced', { exact: true }).click();
  await pickColumn(app.page, 'Site', 'centre');
  await field(app.page, 'Risk threshold (%)').fill('27.5');
  await field(app.page, 'Risk threshold (%)').blur();
  await app.page.getByText('Site: centre · Risk threshold: 27.5%').waitFor();
  await run(app.page);
});
afterAll(() => app.close());

it('puts the figures on screen, at the threshold and by site, into the report', async () => {
  const [, estimate, interval] =
    /Sensitivity\)\s+(\d+%)\s+95% interval (\d+% to \d+%)/.exec(
      await section('If you acted on the risk').innerText(),
    ) ?? [];
  const site = await section('Does it hold at another site?')
    .getByRole('row', { name: /^South/ })
    .innerText();
  const path = join(app.folder, 'report.html');
  await app.answerSave(path);
  await app.call('report:export', { runId: (await projectOf(app)).runs[0].id, format: 'html' });
  const report = readFileSync(path, 'utf8').replace(/<[^>]*>|\s/g, '');
  expect(report).toMatch(new RegExp(`27\\.5%\\d+%${estimate}\\(${interval.replace(/\s/g, '')}\\)`));
  expect(report).toContain(site.replace(/\s/g, ''));
  await expectAccessible(app);
});

it('moves the threshold by keyboard, without another run', async () => {
  await app.page.getByRole('slider', { name: 'Threshold: 27.5%' }).press('Home');
  await app.page.getByRole('slider', { name: 'Threshold: 1%' }).waitFor();
  expect(await section('If you acted on the risk').innerText()).toMatch(/Sensitivity\)\s+100%/);
  expect(app.errors).toEqual([]);
});
