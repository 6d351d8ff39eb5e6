import type { PredictionSummary } from '../../../src-main/app/contract';
import type { TableColumn } from '../../components/table-column';

type Row = readonly string[];

const NUMBER_OR_EMPTY = /^([-−]?\d[\d,.]*(e[-−+]?\d+)?)?$/;

/** The columns of the file to be saved. The first names the row, even if it does so by number. */
export function predictionColumns({ header, rows }: PredictionSummary['preview']): TableColumn<Row>[] {
  return header.map((label, index) => ({
    label,
    numeric:
      index > 0 && rows.some((row) => row[index]) && rows.every((row) => NUMBER_OR_EMPTY.test(row[index])),
    text: (row) => row[index],
  }));
}
