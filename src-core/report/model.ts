// The model in full, so that a reader can apply it without NVSD.
import { additiveOf } from '../analysis/prediction/uncertainty';
import type { AnalysisResult } from '../analysis/result';
import type { DataTable } from '../figures/data-table';
import { formatCount, formatPercent, listOf } from '../figures/format';
import { pointsChart } from '../figures/model/points-chart';
import { printedModel, SHORTENING } from '../figures/model/printed-model';
import { type Block, figureBlock, heading, paragraph, tableBlock } from './document';

/** About three pages. Nobody works through a longer equation by hand, and a part of one would predict wrongly. */
const MOST_LINES = 130;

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
  const lines = tables.reduce((total, { rows }) => total + rows.length, 0);
  const fits = lines <= MOST_LINES;
  const where = fits
    ? `Numbers are rounded, and each curve is shortened to within about ${formatPercent(SHORTENING, 1)} of the span of the largest effect; the Excel and CSV exports hold the model unrounded.`
    : `The model’s tables would take ${formatCount(lines)} lines, so they are not printed here. The Excel and CSV exports hold them, unrounded.`;
  return [
    heading('Appendix: the model’s equation'),
    paragraph(
      `${result.fullModel ? 'This is the model of the selected variables, not the full model of all candidates. ' : ''}To predict for a patient, add up the constant and each variable’s term${pairs}, which gives ${listOf(sums)}. ${rule}`,
    ),
    ...(fits ? tables.map(tableBlock) : []),
    paragraph(
      `${where} The terms are not corrected for the selection, and the model needs validating in other patients before any use in care.${chart ? '' : ' It is too complex for a points chart; the app can export it as a calculator.'}`,
      fits ? 'note' : undefined,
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
