// What became of each candidate, in the same words for the window and the report.
import type { AnalysisResult, Candidate } from '../analysis/result';
import { STATUS_LABELS } from './evidence';

const { selected, ...others } = STATUS_LABELS;

/** From the firmest finding to none. */
export const FATE_LABELS = { selected, possible: 'Possible', ...others };

export type Fate = keyof typeof FATE_LABELS;

export function fateOf({ possible }: Pick<AnalysisResult, 'possible'>, { name, status }: Candidate): Fate {
  return possible?.some((own) => own.name === name) ? 'possible' : status;
}

export const fateRank = (fate: Fate) => Object.keys(FATE_LABELS).indexOf(fate);
