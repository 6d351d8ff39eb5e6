// What became of each candidate, in the same words for the window and the report.
import type { AnalysisResult, Candidate } from '../analysis/result';

/** From the firmest finding to none. */
export const FATE_LABELS = {
  selected: 'Selected',
  possible: 'Possible',
  'stand-in': 'Stand-in',
  entered: 'Entered, not selected',
  other: 'Not selected',
};

export type Fate = keyof typeof FATE_LABELS;

export function fateOf(
  { possible }: Pick<AnalysisResult, 'possible'>,
  { name, status }: Pick<Candidate, 'name' | 'status'>,
): Fate {
  return possible?.some((own) => own.name === name) ? 'possible' : status;
}

export const fateRank = (fate: Fate) => Object.keys(FATE_LABELS).indexOf(fate);
