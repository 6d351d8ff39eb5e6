// The appendix of all candidates, with what became of each.
import type { AnalysisResult } from '../analysis/result';
import { type DataTable, numberCell, numberColumns, textColumns } from '../figures/data-table';
import { FATE_LABELS, fateOf, fateRank } from '../figures/fates';
import { countOf, formatPercent, listOf } from '../figures/format';
import { droppedByReason, IN_FULL } from './data';
import { type Block, heading, tableBlock } from './document';

/** Pages hold this many. */
const MOST_LINES = 100;

function fatesTable(result: AnalysisResult): DataTable {
  const { candidates, selected, covariates, validation, flow } = result;
  const gaps = new Map(flow.imputed.map(({ name, count }) => [name, count]));
  const refits = (share?: number) => (validation ? [numberCell(share, formatPercent)] : []);
  const replaced = (name: string) =>
    selected.filter(({ standIns }) => standIns.some((other) => other.name === name)).map((own) => own.name);
  const examined = candidates
    .map((candidate) => ({ ...candidate, fate: fateOf(result, candidate) }))
    .sort((a, b) => fateRank(a.fate) - fateRank(b.fate))
    .map(({ name, fate, frequency }) => [
      name,
      fate === 'stand-in' ? `Stand-in for ${listOf(replaced(name))}` : FATE_LABELS[fate],
      gaps.get(name) ?? 0,
      ...refits(frequency),
    ]);
  return {
    id: 'candidates',
    title: 'What became of each variable',
    columns: [
      ...textColumns('Variable', 'Fate'),
      ...numberColumns('Missing', ...(validation ? ['Selected in refits'] : [])),
    ],
    rows: [
      ...covariates.map(({ name }) => [name, 'Adjusted for', gaps.get(name) ?? 0, ...refits()]),
      ...examined,
      ...droppedByReason(result).flatMap(([reason, columns]) =>
        columns.map(({ name, missing }) => [
          name,
          `Not examined: ${reason.toLowerCase()}`,
          missing,
          ...refits(),
        ]),
      ),
    ],
    note: 'Within each fate, the candidate with the strongest evidence alone comes first. “Not selected” does not mean “unrelated”.',
  };
}

/** The section, and the whole table for the spreadsheets if the pages hold only its start. */
export function candidatesAppendix(result: AnalysisResult): { blocks: Block[]; supplements: DataTable[] } {
  const table = fatesTable(result);
  const more = table.rows.length - MOST_LINES;
  const start = {
    ...table,
    rows: table.rows.slice(0, MOST_LINES),
    note: `${table.note} Not shown: ${countOf(more, 'further variable')}. ${IN_FULL}`,
  };
  return {
    blocks: [heading('Appendix: all candidates'), tableBlock(more > 0 ? start : table)],
    supplements: more > 0 ? [{ ...table, id: 'all-candidates' }] : [],
  };
}
