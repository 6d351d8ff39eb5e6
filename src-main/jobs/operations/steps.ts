import { applySteps } from '../../../src-core/steps/apply';
import { readDictionary } from '../../../src-core/steps/dictionary';
import { previewStep, valuesOf } from '../../../src-core/steps/preview';
import { readSteps, stepsToJson } from '../../../src-core/steps/steps-file';
import { findColumn } from '../../../src-core/table/find-column';
import type { Step } from '../../../src-core/table/step';
import { renderDictionary, renderTable } from '../../export/prepared';
import { writeFileAtomic } from '../../files/atomic';
import { loadFile } from '../../files/source';
import { storedTable, tableAsRead, type TableAddress } from '../stored-table';

/** `at` is the place of a step in the list; without it, the end. */
type Place = TableAddress & { readonly at?: number };

const stepsBefore = ({ data, at }: Place) => data.steps?.slice(0, at) ?? [];

export async function tryStep(input: Place & { step: Step }) {
  return previewStep(await tableAsRead(input), stepsBefore(input), input.step);
}

export async function columnValues(input: Place & { name: string }) {
  const table =
    input.at === undefined
      ? await storedTable(input)
      : applySteps(await tableAsRead(input), stepsBefore(input));
  return valuesOf(findColumn(table, input.name, 'at this step'));
}

export async function stepsInFile({
  path,
  what,
}: {
  path: string;
  what: 'dictionary' | 'steps';
}): Promise<Step[]> {
  const file = await loadFile(path);
  return what === 'steps' ? readSteps(file) : [readDictionary(file)];
}

export async function savePrepared(
  input: TableAddress & { path: string; what: 'table' | 'dictionary' | 'steps' },
) {
  const { path, what, data } = input;
  if (what === 'steps') return writeFileAtomic(path, stepsToJson(data.steps ?? []));
  const table = await storedTable(input);
  return writeFileAtomic(path, what === 'table' ? renderTable(table) : renderDictionary(table));
}
