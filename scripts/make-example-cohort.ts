/** Writes assets/examples/simulated-cohort.csv. The truth is stated in that folder's README. */
import { writeFileSync } from 'node:fs';
import { logistic } from '../src-core/math/logistic';
import { randomStream } from '../src-core/math/random';
import { clamp } from '../src-core/math/vectors';
import { csvOf, drawsFrom } from './example-draws';

const PATIENTS = 900;

/** The chance that a value was not recorded, whatever the patient's state. */
const GAPS: Record<string, number> = {
  bmi: 0.02,
  waist_cm: 0.06,
  smoking: 0.02,
  potassium_mmol_l: 0.02,
  crp_mg_l: 0.07,
  hba1c_mmol_mol: 0.05,
  albumin_g_l: 0.03,
  tsh_mu_l: 0.04,
  vitamin_d_nmol_l: 0.35,
};

const random = randomStream(1, 'example cohort');
const { around, skewed, yesOrNo, oneOf } = drawsFrom(random);
const below = (threshold: number, value: number) => Math.max(0, threshold - value);

/** A plausible creatinine for this filtration rate, after the CKD-EPI equation. */
function creatinineAt(egfr: number, age: number, female: boolean): number {
  const ratio = egfr / (142 * 0.9938 ** age * (female ? 1.012 : 1));
  return 88.4 * (female ? 0.7 : 0.9) * ratio ** (-1 / 1.2);
}

function measurements() {
  const age = around(68, 9.5);
  const female = random() < 0.44;
  const bmi = skewed(28, 0.16, 1);
  const diabetes = yesOrNo(logistic(-0.9 + 0.09 * (bmi - 28)));
  const systolic = around(126 + 0.25 * (age - 68), 16);
  const egfr = clamp(around(66 - 0.6 * (age - 68) - (diabetes === 'yes' ? 5 : 0), 18), 15, 115);
  const haemoglobin = around((female ? 125 : 136) + 0.12 * (egfr - 65), 14);
  const ldl = skewed(2.4, 0.3, 1);
  const crp = skewed(3.5, 0.95, 1);
  return {
    site: oneOf({ North: 0.35, Central: 0.3, South: 0.2, Coastal: 0.15 }),
    age,
    sex: female ? 'female' : 'male',
    bmi,
    waist_cm: around((female ? 92 : 101) + 2.3 * (bmi - 28), 4),
    smoking: oneOf({ never: 0.45, former: 0.37, current: 0.18 }),
    diabetes,
    blood_group: oneOf({ O: 0.46, A: 0.4, B: 0.1, AB: 0.04 }),
    systolic_bp: systolic,
    diastolic_bp: around(74 + 0.42 * (systolic - 126), 7),
    heart_rate: around(74, 11),
    ejection_fraction: around(41, 9.5),
    haemoglobin_g_l: haemoglobin,
    haematocrit: around(0.003 * haemoglobin, 0.012, 3),
    sodium_mmol_l: around(139, 3),
    potassium_mmol_l: around(4.4, 0.5, 1),
    egfr,
    creatinine_umol_l: skewed(creatinineAt(egfr, age, female), 0.04),
    crp_mg_l: crp,
    white_cells_10e9_l: skewed(6.6 * crp ** 0.08, 0.22, 1),
    platelets_10e9_l: skewed(235, 0.24),
    albumin_g_l: around(41 - 0.9 * Math.log(crp), 3.3),
    alt_u_l: skewed(23, 0.45),
    hba1c_mmol_mol: diabetes === 'yes' ? skewed(58, 0.17) : skewed(38, 0.08),
    ldl_mmol_l: ldl,
    total_cholesterol_mmol_l: around(ldl + 1.9, 0.35, 1),
    tsh_mu_l: skewed(1.9, 0.55, 2),
    vitamin_d_nmol_l: skewed(52, 0.4),
  };
}

type Measurements = ReturnType<typeof measurements>;

function symptomScore(patient: Measurements): number {
  const expected =
    25 +
    0.42 * (patient.age - 68) +
    13 * (patient.potassium_mmol_l - 4.4) ** 2 +
    110 * Math.log(patient.bmi / 27) ** 2 +
    0.5 * below(60, patient.egfr) +
    (patient.smoking === 'current' ? 7 : patient.smoking === 'former' ? 2 : 0);
  return clamp(around(expected, 6.5), 0, 100);
}

function readmissionRisk(patient: Measurements): number {
  return logistic(
    -2.3 -
      0.075 * (patient.ejection_fraction - 41) +
      2 * (patient.potassium_mmol_l - 4.4) ** 2 +
      0.11 * below(125, patient.haemoglobin_g_l) +
      (patient.diabetes === 'yes' ? 1 : 0),
  );
}

const rows = Array.from({ length: PATIENTS }, (_, i) => {
  const patient = measurements();
  return {
    patient_id: `SIM-${String(i + 1).padStart(4, '0')}`,
    ...patient,
    symptom_score: symptomScore(patient),
    readmitted: yesOrNo(readmissionRisk(patient)),
  };
});
writeFileSync(new URL('../assets/examples/simulated-cohort.csv', import.meta.url), csvOf(rows, GAPS, random));
