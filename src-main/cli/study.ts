import type { Command } from 'commander';
import { flagOf } from '../../src-core/analysis/flags';
import { countOf, formatFixed } from '../../src-core/figures/format';
import { armLabel, errorLabel, scenarioLabel } from '../../src-core/figures/study-labels';
import { resolveStudy, STUDY_METHODS, type StudyDesign } from '../../src-core/study/grid/design';
import { cellsOf, scenarioKey, scenariosOf } from '../../src-core/study/grid/layout';
import type { Estimate } from '../../src-core/study/grid/summary';
import type { Loadings } from '../../src-core/study/simulate';
import { checkCorrelation } from '../../src-core/study/simulation/correlation';
import { runStudy, type StudyResult } from '../../src-core/study/study';
import { checkFolder } from '../export/destination';
import type { Allowance } from '../threads/budget';
import { needsOfSimulated } from '../threads/needs';
import { alignColumns, print, printJson, printNote, wrap } from './output';
import {
  addDesignOptions,
  addSourceOptions,
  DESIGN_HELP,
  designFromFlags,
  inputsOf,
  type SourceFlags,
  sourceFromFlags,
} from './simulation-options';
import { writeStudyFiles } from './study-files';
import { type Journal, openJournal } from './study-journal';
import { addThreadOptions, withThreads } from './threads';

const STUDY_HELP = {
  ...DESIGN_HELP,
  methods: `Any of ${STUDY_METHODS.join(', ')}. Differences are from the first.`,
  roughening: 'For NVSD: dcol or spline.',
  stepSize: 'For NVSD: the size of a roughening step.',
  alpha: 'For NVSD: the stopping p-value.',
  repeats: 'Data sets for each combination.',
};

interface StudyFlags extends Allowance, SourceFlags {
  readonly out?: string;
  readonly json?: boolean;
}

function withError({ mean, standardError }: Estimate, decimals: number): string {
  const error = standardError === undefined ? '' : ` (${formatFixed(standardError, decimals)})`;
  return formatFixed(mean, decimals) + error;
}

function describe({ design, overall }: StudyResult): string {
  const tables = scenariosOf(design).map((scenario) => {
    const rows = overall
      .filter((summary) => scenarioKey(summary) === scenarioKey(scenario))
      .map((summary, i) => [
        armLabel(summary, design),
        withError(summary.error, 4),
        i === 0 ? '' : withError(summary.errorDifference, 4),
        withError(summary.f1, 2),
        withError(summary.falseShare, 2),
        formatFixed(summary.selected.mean, 1),
      ]);
    const headings = ['Method', errorLabel(scenario), 'Difference', 'F1', 'False share', 'Variables'];
    const dataSets = countOf(cellsOf(design, scenario).length * design.repeats, 'data set');
    return [
      `${dataSets} with ${scenarioLabel(scenario)}`,
      '',
      ...alignColumns([headings, ...rows], [1, 2, 3, 4, 5]),
    ].join('\n');
  });
  const note =
    'Means over all sizes, with standard errors in brackets. The difference is in test error, from the first method on the same data sets. F1 and the false share compare the selected variables with the true ones.';
  return [...tables, wrap(note)].join('\n\n');
}

/** Without what depends on the clock. */
function toJson({ design, cells, overall }: StudyResult) {
  const timeless = <Summary extends { seconds: Estimate }>({ seconds, ...rest }: Summary) => rest;
  return { design, overall: overall.map(timeless), cells: cells.map(timeless) };
}

async function startJournal(folder: string, design: StudyDesign, source?: Loadings): Promise<Journal> {
  // A design that cannot run must not claim the folder.
  for (const name of design.correlation) checkCorrelation(name, Math.max(...design.candidates), source);
  await checkFolder(folder);
  const journal = await openJournal(folder, design, source);
  const { finished, damaged } = journal;
  if (damaged > 0) printNote(`${countOf(damaged, 'damaged record')} will be made again.`);
  printNote(
    finished.length > 0
      ? `Continuing the study in ${folder}, which has ${countOf(finished.length, 'data set')} done.`
      : 'You can interrupt the study at any time. The same command continues it.',
  );
  return journal;
}

export function registerStudy(program: Command): void {
  const command = program
    .command('study')
    .summary('compare methods on simulated data, as the paper does')
    .description(
      'Compares methods on simulated data, as in section 3.1 of the paper. An option that takes numbers or names takes a list, such as --rows 100,200,400, and every combination is run.',
    );
  addDesignOptions(command, resolveStudy({}), STUDY_HELP)
    .option(
      '--out <folder>',
      'Write tables and figures there, and keep a record from which the study can continue.',
    )
    .option('--json', 'Print one JSON document.');
  addSourceOptions(addThreadOptions(command)).action(async (flags: StudyFlags) => {
    const design = resolveStudy(designFromFlags(flags, STUDY_HELP), flagOf);
    const source = await sourceFromFlags(flags);
    const journal = flags.out === undefined ? undefined : await startJournal(flags.out, design, source);
    const largest = {
      rows: Math.max(...design.rows) + design.testRows,
      columns: Math.max(...design.candidates),
    };
    const result = await withThreads(flags, (threads) =>
      runStudy(design, {
        ...threads.fitted(needsOfSimulated('comparison', largest)),
        source,
        finished: journal?.finished,
        onTrial: journal?.record,
      }),
    );
    if (flags.json) printJson(toJson(result));
    else print(describe(result));
    if (flags.out === undefined) return;
    await writeStudyFiles(flags.out, result, inputsOf(flags));
    printNote(`Wrote summary.csv, trials.csv and the figures to ${flags.out}.`);
  });
}
