import { expect, test } from 'vitest';
import { analyse } from '../../../src-core';
import { draws, plainTable } from '../../support/plain-table';

const { uniform, noise, bystanders } = draws(5, 80);
const dose = uniform();
const table = plainTable({ y: dose.map((x) => 3 * x + noise()), dose, ...bystanders(4) });

test.each(['refined', 'published'])(
  'the %s findings come before any refit, as the run without validation that they are',
  async (method) => {
    const settings = { outcome: 'y', method, stepSize: 0.1, repeats: 2 };
    const events = [];
    const result = await analyse(table, settings, {
      onFindings: (findings) => void events.push(findings),
      onProgress: ({ fraction }) => fraction > 0.125 && events.push('refit'),
    });
    expect(events[0]).toEqual(await analyse(table, { ...settings, validate: false }));
    expect(events[0].selected.map(({ name }) => name)).toEqual(['dose']);
    expect(new Set(events.slice(1))).toEqual(new Set(['refit']));
    expect(result).toEqual(await analyse(table, settings));
  },
);

test('a run without validation has nothing to tell early', async () => {
  const told = [];
  await analyse(
    table,
    { outcome: 'y', validate: false },
    { onFindings: (findings) => void told.push(findings) },
  );
  expect(told).toEqual([]);
});

test.each([
  ['additive', false],
  ['full', true],
])('with the %s model, the findings wait for the full model only if they need it', async (model, waits) => {
  const settings = { outcome: 'y', model, repeats: 2 };
  let findings;
  const result = await analyse(table, settings, {
    fullModelLater: true,
    onFindings: (early) => void (findings = early),
  });
  expect(['fullModel' in findings, 'fullFit' in findings]).toEqual([waits, waits]);
  expect(findings.selected).toEqual(result.selected.map(({ frequency, ...effect }) => effect));
  expect(result).toEqual(await analyse(table, settings));
});
