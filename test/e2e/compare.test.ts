import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { writeCohort } from '../support/cohort';
import { expectAccessible } from './flows/accessibility';
import { button, goToStep, outcomeOfWork, run, tab } from './flows/window';
import { type App, launchApp } from './support/app';
import { projectOf, startOn } from './support/machine';

describe('comparing with other methods', () => {
  let app: App;
  const start = () => button(app.page, 'Compare with other methods');
  const cellsOf = async (table: string, row: string) => {
    const rows = app.page
      .getByRole('table', { name: table })
      .getByRole('row', { name: new RegExp(`^${row} `) });
    return (await rows.innerText()).split('\t').map((cell) => cell.trim());
  };

  beforeAll(async () => {
    app = await launchApp();
    await startOn(app, writeCohort(app.folder, 'cohort.csv', { rows: 70, noise: 1 }));
    await goToStep(app.page, 'Question');
    await run(app.page);
    await tab(app.page, 'Other methods').click();
  });
  afterAll(() => app.close());

  it('can be cancelled, and then offers to start again', async () => {
    await start().click();
    await button(app.page, 'Cancel').click();
    await start().waitFor();
    expect((await projectOf(app)).runs[0].compared).toBe(false);
  });

  it('shows that the lasso misses a U-shape, and that all agree on the straight line', async () => {
    await start().click();
    await outcomeOfWork(app.page.getByRole('heading', { name: 'Which variables they agree on' }));
    expect((await cellsOf('NVSD and other methods', 'Lasso')).at(-1)).toBe('Worse');
    expect((await cellsOf('Which methods selected', 'dose')).at(-1)).toBe('6 of 6');
    expect((await cellsOf('NVSD and other methods', 'Ordinary regression')).at(-1)).toBe('Worse');
    await expectAccessible(app);
    expect(app.errors).toEqual([]);
  });

  it('puts the figures on screen into the report', async () => {
    const [, variables, error] = await cellsOf('NVSD and other methods', 'Random forest');
    const path = join(app.folder, 'report.html');
    await app.answerSave(path);
    await app.call('report:export', { runId: (await projectOf(app)).runs[0].id, format: 'html' });
    const report = readFileSync(path, 'utf8').replace(/<[^>]*>/g, '');
    expect(report).toContain('Comparison with other methods');
    expect(report.replace(/\s/g, '')).toContain(`Randomforest${variables}${error}`.replace(/\s/g, ''));
  });
});
