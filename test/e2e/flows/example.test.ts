// One visit, from an example to its report. Each test goes on from where the one before ended.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll, afterEach, beforeAll, expect, it } from 'vitest';
import { launchApp } from '../support/app';
import { expectAccessible } from './accessibility';
import { writeTable } from './tables';
import { answer, button, cards, field, goToStep, outcomeOfWork, pickColumn, run, tab } from './window';

let app, page;

beforeAll(async () => {
  app = await launchApp();
  page = app.page;
  await app.resize(1100, 700);
});
afterEach(() => expect(app.errors.splice(0)).toEqual([]));
afterAll(() => app?.close());

async function saved(name, click) {
  const path = join(app.folder, name);
  await app.answerSave(path);
  await click();
  await outcomeOfWork(page.getByText(`Saved ${name}`));
  return readFileSync(path);
}

it('leads from an example to its planted truth in three clicks', async () => {
  await button(page, /^Heart failure symptoms/).waitFor();
  await expectAccessible(app);

  await button(page, /^Heart failure symptoms/).click();
  await button(page, 'Ask a question').click();
  expect(await run(page)).toContain('5 stand out as related to symptom_score');

  // The truth is in assets/examples/README.md.
  expect(Object.fromEntries(await cards(page))).toEqual({
    age: 'Rises',
    bmi: 'U-shaped',
    potassium_mmol_l: 'U-shaped',
    egfr: 'Falls, then levels off',
    smoking: 'Differs by category',
  });
  expect(await page.getByRole('article', { name: 'egfr' }).innerText()).toContain('creatinine_umol_l');
  expect(await page.locator('canvas').count()).toBe(12);
  await expectAccessible(app);
});

it('copies, saves, enlarges and explains a chart', async () => {
  const card = page.getByRole('article', { name: 'bmi' });
  await button(card, /^Copy figure/).click();
  await page.getByText('Figure copied').waitFor();
  expect(await app.electron.evaluate(({ clipboard }) => clipboard.readImage().getSize().width)).toBe(1800);

  await button(card, /^Save figure/).click();
  const drawing = await saved('bmi.svg', () => page.getByRole('menuitem', { name: 'SVG' }).click());
  expect(drawing.toString()).toContain('<svg');

  await button(card, /^Enlarge/).click();
  expect(await page.getByRole('dialog').getByRole('row').count()).toBeGreaterThan(10);
  await page.keyboard.press('Escape');

  await button(card, /^Help on/).click();
  expect(await page.getByRole('complementary', { name: 'Help' }).innerText()).toContain('95% interval');
  await page.keyboard.press('Escape');
  expect(await page.locator(':focus').getAttribute('aria-label')).toMatch(/^Help on/);
});

it('leads a card with the effect that the table gives, and copies the table for Word', async () => {
  const lead = await page.getByRole('article', { name: 'age' }).getByRole('listitem').innerText();
  const [, comparison, estimate, interval] = /^Difference, (.+)\s+(\S+)\s+95% interval (.+)$/.exec(
    lead.trim(),
  );
  await button(page, 'Copy table: Differences for symptom_score').click();
  await page.getByText('Table copied').waitFor();
  const [text, markup] = await app.electron.evaluate(({ clipboard }) => [
    clipboard.readText(),
    clipboard.readHTML(),
  ]);
  const line = text
    .split('\n')
    .find((each) => each.startsWith('age\t'))
    .split('\t');
  expect([line[1], line[3]]).toEqual([comparison, `${estimate} (${interval})`]);
  expect(markup).toMatch(/<table.*<th[^>]*>Adjusted<\/th>/s);
});

it('searches the table of candidates', async () => {
  await field(page, 'Search candidates').fill('creat');
  const rows = page.getByRole('table', { name: 'All candidates' }).locator('tbody tr');
  expect(await rows.allInnerTexts()).toEqual([expect.stringMatching(/^creatinine_umol_l\s+Stand-in/)]);
});

it('predicts new rows, and flags the doubtful ones', async () => {
  await tab(page, 'Predict new rows').click();
  await app.answerOpen(
    writeTable(app.folder, 'too few.csv', [
      ['age', 'bmi'],
      [70, 27],
    ]),
  );
  await button(page, 'Choose a table…').click();
  expect(await page.getByRole('alert').innerText()).toContain('egfr');

  const rows = [
    ['smoking', 'egfr', 'potassium_mmol_l', 'bmi', 'age'],
    ['never', 80, 4.4, 27, 55],
    ['never', 80, 4.4, 27, 80],
    ['pipe', 80, 4.4, 27, 130],
  ];
  await app.answerOpen(writeTable(app.folder, 'new.csv', rows));
  await button(page, 'Choose a table…').click();
  await page.getByText('age: 1 row outside the range').waitFor();
  await page.getByText('smoking: 1 row with a category').waitFor();
  await expectAccessible(app);

  const csv = await saved('predicted.csv', () => button(page, 'Save as CSV…').click());
  const [younger, older] = Papa.parse(csv.toString(), { header: true, dynamicTyping: true }).data;
  // The score was made to rise by 0.42 a year.
  expect((older.prediction - younger.prediction) / 25).toBeCloseTo(0.42, 1);
});

