// Photographs the built app (`npm run build -- app`).
//   npx tsx scripts/screenshots.ts          the pictures of the manual, into docs/images
//   npx tsx scripts/screenshots.ts FOLDER   every screen, in both themes and three sizes, for a review by eye
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AMBIGUOUS, MESSY, smallTrial, writeMessyWorkbook, writeTable } from '../test/e2e/flows/tables';
import { button, field, goToStep, outcomeOfWork, pickColumn, run, tab } from '../test/e2e/flows/window';
import { launchApp, type App } from '../test/e2e/support/app';
import setup from '../test/e2e/support/setup';
import { clinicRows, toCsv } from '../test/support/clinic';
import { inRoot } from './build/root';

/** `at` is the title of a section to bring to the top. */
type Shoot = (name: string, at?: string) => Promise<void>;

const REVIEW_SIZES = [
  { label: 'small', width: 1100, height: 700, zoom: 1 },
  { label: 'large', width: 1920, height: 1080, zoom: 1 },
  { label: 'zoomed', width: 1100, height: 700, zoom: 2 },
];

async function setSize(app: App, { width, height, zoom }: Omit<(typeof REVIEW_SIZES)[number], 'label'>) {
  await app.electron.evaluate(
    ({ BrowserWindow }, zoom) => BrowserWindow.getAllWindows()[0].webContents.setZoomFactor(zoom),
    zoom,
  );
  await app.resize(width, height);
}

async function capture(app: App, path: string, at?: string) {
  const { page } = app;
  if (at)
    await page
      .getByRole('heading', { name: at })
      .first()
      .evaluate((title) => title.scrollIntoView());
  await page.waitForTimeout(600);
  // Electron's own capture, since Playwright's takes no account of the zoom.
  const picture = await app.electron.evaluate(async ({ BrowserWindow }) =>
    (await BrowserWindow.getAllWindows()[0].capturePage()).toPNG().toString('base64'),
  );
  writeFileSync(path, Buffer.from(picture, 'base64'));
}

async function closeProject(app: App) {
  if ((await app.state()).project?.dirty) await app.answerMessage('Don’t Save');
  await app.call('project:close');
}

async function prepareClinic(app: App) {
  const path = join(app.folder, 'simulated clinic.csv');
  writeFileSync(path, toCsv(clinicRows()));
  await app.open(path);
  await app.call('steps:change', {
    steps: [
      { kind: 'keep', where: 'sex == "f"' },
      { kind: 'compute', name: 'bmi', formula: 'weight / (height / 100)^2' },
      { kind: 'recode', column: 'smoking', changes: [{ from: ['current', 'pipe'], to: 'smoker' }] },
      { kind: 'describe', columns: [{ name: 'bmi', label: 'Body-mass index', unit: 'kg/m²' }] },
    ],
  });
  await tab(app.page, 'Steps').click();
}

async function manual(app: App, shoot: Shoot) {
  const { page } = app;
  await app.open(writeMessyWorkbook(app.folder));
  await field(page, 'Sheet').selectOption({ label: 'Patients' });
  await page.getByRole('gridcell', { name: 'P1001' }).waitFor();
  await shoot('data');
  await closeProject(app);
  await prepareClinic(app);
  await shoot('steps');
  await closeProject(app);

  await button(page, /^Heart failure symptoms/).click();
  await button(page, 'Ask a question').click();
  await page.getByText(/^\d+ candidates$/).waitFor();
  await shoot('question');
  await run(page);
  await shoot('validation', 'How well it predicts new rows');
  await app.resize(1440, 908);
  await page.locator('[data-scrolls]').evaluate((content) => content.scrollTo(0, 0));
  await shoot('results');
}

