import { join } from 'node:path';
import { studyFigures } from '../../src-core/figures/study';
import { FIGURE_WIDTH } from '../../src-core/report/export-settings';
import type { Arm, Cell } from '../../src-core/study/grid/design';
import { armsOf } from '../../src-core/study/grid/layout';
import type { StudyResult } from '../../src-core/study/study';
import { tableToCsv } from '../export/csv';
import { writeOutputs } from '../export/destination';
import { renderFigure } from '../export/export';

const PANEL_MILLIMETRES = 60;
const ESTIMATES = ['error', 'errorDifference', 'f1', 'falseShare', 'selected', 'seconds'] as const;

type Line = Record<string, string | number | undefined>;

/** Headings are the keys of the JSON output, in snake case. */
function toCsv(lines: readonly Line[]): Buffer {
  const columns = Object.keys(lines[0]).map((key) => ({
    heading: key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
  }));
  return Buffer.from(tableToCsv({ columns, rows: lines.map((line) => Object.values(line)) }));
}

function placeOf(cell: Cell, { method, roughening, stepSize }: Arm): Line {
  const { distribution, outcome, correlation, candidates, truePredictors, rows } = cell;
  return {
    distribution,
    outcome,
    correlation,
    candidates,
    truePredictors,
    rows,
    method,
    roughening,
    stepSize,
  };
}

function trialLines({ design, trials }: StudyResult): Line[] {
  const arms = armsOf(design);
  return trials.flatMap(({ cell, repeat, seed, scores }) =>
    scores.map((score, arm) => ({ ...placeOf(cell, arms[arm]), repeat, seed, ...score })),
  );
}

function summaryLines({ design, cells }: StudyResult): Line[] {
  return cells.map((cell) => {
    const line: Line = { ...placeOf(cell, cell), repeats: design.repeats };
    for (const key of ESTIMATES) {
      line[key] = cell[key].mean;
      line[`${key}Se`] = cell[key].standardError;
    }
    return line;
  });
}

/** trials.csv, summary.csv, and each figure as SVG and PNG. */
export async function writeStudyFiles(folder: string, result: StudyResult, inputs: string[]): Promise<void> {
  const panels = Math.max(result.design.truePredictors.length, 2);
  const figureWidth = Math.min(panels * PANEL_MILLIMETRES, FIGURE_WIDTH.max);
  const files: { path: string; bytes: Uint8Array }[] = [
    { path: join(folder, 'trials.csv'), bytes: toCsv(trialLines(result)) },
    { path: join(folder, 'summary.csv'), bytes: toCsv(summaryLines(result)) },
  ];
  for (const figure of studyFigures(result)) {
    for (const format of ['svg', 'png'] as const) {
      const bytes = await renderFigure(figure, format, { figureWidth });
      files.push({ path: join(folder, 'figures', `${figure.id}.${format}`), bytes });
    }
  }
  await writeOutputs(files, inputs);
}
