// Invented tables whose truth is known, as people bring them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { utils, write } from '@e965/xlsx';
import { normal, randomStream } from '../../../src-core/math/random';

type Rows = readonly (readonly (string | number)[])[];

export const asText = (rows: Rows, separator = ',') => rows.map((row) => row.join(separator)).join('\n');

export function writeTable(folder: string, name: string, rows: Rows, separator?: string): string {
  const path = join(folder, name);
  writeFileSync(path, asText(rows, separator));
  return path;
}

const round = (value: number, decimals = 1) => Number(value.toFixed(decimals));

export const MESSY = {
  patients: 120,
  sodium: 'Натрий (ммоль/л)',
  score: '重症度スコア',
  weight: 'Body weight at the first visit after discharge, without shoes (kg)',
};

/**
 * A workbook with a sheet of visits before the one that matters. That has title rows, a footer, 999 for four
 * weights, wards coded as numbers, detection limits and a typing error. The score is U-shaped in sodium and rises
 * with weight.
 */
export function writeMessyWorkbook(folder: string, name = 'ward audit.xlsx'): string {
  const random = randomStream(1, 'messy workbook');
  const patients = Array.from({ length: MESSY.patients }, (_, i) => {
    const [sodium, weight] = [round(130 + 20 * random()), round(78 + 12 * normal(random))];
    const crp = round(Math.exp(1.5 + normal(random)));
    return [
      `P${1001 + i}`,
      i % 30 === 2 ? 999 : weight,
      1 + Math.floor(3 * random()),
      sodium,
      crp < 1.5 ? '<1.5' : crp,
      i === 6 ? '6o' : Math.round(64 + 10 * normal(random)),
      random() < 0.5 ? 'ذكر' : 'أنثى',
      round(0.2 * (sodium - 140) ** 2 + 0.4 * weight + 2 * normal(random)),
    ];
  });
  const names = ['Patient ID', MESSY.weight, 'Ward', MESSY.sodium, 'CRP', 'Ηλικία', 'الجنس', MESSY.score];
  const sheets = {
    Visits: [
      ['Month', 'Visits'],
      ['January', 31],
      ['February', 44],
      ['March', 45],
    ],
    Patients: [['Ward audit (simulated)'], [], names, ...patients, [], ['Compiled from the case notes']],
  };
  const book = utils.book_new();
  for (const [sheet, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), sheet);
  const path = join(folder, name);
  writeFileSync(path, write(book, { type: 'buffer', bookType: 'xlsx' }));
  return path;
}

/** `relapse` follows `marker` alone, and `luck` follows nothing. */
export function smallTrial(): Rows {
  const random = randomStream(1, 'small trial');
  const rows = Array.from({ length: 160 }, () => {
    const [marker, ...noise] = Array.from({ length: 5 }, () => round(10 + normal(random), 2));
    return [marker, ...noise, random() < 1 / (1 + Math.exp(-2.5 * (marker - 10))) ? 'yes' : 'no'];
  });
  return [['marker', 'albumin', 'urea', 'pulse', 'luck', 'relapse'], ...rows];
}

/** A thousand genes in rows, of which the first thirty follow the `dose` of a sample sheet in the reverse order. */
export function smallMatrix(): { matrix: Rows; samples: Rows } {
  const random = randomStream(1, 'small matrix');
  const doses = Array.from({ length: 40 }, () => round(5 + normal(random), 2));
  const genes = Array.from({ length: 1000 }, (_, i) => [
    `${i < 30 ? 'planted' : 'noise'}${i}`,
    ...doses.map((dose) => round((i < 30 ? dose : 5) + normal(random), 2)),
  ]);
  return {
    matrix: [['gene', ...doses.map((_, i) => `S${i}`)], ...genes],
    samples: [['sample', 'dose'], ...doses.map((dose, i) => [`S${i}`, dose]).reverse()],
  };
}

/** Nothing says whether 1,250 is over a thousand or just over one. */
export const AMBIGUOUS: Rows = [
  ['dose', 'group'],
  ...Array.from({ length: 24 }, (_, i) => [`1,${250 + 7 * i}`, 'ab'[i % 2]]),
];
