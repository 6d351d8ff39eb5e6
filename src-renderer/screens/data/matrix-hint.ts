import type { ColumnHeading, DataState } from '../../../src-main/app/contract';

/** Fewer rows are more likely patients than genes. */
const LEAST_GENES = 1000;
const GENE_WORDS = /probe|gene|symbol|transcript|feature|protein|ensembl|id_ref|^(column|row)/i;

export type MatrixHint = 'turn' | 'add-samples';

/** The next thing that an expression matrix needs, if the table seems to be one. It is only ever an offer. */
export function matrixHint(
  { files, options, table }: DataState,
  columns: readonly ColumnHeading[],
): MatrixHint | undefined {
  const [first, ...others] = columns;
  if (!table || files.samples || others.length < 2 || others.some(({ kind }) => kind !== 'numeric'))
    return undefined;
  if (options.variablesInRows) return 'add-samples';
  const listsGenes = first.kind !== 'numeric' && GENE_WORDS.test(first.name);
  return listsGenes && table.rows >= Math.max(LEAST_GENES, others.length) ? 'turn' : undefined;
}
