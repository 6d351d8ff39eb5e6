import { expect, it } from 'vitest';
import { moveInGrid } from '../../../src-renderer/screens/data/grid-keys';

const move = (keys, row, column) =>
  moveInGrid(
    { key: keys.replace('Ctrl ', ''), ctrlKey: keys.startsWith('Ctrl'), metaKey: false },
    { row, column },
    { rows: 100, columns: 10, page: 20 },
  );

it.each([
  ['ArrowDown', -1, 3, 0, 3],
  ['ArrowUp', 0, 3, -1, 3],
  ['ArrowUp', -1, 3, -1, 3],
  ['ArrowRight', 5, 9, 5, 9],
  ['PageDown', 90, 3, 99, 3],
  ['PageUp', 5, 3, 0, 3],
  ['Home', 5, 3, 5, 0],
  ['Ctrl ArrowRight', 5, 3, 5, 9],
  ['Ctrl End', 5, 3, 99, 9],
  ['Ctrl Home', 50, 3, 0, 0],
])('%s leads from row %i, column %i to row %i, column %i', (keys, fromRow, fromColumn, row, column) => {
  expect(move(keys, fromRow, fromColumn)).toEqual({ row, column });
});

it('leaves other keys alone', () => {
  expect(move('Tab', 5, 3)).toBeUndefined();
});
