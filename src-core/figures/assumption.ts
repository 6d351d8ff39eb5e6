import type { AnalysisResult } from '../analysis/result';
import { CLEAR_DEPARTURE } from '../outcomes/departure';
import { type DataTable, numberColumns, textColumns } from './data-table';
import { formatLogP } from './format';
import { viewOf } from './outcomes/views';

/** The tests of proportional hazards or odds, where the model assumes them. */
export function assumptionTable({ outcome, selected, covariates }: AnalysisResult): DataTable | undefined {
  const words = viewOf(outcome).assumption;
  if (!words) return undefined;
  const rows = [...selected, ...covariates].flatMap(({ name, departure }) => {
    if (!departure) return [];
    const { logP, grows } = departure;
    const finding = logP < Math.log(CLEAR_DEPARTURE) ? words[grows ? 'grows' : 'fades'] : 'No clear change';
    return [[name, finding, { text: formatLogP(logP), value: Math.exp(logP) }]];
  });
  if (rows.length === 0) return undefined;
  return {
    id: 'assumption',
    title: `Check of ${words.name}`,
    columns: [...textColumns('Variable', words.heading), ...numberColumns('p-value')],
    rows,
    note: `${words.note} A change counts as clear below p = ${CLEAR_DEPARTURE}. In a small sample the test can miss one.`,
  };
}
