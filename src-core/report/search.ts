import type { AnalysisResult } from '../analysis/result';
import { type DataTable, numberColumns, textColumns } from '../figures/data-table';
import { countOf, formatLogP } from '../figures/format';
import { TEST_NAMES } from '../figures/path';
import type { RunFigures } from '../figures/run';
import { type Block, figureBlock, heading, paragraph, tableBlock } from './document';

/** Completes "The search ended …". */
export function stopClause({ path, settings }: AnalysisResult): string {
  return {
    alpha: `when no candidate had a p-value below ${settings.alpha}`,
    'max-variables': `at the limit of ${countOf(settings.maxVariables, 'variable')}`,
    stalled: 'when a further step no longer changed the outcome',
    'max-steps': 'at the limit on the number of steps',
  }[path.stop];
}

function entryTable({ path, selected }: AnalysisResult): DataTable {
  const rows = path.entered.map((name) => {
    const at = path.steps.findIndex(({ variable }) => variable === name);
    const { test, logP } = path.steps[at];
    return [
      name,
      selected.some((variable) => variable.name === name) ? 'Yes' : 'No',
      TEST_NAMES[test],
      at + 1,
      formatLogP(logP),
    ];
  });
  return {
    id: 'entry',
    title: 'Variables in their order of entry',
    columns: [
      ...textColumns('Variable', 'Selected', 'Entered by test'),
      ...numberColumns('Step', 'Search p-value'),
    ],
    rows,
    note: 'These p-values steered the search. Each is the smallest of many, so none is a confirmatory test, and they should not be reported as one.',
  };
}

export function searchSection(result: AnalysisResult, figures: RunFigures): Block[] {
  const { path, selected, settings } = result;
  const { length } = path.entered;
  const kept = selected.filter(({ name }) => path.entered.includes(name)).length;
  const later = selected.length - kept;
  const fate =
    length === 1
      ? `It was ${kept === 1 ? '' : 'not '}selected.`
      : kept === 0
        ? 'None of them was selected.'
        : kept === length
          ? 'All were selected.'
          : `Of these, ${kept} ${kept === 1 ? 'was' : 'were'} selected.`;
  const account =
    length === 0
      ? `No variable entered the search: none had a p-value below ${settings.alpha}.`
      : [
          `In ${countOf(path.steps.length, 'step')}, ${countOf(length, 'variable')} entered the search, which ended ${stopClause(result)}.`,
          fate,
          later > 0 ? `Confirmation found ${countOf(later, 'further variable')} that had not entered.` : [],
        ]
          .flat()
          .join(' ');
  return [
    heading('The search'),
    paragraph(account),
    ...(figures.path ? [figureBlock(figures.path), tableBlock(entryTable(result))] : []),
    figureBlock(figures.evidence),
  ];
}
