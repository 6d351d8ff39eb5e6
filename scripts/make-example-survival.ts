/** Writes assets/examples/simulated-survival.csv. The truth is stated in that folder's README. */
import { writeFileSync } from 'node:fs';
import { randomStream } from '../src-core/math/random';
import { clamp } from '../src-core/math/vectors';
import { csvOf, drawsFrom } from './example-draws';

const PATIENTS = 1000;
/** Patients enter over six years, and the study closes four years after the last. */
const MONTHS = { entry: 72, study: 120 };
const GAPS = { bmi: 0.03, albumin_g_l: 0.03, crp_mg_l: 0.05 };

const random = randomStream(1, 'example survival');
const { around, skewed, yesOrNo, oneOf } = drawsFrom(random);
const waitAt = (monthlyHazard: number) => -Math.log(1 - random()) / monthlyHazard;

function measurements(entry: number) {
  const crp = skewed(5, 0.9, 1);
  const sex = oneOf({ female: 0.46, male: 0.54 });
  return {
    entry_year: 2012 + Math.floor(entry / 12),
    age: around(66, 9),
    sex,
    bmi: skewed(26, 0.16, 1),
    smoking: oneOf({ never: 0.5, former: 0.33, current: 0.17 }),
    diabetes: yesOrNo(0.18),
    tumour_side: oneOf({ left: 0.55, right: 0.45 }),
    tumour_size_mm: skewed(42, 0.35),
    positive_nodes: clamp(Math.floor(skewed(2.4, 0.85, 1)), 0, 24),
    chemotherapy: yesOrNo(0.55),
    cea_ug_l: skewed(4, 0.9, 1),
    haemoglobin_g_l: around(sex === 'female' ? 122 : 133, 14),
    albumin_g_l: around(40 - 0.8 * Math.log(crp), 4),
    crp_mg_l: crp,
    platelets_10e9_l: skewed(270, 0.25),
    sodium_mmol_l: around(139, 3),
  };
}

function relapseHazard(patient: ReturnType<typeof measurements>): number {
  const score =
    0.65 * Math.log(1 + patient.positive_nodes) +
    14 * Math.log(patient.bmi / 26) ** 2 +
    0.15 * Math.max(0, 38 - patient.albumin_g_l) -
    (patient.chemotherapy === 'yes' ? 0.6 : 0);
  return 0.0022 * Math.exp(score);
}

const rows = Array.from({ length: PATIENTS }, (_, i) => {
  const entry = MONTHS.entry * random();
  const patient = measurements(entry);
  const ends = Object.entries({
    relapse: waitAt(relapseHazard(patient)),
    'died without relapse': waitAt(0.0016 * Math.exp(0.08 * (patient.age - 66))),
    'alive without relapse': Math.min(MONTHS.study - entry, waitAt(0.001)),
  });
  const [status, months] = ends.reduce((first, end) => (end[1] < first[1] ? end : first));
  return {
    patient_id: `SIM-${String(i + 1).padStart(4, '0')}`,
    ...patient,
    follow_up_months: Math.ceil(10 * months) / 10,
    status,
  };
});
writeFileSync(
  new URL('../assets/examples/simulated-survival.csv', import.meta.url),
  csvOf(rows, GAPS, random),
);
