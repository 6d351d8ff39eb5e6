import type { Dataset } from '../prepare/dataset';
import { createBinnedScreen } from './binned-screen';
import { createScreen, type ResidualScreen } from './screen';

/** Beyond both of these, a sorted copy of the table would be most of a thread's memory. */
export const LONG = { rows: 10_000, cells: 2_000_000 };

export const isLong = (rows: number, candidates: number): boolean =>
  rows > LONG.rows && rows * candidates > LONG.cells;

export function residualScreen({ candidates, outcome }: Dataset): ResidualScreen {
  return isLong(outcome.values.length, candidates.length)
    ? createBinnedScreen(candidates, outcome.values.length)
    : createScreen(candidates, { smooth: true });
}
