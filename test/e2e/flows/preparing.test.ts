// One table that is not ready for analysis, prepared once with the mouse and once with the keyboard alone.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { clinicRows, toCsv } from '../../support/clinic';
import { launchApp } from '../support/app';
import { discardProject, eventually } from '../support/machine';
import { expectAccessible } from './accessibility';
import { answer, button, cards, field, goToStep, pickColumn, run, tab } from './window';

// The sizes get names that give no order away.
const SIZES = { '<=20': 'pea', '20-50': 'walnut', '>50': 'egg' };
const ROWS = clinicRows().map((row) => ({ ...row, size: SIZES[row.size] }));
const WOMEN = ROWS.filter(({ sex }) => sex === 'f').length;
const SIZE_ORDER = Object.values(SIZES).map((code) => ({ code }));

const STEPS = [
  { kind: 'keep', where: 'sex == "f"' },
  { kind: 'compute', name: 'log crp', formula: 'log(crp)' },
  { kind: 'compute', name: 'bmi', formula: 'weight / (height / 100)^2' },
  { kind: 'recode', column: 'smoking', changes: [{ from: ['current', 'pipe'], to: 'smoker' }] },
  { kind: 'describe', columns: [{ name: 'sbp', label: 'Systolic pressure', unit: 'mmHg' }] },
  { kind: 'describe', columns: [{ name: 'size', categories: SIZE_ORDER }] },
];

let app, page;

beforeAll(async () => {
  app = await launchApp();
  page = app.page;
  await app.resize(1100, 700);
});
beforeEach(async () => {
  if ((await app.state()).project) await discardProject(app);
  writeFileSync(join(app.folder, 'clinic.csv'), toCsv(ROWS));
  await app.open(join(app.folder, 'clinic.csv'));
  await page.getByRole('gridcell', { name: 'PT-1000' }).waitFor();
});
afterEach(() => expect(app.errors.splice(0)).toEqual([]));
afterAll(() => app?.close());

const dialog = () => page.getByRole('dialog');
const steps = async () => (await app.state()).project.data.steps ?? [];
const item = (name) => page.getByRole('menuitem', { name });

async function chooseFromColumn(column, command) {
  await pickColumn(page, 'Go to a column', column);
  await button(page, `Commands for ${column}`).click();
  await item(command).click();
}

async function addStep() {
  await button(page, 'Add the step').click();
  await dialog().waitFor({ state: 'detached' });
}

