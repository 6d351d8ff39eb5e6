import type { AnalysisResult } from '../analysis/result';
import { type DataTable, numberColumns, textColumns } from '../figures/data-table';
import { scaleOf } from '../figures/effect';
import { countOf, formatCount, formatLogP, listOf } from '../figures/format';
import { TEST_NAMES } from '../figures/path';
import type { RunFigures } from '../figures/run';
import { type Block, figureBlock, halves, heading, paragraph, tableBlock } from './document';

/** Completes "The search ended …". */
function stopClause({ path, settings }: AnalysisResult): string {
  return {
    alpha: `when no candidate had a search p-value below ${settings.alpha}`,
    'max-variables': `at the limit of ${countOf(settings.maxVariables, 'variable')}`,
    stalled: 'when a further step no longer changed the outcome',
    'max-steps': 'at the limit on the number of steps',
  }[path.stop];
}

function entryTable({ path, selected, outcome }: AnalysisResult): DataTable {
  const { curves: categories } = scaleOf(outcome);
  const rows = path.entered.map((name) => {
    const own = path.steps.filter(({ variable }) => variable === name);
    // Where each category has a path, a variable enters by its best step on any of them.
    const step = categories ? own.reduce((best, other) => (other.logP < best.logP ? other : best)) : own[0];
    const { test, logP } = step;
    const at = path.steps.filter((other) => other.path === step.path).indexOf(step);
    return [
      name,
      selected.some((variable) => variable.name === name) ? 'Yes' : 'No',
      ...(categories ? [categories[step.path ?? 0]] : []),
      TEST_NAMES[test],
      at + 1,
      formatLogP(logP),
    ];
  });
  return {
    id: 'entry',
    title: categories ? 'Variables that entered, each at its best step' : 'Variables in their order of entry',
    columns: [
      ...textColumns('Variable', 'Selected', ...(categories ? ['On the path for'] : []), 'Entered by test'),
      ...numberColumns('Step', 'Search p-value'),
    ],
    rows,
    note: 'Search p-value: the smallest of the variable’s p-values at that step, times the number of tests per candidate. Each was the best of many in a search, so none is a confirmatory test, and they should not be reported as one.',
  };
}

function fateOf(entered: number, kept: number): string {
  if (entered === 1) return kept === 1 ? 'It was selected.' : 'It was not selected.';
  if (kept === 0) return `${entered === 2 ? 'Neither' : 'None'} was selected.`;
  if (kept === entered) return `${entered === 2 ? 'Both' : 'All'} were selected.`;
  return `Of these, ${kept} ${kept === 1 ? 'was' : 'were'} selected.`;
}

export function pathWasSampled({ pathRows, flow }: AnalysisResult): boolean {
  return pathRows < (flow.groups ?? flow.rowsAnalysed);
}

function account(result: AnalysisResult): string {
  const { path, pathRows, selected, settings } = result;
  const entered = path.entered.length;
  const later = selected.map(({ name }) => name).filter((name) => !path.entered.includes(name));
  const kept = selected.length - later.length;
  const course =
    entered === 0
      ? [
          `No variable entered the search: none had a p-value below ${settings.alpha}, once that was multiplied by the number of tests per candidate.`,
        ]
      : [
          `The search took ${countOf(path.steps.length, 'step')}${path.steps[0].path === undefined ? '' : ', on one path for each category,'} and ended ${stopClause(result)}.`,
          path.stop !== 'max-variables' && `In all, ${countOf(entered, 'variable')} entered.`,
          fateOf(entered, kept),
        ];
  return [
    ...course,
    pathWasSampled(result) &&
      `The search ran on ${formatCount(pathRows)} random rows; the confirmation step used all rows.`,
    later.length > 0 &&
      `The confirmation step found ${countOf(later.length, 'variable')} that had not entered: ${listOf(later)}. An effect may show only once stronger ones are allowed for.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function searchSection(result: AnalysisResult, figures: RunFigures): Block[] {
  const { paths } = figures;
  return [
    heading('Appendix: the search'),
    paragraph(account(result)),
    ...(paths.length > 1 ? halves(...paths) : paths.map((path) => figureBlock(path))),
    ...(paths.length > 0 ? [tableBlock(entryTable(result))] : []),
    figureBlock(figures.evidence),
  ];
}
