import { isNumber } from '../cells/cells';
import { range } from './grid';
import type { RowShapes } from './row-shapes';

const SUMMARY =
  /^(?:(?:grand |sub)?totale?s?|sum|summe|gesamt|somme|mean|average|avg|median|mittelwert|moyenne|promedio|合計|合计|итого)(?: \(.*\))?:?$/i;
/** These are also names and categories, so they count only beside one of the above. */
const FURTHER_SUMMARY =
  /^(?:n|count|sd|se|sem|std|st(?:andard|d)?\.? ?dev\w*|min|max|minimum|maximum|range|iqr):?$/i;
const LONGEST_FOOTER = 100;

function labelOf(shapes: RowShapes, row: number): { column: number; text: string } {
  const column = Math.max(0, shapes.of(row).indexOf('text'));
  return { column, text: shapes.grid.text(row, column) };
}

/** A last row without a label, whose numbers are the sums of their columns. */
function isUnlabelledTotal(
  shapes: RowShapes,
  first: number,
  row: number,
  columns: readonly number[],
): boolean {
  const { grid } = shapes;
  const { values } = shapes.over(row, [...columns]);
  if (row - first < 4 || values.length === 0 || grid.text(row, 0) !== '' || grid.text(first, 0) === '')
    return false;
  return values.slice(0, 3).every((column) => {
    let [sum, terms] = [0, 0];
    for (let above = first; above < row; above++) {
      if (isNumber(grid.read(above, column)) && grid.value !== 0)
        [sum, terms] = [sum + grid.value, terms + 1];
    }
    return (
      terms >= 3 && isNumber(grid.read(row, column)) && Math.abs(grid.value - sum) <= 1e-9 * Math.abs(sum)
    );
  });
}

/** The row at which the notes and totals below a table start; `grid.rows` if there are none. */
export function findFooter(shapes: RowShapes, first: number, width: number, withTotals: boolean): number {
  const { grid } = shapes;
  const columns = shapes.valueColumns(first, Math.max(first + 1, grid.rows - 1));
  const isSparse = (row: number) => grid.filled(row) <= Math.max(1, width / 2);
  const isLabelled = (row: number, label: RegExp) => withTotals && label.test(labelOf(shapes, row).text);
  const isCaption = (row: number) => /^[#*]|:$/.test(grid.text(row, 0)) && !/^#\d+$/.test(grid.text(row, 0));
  const mayBeFooter = (row: number) => {
    if (isLabelled(row, SUMMARY) || isLabelled(row, FURTHER_SUMMARY) || shapes.isRule(row)) return true;
    if (isCaption(row) && isCaption(first)) return false;
    const { words, values } = shapes.over(row, columns);
    if (values.length > 0) return isCaption(row) && grid.filled(row) <= 2;
    return (
      isSparse(row) || isCaption(row) || (columns.length > 0 && (words.length > 1 || grid.width(row) < width))
    );
  };

  let start = grid.rows;
  while (width > 1 && start > Math.max(first + 1, grid.rows - LONGEST_FOOTER) && mayBeFooter(start - 1))
    start--;
  const block = range(start, grid.rows);

  const occursAbove = (row: number) => {
    const { column, text } = labelOf(shapes, row);
    for (let above = first; above < start; above++) if (grid.text(above, column) === text) return true;
    return false;
  };
  const isTotal = (row: number) => {
    if (!isLabelled(row, SUMMARY) && !isLabelled(row, FURTHER_SUMMARY)) return false;
    if (!block.some((other) => isLabelled(other, SUMMARY))) return false;
    // "Total" is also a kind of operation.
    return !occursAbove(row) && !isLabelled(first, SUMMARY);
  };
  const isNote = (row: number) => {
    const { words, values } = shapes.over(row, columns);
    if (isCaption(row) || shapes.isRule(row)) return true;
    if (values.length > 0) return false;
    const { column, text } = labelOf(shapes, row);
    const wordCount = (cell: string) => cell.split(' ').length;
    // A last patient of whom only the name is known is written like the patients above.
    const above = grid.text(start - 1, column);
    const isUnlike = wordCount(text) !== wordCount(above) || /\d/.test(text) !== /\d/.test(above);
    const isProse = wordCount(text) > wordCount(above) || (isUnlike && grid.filled(row) === 1 && width > 2);
    const startsWrong = words.length > 0 && (grid.filled(row) < width || words[0] === 0) && isSparse(row);
    const apart = grid.emptyAbove(row) > grid.emptyAbove(start - 1);
    const isShort = isSparse(row) || grid.width(row) < width;
    return (startsWrong || apart || (isProse && isShort)) && !occursAbove(row);
  };
  const footer = block.find((row) => isTotal(row) || isNote(row)) ?? grid.rows;
  return withTotals && isUnlabelledTotal(shapes, first, footer - 1, columns) ? footer - 1 : footer;
}
