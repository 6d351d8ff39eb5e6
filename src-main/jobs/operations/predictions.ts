import type { Cell } from '../../../src-core/figures/data-table';
import { formatNumber } from '../../../src-core/figures/format';
import type { ReadOptions } from '../../../src-core/table/options';
import { numberText } from '../../../src-core/table/profile';
import { AmbiguousInputError } from '../../../src-core/table/question';
import type { ImportQuestion, PredictionSummary } from '../../app/views';
import { renderCsv } from '../../export/csv';
import { writeFileAtomic } from '../../files/atomic';
import { loadSource, type SourcePaths } from '../../files/source';
import { countFlags, NeedsSamplesError, predictionTable, predictNewRows } from '../../projects/new-rows';
import { partsInFolder } from '../../projects/parts';
import type { RunAddress } from './project';

const PREVIEW_ROWS = 200;

type Answer =
  | { readonly kind: 'predicted'; readonly part: string; readonly summary: PredictionSummary }
  | ({ readonly kind: 'question' } & ImportQuestion)
  | { readonly kind: 'needs-samples' };

/** The prediction, which is the last cell but one, is rounded. The user's own values are not. */
function previewRow(cells: readonly Cell[]): string[] {
  return cells.map((cell, j) => {
    if (typeof cell !== 'number') return typeof cell === 'string' ? cell : '';
    return j === cells.length - 2 ? formatNumber(cell) : numberText(cell);
  });
}

export async function predictFile(
  input: RunAddress & { paths: SourcePaths; options: ReadOptions },
): Promise<Answer> {
  const parts = partsInFolder(input.folder);
  const source = await loadSource(input.paths);
  try {
    const predicted = await predictNewRows(parts, input.run, source, input.options);
    const table = predictionTable(predicted);
    const summary = {
      fileName: source.data.name,
      rows: table.rows.length,
      flaggedRows: new Set(predicted.flags.map(({ row }) => row)).size,
      flags: countFlags(predicted.flags),
      notices: predicted.table.notices,
      preview: {
        header: table.columns.map(({ heading }) => heading),
        rows: table.rows.slice(0, PREVIEW_ROWS).map(previewRow),
      },
    };
    return { kind: 'predicted', part: await parts.put(renderCsv(table)), summary };
  } catch (error) {
    if (error instanceof NeedsSamplesError) return { kind: 'needs-samples' };
    if (!(error instanceof AmbiguousInputError)) throw error;
    return { kind: 'question', message: error.question, choices: error.choices };
  }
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
