import type { Dataset } from '../prepare/dataset';
import { createBinnedScreen } from './binned-screen';
import { createScreen, type Screen } from './screen';

/** What the searches after the path ask of all candidates, on all rows. Its answers are only offers. */
export interface ResidualScreen extends Pick<Screen, 'strongest' | 'products'> {
  /** Where trying an offer is dear: the chi-squared statistic that a line must reach to be one. */
  readonly floor?: number;
}

/** Beyond both of these, a sorted copy of the table would be most of a thread's memory. */
export const LONG = { rows: 10_000, cells: 2_000_000 };

export const isLong = (rows: number, candidates: number): boolean =>
  rows > LONG.rows && rows * candidates > LONG.cells;

export function residualScreen({ candidates, outcome }: Dataset): ResidualScreen {
  return isLong(outcome.values.length, candidates.length)
    ? createBinnedScreen(candidates, outcome.values.length)
    : createScreen(candidates, { smooth: true });
}
