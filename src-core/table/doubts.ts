// Notices about what only the user can settle. Left open, each can make a result wrong or lose a variable.
import type { Notice } from './table';
import { listed } from './wording';

/** What an open doubt means for an analysis that uses these columns. */
const OF_COLUMNS: Record<string, (names: string) => string> = {
  'missing-category': (names) =>
    `In ${names}, a category may be a code for missing, but counts as an answer.`,
  'placeholder-date': (names) =>
    `In ${names}, a date far from the others may be a placeholder for missing, but counts as a date.`,
  'beyond-range': (names) =>
    `In ${names}, results beyond the assay's range count as missing, as if they were like the others, which can hide a relation. Give them a value.`,
  'may-be-dates': (names) => `The numbers in ${names} may be dates, but count as amounts.`,
};

const OF_TABLE: Record<string, string> = {
  'odd-line': 'A first or last row is unlike the others, and may be no patient, but counts as one.',
  'control-samples': "The assay's calibrators or controls count as patients.",
  'proteins-in-rows': 'Each row seems to be a protein, but counts as a patient.',
  zeros: 'Zeros in the matrix count as amounts, though they probably stand for "not measured".',
};

const OTHERS = [
  'missing-code',
  'baseline-rows',
  'near-categories',
  'tick-boxes',
  'pairs',
  'titres',
  'decoys',
  'earlier-rules',
];

export const isDoubt = ({ code }: Notice) => code in OF_COLUMNS || code in OF_TABLE || OTHERS.includes(code);

/** The columns that have such a notice and are in use. */
export const doubtedColumns = (
  notices: readonly Notice[],
  code: string,
  isUsed: (name: string) => boolean,
) => [
  ...new Set(
    notices
      .flatMap((notice) => (notice.code === code ? (notice.columns ?? notice.column ?? []) : []))
      .filter(isUsed),
  ),
];

/** A caution for each kind of open doubt that bears on an analysis, apart from numbers that may be codes. */
export function doubtCautions(notices: readonly Notice[], isUsed: (name: string) => boolean): string[] {
  return [
    ...Object.entries(OF_TABLE).flatMap(([code, caution]) =>
      notices.some((notice) => notice.code === code) ? caution : [],
    ),
    ...Object.entries(OF_COLUMNS).flatMap(([code, caution]) => {
      const names = doubtedColumns(notices, code, isUsed).map((name) => `“${name}”`);
      return names.length > 0 ? caution(listed(names)) : [];
    }),
  ];
}
