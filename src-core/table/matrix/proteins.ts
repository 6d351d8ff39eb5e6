// What MaxQuant and its like write about proteins, beside their amounts.
import { isNumber } from '../cells/cells';
import type { Grid } from '../layout/grid';
import type { Layout } from '../layout/layout';
import type { MatrixOptions } from '../options';
import type { Notice } from '../table';
import { counted, placeOfRows, quoted, wasOrWere } from '../wording';

const PROTEINS = /^(?:(?:majority.)?protein.ids?|protein(?:s|.groups?)?|leading.proteins|pg.proteingroups)$/i;
const FLAG = /^(?:reverse|decoy|(?:potential.)?contaminant|only.identified.by.site)$/i;
const FLAGGED_NAME = /^(?:REV_|CON_|contam_)/i;
/** Measures that are 0 where nothing was measured, unlike a count of reads. */
const ZERO_FOR_MISSING = /intensity|ibaq|top3|abundance|area|quantity/i;

export const isProteinTable = (names: readonly string[]) =>
  names.some((name) => PROTEINS.test(name)) &&
  names.some((name) => /intensity[ .]\S|\S[ .]intensity$|^ibaq[ .]/i.test(name));

export const TURN_PROTEINS: Notice = {
  code: 'proteins-in-rows',
  message:
    'This looks like a table of proteins, with columns for each sample. As it was read, each protein counts as a patient.',
  choices: [{ label: 'The variables are in rows', options: { variablesInRows: true } }],
};

/** The rows to read, which lack the search's decoys and the contaminants if the user says so. */
export function screenDecoys(
  grid: Grid,
  { names, body }: Layout,
  nameColumn: number,
  { decoys }: MatrixOptions,
): { rows: Int32Array; notices: Notice[] } {
  const flags = names.flatMap((name, column) => (FLAG.test(name) ? column : []));
  if (decoys === 'keep' || (flags.length === 0 && !isProteinTable(names))) return { rows: body, notices: [] };
  const isFlagged = (row: number) =>
    FLAGGED_NAME.test(grid.text(row, nameColumn)) || flags.some((column) => grid.text(row, column) === '+');
  const found = [...body.filter(isFlagged)];
  if (found.length === 0) return { rows: body, notices: [] };
  const which = quoted(found.map((row) => grid.text(row, nameColumn)));
  const what = `Decoys, contaminants and proteins identified only by a site are no findings. ${counted(found.length, 'such row')} ${wasOrWere(found.length)}`;
  const keep = { label: 'Keep them', options: { decoys: 'keep' } } as const;
  const { rows } = placeOfRows(found.map((row) => grid.rowNumber(row)));
  if (decoys === 'drop') {
    const message = `${what} left out, as you asked: ${which}.`;
    return {
      rows: body.filter((row) => !isFlagged(row)),
      notices: [{ code: 'decoys-dropped', message, rows, choices: [keep] }],
    };
  }
  const choices = [{ label: 'Leave them out', options: { decoys: 'drop' } } as const, keep];
  return {
    rows: body,
    notices: [{ code: 'decoys', message: `${what} kept among the variables: ${which}.`, rows, choices }],
  };
}

export function flagZeros(grid: Grid, rows: Int32Array, samples: Int32Array, measure = ''): Notice[] {
  if (!ZERO_FOR_MISSING.test(measure)) return [];
  let zeros = 0;
  for (const row of rows) {
    for (const column of samples) if (isNumber(grid.read(row, column)) && grid.value === 0) zeros++;
  }
  if (zeros === 0) return [];
  return [
    {
      code: 'zeros',
      message: `In such a table, 0 stands for "not measured", and not for an amount. It was kept as a value in ${zeros.toLocaleString('en')} of ${counted(rows.length * samples.length, 'cell')}.`,
      choices: [
        { label: 'Treat zeros as missing', options: { zeros: 'missing' } },
        { label: 'They are real values', options: { zeros: 'keep' } },
      ],
    },
  ];
}
