import type { AnalysisResult } from '../analysis/result';
import { assumptionTable } from '../figures/assumption';
import type { RunFigures } from '../figures/run';
import { type Block, halves, heading, tableBlock } from './document';

/** The plots of more variables than this are left to the window. */
const MOST_VARIABLES = 5;

/** The outcome over time, and the check of what the model assumes. */
export function courseSection(result: AnalysisResult, { course, courseByVariable }: RunFigures): Block[] {
  const table = assumptionTable(result);
  return [
    ...(course
      ? [heading('Over time'), ...halves(course, ...courseByVariable.slice(0, MOST_VARIABLES))]
      : []),
    ...(table ? [tableBlock(table)] : []),
  ];
}
