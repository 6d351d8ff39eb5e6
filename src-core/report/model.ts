// The model in full, so that a reader can apply it without NVSD.
import { additiveOf } from '../analysis/prediction/uncertainty';
import type { AnalysisResult } from '../analysis/result';
import type { DataTable } from '../figures/data-table';
import { formatPercent, listOf } from '../figures/format';
import { pointsChart } from '../figures/model/points-chart';
import { printedModel, SHORTENING } from '../figures/model/printed-model';
import { type Block, figureBlock, heading, paragraph, tableBlock } from './document';

function printable(result: AnalysisResult) {
  return result.rows.variables.length > 0 ? additiveOf(result.model) : undefined;
}

export function modelSection(result: AnalysisResult): Block[] {
  const model = printable(result);
  if (!model) return [];
  const { tables, rule } = printedModel(result, model, false);
  const sums = tables[0].columns.slice(2).map((column) => column.heading);
  const chart = pointsChart(result, model);
  const pairs = model.scores[0].pairs?.length ? ', and the products of the interactions' : '';
  return [
    heading('Appendix: the model’s equation'),
    paragraph(
      `${result.fullModel ? 'This is the model of the selected variables, not the full model of all candidates. ' : ''}To predict for a patient, add up the constant and each variable’s term${pairs}, which gives ${listOf(sums)}. ${rule}`,
    ),
    ...tables.map(tableBlock),
    paragraph(
      `Numbers are rounded, and each curve is shortened to within about ${formatPercent(SHORTENING, 1)} of the span of the largest effect; the Excel and CSV exports hold the model unrounded. The terms are not corrected for the selection, and the model needs validating in other patients before any use in care.${chart ? '' : ' It is too complex for a points chart; the app can export it as a calculator.'}`,
      'note',
    ),
    ...(chart ? [figureBlock(chart)] : []),
  ];
}

export function modelSupplements(result: AnalysisResult): DataTable[] {
  const model = printable(result);
  return (model ? printedModel(result, model, true).tables : []).map((table) => ({
    ...table,
    id: `exact-${table.id}`,
    title: `${table.title}, unrounded`,
  }));
}
