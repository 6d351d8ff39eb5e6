export interface GridPlace {
  /** −1 is the row of headings. */
  readonly row: number;
  readonly column: number;
}

interface GridSize {
  readonly rows: number;
  readonly columns: number;
  /** The rows that Page Down passes. */
  readonly page: number;
}

/** Where a key leads, as in a spreadsheet: with Ctrl or ⌘, to the edge. Undefined for a key that does not move. */
export function moveInGrid(
  { key, ctrlKey, metaKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>,
  { row, column }: GridPlace,
  { rows, columns, page }: GridSize,
): GridPlace | undefined {
  const far = ctrlKey || metaKey;
  const step = far ? Infinity : 1;
  const move = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -step],
    ArrowRight: [0, step],
    PageUp: [-page, 0],
    PageDown: [page, 0],
    Home: [far ? -Infinity : 0, -Infinity],
    End: [far ? Infinity : 0, Infinity],
  }[key];
  // A leap upwards lands on the first row, so that the view follows; only a further step reaches the headings.
  const highest = row > 0 ? 0 : -1;
  return (
    move && {
      row: Math.max(highest, Math.min(rows - 1, row + move[0])),
      column: Math.max(0, Math.min(columns - 1, column + move[1])),
    }
  );
}
