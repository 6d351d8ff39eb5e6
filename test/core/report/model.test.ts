import { describe, expect, it } from 'vitest';
import { predict } from '../../../src-core/analysis/predict';
import { additivePredictor, estimatePatient } from '../../../src-core/analysis/prediction/patient';
import { cellText } from '../../../src-core/figures/data-table';
import { modelSection, modelSupplements } from '../../../src-core/report/model';
import { calculatorOf } from '../../../src-core/report/patient-form';
import { applyPrintedModel } from '../../support/apply-printed-model';
import { analysePatients, PATIENT_KINDS, patients } from '../../support/patients';
import { plainTable } from '../../support/plain-table';

const asText = (text) => (table) => ({
  title: table.title,
  headings: table.columns.map(({ heading }) => heading),
  rows: table.rows.map((cells) => cells.map(text)),
});

const CASES = [
  ...PATIENT_KINDS.map((kind) => [kind, 0] as const),
  ...['continuous', 'classes'].map((kind) => [kind, 40] as const),
];

describe.each(CASES)('%s, with an interaction of %d', (kind, interaction) => {
  const fitted = analysePatients(patients(kind, 1, 600, { interaction }));
  const { columns } = patients(kind, 2, 60);
  // Beyond both ends.
  columns.year.splice(0, 2, 1900, 2100);
  const rows = columns.year.map((_, row) =>
    Object.fromEntries(Object.entries<never[]>(columns).map(([name, values]) => [name, values[row]])),
  );

  it('is predicted alike by the printed model, the unrounded one and the calculator', async () => {
    const result = await fitted;
    expect(result.selected.length).toBeGreaterThanOrEqual(3);
    expect(result.interactions?.length ?? 0).toBe(Math.sign(interaction));
    const { values, interval, individual } = predict(result, plainTable(columns));
    const blocks = modelSection(result);
    const rule = blocks.find((block) => block.kind === 'paragraph')?.text ?? '';
    const printed = blocks
      .flatMap((block) => (block.kind === 'table' ? block.table : []))
      .map(asText(cellText));
    const exact = modelSupplements(result).map(asText((cell) => String(cell?.value ?? cell)));
    const { form, model, limits } = calculatorOf(result);
    const span = Math.max(...values) - Math.min(...values);

    rows.forEach((patient, row) => {
      expect(Math.abs(applyPrintedModel(rule, printed, patient) - values[row])).toBeLessThan(0.02 * span);
      expect(applyPrintedModel(rule, exact, patient)).toBeCloseTo(values[row], 8);
      const given = form.fields.map(({ name, levels }) => levels?.indexOf(patient[name]) ?? patient[name]);
      const one = estimatePatient(form, additivePredictor(model, limits), given, {
        exposure: patient.exposure,
      });
      expect([one.value, one.interval?.low, one.individual?.high]).toEqual([
        values[row],
        interval?.low[row],
        individual?.high[row],
      ]);
    });
  });
});

it('gives a risk by the points chart', async () => {
  const result = await analysePatients(patients('binary', 1, 600));
  const { rows } =
    modelSection(result).find((block) => block.kind === 'figure')?.figure.data ?? expect.unreachable();
  const ticks = (name) => rows.filter(([line]) => String(line).startsWith(name));
  const logOdds = (risk) => Math.log(risk / (1 - risk));
  // Along the last line, points are a straight line in the log odds.
  const [first, last] = [0, -1].map((end) => ticks('Probability').at(end));
  const [from, to] = [first, last].map(([, text]) => logOdds(parseFloat(text) / 100));

  for (const pick of [0, 1, -1]) {
    const chosen = result.rows.variables.map(({ name }) => [name, ticks(name).at(pick)] as const);
    const total = chosen.reduce((sum, [, tick]) => sum + tick[2].value, 0);
    const patient = chosen.map(([name, [, text]]) => [name, [name === 'ward' ? text : Number(text)]]);
    const [risk] = predict(result, plainTable(Object.fromEntries(patient))).values;
    expect(from + ((to - from) * (total - first[2].value)) / (last[2].value - first[2].value)).toBeCloseTo(
      logOdds(risk),
      1,
    );
  }
});

it('says what each variable contributes, against its typical value', async () => {
  const result = await analysePatients(patients('continuous', 1, 600));
  const { form, model } = calculatorOf(result);
  const ward = form.fields.findIndex(({ name }) => name === 'ward');
  const year = form.fields.findIndex(({ name }) => name === 'year');
  const given = form.fields.map(({ typical }, j) => (j === year ? typical + 15 : typical));
  const { contributions } = estimatePatient(form, additivePredictor(model), given);
  expect(contributions[ward]).toBe(0);
  expect(Math.abs(contributions[year] - 15 * 0.06)).toBeLessThan(0.3);
});

it('makes no calculator of a model that holds patients', async () => {
  const result = await analysePatients(patients('continuous', 1, 200), { model: 'svm' });
  expect(() => calculatorOf(result)).toThrow(/needs the additive model/);
  expect(modelSection(result)).toEqual([]);
});

it('claims for the calculator its own model’s performance, not the full model’s', async () => {
  const cohort = patients('continuous', 1, 120);
  const [own, full] = await Promise.all(
    ['additive', 'full'].map((model) =>
      analysePatients(cohort, { model, fullModel: true, validate: true, repeats: 2 }),
    ),
  );
  expect(full.validation?.r2).not.toBe(own.validation?.r2);
  expect(calculatorOf(full).about).toEqual(calculatorOf(own).about);
  expect(calculatorOf(full).form).toEqual(calculatorOf(own).form);
  const { values, interval, individual } = predict(own, plainTable(cohort.columns), { model: 'full' });
  expect(interval).toBeUndefined();
  expect(individual?.high[0]).toBeCloseTo(values[0] + 1.959964 * Number(full.validation?.rmse), 4);
});
