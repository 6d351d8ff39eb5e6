import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import examples from '../../../assets/examples/examples.json';
import { analyse } from '../../../src-core/analysis/analyse';
import { readTable } from '../../../src-core/table/read';

/** What the scripts make-example-*.ts plant, and for diabetes the first two of Efron et al. (2004). */
const EXPECTED = {
  diabetes: ['bmi', 'log_triglycerides'],
  'simulated-symptoms': ['age', 'bmi', 'egfr', 'potassium_mmol_l', 'smoking'],
  'simulated-readmission': ['diabetes', 'ejection_fraction', 'haemoglobin_g_l', 'potassium_mmol_l'],
  'simulated-relapse': ['albumin_g_l', 'bmi', 'chemotherapy', 'positive_nodes'],
};

describe('the examples', () => {
  it.each(examples)('$id gives its known answer', async ({ id, file, settings, simulated, description }) => {
    const bytes = readFileSync(new URL(`../../../assets/examples/${file}`, import.meta.url));
    const { selected } = await analyse(readTable({ data: { name: file, bytes } }), {
      ...settings,
      validate: false,
    });
    const names = selected.map(({ name }) => name).sort();
    expect(names).toEqual(simulated ? EXPECTED[id] : expect.arrayContaining(EXPECTED[id]));
    expect(description.includes('simulated')).toBe(simulated);
  });
});
