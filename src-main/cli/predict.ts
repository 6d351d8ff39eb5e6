import { type Command, Option } from 'commander';
import { MODEL_CHOICES, type ModelChoice } from '../../src-core/analysis/rows';
import { countOf } from '../../src-core/figures/format';
import { outcomeWords } from '../../src-core/figures/outcomes/views';
import { InputError } from '../../src-core/work/errors';
import { tableToCsv } from '../export/csv';
import { loadSource } from '../files/source';
import type { StoredRun } from '../projects/project';
import { print, printJson, printNote, printNotices } from './output';
import { addReadingOptions, readOptionsOf, type ReadingFlags } from './reading-options';

interface PredictFlags extends ReadingFlags {
  readonly run?: string;
  readonly model?: ModelChoice;
  readonly json?: boolean;
}

function chooseRun(withModel: readonly StoredRun[], name: string | undefined): StoredRun {
  const latest = withModel.at(-1);
  if (!latest)
    throw new InputError('The project has no run with a model. Run an analysis in it, and save it.');
  if (name === undefined) return latest;

  const named = withModel.filter((run) => run.name === name);
  if (named.length === 1) return named[0];
  throw new InputError(
    named.length > 1
      ? `--run: ${named.length} runs are named "${name}". Rename one of them in the app.`
      : `--run: there is no run named "${name}". The project has ${withModel.map((run) => `"${run.name}"`).join(', ')}.`,
  );
}

/** The run of that name, or the latest that has a model. */
export async function openRunWithModel(projectPath: string, name: string | undefined) {
  const { hasModel } = await import('../../src-core/runs/registry');
  const { readProject } = await import('../projects/archive');
  const { partsInMemory } = await import('../projects/parts');
  const parts = partsInMemory();
  const { runs, report } = await readProject(projectPath, parts);
  return { parts, report, run: chooseRun(runs.filter(hasModel), name) };
}

async function predictFile(projectPath: string, file: string, flags: PredictFlags): Promise<void> {
  const { boundsOf, countFlags, FLAG_WORDS, likeliestOf, predictionTable, predictNewRows } =
    await import('../projects/new-rows');

  const options = readOptionsOf(flags);
  const { parts, run } = await openRunWithModel(projectPath, flags.run);
  const source = await loadSource({ data: file, samples: flags.samples, probes: flags.probes });
  const predicted = await predictNewRows(parts, run, source, options, flags.model);

  const { outcome, rows, settings } = predicted.run.result;
  printNotices(predicted.table.notices);
  const { prediction, event } = outcomeWords(predicted.run.result);
  printNote(
    `Predicting ${prediction} with the ${settings.model === 'full' ? 'full ' : ''}model of "${run.name}".`,
  );
  if (rows.variables.length === 0 && settings.model !== 'full')
    printNote('That run selected no variable, so every row gets the same prediction.');
  for (const { column, reason, count } of countFlags(predicted.flags))
    printNote(`Flagged: ${column}, ${FLAG_WORDS[reason]}, in ${countOf(count, 'row')}.`);

  if (!flags.json) return print(tableToCsv(predictionTable(predicted)).trimEnd());
  const { probabilities } = predicted;
  printJson({
    run: run.name,
    outcome: outcome.name,
    event,
    predictions: [...predicted.values],
    ...Object.fromEntries(boundsOf(predicted).map(({ key, values }) => [key, [...values]])),
    classes: predicted.classes,
    likeliest: likeliestOf(predicted),
    probabilities:
      probabilities && Array.from(predicted.values, (_, row) => probabilities.map((chances) => chances[row])),
    flags: predicted.flags.map((flag) => ({ ...flag, row: flag.row + 1 })),
  });
}

export function registerPredict(program: Command): void {
  const command = program
    .command('predict')
    .description('predictions for new rows, from a saved project, as CSV')
    .argument('<project>', 'a .nvsd file, from the app or from run --save')
    .argument('<file>', 'the new rows')
    .option('--run <name>', 'the run whose model predicts (default: the latest)')
    .addOption(
      new Option('--model <name>', 'which of its two models (default: as the run chose)').choices(
        MODEL_CHOICES,
      ),
    )
    .option('--json', 'print one JSON document');
  addReadingOptions(command).action(predictFile);
}