it('prepares a table with the mouse, and the Word file speaks of labels and units', async () => {
  await page
    .getByRole('gridcell', { name: ROWS[0].age.toFixed(2), exact: true })
    .first()
    .waitFor();

  await chooseFromColumn('sex', 'Keep rows by this column');
  await dialog().getByRole('checkbox', { name: /^f/ }).check();
  await page.getByText(`Keeps ${WOMEN} rows.`).waitFor();
  await expectAccessible(app);
  await addStep();
  await page.getByText(`${WOMEN} of 400 rows`).waitFor();
  await page
    .getByRole('rowheader', { name: /Left out by step 1/ })
    .first()
    .waitFor();

  await chooseFromColumn('crp', 'Logarithm');
  await addStep();

  await button(page, 'Prepare the data').click();
  await item('Compute a column').click();
  await field(page, 'Name of the new column').fill('bmi');
  await field(page, 'Formula').fill('weight / (hight / 100)^2');
  await eventually(() => dialog().locator('mark').allInnerTexts()).toEqual(['hight']);
  await field(page, 'Formula').fill('weight / (hei');
  await page.getByRole('option', { name: /^height/ }).waitFor();
  await expectAccessible(app);
  await page.getByRole('option', { name: /^height/ }).click();
  await page.keyboard.type(' / 100)^2');
  const { weight, height } = ROWS.find(({ sex }) => sex === 'f');
  await dialog()
    .getByRole('cell', { name: (weight / (height / 100) ** 2).toFixed(2) })
    .first()
    .waitFor();
  await addStep();

  await chooseFromColumn('smoking', 'Merge categories');
  for (const name of [/^current/, /^pipe/]) await dialog().getByRole('checkbox', { name }).check();
  await field(page, 'Call them').fill('smoker');
  await addStep();

  await chooseFromColumn('sbp', 'Label and unit');
  await field(page, 'Label').fill('Systolic pressure');
  await field(page, 'Unit').fill('mmHg');
  await addStep();

  await chooseFromColumn('size', 'Label and order');
  await button(page, 'Move egg down').click();
  await button(page, 'Move egg down').click();
  await expectAccessible(app);
  await addStep();
  expect(await steps()).toEqual(STEPS);

  writeFileSync(
    join(app.folder, 'labels.csv'),
    'name,label,unit\nbmi,Body-mass index,kg/m²\nsize,Size of the lump,\n',
  );
  await app.answerOpen(join(app.folder, 'labels.csv'));
  await button(page, 'Prepare the data').click();
  await item('Import a dictionary').click();
  await page.getByText('Described 2 columns by the dictionary').waitFor();
  await expectAccessible(app);

  await goToStep(page, 'Question');
  await pickColumn(page, 'Outcome', 'sbp');
  await button(page, 'Treat it as categories').click();
  await app.call('settings:change', { exclude: ['crp', 'weight', 'height'], validate: false });
  expect(await run(page)).toContain('related to Systolic pressure (mmHg)');
  expect((await cards(page)).map(([name]) => name).sort()).toEqual([
    'Body-mass index (kg/m²)',
    'Size of the lump',
    'log crp',
    'race',
  ]);

  await app.answerSave(join(app.folder, 'report.docx'));
  const [{ id: runId }] = (await app.state()).project.runs;
  await app.call('report:export', { runId, format: 'docx' });
  const word = strFromU8(unzipSync(readFileSync(join(app.folder, 'report.docx')))['word/document.xml']);
  expect(word).toContain('Relation of Body-mass index (kg/m²) to Systolic pressure (mmHg)');
  expect(word).toMatch(/>pea<.*>walnut<.*>egg</s);
  expect(word).toContain('Body-mass index (kg/m²) as weight / (height / 100)^2');
  // Names stand only where the steps and the command are given.
  const [findings] = word.split('>Import decisions<');
  expect(findings.replace(/<[^>]*>/g, ' ')).not.toMatch(/\b(sbp|bmi)\b/);
});

it('prepares it with the keyboard alone', async () => {
  const { keyboard } = page;
  const focused = (locator) => locator.evaluate((element) => element === document.activeElement);
  async function reach(locator, key = 'Tab') {
    await locator.waitFor();
    for (let presses = 0; !(await focused(locator)); presses++) {
      expect(presses).toBeLessThan(40);
      await keyboard.press(key);
    }
  }
  async function command(name) {
    await reach(item(name), 'ArrowDown');
    await keyboard.press('Enter');
    await dialog().waitFor();
  }
  async function columnCommand(column, name) {
    await reach(page.getByRole('grid'));
    const names = (await app.call('data:headings')).map((heading) => heading.name);
    await keyboard.press('Home');
    for (let place = 0; place < names.indexOf(column); place++) await keyboard.press('ArrowRight');
    await keyboard.press('Space');
    await command(name);
  }
  async function submit() {
    await keyboard.press('Enter');
    await dialog().waitFor({ state: 'detached' });
    await eventually(async () => (await tab(page, 'Steps').innerText()).match(/\d+/)[0]).toBe(
      `${(await steps()).length}`,
    );
  }
  async function tick(name) {
    await reach(dialog().getByRole('checkbox', { name }));
    await keyboard.press('Space');
  }
  async function type(label, text) {
    await reach(field(page, label));
    await keyboard.type(text);
  }

  await columnCommand('sex', 'Keep rows by this column');
  await tick(/^f/);
  await submit();

  await columnCommand('crp', 'Logarithm');
  await submit();

  await reach(button(page, 'Prepare the data'), 'Shift+Tab');
  await keyboard.press('Enter');
  await command('Compute a column');
  await type('Name of the new column', 'bmi');
  await type('Formula', 'wei');
  await keyboard.press('Enter');
  await keyboard.type(' / (height / 100)^2');
  await submit();

  await columnCommand('smoking', 'Merge categories');
  await tick(/^current/);
  await tick(/^pipe/);
  await type('Call them', 'smoker');
  await submit();

  await columnCommand('sbp', 'Label and unit');
  await type('Label', 'Systolic pressure');
  await type('Unit', 'mmHg');
  await submit();

  await columnCommand('size', 'Label and order');
  await reach(button(page, 'Move egg down'));
  await keyboard.press('Enter');
  await keyboard.press('Enter');
  await reach(button(page, 'Add the step'));
  await submit();
  expect(await steps()).toEqual(STEPS);
});

