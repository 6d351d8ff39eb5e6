import type { ModelChoice } from '../../../src-core/analysis/rows';
import { mergeReadOptions, type ReadOptions } from '../../../src-core/table/options';
import { InputError } from '../../../src-core/work/errors';
import { ask, chooseFile, chooseTarget, TABLES } from '../dialogs';
import type { Session } from '../session';
import type { PredictionSummary, Saved } from '../views';
import { filterFor, write } from './exporting';

/** What only the user can settle about the new file is asked in native dialogs, one thing at a time. */
export async function predictChosenFile(
  session: Session,
  runId: string,
  model?: ModelChoice,
): Promise<PredictionSummary> {
  const open = session.current;
  const address = open.locate(runId);
  const data = await chooseFile(session, 'Choose the new rows', TABLES);
  const { files } = session.lanes;
  let samples: string | undefined;
  let options: ReadOptions = {};
  for (;;) {
    open.inputs.add(samples ?? data);
    const input = { ...address, paths: { data, samples }, options, model };
    const answer = await session.inTurn(() =>
      session.whileBusy('Predicting', () => files.call('predictFile', input), [files]),
    );
    if (answer.kind === 'predicted') {
      open.predictions = { part: answer.part, fileName: answer.summary.fileName };
      return answer.summary;
    }
    if (answer.kind === 'needs-samples') {
      samples = await chooseFile(session, 'Choose the sample sheet of the new rows', TABLES);
    } else {
      const labels = answer.choices.map(({ label }) => label);
      const chosen = await ask(session, 'How should the file be read?', answer.message, labels);
      options = mergeReadOptions(options, answer.choices[chosen].options);
    }
  }
}

export async function savePredictions(session: Session): Promise<Saved> {
  const { predictions, workspace } = session.current;
  if (!predictions) throw new InputError('Choose a file of new rows first.');
  const name = `${predictions.fileName.replace(/\.[^.]*$/, '')} predictions`;
  const path = await chooseTarget(session, 'Save the predictions', name, filterFor('csv'));
  return write(session, path, () =>
    session.lanes.files.call('savePredictions', { folder: workspace.folder, part: predictions.part, path }),
  );
}

export async function exportCalculator(session: Session, runId: string): Promise<Saved> {
  const open = session.current;
  const input = { ...open.locate(runId), title: open.project.report.title };
  const path = await chooseTarget(
    session,
    'Export the calculator',
    `${open.name.slice(0, 30)} calculator`,
    filterFor('html'),
  );
  return write(session, path, () => session.lanes.files.call('exportCalculator', { ...input, path }));
}
