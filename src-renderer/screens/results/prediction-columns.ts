import { formatNumber } from '../../../src-core/figures/format';
import type { PredictionSummary } from '../../../src-main/app/contract';
import type { TableColumn } from '../../components/table-column';

type Row = readonly string[];

/** The columns of the file to be saved, with the prediction rounded for reading. */
export function predictionColumns({ header, rows }: PredictionSummary['preview']): TableColumn<Row>[] {
  const prediction = header.lastIndexOf('prediction');
  return header.map((label, index) => {
    const values = rows.map((row) => row[index]).filter((text) => text !== '');
    return {
      label,
      numeric: index > 0 && values.length > 0 && values.every((text) => Number.isFinite(Number(text))),
      text: (row) => (index === prediction ? formatNumber(Number(row[index])) : row[index]),
    };
  });
}