it('sorts, corrects, changes and undoes, and refuses what would break a later step', async () => {
  const heaviest = ROWS.reduce((a, b) => (b.weight > a.weight ? b : a));
  await app.call('steps:change', { steps: [...STEPS.slice(0, 3), { kind: 'keep', where: 'bmi < 60' }] });

  await chooseFromColumn('weight', 'Sort descending');
  const cell = page
    .getByRole('row')
    .nth(1)
    .getByRole('gridcell', { name: `${heaviest.weight}`, exact: true });
  await cell.dblclick();
  await dialog().getByRole('textbox').fill('75');
  await addStep();
  expect((await steps())[4]).toMatchObject({
    row: ROWS.indexOf(heaviest) + 1,
    to: '75',
    key: { value: heaviest.patient_id },
  });

  await tab(page, 'Steps').click();
  await button(page, 'Remove step 3').click();
  await page.getByText('Step 4 uses “bmi”').waitFor();

  await button(page, 'Change step 1').click();
  await button(page, 'Type a formula').click();
  await field(page, 'Keep the rows where').fill('age > 200');
  await dialog().getByText('The filter leaves no rows').waitFor();
  await field(page, 'Keep the rows where').fill('sex != "f"');
  await button(page, 'Change the step').click();
  await page.getByText(`${399 - WOMEN} of 400 rows`).waitFor();
  await app.menu('undo');
  await page.getByText(`${WOMEN} of 400 rows`).waitFor();

  writeFileSync(join(app.folder, 'newer.csv'), toCsv(ROWS.map(({ height, ...rest }) => rest)));
  await app.answerOpen(join(app.folder, 'newer.csv'));
  expect((await app.invoke('data:choose-file', { role: 'data' })).error.message).toMatch(
    /Step 3.*no column "height"/,
  );
  writeFileSync(join(app.folder, 'newer.csv'), toCsv(ROWS.slice(0, 100)));
  await app.answerOpen(join(app.folder, 'newer.csv'));
  await app.call('data:choose-file', { role: 'data' });
  await page.getByText(`${ROWS.slice(0, 100).filter(({ sex }) => sex === 'f').length} of 100 rows`).waitFor();
});

it('offers the logarithm of a skewed outcome, before a run and after one', async () => {
  await app.call('settings:change', { outcome: 'crp', validate: false });
  await goToStep(page, 'Question');
  await button(page, 'Analyse its logarithm').waitFor();
  await run(page);
  await button(answer(page), 'Analyse its logarithm').click();
  await answer(page).getByText('Analysed as a logarithm').waitFor();
});

it('examines a candidate with gaps, and settles a suspected code either way, each with one click', async () => {
  const rows = ROWS.map((row, i) => ({
    ...row,
    height: i % 40 === 0 ? 999 : row.height,
    crp: i % 5 === 0 ? null : row.crp,
  }));
  writeFileSync(join(app.folder, 'gaps.csv'), toCsv(rows));
  await app.open(join(app.folder, 'gaps.csv'));
  await app.call('settings:change', { outcome: 'sbp' });
  await goToStep(page, 'Question');
  await button(page, 'Examine it anyway').click();
  await page.getByText('81 gaps in 2 columns').waitFor();

  const warning = page.getByText(/look like codes for missing/);
  await button(page, 'They are real values').click();
  await warning.waitFor({ state: 'detached' });
  await app.menu('undo');
  await button(page, 'Treat them as missing').click();
  await page.getByText('91 gaps in 3 columns').waitFor();
});
