import type { ModelChoice } from '../../../src-core/analysis/rows';
import { type Cell, cellText, type DataTable } from '../../../src-core/figures/data-table';
import type { ReadOptions } from '../../../src-core/table/options';
import { numberText } from '../../../src-core/table/profile';
import { AmbiguousInputError } from '../../../src-core/table/question';
import type { ImportQuestion, PredictionSummary } from '../../app/views';
import { renderCalculator } from '../../export/calculator';
import { renderCsv } from '../../export/csv';
import { writeFileAtomic } from '../../files/atomic';
import { loadSource, type SourcePaths } from '../../files/source';
import {
  countFlags,
  loadModelRun,
  NeedsSamplesError,
  predictionTable,
  predictNewRows,
} from '../../projects/new-rows';
import { partsInFolder } from '../../projects/parts';
import type { RunAddress } from './project';

const PREVIEW_ROWS = 200;

type Answer =
  | { readonly kind: 'predicted'; readonly part: string; readonly summary: PredictionSummary }
  | ({ readonly kind: 'question' } & ImportQuestion)
  | { readonly kind: 'needs-samples' };

/** Estimates are rounded, and the user's own values are not. The flags go last, where they do not part the numbers. */
function previewOf({ columns, rows }: DataTable): PredictionSummary['preview'] {
  const flags = columns.findIndex(({ heading }) => heading === 'flags');
  const arranged = (texts: string[]) => [...texts.filter((_, j) => j !== flags), texts[flags]];
  const text = (cell: Cell) => (typeof cell === 'number' ? numberText(cell) : cellText(cell ?? ''));
  return {
    header: arranged(columns.map(({ heading }) => heading)),
    rows: rows.slice(0, PREVIEW_ROWS).map((cells) => arranged(cells.map(text))),
  };
}

export async function predictFile(
  input: RunAddress & { paths: SourcePaths; options: ReadOptions; model?: ModelChoice },
): Promise<Answer> {
  const parts = partsInFolder(input.folder);
  const source = await loadSource(input.paths);
  try {
    const predicted = await predictNewRows(parts, input.run, source, input.options, input.model);
    const table = predictionTable(predicted);
    const summary = {
      fileName: source.data.name,
      rows: table.rows.length,
      flaggedRows: new Set(predicted.flags.map(({ row }) => row)).size,
      flags: countFlags(predicted.flags),
      notices: predicted.table.notices,
      preview: previewOf(table),
    };
    return { kind: 'predicted', part: await parts.put(renderCsv(table)), summary };
  } catch (error) {
    if (error instanceof NeedsSamplesError) return { kind: 'needs-samples' };
    if (!(error instanceof AmbiguousInputError)) throw error;
    return { kind: 'question', message: error.question, choices: error.choices };
  }
}

export async function exportCalculator(input: RunAddress & { title: string; path: string }) {
  const { result } = await loadModelRun(partsInFolder(input.folder), input.run);
  await writeFileAtomic(input.path, await renderCalculator(result, input.title));
}

export async function savePredictions({
  folder,
  part,
  path,
}: {
  folder: string;
  part: string;
  path: string;
}) {
  await writeFileAtomic(path, await partsInFolder(folder).get(part));
}