it('previews the report as it is typed, and exports it', async () => {
  await button(page, 'Make a report').click();
  const title = 'Symptoms <b>& signs</b> in Ελλάδα';
  await field(page, 'Title').pressSequentially(title);
  await field(page, 'Author').fill('A. Author');
  await page.getByRole('heading', { name: title }).waitFor();
  await expectAccessible(app);

  const pdf = await saved('report.pdf', () => button(page, 'Export PDF…').click());
  expect(pdf.subarray(0, 5).toString()).toBe('%PDF-');
  await field(page, 'Format').selectOption({ label: 'Web page' });
  const html = String(await saved('report.html', () => button(page, 'Export web page…').click()));
  expect(html).toContain('Symptoms &lt;b&gt;&amp; signs&lt;/b&gt; in Ελλάδα');
  expect(html).toContain('A. Author');
});

it('refuses a setting out of range, and marks the run once the question has changed', async () => {
  await goToStep(page, 'Question');
  await page.getByText('Advanced', { exact: true }).click();
  await field(page, 'Stopping p-value').fill('2');
  await page.keyboard.press('Tab');
  expect(await page.getByRole('alert').innerText()).toContain('above 0 up to 0.5');
  expect((await app.state()).project.settings.alpha).toBe(0.01);

  await pickColumn(page, 'Always adjust for', 'age');
  await field(page, 'Validate').uncheck();
  await button(page, /^Run 1 .*Settings changed since/).waitFor();
  await page.getByText('26 candidates').waitFor();
  await expectAccessible(app);
});

it('names, compares and deletes runs', async () => {
  expect(await run(page)).toContain('after adjusting for age');
  await button(page, 'Commands for Run 2').click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await page.keyboard.type('With age');
  await page.keyboard.press('Enter');

  await button(page, 'Compare two').click();
  const selected = page.getByRole('table', { name: 'What was selected' });
  expect(await selected.getByRole('row', { name: /^age/ }).innerText()).toMatch(/Selected.*Adjusted for/s);
  await selected.getByRole('columnheader', { name: 'With age' }).waitFor();
  await button(page, 'Commands for With age').click();
  await expectAccessible(app);

  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expectAccessible(app);
  await button(page, 'Delete').click();
  await page.getByText('A comparison needs two runs').waitFor();

  await goToStep(page, 'Results');
  expect(await answer(page).innerText()).not.toContain('adjusting');
  await button(page, 'Restore its settings').click();
  await page.getByText('changed since this run').waitFor({ state: 'detached' });
  expect((await app.state()).project.settings).toMatchObject({ adjust: [], validate: true });
});

it('fits every step into the smallest window at twice the size', async () => {
  await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.setZoomFactor(2),
  );
  await page.waitForFunction(() => innerWidth < 600);
  for (const step of ['data', 'question', 'report', 'results']) {
    await app.menu(`show-${step}`);
    await page.getByRole('heading', { name: new RegExp(`^${step}$`, 'i'), level: 1 }).waitFor();
    await page
      .locator('main :is(canvas, [role=gridcell], [role=option])')
      .first()
      .waitFor({ state: 'attached' });
    // Only the grid and tables may scroll sideways.
    const overflowing = await page.evaluate(() =>
      [...document.querySelectorAll('body *:not([role=grid] *, table, table *)')]
        .filter(
          (element) => element.getBoundingClientRect().right > innerWidth + 1 && !element.matches('canvas'),
        )
        .map((element) => element.outerHTML.slice(0, 80)),
    );
    expect(overflowing).toEqual([]);
  }
});

it('leaves a section out of the report', async () => {
  await goToStep(page, 'Report');
  const search = page.getByRole('heading', { name: 'Appendix: the search' });
  await search.waitFor();
  await page.getByText('Sections', { exact: true }).click();
  await field(page, 'The search').click();
  await search.waitFor({ state: 'detached' });
  expect((await app.state()).project.report.leaveOut).toEqual(['search']);
  await expectAccessible(app);
});
