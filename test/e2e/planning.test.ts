import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { type App, launchApp } from './support/app';

describe('planning a study', () => {
  let app: App;
  const button = (name: string | RegExp) => app.page.getByRole('button', { name });
  const answer = () => app.page.getByRole('region', { name: 'Result of the simulation' });

  async function enter(label: string, value: string) {
    const field = app.page.getByLabel(label, { exact: true });
    await field.fill(value);
    await field.blur();
  }

  beforeAll(async () => {
    app = await launchApp();
    await button(/Plan a study/).click();
  });
  afterAll(() => app.close());

  it('will not simulate more effects than candidates', async () => {
    await enter('Candidates', '2');
    expect(await app.page.getByRole('alert').innerText()).toMatch(/more true effects than candidates/);
    expect(await button('Simulate').isDisabled()).toBe(true);
  });

  it('says that a large effect would be found, and saves the figure', async () => {
    await enter('Patients', '80');
    await enter('True effects', '1');
    await enter('Variance that each explains (%)', '60');
    await app.page.getByText('Advanced', { exact: true }).click();
    await enter('Simulated studies', '10');
    await button('Simulate').click();
    await answer().getByRole('table').first().waitFor();
    expect(await answer().innerText()).toMatch(
      /With 80 patients, an effect of this size was found 100% of the time/,
    );

    const path = join(app.folder, 'plan.svg');
    await app.answerSave(path);
    await app.call('figure:save', { figureId: 'planning', format: 'svg' });
    expect(readFileSync(path, 'utf8')).toContain('<svg');
  });

  it('keeps the earlier result through a cancel, and marks it as out of date', async () => {
    await enter('Simulated studies', '2000');
    await button('Simulate').click();
    await button('Cancel').click();
    await answer().getByText('your earlier assumptions').waitFor();
    expect(await answer().innerText()).toMatch(/10 simulated studies/);
    expect(app.errors).toEqual([]);
  });
});