async function reviewData(app: App, shoot: Shoot) {
  const { page } = app;
  await app.open(writeTable(app.folder, 'doses.txt', AMBIGUOUS, '\t'));
  await shoot('ambiguous');
  await closeProject(app);
  await app.open(
    writeMessyWorkbook(app.folder, 'Аудит отделения, 心不全, with a name that is far too long.xlsx'),
  );
  await field(page, 'Sheet').selectOption({ label: 'Patients' });
  await page.getByRole('gridcell', { name: 'P1001' }).waitFor();
  await shoot('decisions');
  await page.getByRole('columnheader', { name: MESSY.weight }).click();
  await field(page, 'Codes that mean missing').fill('999');
  await page.keyboard.press('Enter');
  await shoot('column');
  await tab(page, 'Files').click();
  await shoot('files');
  await goToStep(page, 'Results');
  await shoot('no-results');
}

async function reviewRuns(app: App, shoot: Shoot) {
  const { page } = app;
  await goToStep(page, 'Question');
  await pickColumn(page, 'Outcome', MESSY.score);
  await shoot('question');
  await run(page);
  await shoot('answer');
  await shoot('cards', 'How each variable');
  await shoot('validation', 'How well it predicts');
  await shoot('search', 'How the variables were found');
  await shoot('candidates', 'Evidence for each candidate');
  await tab(page, 'Predict new rows').click();
  await app.answerOpen(
    writeTable(app.folder, 'new.csv', [
      [MESSY.sodium, `"${MESSY.weight}"`],
      [141.5, 80],
      [160, 'NA'],
    ]),
  );
  await button(page, 'Choose a table…').click();
  await shoot('predict');
  await goToStep(page, 'Question');
  await pickColumn(page, 'Always adjust for', MESSY.weight);
  await page.getByText('Advanced', { exact: true }).click();
  await field(page, 'Method').selectOption({ label: 'Published' });
  await shoot('advanced', 'Anything to allow for?');
  await goToStep(page, 'Report');
  await shoot('report');
  await goToStep(page, 'Question');
  await run(page);
  await button(page, 'Compare two').click();
  await shoot('compare-runs');
}

async function reviewOutcomes(app: App, shoot: Shoot) {
  const { page } = app;
  await app.open(writeTable(app.folder, 'trial.csv', smallTrial()));
  await goToStep(page, 'Question');
  await pickColumn(page, 'Outcome', 'luck');
  await run(page);
  await shoot('nothing');
  await goToStep(page, 'Question');
  await pickColumn(page, 'Outcome', 'relapse');
  await run(page);
  await app.menu('help');
  await shoot('binary', 'How well it predicts');
  await button(page, 'Close the help').click();
  await tab(page, 'Other methods').click();
  await button(page, 'Compare with other methods').click();
  await outcomeOfWork(page.locator('canvas'));
  await shoot('other-methods');
}

async function review(app: App, shoot: Shoot) {
  await reviewData(app, shoot);
  await reviewRuns(app, shoot);
  await closeProject(app);
  await shoot('welcome');
  await reviewOutcomes(app, shoot);
  await closeProject(app);
  await app.menu('plan-study');
  await shoot('planning');
}

const [reviewFolder] = process.argv.slice(2);
const folder = reviewFolder ?? inRoot('docs', 'images');
mkdirSync(folder, { recursive: true });
const stopDisplay = await setup();
const app = await launchApp();
try {
  await setSize(app, REVIEW_SIZES[0]);
  await app.call('app:set-theme', { theme: 'light' });
  if (!reviewFolder) await manual(app, (name, at) => capture(app, join(folder, `${name}.png`), at));
  else {
    await review(app, async (name, at) => {
      for (const size of REVIEW_SIZES.toReversed()) {
        await setSize(app, size);
        for (const theme of ['dark', 'light'] as const) {
          await app.call('app:set-theme', { theme });
          await capture(app, join(folder, `${name}-${size.label}-${theme}.png`), at);
        }
      }
    });
  }
  if (app.errors.length > 0) throw new Error(`The window reported errors:\n${app.errors.join('\n')}`);
} finally {
  await app.close();
  await stopDisplay?.();
}
